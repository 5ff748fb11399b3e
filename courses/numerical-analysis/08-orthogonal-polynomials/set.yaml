id: orthogonal-polynomials
title: Orthogonal polynomials
problems:
  - legendre-recurrence
  - chebyshev-second-kind
  - hermite-and-laguerre
  - jacobi-from-moments
  - smallest-monic-polynomials

id: orthogonal-polynomials
title: {en: Orthogonal polynomials, ro: Polinoame ortogonale}
problems:
  - legendre-recurrence
  - chebyshev-second-kind
  - hermite-and-laguerre
  - jacobi-from-moments
  - smallest-monic-polynomials

id: direct-solvers
title: {en: Direct solvers, ro: Metode directe pentru sisteme liniare}
problems:
  - pivoting-strategies
  - inverse-by-exchanges
  - lu-with-exchanges
  - lu-two-systems
  - lu-singular-system
  - crout-and-ldl
  - cholesky-parameter
  - tridiagonal-sweep
  - lab-gauss-solve
  - lab-lu
  - lab-cholesky
  - lab-tridiagonal

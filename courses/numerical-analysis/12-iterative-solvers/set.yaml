id: iterative-solvers
title: Iterative solvers
problems:
  - three-linear-solvers
  - relaxation-sweeps
  - jacobi-error-bound
  - compare-iterations
  - lab-jacobi
  - lab-gauss-seidel
  - lab-sor

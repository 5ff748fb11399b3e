id: iterative-solvers
title: {en: Iterative solvers, ro: Metode iterative pentru sisteme liniare}
problems:
  - three-linear-solvers
  - relaxation-sweeps
  - jacobi-error-bound
  - compare-iterations
  - lab-jacobi
  - lab-gauss-seidel
  - lab-sor

id: eigenvalues
title: Eigenvalues
problems:
  - power-method-steps
  - dominant-eigenvalue
  - jacobi-rotation
  - all-ones-eigenpairs
  - nonsymmetric-eigenpairs
  - hermitian-eigenpairs
  - generalised-eigenpairs
  - lab-jacobi-eigen

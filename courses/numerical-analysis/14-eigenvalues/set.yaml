id: eigenvalues
title: {en: Eigenvalues, ro: Valori proprii}
problems:
  - power-method-steps
  - dominant-eigenvalue
  - jacobi-rotation
  - all-ones-eigenpairs
  - nonsymmetric-eigenpairs
  - hermitian-eigenpairs
  - generalised-eigenpairs
  - lab-jacobi-eigen

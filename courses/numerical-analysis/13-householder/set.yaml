id: householder
title: Householder transformations
problems:
  - householder-reflection
  - thin-qr
  - qr-three-matrices
  - hessenberg-form
  - bidiagonal-form
  - lab-qr

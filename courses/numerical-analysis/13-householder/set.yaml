id: householder
title: {en: Householder transformations, ro: Transformări Householder}
problems:
  - householder-reflection
  - thin-qr
  - qr-three-matrices
  - hessenberg-form
  - bidiagonal-form
  - lab-qr

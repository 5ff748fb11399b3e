id: least-squares
title: Least squares
problems:
  - regression-line
  - fit-in-a-basis
  - least-squares-by-qr
  - monomial-gram-matrix
  - legendre-least-squares
  - cosine-least-squares
  - lab-least-squares

id: least-squares
title: {en: Least squares, ro: Metoda celor mai mici pătrate}
problems:
  - regression-line
  - fit-in-a-basis
  - least-squares-by-qr
  - monomial-gram-matrix
  - legendre-least-squares
  - cosine-least-squares
  - lab-least-squares

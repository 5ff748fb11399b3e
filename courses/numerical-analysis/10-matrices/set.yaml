id: matrices
title: {en: Matrices, ro: Matrice}
problems:
  - matrix-norms
  - kinds-of-matrix
  - rank-and-null-space
  - condition-number

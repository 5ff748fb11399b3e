id: matrices
title: Matrices
problems:
  - matrix-norms
  - kinds-of-matrix
  - rank-and-null-space
  - condition-number

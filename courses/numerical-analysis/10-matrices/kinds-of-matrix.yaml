id: kinds-of-matrix
title:
  en: Recognising kinds of matrix
  ro: Recunoașterea tipurilor de matrice
chapter: matrices
methods: [symmetric-matrix, orthogonal-matrix, positive-definite, diagonally-dominant]

parameters:
  order:
    printed: '[1, 2, 3, 4]'
    draw: random_sample(1:6, 4)
  k:
    printed: 3
    draw: random_integer(3, 6)
define:
  pool: >-
    [[1, 2, 0; 2, k + 3, 1; 0, 1, 2], [2, -2, 1; 1, 2, 2; 2, 1, -2]/3,
     [k, 1, -1; 1, -4, 2; -1, 2, 5], [k + 1, 1, 2; -1, 3, 1; 0, 2, k],
     [1, 2, 2; 2, 1, -2; 2, -2, 1]/3, [k, -1, 1; -1, 4, 2; 1, 2, k + 1]]
  M: pool[order]
  kinds: >-
    A -> ["symmetric", "orthogonal", "definite", "dominant"][filter(j -> [is_symmetric(A),
    is_orthogonal(A), is_positive_definite(A), is_diagonally_dominant(A)][j], 1:4)]
  minors: A -> map(n -> det(A[1:n, 1:n]), 1:3)
  margins: A -> map(r -> 2*abs(A[r, r]) - norm(A[r], 1), 1:3)
statement:
  en: Choose every property that each matrix has.
  ro: Alege toate proprietățile pe care le are fiecare matrice.

parts:
  - id: first
    type: choice
    multiple: true
    prompt: $A_1 = @{M[1]}$
    answer: kinds(M[1])
    options: &kinds
      - id: symmetric
        text:
          en: symmetric
          ro: simetrică
      - id: orthogonal
        text:
          en: orthogonal
          ro: ortogonală
      - id: definite
        text:
          en: symmetric and positive definite
          ro: simetrică și pozitiv definită
      - id: dominant
        text:
          en: strictly diagonally dominant by rows
          ro: strict diagonal dominantă pe linii
  - { id: second, type: choice, multiple: true, prompt: '$A_2 = @{M[2]}$', answer: 'kinds(M[2])', options: *kinds }
  - { id: third, type: choice, multiple: true, prompt: '$A_3 = @{M[3]}$', answer: 'kinds(M[3])', options: *kinds }
  - { id: fourth, type: choice, multiple: true, prompt: '$A_4 = @{M[4]}$', answer: 'kinds(M[4])', options: *kinds }

solution:
  en: |
    $A$ is symmetric if $A^T = A$, and orthogonal if $A^T A = I$. A symmetric matrix is positive definite when its leading minors
    $\Delta_k$ are all positive. Strict dominance needs every margin $m_i = |a_{ii}| - \sum_{j \ne i} |a_{ij}|$ to be positive.
    $$A_1^T A_1 = @{M[1]'*M[1]}, \quad \Delta = @{minors(M[1])}, \quad m = @{margins(M[1])}$$
    $$A_2^T A_2 = @{M[2]'*M[2]}, \quad \Delta = @{minors(M[2])}, \quad m = @{margins(M[2])}$$
    $$A_3^T A_3 = @{M[3]'*M[3]}, \quad \Delta = @{minors(M[3])}, \quad m = @{margins(M[3])}$$
    $$A_4^T A_4 = @{M[4]'*M[4]}, \quad \Delta = @{minors(M[4])}, \quad m = @{margins(M[4])}$$
  ro: |
    $A$ este simetrică dacă $A^T = A$ și ortogonală dacă $A^T A = I$. O matrice simetrică este pozitiv definită când toți minorii ei principali
    de colț $\Delta_k$ sunt pozitivi. Dominanța strictă cere ca toate diferențele $m_i = |a_{ii}| - \sum_{j \ne i} |a_{ij}|$ să fie pozitive.
    $$A_1^T A_1 = @{M[1]'*M[1]}, \quad \Delta = @{minors(M[1])}, \quad m = @{margins(M[1])}$$
    $$A_2^T A_2 = @{M[2]'*M[2]}, \quad \Delta = @{minors(M[2])}, \quad m = @{margins(M[2])}$$
    $$A_3^T A_3 = @{M[3]'*M[3]}, \quad \Delta = @{minors(M[3])}, \quad m = @{margins(M[3])}$$
    $$A_4^T A_4 = @{M[4]'*M[4]}, \quad \Delta = @{minors(M[4])}, \quad m = @{margins(M[4])}$$

tests:
  - answers: { first: 'symmetric, definite', second: orthogonal, third: 'symmetric, dominant', fourth: dominant }
    expect: { first: correct, second: correct, third: correct, fourth: correct }

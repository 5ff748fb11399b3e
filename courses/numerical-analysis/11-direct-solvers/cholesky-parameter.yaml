id: cholesky-parameter
title:
  en: A Cholesky factor with a parameter
  ro: Factorizare Cholesky cu parametru
source: Scheiber, Calcul numeric, P 8.2
chapter: direct-solvers
methods: [cholesky, positive-definite]
related: [lab-cholesky]

parameters:
  d:
    printed: '[1, 2, 3, 4, 5]'
    draw: concat(random_integer(1, 2), random_vector(4, 2, 6))
  corner:
    printed: 1
    draw: random_integer(1, 4)
define:
  A: tridiagonal_matrix(ones(5), concat(d, corner), ones(5))
  pivots: ldl(A).d
constraints:
  - is_positive_definite(A)

statement:
  en: |
    For a real $\lambda$, let
    $$A = \begin{pmatrix} @{d[1]} & 1 & 0 & 0 & 0 & 0 \\ 1 & @{d[2]} & 1 & 0 & 0 & 0 \\ 0 & 1 & @{d[3]} & 1 & 0 & 0 \\
    0 & 0 & 1 & @{d[4]} & 1 & 0 \\ 0 & 0 & 0 & 1 & @{d[5]} & 1 \\ 0 & 0 & 0 & 0 & 1 & \lambda \end{pmatrix}.$$
    Carry out Cholesky's factorisation $A = LL^T$, with $L$ lower triangular with a positive diagonal, and see when it is possible.
  ro: |
    Pentru $\lambda$ real, fie
    $$A = \begin{pmatrix} @{d[1]} & 1 & 0 & 0 & 0 & 0 \\ 1 & @{d[2]} & 1 & 0 & 0 & 0 \\ 0 & 1 & @{d[3]} & 1 & 0 & 0 \\
    0 & 0 & 1 & @{d[4]} & 1 & 0 \\ 0 & 0 & 0 & 1 & @{d[5]} & 1 \\ 0 & 0 & 0 & 0 & 1 & \lambda \end{pmatrix}.$$
    Efectuează factorizarea Cholesky $A = LL^T$, cu $L$ inferior triunghiulară și cu diagonala pozitivă, și stabilește când este posibilă.

parts:
  - id: threshold
    type: number
    prompt:
      en: $A$ is positive definite exactly when $\lambda$ is above which number?
      ro: $A$ este pozitiv definită dacă și numai dacă $\lambda$ depășește ce număr?
    answer: 1/pivots[5]
    mistakes:
      - code: original-diagonal
        answer: 1/d[5]
        message: &original
          en: You used the entry $a_{55}$ as the fifth pivot. The earlier steps have changed it.
          ro: Ai folosit elementul $a_{55}$ drept al cincilea pivot. Pașii anteriori l-au modificat.
      - code: positive-diagonal-only
        answer: 0
        message:
          en: A positive diagonal is necessary, but not enough. Every pivot must be positive.
          ro: O diagonală pozitivă este necesară, dar nu suficientă. Toți pivoții trebuie să fie pozitivi.

  - id: singular
    type: number
    prompt:
      en: The $\lambda$ for which $A$ is singular.
      ro: Valoarea lui $\lambda$ pentru care $A$ este singulară.
    answer: corner - det(A)/product(pivots[1:5])
    mistakes:
      - { code: original-diagonal, answer: '1/d[5]', message: *original }

  - id: factor
    type: matrix
    prompt:
      en: $L$ for $\lambda = @{corner}$.
      ro: $L$ pentru $\lambda = @{corner}$.
    answer: cholesky(A)
    mistakes:
      - code: square-roots-left-out
        answer: crout(A).L
        message:
          en: This is the lower factor of Crout's $LU$. In $LL^T$ the two factors share each pivot.
          ro: Acesta este factorul inferior din descompunerea Crout. În $LL^T$, fiecare pivot se împarte între cei doi factori.

checks:
  - { type: cholesky, matrix: A, parts: { L: factor } }

solution:
  en: |
    $L$ has two diagonals: $l_{kk} = \sqrt{p_k}$ and $l_{k+1,k} = 1/\sqrt{p_k}$, where $p_1 = a_{11}$ and
    $p_k = a_{kk} - 1/p_{k-1}$. So
    $$(p_1, \dots, p_5) = @{pivots[1:5]}, \qquad p_6 = \lambda - @{parts.threshold}.$$
    $A$ is positive definite when all the $p_k$ are positive, and its determinant is their product, so both answers are
    $@{parts.threshold}$. For $\lambda = @{corner}$,
    $$L = @{fixed(parts.factor, 6)}.$$
  ro: |
    $L$ are două diagonale: $l_{kk} = \sqrt{p_k}$ și $l_{k+1,k} = 1/\sqrt{p_k}$, unde $p_1 = a_{11}$ și
    $p_k = a_{kk} - 1/p_{k-1}$. Deci
    $$(p_1, \dots, p_5) = @{pivots[1:5]}, \qquad p_6 = \lambda - @{parts.threshold}.$$
    $A$ este pozitiv definită când toți $p_k$ sunt pozitivi, iar determinantul este produsul lor, deci ambele răspunsuri sunt
    $@{parts.threshold}$. Pentru $\lambda = @{corner}$,
    $$L = @{fixed(parts.factor, 6)}.$$

tests:
  - answers: { threshold: 0.212121, factor: '[1, 0, 0, 0, 0, 0; 1, 1, 0, 0, 0, 0; 0, 1, 1.414214, 0, 0, 0; 0, 0, 0.707107, 1.870829, 0, 0; 0, 0, 0, 0.534522, 2.171241, 0; 0, 0, 0, 0, 0.460566, 0.887625]' }
    expect: { threshold: correct, factor: correct }
  - name: a column of the other sign
    answers: { factor: '[1, 0, 0, 0, 0, 0; 1, 1, 0, 0, 0, 0; 0, 1, 1.414214, 0, 0, 0; 0, 0, 0.707107, 1.870829, 0, 0; 0, 0, 0, 0.534522, 2.171241, 0; 0, 0, 0, 0, 0.460566, -0.887625]' }
    expect: { factor: incorrect }
  - name: the upper factor
    answers: { factor: '[1, 1, 0, 0, 0, 0; 0, 1, 1, 0, 0, 0; 0, 0, 1.414214, 0.707107, 0, 0; 0, 0, 0, 1.870829, 0.534522, 0; 0, 0, 0, 0, 2.171241, 0.460566; 0, 0, 0, 0, 0, 0.887625]' }
    expect: { factor: incorrect }

id: lu-with-exchanges
title:
  en: LU with row exchanges
  ro: Factorizare LU cu permutări de linii
chapter: direct-solvers
methods: [plu, determinant]
related: [lab-lu]

parameters:
  A:
    printed: '[0, 2, 1; 1, 1, 3; 2, -4, 2]'
    draw: '[concat(0, random_vector(2, 1, 4)), random_vector(3, -4, 4), random_vector(3, -4, 4)]'
  b:
    printed: '[1, 9, 12]'
    draw: A*random_sample([-3, -2, -1, 1, 2, 3], 3)
define:
  factors: lu(A)
constraints:
  - det(A) != 0 and A[2, 1]*A[3, 1] != 0 and factors.P*b != b

statement:
  en: |
    The matrix
    $$A = @{A}$$
    has no LU factorisation as it stands. Find a permutation matrix $P$, a lower triangular $L$ with ones on its diagonal
    and an upper triangular $U$ with $PA = LU$. You may choose any non-zero pivots.
  ro: |
    Matricea
    $$A = @{A}$$
    nu admite o factorizare LU în această formă. Găsește o matrice de permutare $P$, o matrice inferior triunghiulară $L$ cu 1 pe diagonală
    și una superior triunghiulară $U$ astfel încât $PA = LU$. Poți alege orice pivoți nenuli.

parts:
  - { id: P, type: matrix, prompt: $P$, answer: factors.P }
  - { id: L, type: matrix, prompt: $L$, answer: factors.L, tolerance: { decimals: 4 } }
  - { id: U, type: matrix, prompt: $U$, answer: factors.U, tolerance: { decimals: 4 } }
  - { id: determinant, type: integer, prompt: $\det A$, answer: det(A) }

  - id: x
    type: vector
    prompt:
      en: The solution of $Ax = b$ for $b = @{b}$.
      ro: Soluția sistemului $Ax = b$ pentru $b = @{b}$.
    answer: solve(A, b)
    system: { matrix: A, rhs: b }
    tolerance: { decimals: 3 }
    mistakes:
      - code: right-side-not-permuted
        answer: solve(factors.P*A, b)
        message:
          en: You solved $LUx = b$. The right-hand side must follow the row exchanges.
          ro: Ai rezolvat $LUx = b$. Termenii liberi trebuie permutați odată cu liniile.

checks:
  - { type: plu, matrix: A, parts: { P: P, L: L, U: U } }

solution:
  en: |
    When two rows are exchanged, so are the multipliers already found for them. Taking the largest pivot in each column,
    $$P = @{parts.P}, \quad L = @{parts.L}, \quad U = @{parts.U}.$$
    Since $\det P = @{det(parts.P)}$, $\det A = \det U/\det P = @{parts.determinant}$. Then $Ly = Pb$ and $Ux = y$ give
    $$y = @{parts.U*parts.x}, \quad x = @{parts.x}.$$
  ro: |
    Când permutăm două linii, permutăm și multiplicatorii deja calculați pentru ele. Alegând pivotul maxim din fiecare coloană,
    $$P = @{parts.P}, \quad L = @{parts.L}, \quad U = @{parts.U}.$$
    Cum $\det P = @{det(parts.P)}$, avem $\det A = \det U/\det P = @{parts.determinant}$. Apoi $Ly = Pb$ și $Ux = y$ dau
    $$y = @{parts.U*parts.x}, \quad x = @{parts.x}.$$

tests:
  - name: the first non-zero pivots
    answers: { P: '[0, 1, 0; 1, 0, 0; 0, 0, 1]', L: '[1, 0, 0; 0, 1, 0; 2, -3, 1]', U: '[1, 1, 3; 0, 2, 1; 0, 0, -1]', determinant: 2, x: '[1, -1, 3]' }
    expect: { P: correct, L: correct, U: correct, determinant: correct, x: correct }
  - name: a cycle of the rows, in rounded decimals
    answers: { P: '[0, 1, 0; 0, 0, 1; 1, 0, 0]', L: '[1, 0, 0; 2, 1, 0; 0, -0.3333, 1]', U: '[1, 1, 3; 0, -6, -4; 0, 0, -0.3333]' }
    expect: { P: correct, L: correct, U: correct }
  - name: the permutation of A = PLU
    answers: { P: '[0, 0, 1; 1, 0, 0; 0, 1, 0]', L: '[1, 0, 0; 2, 1, 0; 0, -1/3, 1]', U: '[1, 1, 3; 0, -6, -4; 0, 0, -1/3]' }
    expect: { P: incorrect, L: correct, U: correct }

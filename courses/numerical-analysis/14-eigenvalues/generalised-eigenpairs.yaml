id: generalised-eigenpairs
title:
  en: The generalised eigenvalue problem
  ro: Problema generalizată a valorilor proprii
chapter: eigenvalues
methods: [generalised-eigenvalues, cholesky]

parameters:
  L:
    printed: '[2, 0; 1, 1]'
    draw: '[random_integer(1, 3), 0; random_nonzero(-2, 2), random_integer(1, 2)]'
  C:
    printed: '[3, 2; 2, 0]'
    draw: random_integer(-2, 4)*identity(2) + random_choice([[3, 2; 2, 0], [0, 2; 2, 3], [0, 3; 3, 0], [3, -2; -2, 0], [8, 3; 3, 0]])
define:
  A: L*C*L'
  B: L*L'
  pairs: eig(inv(B)*A)
constraints:
  - abs(det(A) - det(C)) + abs(trace(A) - trace(C)) > 0

statement:
  en: |
    Solve $Ax = \lambda Bx$ for
    $$A = @{A}, \qquad B = @{B}.$$
    Use Cholesky's $B = LL^T$ to turn it into $Cy = \lambda y$, with $y = L^T x$ and a symmetric $C$.
  ro: |
    Rezolvă problema $Ax = \lambda Bx$ pentru
    $$A = @{A}, \qquad B = @{B}.$$
    Folosește factorizarea Cholesky $B = LL^T$ pentru a o aduce la forma $Cy = \lambda y$, cu $y = L^T x$ și $C$ simetrică.

parts:
  - id: L
    type: matrix
    prompt:
      en: $L$, lower triangular with a positive diagonal.
      ro: $L$, inferior triunghiulară și cu diagonala pozitivă.
    answer: cholesky(B)

  - id: C
    type: matrix
    prompt: $C$
    answer: inv(parts.L)*A*inv(parts.L)'
    tolerance: { decimals: 4 }
    mistakes:
      - code: symmetry-lost
        answer: inv(B)*A
        message:
          en: $B^{-1}A$ has the right eigenvalues, but its eigenvectors are the $x$, not the $y$.
          ro: $B^{-1}A$ are valorile proprii căutate, dar vectorii săi proprii sunt $x$, nu $y$.

  - id: values
    type: vector
    ordered: false
    prompt:
      en: Both eigenvalues, in any order.
      ro: Ambele valori proprii, în orice ordine.
    answer: eigenvalues(parts.C)
    tolerance: { decimals: 4 }
    mistakes:
      - code: second-matrix-ignored
        answer: eigenvalues(A)
        message:
          en: These solve $Ax = \lambda x$, without $B$.
          ro: Acestea corespund problemei $Ax = \lambda x$, fără $B$.

  - id: vectors
    type: matrix
    prompt:
      en: The vectors $x$ as columns, in the order of your eigenvalues and in any scaling.
      ro: Vectorii $x$ pe coloane, în ordinea valorilor tale proprii, cu orice normare.
    answer: pairs.vectors
    tolerance: { decimals: 4 }
    mistakes:
      - code: not-transformed-back
        answer: eig(C).vectors
        message:
          en: These are the vectors $y$. Go back to $x$.
          ro: Aceștia sunt vectorii $y$. Revino la $x$.

checks:
  - { type: eigenpairs, matrix: inv(B)*A, parts: { values: values, vectors: vectors } }

solution:
  en: |
    Put $x = L^{-T} y$ into $Ax = \lambda LL^T x$ and multiply by $L^{-1}$:
    $$L = @{L}, \quad C = L^{-1} A L^{-T} = @{C}, \quad \lambda = @{parts.values}.$$
    Solve $L^T x = y$ for each eigenvector $y$ of $C$. Up to scaling,
    $$Y = @{eig(C).vectors}, \quad X = @{parts.vectors}.$$
  ro: |
    Înlocuim $x = L^{-T} y$ în $Ax = \lambda LL^T x$ și înmulțim cu $L^{-1}$:
    $$L = @{L}, \quad C = L^{-1} A L^{-T} = @{C}, \quad \lambda = @{parts.values}.$$
    Rezolvăm $L^T x = y$ pentru fiecare vector propriu $y$ al lui $C$. Abstracție făcând de normare,
    $$Y = @{eig(C).vectors}, \quad X = @{parts.vectors}.$$

tests:
  - name: scaled so that X'BX = I, and rounded
    answers: { L: '[2, 0; 1, 1]', C: '[3, 2; 2, 0]', values: '[4, -1]', vectors: '[0.2236, 0.6708; 0.4472, -0.8944]' }
    expect: { L: correct, C: correct, values: correct, vectors: correct }

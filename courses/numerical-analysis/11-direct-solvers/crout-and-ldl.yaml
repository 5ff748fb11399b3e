id: crout-and-ldl
title:
  en: Crout's factors and LDLᵀ
  ro: Factorizările Crout și LDLᵀ
chapter: direct-solvers
methods: [crout, ldl]

parameters:
  A:
    printed: '[2, 4, -2; 4, 5, -13; -2, -13, -21]'
    draw: (L -> L*diag(random_sample([-3, -2, 2, 3, 4, 5], 3))*L')(random_unit_lower(3))
constraints:
  - all(ldl(A).L, r -> r[1] != 0) and ldl(A).L[3, 2] != 0

statement:
  en: |
    Factor the symmetric matrix
    $$A = @{A}$$
    in two ways, without exchanging rows. In Crout's $A = CU$, $C$ is lower triangular and $U$ is upper triangular with ones on its
    diagonal. In $A = LDL^T$, $L$ is lower triangular with ones on its diagonal and $D$ is diagonal.
  ro: |
    Factorizează matricea simetrică
    $$A = @{A}$$
    în două moduri, fără a permuta linii. În factorizarea Crout $A = CU$, $C$ este inferior triunghiulară, iar $U$ este superior triunghiulară,
    cu 1 pe diagonală. În $A = LDL^T$, $L$ este inferior triunghiulară, cu 1 pe diagonală, iar $D$ este diagonală.

parts:
  - id: C
    type: matrix
    prompt: $C$
    answer: crout(A).L
    mistakes:
      - code: doolittle-for-crout
        answer: doolittle(A).L
        message: &doolittle
          en: This is Doolittle's factor. Crout's method puts the ones on the diagonal of the upper factor.
          ro: Acesta este factorul Doolittle. Metoda Crout pune 1 pe diagonala factorului superior.

  - id: U
    type: matrix
    prompt: $U$
    answer: crout(A).U
    mistakes:
      - { code: doolittle-for-crout, answer: doolittle(A).U, message: *doolittle }

  - id: d
    type: vector
    prompt:
      en: The diagonal of $D$.
      ro: Diagonala lui $D$.
    answer: diag(parts.C)
    mistakes:
      - code: diagonal-of-the-matrix
        answer: diag(A)
        message:
          en: This is the diagonal of $A$. The elimination changes it.
          ro: Aceasta este diagonala lui $A$. Eliminarea o modifică.

  - id: L
    type: matrix
    prompt: $L$
    answer: parts.U'

solution:
  en: |
    Find a column of $C$ and a row of $U$ in turn: $c_{ik} = a_{ik} - \sum_{j<k} c_{ij} u_{jk}$, then
    $u_{ki} = (a_{ki} - \sum_{j<k} c_{kj} u_{ji})/c_{kk}$. This gives
    $$C = @{parts.C}, \quad U = @{parts.U}.$$
    As $A$ is symmetric and the factors are unique, $L = U^T$ and $C = LD$:
    $$L = @{parts.L}, \quad D = @{diag(parts.d)}.$$
    Unlike Cholesky's method, this takes no square roots and allows negative pivots.
  ro: |
    Calculăm alternativ o coloană din $C$ și o linie din $U$: $c_{ik} = a_{ik} - \sum_{j<k} c_{ij} u_{jk}$, apoi
    $u_{ki} = (a_{ki} - \sum_{j<k} c_{kj} u_{ji})/c_{kk}$. Obținem
    $$C = @{parts.C}, \quad U = @{parts.U}.$$
    Cum $A$ este simetrică, iar factorii sunt unici, $L = U^T$ și $C = LD$:
    $$L = @{parts.L}, \quad D = @{diag(parts.d)}.$$
    Spre deosebire de metoda Cholesky, nu apar radicali și sunt permiși pivoți negativi.

tests:
  - answers: { C: '[2, 0, 0; 4, -3, 0; -2, -9, 4]', U: '[1, 2, -1; 0, 1, 3; 0, 0, 1]', d: '[2, -3, 4]', L: '[1, 0, 0; 2, 1, 0; -1, 3, 1]' }
    expect: { C: correct, U: correct, d: correct, L: correct }

id: pivoting-strategies
title:
  en: Partial and complete pivoting
  ro: Pivotare parțială și totală
chapter: direct-solvers
methods: [gauss-elimination, partial-pivoting, complete-pivoting, determinant]
related: [lab-gauss-solve]

parameters:
  A:
    printed: '[1, 2, 8; 4, -2, 2; 2, 5, -1]'
    draw: random_matrix(3, 3, -6, 8)
  b:
    printed: '[21, 14, -6]'
    draw: A*random_sample([-3, -2, -1, 1, 2, 3], 3)
define:
  partial: gauss(A, b, "partial")
  complete: gauss(A, b, "complete")
  sizes: sort(abs(concat(A[1], A[2], A[3])))
constraints:
  - abs(A[1, 1]) < norm(column(A, 1), inf) < sizes[9] and sizes[8] < sizes[9] and sizes[1] > 0
  - abs(det(A)) > 20 and det(A[1:2, 1:2]) != 0
  # No search for a pivot may end in a tie.
  - max(abs([partial.L[2, 1], partial.L[3, 1], partial.L[3, 2]])) < 1
  - (S -> max(abs([S[3, 2], S[2, 3], S[3, 3]])) < abs(S[2, 2]))(complete.L[1:3, 2:3]*complete.U[2:3, 1:3])

statement:
  en: |
    Solve by Gaussian elimination, twice:
    $$Ax = b, \qquad A = @{A}, \quad b = @{b}.$$
    Partial pivoting takes the entry of largest modulus in the current column, on or below the diagonal. Complete pivoting
    searches all the remaining rows and columns. Do not scale any row. List pivots in the order of use, with their signs;
    the third is the last diagonal entry.
  ro: |
    Rezolvă prin eliminare gaussiană, în două moduri:
    $$Ax = b, \qquad A = @{A}, \quad b = @{b}.$$
    Pivotarea parțială alege elementul de modul maxim din coloana curentă, de pe diagonală sau de sub ea. Pivotarea totală
    caută în toate liniile și coloanele rămase. Nu scala liniile. Scrie pivoții în ordinea folosirii, cu semnele lor;
    al treilea este ultimul element de pe diagonală.

parts:
  - id: partial
    type: vector
    prompt:
      en: The three pivots of partial pivoting.
      ro: Cei trei pivoți ai pivotării parțiale.
    answer: partial.pivots
    tolerance: { decimals: 3 }
    mistakes:
      - code: no-pivoting
        answer: gauss(A, b, "none").pivots
        message:
          en: You kept the rows in their order. Search the column before every step, even when the diagonal entry is not zero.
          ro: Ai păstrat ordinea liniilor. Caută în coloană înaintea fiecărui pas, chiar dacă elementul diagonal este nenul.

  - id: determinant
    type: number
    prompt:
      en: $\det A$, from these pivots.
      ro: $\det A$, folosind acești pivoți.
    answer: (-1)^partial.swaps*product(parts.partial)
    tolerance: { decimals: 0 }
    mistakes:
      - code: exchanges-miscounted
        answer: -parts.determinant
        message:
          en: The product of the pivots is the determinant of the matrix after the exchanges. Count them again.
          ro: Produsul pivoților este determinantul matricei de după permutări. Numără-le din nou.

  - id: complete
    type: vector
    prompt:
      en: The three pivots of complete pivoting.
      ro: Cei trei pivoți ai pivotării totale.
    answer: complete.pivots
    tolerance: { decimals: 3 }
    mistakes:
      - code: column-only
        answer: partial.pivots
        message:
          en: You searched one column only. Complete pivoting exchanges columns too.
          ro: Ai căutat într-o singură coloană. Pivotarea totală permută și coloane.

  - id: x
    type: vector
    prompt: $(x_1, x_2, x_3)$
    answer: solve(A, b)
    system: { matrix: A, rhs: b }
    tolerance: { decimals: 3 }
    mistakes:
      - code: unknowns-not-restored
        answer: parts.x[complete.column_order]
        message:
          en: Exchanging columns renumbers the unknowns. Put them back in their order.
          ro: Permutarea coloanelor renumerotează necunoscutele. Readu-le în ordinea inițială.

solution:
  en: |
    With partial pivoting, $[A \mid b]$ becomes
    $$@{partial.stages[1]} \to @{partial.U}.$$
    The pivots are on the diagonal. Each row exchange turns the determinant's sign, so
    $\det A = (-1)^{@{partial.swaps}} u_{11} u_{22} u_{33} = @{parts.determinant}$. With complete pivoting,
    $$@{complete.stages[1]} \to @{complete.U},$$
    where the columns now belong to $x_{@{complete.column_order[1]}}, x_{@{complete.column_order[2]}}, x_{@{complete.column_order[3]}}$.
    Back substitution in either gives $x = @{parts.x}$.
  ro: |
    Cu pivotare parțială, $[A \mid b]$ devine
    $$@{partial.stages[1]} \to @{partial.U}.$$
    Pivoții se află pe diagonală. Fiecare permutare de linii schimbă semnul determinantului, deci
    $\det A = (-1)^{@{partial.swaps}} u_{11} u_{22} u_{33} = @{parts.determinant}$. Cu pivotare totală,
    $$@{complete.stages[1]} \to @{complete.U},$$
    unde coloanele corespund acum necunoscutelor $x_{@{complete.column_order[1]}}, x_{@{complete.column_order[2]}}, x_{@{complete.column_order[3]}}$.
    Substituția inversă dă, în ambele cazuri, $x = @{parts.x}$.

tests:
  - answers: { partial: '[4, 6, 8.3333]', determinant: 200, complete: '[8, 5.25, 4.7619]', x: '[3/2, -5/4, 11/4]' }
    expect: { partial: correct, determinant: correct, complete: correct, x: correct }

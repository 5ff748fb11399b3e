id: three-linear-solvers
title: {en: Three systems by three methods, ro: Trei sisteme prin trei metode}
source: Calcul numeric (seven-chapter course), exercise 3.4.1
chapter: iterative-solvers
methods: [jacobi, gauss-elimination, gauss-seidel]

parameters:
  A:
    printed: '[0.78, -0.02, -0.12, -0.14; -0.02, 0.68, -0.04, 0.06; -0.12, -0.04, 0.72, -0.08; -0.14, 0.06, -0.08, 0.74]'
    draw: (random_dominant(4, 7) + 20*identity(4))/50
  a:
    printed: '[0.76, 0.08, 1.12, 0.68]'
    draw: random_vector(4, 2, 30)/25
  B:
    printed: '[1, 1, 1, 1, 1; 2, 3, 1, 5, 2; -1, 1, -5, 3, 6; 3, 1, 7, -2, -3; 2, 2, 2, -1, -3]'
    draw: random_lu(5, 2)
  b:
    printed: '[3, 12, -15, 16, 7]'
    draw: B*random_sample([-4, -3, -2, -1, 1, 2, 3, 4], 5)
  C:
    printed: '[6, -1, -1; -1, 6, -1; -1, -1, 6]'
    draw: random_integer(6, 10)*identity(3) - ones(3, 3)
  c:
    printed: '[11.33, 32, 42]'
    draw: random_vector(3, 10, 50)
define:
  jacobi_sweeps: (M, r, n) -> jacobi(M, r, 0*r, n).value
  seidel_sweeps: (M, r, n) -> gauss_seidel(M, r, 0*r, n).value
constraints:
  - norm(jacobi_sweeps(A, a, 2) - seidel_sweeps(A, a, 2), inf) > 0.005

statement:
  en: |
    Solve each system by the method named. Both iterations start from $x^{(0)} = 0$ and take the
    equations in the order given.

    (a) By Jacobi's method: $$@{A} x = @{a}$$

    (b) By Gaussian elimination: $$@{B} x = @{b}$$

    (c) By the Gauss–Seidel method: $$@{C} x = @{c}$$
  ro: |
    Rezolvă fiecare sistem prin metoda indicată. Ambele metode iterative pornesc de la $x^{(0)} = 0$
    și parcurg ecuațiile în ordinea dată.

    (a) Prin metoda Jacobi: $$@{A} x = @{a}$$

    (b) Prin metoda eliminării a lui Gauss: $$@{B} x = @{b}$$

    (c) Prin metoda Gauss–Seidel: $$@{C} x = @{c}$$

parts:
  - id: jacobi_second
    type: vector
    prompt:
      en: (a) The second iterate, $x^{(2)}$.
      ro: (a) A doua iterație, $x^{(2)}$.
    answer: jacobi_sweeps(A, a, 2)
    tolerance: {decimals: 4}
    mistakes:
      - code: seidel-for-jacobi
        answer: seidel_sweeps(A, a, 2)
        message:
          en: You used each new component at once, which is Gauss–Seidel. Jacobi computes a whole sweep from the previous iterate.
          ro: Ai folosit imediat fiecare componentă nouă, ca la Gauss–Seidel. Metoda Jacobi calculează toate componentele din iterația precedentă.
      - code: one-sweep-short
        answer: jacobi_sweeps(A, a, 1)
        message: &one-short
          en: This is $x^{(1)}$. The zero vector is $x^{(0)}$, so one more sweep is needed.
          ro: Acesta este $x^{(1)}$. Vectorul nul este $x^{(0)}$, deci mai este nevoie de o iterație.

  - id: jacobi_solution
    type: vector
    prompt: {en: (a) The solution., ro: (a) Soluția.}
    answer: solve(A, a)
    system: {matrix: A, rhs: a}
    tolerance: {absolute: 1e-4}
    mistakes:
      - code: stopped-early
        answer: parts.jacobi_second
        when: norm(parts.jacobi_second - parts.jacobi_solution, inf) > 0.001
        message: &stopped-early
          en: This is the second iterate. Go on until two iterates in a row agree to five decimals.
          ro: Aceasta este a doua iterație. Continuă până când două iterații consecutive coincid la cinci zecimale.

  - id: gauss_solution
    type: vector
    prompt: {en: (b) The solution., ro: (b) Soluția.}
    answer: solve(B, b)
    system: {matrix: B, rhs: b}
    mistakes:
      - code: right-side-not-eliminated
        answer: back_substitution(doolittle(B).U, b)
        when: doolittle(B).L*b != b
        message:
          en: You substituted back with the original right-hand side. Each row operation must be applied to it as well.
          ro: Ai făcut substituția inversă cu termenii liberi inițiali. Fiecare operație pe linii se aplică și termenilor liberi.

  - id: seidel_second
    type: vector
    prompt:
      en: (c) The second iterate, $x^{(2)}$.
      ro: (c) A doua iterație, $x^{(2)}$.
    answer: seidel_sweeps(C, c, 2)
    tolerance: {decimals: 4}
    mistakes:
      - code: jacobi-for-seidel
        answer: jacobi_sweeps(C, c, 2)
        message:
          en: You computed each sweep from the previous iterate alone, which is Jacobi. Gauss–Seidel uses each new component as soon as it is known.
          ro: Ai calculat fiecare iterație numai din cea precedentă, ca la Jacobi. Metoda Gauss–Seidel folosește fiecare componentă nouă imediat ce este calculată.
      - code: one-sweep-short
        answer: seidel_sweeps(C, c, 1)
        message: *one-short

  - id: seidel_solution
    type: vector
    prompt: {en: (c) The solution., ro: (c) Soluția.}
    answer: solve(C, c)
    system: {matrix: C, rhs: c}
    tolerance: {absolute: 1e-4}
    mistakes:
      - code: stopped-early
        answer: parts.seidel_second
        message: *stopped-early

solution:
  en: |
    (a) Jacobi's sweep is $x_i^{(k+1)} = \bigl(b_i - \sum_{j \ne i} a_{ij} x_j^{(k)}\bigr)/a_{ii}$. The matrix is
    strictly diagonally dominant, so the iterates converge:
    $$x^{(1)} = @{fixed(jacobi_sweeps(A, a, 1), 4)}, \quad x^{(2)} = @{fixed(parts.jacobi_second, 4)}, \quad x = @{fixed(parts.jacobi_solution, 5)}.$$

    (b) Elimination leads to a triangular system, which back substitution solves:
    $$@{doolittle(B).U} x = @{doolittle(B).U*parts.gauss_solution}, \quad x = @{parts.gauss_solution}.$$

    (c) Gauss–Seidel uses the same formula, with $x_j^{(k+1)}$ in place of $x_j^{(k)}$ for $j < i$:
    $$x^{(1)} = @{fixed(seidel_sweeps(C, c, 1), 4)}, \quad x^{(2)} = @{fixed(parts.seidel_second, 4)}, \quad x = @{fixed(parts.seidel_solution, 5)}.$$
  ro: |
    (a) Iterația Jacobi este $x_i^{(k+1)} = \bigl(b_i - \sum_{j \ne i} a_{ij} x_j^{(k)}\bigr)/a_{ii}$. Matricea este
    strict diagonal dominantă, deci iterațiile converg:
    $$x^{(1)} = @{fixed(jacobi_sweeps(A, a, 1), 4)}, \quad x^{(2)} = @{fixed(parts.jacobi_second, 4)}, \quad x = @{fixed(parts.jacobi_solution, 5)}.$$

    (b) Eliminarea conduce la un sistem triunghiular, rezolvat prin substituție inversă:
    $$@{doolittle(B).U} x = @{doolittle(B).U*parts.gauss_solution}, \quad x = @{parts.gauss_solution}.$$

    (c) Metoda Gauss–Seidel folosește aceeași formulă, cu $x_j^{(k+1)}$ în locul lui $x_j^{(k)}$ pentru $j < i$:
    $$x^{(1)} = @{fixed(seidel_sweeps(C, c, 1), 4)}, \quad x^{(2)} = @{fixed(parts.seidel_second, 4)}, \quad x = @{fixed(parts.seidel_solution, 5)}.$$

id: jacobi-error-bound
title:
  en: How many Jacobi sweeps?
  ro: Câte iterații Jacobi sunt necesare?
chapter: iterative-solvers
methods: [jacobi, iteration-matrix, norms]
related: [lab-jacobi]

parameters:
  A:
    printed: '[10, -2, 1; 1, 5, -2; 2, 1, 8]'
    draw: matrix(3, 3, (r, c) -> if(r == c, random_choice([5, 8, 10]), random_nonzero(-3, 3)))
  b:
    printed: '[9, 4, 11]'
    draw: random_vector(3, 2, 15)
  digits:
    printed: 4
    draw: random_integer(3, 6)
define:
  T: jacobi_matrix(A)
  move: norm(jacobi(A, b, zeros(3), 1).value, inf)
  sweeps: q -> ln(10^-digits*(1 - q)/move)/ln(q)
constraints:
  - norm(T, inf) <= 0.8 and abs(norm(T, 1) - norm(T, inf)) > 0.01
  - (n -> 0.1 < n - floor(n) < 0.9)(sweeps(norm(T, inf)))

statement:
  en: |
    Write Jacobi's method for
    $$@{A} x = @{b}$$
    as $x^{(k+1)} = Tx^{(k)} + c$, and start from $x^{(0)} = 0$. If $q = \|T\|_\infty < 1$, then
    $$\|x - x^{(k)}\|_\infty \le \frac{q^k}{1 - q}\,\|x^{(1)} - x^{(0)}\|_\infty.$$
  ro: |
    Scrie metoda Jacobi pentru sistemul
    $$@{A} x = @{b}$$
    sub forma $x^{(k+1)} = Tx^{(k)} + c$ și pornește de la $x^{(0)} = 0$. Dacă $q = \|T\|_\infty < 1$, atunci
    $$\|x - x^{(k)}\|_\infty \le \frac{q^k}{1 - q}\,\|x^{(1)} - x^{(0)}\|_\infty.$$

parts:
  - id: T
    type: matrix
    prompt: $T$
    answer: T
    tolerance: { decimals: 4 }
    mistakes:
      - code: columns-divided
        answer: jacobi_matrix(A')'
        when: A[1, 1] != A[2, 2] or A[2, 2] != A[3, 3]
        message:
          en: You divided the columns by the diagonal. Solve equation $i$ for $x_i$ and see what is divided.
          ro: Ai împărțit coloanele la elementele diagonale. Exprimă-l pe $x_i$ din ecuația $i$ și vezi ce se împarte.

  - id: q
    type: number
    prompt: $q$
    answer: norm(parts.T, inf)
    tolerance: { decimals: 4 }
    mistakes:
      - code: column-sums
        answer: norm(parts.T, 1)
        message:
          en: This is $\|T\|_1$, which does not go with the vector norm of the bound.
          ro: Aceasta este $\|T\|_1$, care nu corespunde normei vectoriale din majorare.

  - id: sweeps
    type: integer
    prompt:
      en: The least $k$ for which the bound is at most $10^{-@{digits}}$.
      ro: Cel mai mic $k$ pentru care majorarea este cel mult $10^{-@{digits}}$.
    answer: ceil(sweeps(parts.q))
    mistakes:
      - code: rounded-down
        answer: parts.sweeps - 1
        message:
          en: Put your $k$ into the bound and see whether it is small enough.
          ro: Înlocuiește valoarea ta $k$ în majorare și vezi dacă rezultatul este destul de mic.

solution:
  en: |
    Solving equation $i$ for $x_i$ gives $t_{ij} = -a_{ij}/a_{ii}$ off the diagonal, and $c_i = b_i/a_{ii}$:
    $$T = @{T}, \quad x^{(1)} = c = @{jacobi(A, b, zeros(3), 1).value}, \quad q = @{parts.q}.$$
    Take logarithms, minding that $\ln q < 0$:
    $$k \ge \frac{\ln\bigl(10^{-@{digits}} (1 - q)/\|c\|_\infty\bigr)}{\ln q} = @{fixed(sweeps(parts.q), 2)}, \quad k = @{parts.sweeps}.$$
    The bound is cautious: in the long run the error shrinks by $\rho(T) = @{fixed(spectral_radius(T), 3)}$ per sweep.
  ro: |
    Exprimându-l pe $x_i$ din ecuația $i$ obținem $t_{ij} = -a_{ij}/a_{ii}$ în afara diagonalei și $c_i = b_i/a_{ii}$:
    $$T = @{T}, \quad x^{(1)} = c = @{jacobi(A, b, zeros(3), 1).value}, \quad q = @{parts.q}.$$
    Logaritmăm, ținând cont că $\ln q < 0$:
    $$k \ge \frac{\ln\bigl(10^{-@{digits}} (1 - q)/\|c\|_\infty\bigr)}{\ln q} = @{fixed(sweeps(parts.q), 2)}, \quad k = @{parts.sweeps}.$$
    Majorarea este prudentă: asimptotic, eroarea se înmulțește cu $\rho(T) = @{fixed(spectral_radius(T), 3)}$ la fiecare iterație.

tests:
  - answers: { T: '[0, 0.2, -0.1; -0.2, 0, 0.4; -0.25, -0.125, 0]', q: 0.6, sweeps: 21 }
    expect: { T: correct, q: correct, sweeps: correct }

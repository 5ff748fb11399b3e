id: relaxation-sweeps
title:
  en: Two sweeps of relaxation
  ro: Două iterații ale metodei relaxării
chapter: iterative-solvers
methods: [sor]
related: [lab-sor]

parameters:
  A:
    printed: '[4, -1, 0; -1, 4, -2; 0, -2, 5]'
    draw: (c -> tridiagonal_matrix(c, random_vector(3, 4, 5), c))(random_vector(2, -2, -1))
  b:
    printed: '[2, 1, 11]'
    draw: A*random_sample(1:5, 3)
  omega:
    printed: 1.2
    draw: random_choice([1.1, 1.2, 1.3])
define:
  sweep: x -> sor(A, b, x, omega, 1).value
constraints:
  - all(b, r -> r != 0)

statement:
  en: |
    Apply successive over-relaxation (SOR) with $\omega = @{omega}$ to
    $$@{A} x = @{b},$$
    from $x^{(0)} = 0$, taking the equations in order. With $\omega = 1$ this would be the Gauss–Seidel method.
  ro: |
    Aplică metoda suprarelaxării succesive (SOR) cu $\omega = @{omega}$ sistemului
    $$@{A} x = @{b},$$
    pornind de la $x^{(0)} = 0$ și parcurgând ecuațiile în ordine. Pentru $\omega = 1$ s-ar obține metoda Gauss–Seidel.

parts:
  - id: first
    type: vector
    prompt: $x^{(1)}$
    answer: sweep(zeros(3))
    tolerance: { decimals: 4 }
    mistakes:
      - code: relaxed-after-the-sweep
        answer: omega*gauss_seidel(A, b, zeros(3), 1).value
        message:
          en: You relaxed after a whole Gauss–Seidel sweep. Each component is relaxed before the next one uses it.
          ro: Ai relaxat după o iterație Gauss–Seidel completă. Fiecare componentă se relaxează înainte de a fi folosită la următoarea.
      - code: old-components
        answer: omega*jacobi(A, b, zeros(3), 1).value
        message:
          en: You used only the previous iterate, as Jacobi does. Use each new component at once.
          ro: Ai folosit doar iterația precedentă, ca la Jacobi. Folosește imediat fiecare componentă nouă.

  - id: second
    type: vector
    prompt: $x^{(2)}$
    answer: sweep(parts.first)
    tolerance: { decimals: 3 }
    mistakes:
      - code: old-value-dropped
        answer: solve(matrix(3, 3, (r, c) -> if(r == c, A[r, c]/omega, if(r > c, A[r, c], 0))), b - diag(diag(A, 1), 1)*parts.first)
        message:
          en: You only multiplied by $\omega$. The new value is a weighted mean that also holds the old one.
          ro: Doar ai înmulțit cu $\omega$. Noua valoare este o medie ponderată în care intră și cea veche.

  - id: residual
    type: number
    prompt: $\|b - Ax^{(2)}\|_\infty$
    answer: norm(b - A*parts.second, inf)
    tolerance: { decimals: 2 }

solution:
  en: |
    Each component in turn moves from its old value past the Gauss–Seidel one, using the newest values of the others:
    $$x_i \leftarrow (1 - \omega)\,x_i + \frac{\omega}{a_{ii}} \Bigl(b_i - \sum_{j \ne i} a_{ij} x_j\Bigr).$$
    $$x^{(1)} = @{fixed(parts.first, 5)}, \quad x^{(2)} = @{fixed(parts.second, 5)}, \quad b - Ax^{(2)} = @{fixed(b - A*parts.second, 4)}.$$
    The residual's norm is $@{fixed(parts.residual, 4)}$, and the iterates tend to $@{solve(A, b)}$.
  ro: |
    Fiecare componentă trece, pe rând, de la vechea valoare dincolo de valoarea Gauss–Seidel, folosind cele mai noi valori ale celorlalte:
    $$x_i \leftarrow (1 - \omega)\,x_i + \frac{\omega}{a_{ii}} \Bigl(b_i - \sum_{j \ne i} a_{ij} x_j\Bigr).$$
    $$x^{(1)} = @{fixed(parts.first, 5)}, \quad x^{(2)} = @{fixed(parts.second, 5)}, \quad b - Ax^{(2)} = @{fixed(b - A*parts.second, 4)}.$$
    Norma reziduului este $@{fixed(parts.residual, 4)}$, iar iterațiile tind către $@{solve(A, b)}$.

tests:
  - answers: { first: '[0.6, 0.48, 2.8704]', second: '[0.624, 2.113, 3.08]', residual: 1.62 }
    expect: { first: correct, second: correct, residual: correct }

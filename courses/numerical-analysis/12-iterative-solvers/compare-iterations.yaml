id: compare-iterations
title:
  en: Which iteration is fastest?
  ro: Care metodă iterativă este mai rapidă?
source: Calcul numeric (seven-chapter course), exercise 3.4.2
chapter: iterative-solvers
methods: [jacobi, gauss-seidel, sor, iteration-matrix, spectral-radius]
related: [lab-jacobi, lab-gauss-seidel, lab-sor]

parameters:
  d:
    printed: 2
    draw: random_integer(3, 9)
  c:
    printed: 1
    draw: random_integer(1, 5)
  x:
    printed: '[1, 1, 1]'
    draw: random_vector(3, 1, 4)
define:
  A: tridiagonal_matrix([-c, -c], [d, d, d], [-c, -c])
  b: A*x
constraints:
  - 3/2 <= d/c <= 4

statement:
  en: |
    Compare the methods of Jacobi, Gauss–Seidel and relaxation (SOR), started from $x^{(0)} = 0$, on
    $$@{A} x = @{b}.$$
    Each has the form $x^{(k+1)} = T x^{(k)} + c$, and in the long run its error shrinks by the spectral radius $\rho(T)$ per sweep.
  ro: |
    Compară metodele Jacobi, Gauss–Seidel și a relaxării (SOR), pornite din $x^{(0)} = 0$, pentru sistemul
    $$@{A} x = @{b}.$$
    Fiecare are forma $x^{(k+1)} = T x^{(k)} + c$, iar eroarea se înmulțește asimptotic cu raza spectrală $\rho(T)$ la fiecare iterație.

parts:
  - id: solution
    type: vector
    prompt:
      en: The solution.
      ro: Soluția.
    answer: solve(A, b)
    system: { matrix: A, rhs: b }

  - id: jacobi_radius
    type: number
    prompt:
      en: $\rho(T)$ for Jacobi's method.
      ro: $\rho(T)$ pentru metoda Jacobi.
    answer: spectral_radius(jacobi_matrix(A))
    mistakes:
      - code: norm-for-radius
        answer: norm(jacobi_matrix(A), inf)
        message: &norm
          en: This is $\|T\|_\infty$, which only bounds the radius. Find the eigenvalues of $T$.
          ro: Aceasta este $\|T\|_\infty$, care doar majorează raza spectrală. Calculează valorile proprii ale lui $T$.
      - code: radius-of-the-system
        answer: spectral_radius(A)
        message:
          en: This is the radius of the system's matrix, not of the iteration matrix.
          ro: Aceasta este raza spectrală a matricei sistemului, nu a matricei de iterație.
  # The matrix is tridiagonal and positive definite, so Young's relations give the rest.

  - id: seidel_radius
    type: number
    prompt:
      en: $\rho(T)$ for the Gauss–Seidel method.
      ro: $\rho(T)$ pentru metoda Gauss–Seidel.
    answer: parts.jacobi_radius^2
    mistakes:
      - { code: norm-for-radius, answer: 'norm(gauss_seidel_matrix(A), inf)', message: *norm }

  - id: best_omega
    type: number
    prompt:
      en: The relaxation factor $\omega$ with the smallest $\rho(T)$.
      ro: Factorul de relaxare $\omega$ pentru care $\rho(T)$ este minimă.
    answer: 2/(1 + sqrt(1 - parts.jacobi_radius^2))
    mistakes:
      - code: wrong-radius-in-formula
        answer: 2/(1 + sqrt(1 - parts.seidel_radius^2))
        message:
          en: Check which method's radius belongs in the formula for the best factor.
          ro: Verifică a cărei metode este raza spectrală din formula factorului optim.

  - id: sor_radius
    type: number
    prompt:
      en: $\rho(T)$ for relaxation with that factor.
      ro: $\rho(T)$ pentru metoda relaxării cu acest factor.
    answer: parts.best_omega - 1

solution:
  en: |
    All three iterations tend to $x = @{parts.solution}$. The iteration matrices are
    $$T_J = @{jacobi_matrix(A)}, \quad T_{GS} = @{gauss_seidel_matrix(A)}.$$
    $T_J$ has the eigenvalues $0$ and $\pm\sqrt{@{2*c^2/d^2}}$, and $T_{GS}$ has $0$, $0$ and $@{2*c^2/d^2}$. So
    $\rho_J = @{fixed(parts.jacobi_radius, 7)}$ and $\rho_{GS} = \rho_J^2$: one Gauss–Seidel sweep is worth two of Jacobi's.
    For a tridiagonal positive definite matrix, Young's theorem gives
    $$\omega = \frac{2}{1 + \sqrt{1 - \rho_J^2}} = @{fixed(parts.best_omega, 7)}, \quad \rho = \omega - 1 = @{fixed(parts.sor_radius, 7)}.$$
  ro: |
    Toate cele trei șiruri tind către $x = @{parts.solution}$. Matricele de iterație sunt
    $$T_J = @{jacobi_matrix(A)}, \quad T_{GS} = @{gauss_seidel_matrix(A)}.$$
    $T_J$ are valorile proprii $0$ și $\pm\sqrt{@{2*c^2/d^2}}$, iar $T_{GS}$ are $0$, $0$ și $@{2*c^2/d^2}$. Deci
    $\rho_J = @{fixed(parts.jacobi_radius, 7)}$ și $\rho_{GS} = \rho_J^2$: o iterație Gauss–Seidel valorează cât două iterații Jacobi.
    Pentru o matrice tridiagonală pozitiv definită, teorema lui Young dă
    $$\omega = \frac{2}{1 + \sqrt{1 - \rho_J^2}} = @{fixed(parts.best_omega, 7)}, \quad \rho = \omega - 1 = @{fixed(parts.sor_radius, 7)}.$$

tests:
  - answers: { jacobi_radius: 0.707107, seidel_radius: 0.5, best_omega: 1.17157, sor_radius: 0.171573 }
    expect: { jacobi_radius: correct, seidel_radius: correct, best_omega: correct, sor_radius: correct }

id: hermite-taylor-form
title:
  en: Hermite's polynomial from Taylor polynomials
  ro: Polinomul lui Hermite din polinoame Taylor
source: Scheiber, Calcul numeric, P 2.10
chapter: interpolation
methods: [hermite, taylor-interpolation]

parameters:
  c:
    printed: 1
    draw: random_integer(1, 4)
  top:
    printed: 1
    draw: random_choice([1, 2, 3, 6])
define:
  f: x -> top/(c + x)
  xs: '[0, 0, 1, 2, 2]'
  u: '[x -> (x - 1)*(x - 2)^2, x -> x^2*(x - 2)^2, x -> x^2*(x - 1)]'
  piece: (k, order) -> taylor(x -> f(x)/u[k](x), k - 1, order)

statement:
  en: |
    Let $H$ be the polynomial of least degree that matches $f$ and its first $r_i$ derivatives at each node $x_i$.
    With $u_i(x) = \prod_{j \ne i} (x - x_j)^{r_j + 1}$,
    $$H(x) = \sum_i u_i(x)\,T_i(x),$$
    where $T_i$ is the Taylor polynomial of degree $r_i$ of $f/u_i$ at $x_i$. Take $f(x) = @{f}$, and match the value
    and the slope at 0 and at 2, but only the value at 1.
  ro: |
    Fie $H$ polinomul de grad minim care coincide cu $f$, împreună cu primele $r_i$ derivate, în fiecare nod $x_i$.
    Cu $u_i(x) = \prod_{j \ne i} (x - x_j)^{r_j + 1}$,
    $$H(x) = \sum_i u_i(x)\,T_i(x),$$
    unde $T_i$ este polinomul Taylor de gradul $r_i$ al lui $f/u_i$ în $x_i$. Ia $f(x) = @{f}$ și impune valoarea și
    derivata în 0 și în 2, dar numai valoarea în 1.

parts:
  - id: polynomial
    type: formula
    prompt:
      en: $H(x)$, in any form, with exact coefficients.
      ro: $H(x)$, sub orice formă, cu coeficienți exacți.
    variables: {x: real}
    answer: interpolate(xs, f)(x)
    mistakes:
      - code: quotient-not-differentiated
        answer: total(map((k, r) -> u[k](x)*taylor(f, k - 1, r)(x)/u[k](k - 1), 1:3, [1, 0, 1]))
        message:
          en: Your values are right, but not your slopes. Expand the whole quotient $f/u_i$, whose denominator varies too.
          ro: Valorile sunt corecte, dar derivatele nu. Dezvoltă întregul cât $f/u_i$, în care variază și numitorul.
      - code: middle-node-dropped
        answer: hermite([0, 2], f)(x)
        message:
          en: Your polynomial misses the value at 1.
          ro: Polinomul tău nu ia valoarea cerută în 1.

  - id: proof
    type: written
    prompt:
      en: Prove the formula for any distinct nodes and any $r_i \ge 0$.
      ro: Demonstrează formula pentru orice noduri distincte și orice $r_i \ge 0$.
    rubric:
      - id: other-terms
        points: 1
        text:
          en: Shows that the terms with $j \ne i$ do not affect the conditions at $x_i$.
          ro: Arată că termenii cu $j \ne i$ nu influențează condițiile din $x_i$.
      - id: own-term
        points: 1
        text:
          en: Shows that $u_i T_i$ matches $f$ to the order $r_i$ at $x_i$.
          ro: Arată că $u_i T_i$ coincide cu $f$ până la ordinul $r_i$ în $x_i$.
      - id: uniqueness
        points: 1
        text:
          en: Bounds the degree and concludes by uniqueness.
          ro: Majorează gradul și încheie folosind unicitatea.
    model:
      en: |
        Let $S = \sum_i u_i T_i$ and $N = \sum_i (r_i + 1)$. Each term has degree at most
        $(N - r_i - 1) + r_i = N - 1$.

        Fix $i$. For $j \ne i$, $u_j$ has the factor $(x - x_i)^{r_i + 1}$, so $u_j T_j$ vanishes at $x_i$ with its
        first $r_i$ derivatives. So does $f/u_i - T_i$, and by Leibniz's rule so does
        $u_i \cdot (f/u_i - T_i) = f - u_i T_i$. Hence $S$ meets all $N$ conditions.

        Then $S - H$ has degree below $N$ and $N$ zeros, counted with multiplicity, so $S = H$.
      ro: |
        Fie $S = \sum_i u_i T_i$ și $N = \sum_i (r_i + 1)$. Fiecare termen are gradul cel mult
        $(N - r_i - 1) + r_i = N - 1$.

        Fixăm $i$. Pentru $j \ne i$, $u_j$ are factorul $(x - x_i)^{r_i + 1}$, deci $u_j T_j$ se anulează în $x_i$
        împreună cu primele $r_i$ derivate. La fel se anulează $f/u_i - T_i$ și, din formula lui Leibniz,
        $u_i \cdot (f/u_i - T_i) = f - u_i T_i$. Așadar $S$ verifică toate cele $N$ condiții.

        Atunci $S - H$ are gradul mai mic decât $N$ și $N$ rădăcini, numărate cu multiplicități, deci $S = H$.

solution:
  en: |
    At the nodes 0, 1 and 2, in turn,
    $$u_0 = @{u[1]}, \qquad T_0 = @{piece(1, 1)},$$
    $$u_1 = @{u[2]}, \qquad T_1 = @{piece(2, 0)},$$
    $$u_2 = @{u[3]}, \qquad T_2 = @{piece(3, 1)}.$$
    The three products add up to
    $$H(x) = @{interpolate(xs, f)}.$$
  ro: |
    În nodurile 0, 1 și 2 avem, pe rând,
    $$u_0 = @{u[1]}, \qquad T_0 = @{piece(1, 1)},$$
    $$u_1 = @{u[2]}, \qquad T_1 = @{piece(2, 0)},$$
    $$u_2 = @{u[3]}, \qquad T_2 = @{piece(3, 1)}.$$
    Suma celor trei produse este
    $$H(x) = @{interpolate(xs, f)}.$$

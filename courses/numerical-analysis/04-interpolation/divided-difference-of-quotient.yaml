id: divided-difference-of-quotient
title:
  en: The divided difference of a quotient
  ro: Diferența divizată a unui cât
source: Scheiber, Calcul numeric, P 2.5
chapter: interpolation
methods: [divided-differences]

parameters:
  c:
    printed: 1
    draw: random_integer(1, 9)
  xs:
    printed: '[0, 1, 3]'
    draw: random_nodes(3, -3, 4)
define:
  f: x -> x^2 + c
  u: z -> product(map(t -> z - t, xs))

statement:
  en: |
    Let $f(x) = @{f}$ and $g(x) = \frac{f(x)}{z - x}$, where the number $z$ is not a node.
  ro: |
    Fie $f(x) = @{f}$ și $g(x) = \frac{f(x)}{z - x}$, unde numărul $z$ nu este nod.

parts:
  - id: value
    type: formula
    prompt:
      en: The divided difference $[@{xs[1]}, @{xs[2]}, @{xs[3]}; g]$, as a formula in $z$.
      ro: Diferența divizată $[@{xs[1]}, @{xs[2]}, @{xs[3]}; g]$, ca formulă în $z$.
    variables: {z: real}
    answer: total(map((t, w) -> w*f(t)/(z - t), xs, barycentric_weights(xs)))
    mistakes:
      - code: product-of-differences
        answer: divided_difference(xs, f)/u(z)
        message:
          en: The divided difference of a product is not the product of the divided differences.
          ro: Diferența divizată a unui produs nu este produsul diferențelor divizate.

  - id: proof
    type: written
    prompt:
      en: For any polynomial $f$ of degree at most $n$ and any distinct nodes $x_0, \dots, x_n$, write $[x_0, \dots, x_n; g]$ as a single fraction, and prove it.
      ro: Pentru orice polinom $f$ de grad cel mult $n$ și orice noduri distincte $x_0, \dots, x_n$, scrie $[x_0, \dots, x_n; g]$ ca o singură fracție și demonstrează formula.
    rubric:
      - id: formula
        points: 1/2
        text:
          en: States the result, $f(z)/\prod_i (z - x_i)$.
          ro: Enunță rezultatul, $f(z)/\prod_i (z - x_i)$.
      - id: argument
        points: 1
        text:
          en: Derives it from Lagrange's form, from partial fractions or by induction.
          ro: Îl deduce din forma Lagrange, din descompunerea în fracții simple sau prin inducție.
      - id: degree
        points: 1/2
        text:
          en: Says where the bound on the degree is used.
          ro: Precizează unde se folosește ipoteza asupra gradului.
    model:
      en: |
        Let $u(x) = \prod_i (x - x_i)$. As its degree is at most $n$, $f$ equals its own interpolant, so
        $f(z) = \sum_i f(x_i) \frac{u(z)}{(z - x_i)\,u'(x_i)}$. Divide by $u(z) \ne 0$:
        $$\frac{f(z)}{u(z)} = \sum_i \frac{g(x_i)}{u'(x_i)} = [x_0, \dots, x_n; g].$$
      ro: |
        Fie $u(x) = \prod_i (x - x_i)$. Având gradul cel mult $n$, $f$ coincide cu polinomul său de interpolare, deci
        $f(z) = \sum_i f(x_i) \frac{u(z)}{(z - x_i)\,u'(x_i)}$. Împărțim la $u(z) \ne 0$:
        $$\frac{f(z)}{u(z)} = \sum_i \frac{g(x_i)}{u'(x_i)} = [x_0, \dots, x_n; g].$$

solution:
  en: |
    With $u(x) = \prod_i (x - x_i)$, the divided difference is $\sum_i g(x_i)/u'(x_i)$. Here $f$ has the values
    `@{map(f, xs)}` and $u'$ has `@{map(u', xs)}`. Over a common denominator, the three terms give
    $$[@{xs[1]}, @{xs[2]}, @{xs[3]}; g] = @{z -> f(z)/u(z)}.$$
  ro: |
    Cu $u(x) = \prod_i (x - x_i)$, diferența divizată este $\sum_i g(x_i)/u'(x_i)$. Aici $f$ are valorile
    `@{map(f, xs)}`, iar $u'$ are valorile `@{map(u', xs)}`. Aduși la același numitor, cei trei termeni dau
    $$[@{xs[1]}, @{xs[2]}, @{xs[3]}; g] = @{z -> f(z)/u(z)}.$$

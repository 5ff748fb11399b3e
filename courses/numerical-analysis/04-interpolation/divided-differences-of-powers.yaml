id: divided-differences-of-powers
title:
  en: Divided differences of powers
  ro: Diferențele divizate ale puterilor
source: Scheiber, Calcul numeric, P 2.3
chapter: interpolation
methods: [divided-differences]

parameters:
  xs:
    printed: '[1, 2, 4, 5]'
    draw: random_nodes(4, 1, 6)
define:
  by_neighbours: f -> last(iterate(r -> map(k -> (r[k + 1] - r[k])/(xs[k + 5 - length(r)] - xs[k + 4 - length(r)]), 1:(length(r) - 1)), map(f, xs), 3))[1]

statement:
  en: |
    Find the divided difference $[@{xs[1]}, @{xs[2]}, @{xs[3]}, @{xs[4]}; f]$ of each function.
  ro: |
    Calculează diferența divizată $[@{xs[1]}, @{xs[2]}, @{xs[3]}, @{xs[4]}; f]$ pentru fiecare funcție.

parts:
  - id: square
    type: number
    prompt: $f(x) = x^2$
    answer: divided_difference(xs, x -> x^2)
    mistakes:
      - code: order-too-low
        answer: divided_difference(xs[1:3], x -> x^2)
        message:
          en: You stopped one order early. Four nodes give a difference of order three.
          ro: Te-ai oprit cu un ordin mai devreme. Patru noduri dau o diferență de ordinul trei.

  - id: cube
    type: number
    prompt: $f(x) = x^3$
    answer: divided_difference(xs, x -> x^3)
    mistakes:
      - code: derivative
        answer: 6
        message:
          en: This is the third derivative. A divided difference is related to it, but not equal.
          ro: Aceasta este derivata de ordinul trei. Diferența divizată este legată de ea, dar nu îi este egală.

  - id: reciprocal
    type: number
    prompt: $f(x) = 1/x$
    answer: divided_difference(xs, x -> 1/x)
    mistakes:
      - code: neighbouring-nodes
        answer: by_neighbours(x -> 1/x)
        message: &neighbouring-nodes
          en: You divided by the distance of neighbouring nodes at every order. A divided difference spans all its nodes.
          ro: Ai împărțit la distanța dintre noduri vecine la fiecare ordin. O diferență divizată se întinde peste toate nodurile ei.

  - id: reciprocal_square
    type: number
    prompt: $f(x) = 1/x^2$
    answer: divided_difference(xs, x -> 1/x^2)
    mistakes:
      - code: difference-squared
        answer: parts.reciprocal^2
        message:
          en: The divided difference of a square is not the square of the divided difference.
          ro: Diferența divizată a unui pătrat nu este pătratul diferenței divizate.
      - code: neighbouring-nodes
        answer: by_neighbours(x -> 1/x^2)
        message: *neighbouring-nodes

  - id: proof
    type: written
    prompt:
      en: For any distinct, non-zero nodes $x_0, \dots, x_n$, state and prove formulas for the divided differences of $x^m$ with $0 \le m \le n$, of $1/x$ and of $1/x^2$.
      ro: Pentru noduri distincte și nenule oarecare $x_0, \dots, x_n$, enunță și demonstrează formule pentru diferențele divizate ale lui $x^m$ cu $0 \le m \le n$, ale lui $1/x$ și ale lui $1/x^2$.
    rubric:
      - id: powers
        points: 1
        text:
          en: Proves that $x^m$ gives 0 for $m < n$ and 1 for $m = n$.
          ro: Demonstrează că $x^m$ dă 0 pentru $m < n$ și 1 pentru $m = n$.
      - id: reciprocal
        points: 1
        text:
          en: Proves that $1/x$ gives $(-1)^n/(x_0 \cdots x_n)$.
          ro: Demonstrează că $1/x$ dă $(-1)^n/(x_0 \cdots x_n)$.
      - id: reciprocal-square
        points: 1
        text:
          en: Proves that $1/x^2$ gives that value times $\sum_i 1/x_i$.
          ro: Demonstrează că $1/x^2$ dă aceeași valoare înmulțită cu $\sum_i 1/x_i$.
    model:
      en: |
        The divided difference is the coefficient of $x^n$ in the interpolant. For $m \le n$, $x^m$ is its own
        interpolant, so the result is 0 for $m < n$ and 1 for $m = n$.

        Let $u(z) = \prod_i (z - x_i)$. The partial fractions of $1/u$, and their derivative in $z$, are
        $$\sum_i \frac{1}{(z - x_i)\,u'(x_i)} = \frac1{u(z)}, \qquad \sum_i \frac{1}{(z - x_i)^2\,u'(x_i)} = \frac1{u(z)} \sum_i \frac1{z - x_i}.$$
        Put $z = 0$, where $u(0) = (-1)^{n+1} x_0 \cdots x_n$, and use
        $[x_0, \dots, x_n; f] = \sum_i f(x_i)/u'(x_i)$:
        $$\Bigl[x_0, \dots, x_n; \frac1x\Bigr] = \frac{(-1)^n}{x_0 \cdots x_n}, \qquad \Bigl[x_0, \dots, x_n; \frac1{x^2}\Bigr] = \frac{(-1)^n}{x_0 \cdots x_n} \sum_i \frac1{x_i}.$$
      ro: |
        Diferența divizată este coeficientul lui $x^n$ din polinomul de interpolare. Pentru $m \le n$, $x^m$ este
        propriul său polinom de interpolare, deci rezultatul este 0 pentru $m < n$ și 1 pentru $m = n$.

        Fie $u(z) = \prod_i (z - x_i)$. Descompunerea lui $1/u$ în fracții simple și derivata ei în raport cu $z$ dau
        $$\sum_i \frac{1}{(z - x_i)\,u'(x_i)} = \frac1{u(z)}, \qquad \sum_i \frac{1}{(z - x_i)^2\,u'(x_i)} = \frac1{u(z)} \sum_i \frac1{z - x_i}.$$
        Luăm $z = 0$, unde $u(0) = (-1)^{n+1} x_0 \cdots x_n$, și folosim
        $[x_0, \dots, x_n; f] = \sum_i f(x_i)/u'(x_i)$:
        $$\Bigl[x_0, \dots, x_n; \frac1x\Bigr] = \frac{(-1)^n}{x_0 \cdots x_n}, \qquad \Bigl[x_0, \dots, x_n; \frac1{x^2}\Bigr] = \frac{(-1)^n}{x_0 \cdots x_n} \sum_i \frac1{x_i}.$$

solution:
  en: |
    A divided difference on four nodes is the coefficient of $x^3$ in the interpolant, so $x^2$ gives 0 and $x^3$
    gives 1.

    For $1/x$, the differences of orders one and two are `@{divided_difference_table(xs, x -> 1/x)[2]}` and
    `@{divided_difference_table(xs, x -> 1/x)[3]}`. The third is $@{parts.reciprocal}$, which is $-1$ over the
    product of the nodes.

    For $1/x^2$ that value is multiplied by $\sum_i 1/x_i = @{total(map(x -> 1/x, xs))}$, which gives
    $@{parts.reciprocal_square}$.
  ro: |
    O diferență divizată pe patru noduri este coeficientul lui $x^3$ din polinomul de interpolare, deci $x^2$ dă 0,
    iar $x^3$ dă 1.

    Pentru $1/x$, diferențele de ordinele unu și doi sunt `@{divided_difference_table(xs, x -> 1/x)[2]}` și
    `@{divided_difference_table(xs, x -> 1/x)[3]}`. Cea de ordinul trei este $@{parts.reciprocal}$, adică $-1$ supra
    produsul nodurilor.

    Pentru $1/x^2$, această valoare se înmulțește cu $\sum_i 1/x_i = @{total(map(x -> 1/x, xs))}$ și se obține
    $@{parts.reciprocal_square}$.

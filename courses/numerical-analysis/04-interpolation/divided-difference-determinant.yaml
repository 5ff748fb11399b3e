id: divided-difference-determinant
title:
  en: A divided difference as a ratio of determinants
  ro: Diferența divizată ca raport de determinanți
source: Scheiber, Calcul numeric, P 2.2
chapter: interpolation
methods: [divided-differences]

parameters:
  xs:
    printed: '[1, 2, 4]'
    draw: random_nodes(3, 1, 6)
  m:
    printed: 3
    draw: random_integer(3, 4)
define:
  f: x -> x^m
  bordered: map(x -> [1, x, f(x)], xs)

statement:
  en: |
    Let $V$ be the Vandermonde determinant with the rows $(1, x_i, \dots, x_i^n)$, for $i = 0, \dots, n$ from top to
    bottom. Replacing its last column by the values $f(x_i)$ gives a determinant $W$. The divided difference is
    $[x_0, \dots, x_n; f] = W/V$.

    Take $f(x) = @{f}$ and the nodes $@{xs[1]}, @{xs[2]}, @{xs[3]}$, in this order.
  ro: |
    Fie $V$ determinantul Vandermonde cu liniile $(1, x_i, \dots, x_i^n)$, pentru $i = 0, \dots, n$ de sus în jos.
    Înlocuind ultima lui coloană cu valorile $f(x_i)$, obținem un determinant $W$. Diferența divizată este
    $[x_0, \dots, x_n; f] = W/V$.

    Ia $f(x) = @{f}$ și nodurile $@{xs[1]}, @{xs[2]}, @{xs[3]}$, în această ordine.

parts:
  - id: numerator
    type: number
    prompt: $W$
    answer: det(bordered)
    mistakes:
      - code: wrong-column
        answer: det(map(x -> [f(x), x, x^2], xs))
        when: det(map(x -> [f(x), x, x^2], xs)) != parts.numerator
        message:
          en: You replaced the first column. The values of $f$ go in place of the highest powers.
          ro: Ai înlocuit prima coloană. Valorile lui $f$ se pun în locul puterilor celor mai mari.

  - id: denominator
    type: number
    prompt: $V$
    answer: det(vandermonde(xs))
    mistakes:
      - code: neighbours-only
        answer: (xs[2] - xs[1])*(xs[3] - xs[2])
        message:
          en: A Vandermonde determinant has a factor for every pair of nodes, not only for neighbours.
          ro: Determinantul Vandermonde are câte un factor pentru fiecare pereche de noduri, nu doar pentru cele vecine.

  - id: difference
    type: number
    prompt:
      en: The divided difference.
      ro: Diferența divizată.
    answer: parts.numerator/parts.denominator

  - id: proof
    type: written
    prompt:
      en: Prove that $W/V$ is the divided difference, for any $f$ and any distinct nodes.
      ro: Demonstrează că $W/V$ este diferența divizată, pentru orice $f$ și orice noduri distincte.
    rubric:
      - id: characterisation
        points: 1
        text:
          en: Uses the divided difference as the leading coefficient of the interpolant, or as $\sum_i f(x_i)/\prod_{j \ne i}(x_i - x_j)$.
          ro: Folosește diferența divizată drept coeficient dominant al polinomului de interpolare sau sub forma $\sum_i f(x_i)/\prod_{j \ne i}(x_i - x_j)$.
      - id: ratio
        points: 1
        text:
          en: Gets the ratio by Cramer's rule or by expanding $W$, and notes that $V \ne 0$.
          ro: Obține raportul cu regula lui Cramer sau dezvoltând $W$ și observă că $V \ne 0$.
    model:
      en: |
        By Newton's form, $[x_0, \dots, x_n; f]$ is the coefficient $a_n$ of the interpolant $a_0 + \dots + a_n x^n$.
        The coefficients solve the system $\sum_j a_j x_i^j = f(x_i)$, $i = 0, \dots, n$. Its determinant is
        $V = \prod_{i<j}(x_j - x_i)$, which is not 0 for distinct nodes. By Cramer's rule the last unknown is
        $a_n = W/V$.
      ro: |
        Din forma Newton, $[x_0, \dots, x_n; f]$ este coeficientul $a_n$ al polinomului de interpolare
        $a_0 + \dots + a_n x^n$. Coeficienții verifică sistemul $\sum_j a_j x_i^j = f(x_i)$, $i = 0, \dots, n$.
        Determinantul lui este $V = \prod_{i<j}(x_j - x_i)$, nenul pentru noduri distincte. Din regula lui Cramer,
        ultima necunoscută este $a_n = W/V$.

solution:
  en: |
    $$W = \det @{bordered} = @{parts.numerator}, \qquad V = \det @{vandermonde(xs)} = @{parts.denominator}.$$
    The ratio is $@{parts.difference}$. The recurrence agrees: the first divided differences are
    `@{divided_difference_table(xs, f)[2]}`, and they differ by $@{parts.difference} \cdot (@{xs[3]} - @{xs[1]})$.
  ro: |
    $$W = \det @{bordered} = @{parts.numerator}, \qquad V = \det @{vandermonde(xs)} = @{parts.denominator}.$$
    Raportul este $@{parts.difference}$. Recurența confirmă rezultatul: diferențele divizate de ordinul întâi sunt
    `@{divided_difference_table(xs, f)[2]}` și diferă prin $@{parts.difference} \cdot (@{xs[3]} - @{xs[1]})$.

id: table-interpolation
title:
  en: Interpolation in a table
  ro: Interpolare într-un tabel
source: Calcul numeric (seven-chapter course), exercise 5.4.2
chapter: interpolation
methods: [lagrange]
related: [lab-lagrange]

parameters:
  c:
    printed: '[3, 2, 1]'
    draw: '[random_integer(1, 9), random_integer(1, 6), random_integer(1, 3)]'
  t:
    printed: 2
    draw: random_integer(1, 3)
define:
  xs: '[0, 1.2, 2.5, 4, 5.1, 6, 6.5, 7]'
  ys: map(polynomial(c), xs)
  left: length(filter(x -> x < t, xs))

statement:
  en: |
    A function is known only from this table.
    $$\begin{array}{c|cccccccc}
    x & @{fixed(xs[1], 1)} & @{fixed(xs[2], 1)} & @{fixed(xs[3], 1)} & @{fixed(xs[4], 1)} & @{fixed(xs[5], 1)} & @{fixed(xs[6], 1)} & @{fixed(xs[7], 1)} & @{fixed(xs[8], 1)} \\ \hline
    f(x) & @{fixed(ys[1], 2)} & @{fixed(ys[2], 2)} & @{fixed(ys[3], 2)} & @{fixed(ys[4], 2)} & @{fixed(ys[5], 2)} & @{fixed(ys[6], 2)} & @{fixed(ys[7], 2)} & @{fixed(ys[8], 2)}
    \end{array}$$
  ro: |
    O funcție este cunoscută doar prin tabelul următor.
    $$\begin{array}{c|cccccccc}
    x & @{fixed(xs[1], 1)} & @{fixed(xs[2], 1)} & @{fixed(xs[3], 1)} & @{fixed(xs[4], 1)} & @{fixed(xs[5], 1)} & @{fixed(xs[6], 1)} & @{fixed(xs[7], 1)} & @{fixed(xs[8], 1)} \\ \hline
    f(x) & @{fixed(ys[1], 2)} & @{fixed(ys[2], 2)} & @{fixed(ys[3], 2)} & @{fixed(ys[4], 2)} & @{fixed(ys[5], 2)} & @{fixed(ys[6], 2)} & @{fixed(ys[7], 2)} & @{fixed(ys[8], 2)}
    \end{array}$$

parts:
  - id: value
    type: number
    prompt:
      en: The value at $x = @{t}$ of Lagrange's polynomial through all eight points.
      ro: Valoarea în $x = @{t}$ a polinomului Lagrange care trece prin toate cele opt puncte.
    answer: lagrange(xs, ys, t).value
    mistakes:
      - code: linear-interpolation
        answer: lagrange(xs[left:(left + 1)], ys[left:(left + 1)], t).value
        message:
          en: You joined the two nearest points by a line. The polynomial must pass through all the points.
          ro: Ai unit printr-o dreaptă cele mai apropiate două puncte. Polinomul trebuie să treacă prin toate punctele.
      - code: equal-spacing-assumed
        answer: newton_forward(0, 1.2, ys, t).value
        message:
          en: You treated the nodes as equally spaced, and they are not.
          ro: Ai tratat nodurile ca echidistante, dar ele nu sunt.

solution:
  en: |
    The basis polynomials $\ell_i(x) = \prod_{j \ne i} \frac{x - x_j}{x_i - x_j}$ take these values at $@{t}$:
    $$@{fixed(lagrange(xs, ys, t).basis, 6)}.$$
    So $L(@{t}) = \sum_i f(x_i)\,\ell_i(@{t}) = @{parts.value}$.

    There is a shorter way. All the second divided differences equal $@{c[3]}$, so the eight points lie on one
    parabola. The interpolant is unique, so it is that parabola, $@{polynomial(c)}$.
  ro: |
    Polinoamele fundamentale $\ell_i(x) = \prod_{j \ne i} \frac{x - x_j}{x_i - x_j}$ au în $@{t}$ valorile
    $$@{fixed(lagrange(xs, ys, t).basis, 6)}.$$
    Deci $L(@{t}) = \sum_i f(x_i)\,\ell_i(@{t}) = @{parts.value}$.

    Există și o cale mai scurtă. Toate diferențele divizate de ordinul doi sunt egale cu $@{c[3]}$, deci cele opt
    puncte se află pe o parabolă. Polinomul de interpolare este unic, deci este chiar această parabolă,
    $@{polynomial(c)}$.

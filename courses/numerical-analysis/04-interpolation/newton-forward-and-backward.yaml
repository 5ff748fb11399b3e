id: newton-forward-and-backward
title:
  en: Near the two ends of a table
  ro: La cele două capete ale unui tabel
chapter: interpolation
methods: [newton-forward, newton-backward, backward-differences]

parameters:
  scale:
    printed: 1
    draw: random_choice([0.5, 0.8, 1.2, 1.5, 2])
  early:
    printed: 1.1
    draw: random_choice([1.1, 1.2, 1.3, 1.4])
  late:
    printed: 2.8
    draw: random_choice([2.6, 2.7, 2.8, 2.9])
define:
  xs: range(1, 3, 0.5)
  ys: map(x -> round_decimals(scale*x*exp(x/2), 3), xs)
  forward: d -> dot(d, map(k -> binomial((early - 1)/0.5, k), 0:3))
  backward: d -> dot(d, map(k -> binomial((late - 3)/0.5 + k - 1, k), 0:3))

statement:
  en: |
    Estimate $f$ near each end of this table by a cubic through the four nearest nodes. Use Newton's forward form at
    the start and his backward form at the end.
    $$\begin{array}{c|ccccc}
    x & @{fixed(xs[1], 1)} & @{fixed(xs[2], 1)} & @{fixed(xs[3], 1)} & @{fixed(xs[4], 1)} & @{fixed(xs[5], 1)} \\ \hline
    f(x) & @{fixed(ys[1], 3)} & @{fixed(ys[2], 3)} & @{fixed(ys[3], 3)} & @{fixed(ys[4], 3)} & @{fixed(ys[5], 3)}
    \end{array}$$
  ro: |
    Aproximează $f$ lângă fiecare capăt al tabelului printr-un polinom de gradul trei, pe cele mai apropiate patru
    noduri. Folosește formula lui Newton cu diferențe progresive la început și pe cea cu diferențe regresive la
    sfârșit.
    $$\begin{array}{c|ccccc}
    x & @{fixed(xs[1], 1)} & @{fixed(xs[2], 1)} & @{fixed(xs[3], 1)} & @{fixed(xs[4], 1)} & @{fixed(xs[5], 1)} \\ \hline
    f(x) & @{fixed(ys[1], 3)} & @{fixed(ys[2], 3)} & @{fixed(ys[3], 3)} & @{fixed(ys[4], 3)} & @{fixed(ys[5], 3)}
    \end{array}$$

parts:
  - id: forward_differences
    type: vector
    prompt:
      en: $\Delta^k f(1)$ for $k = 0, 1, 2, 3$.
      ro: $\Delta^k f(1)$ pentru $k = 0, 1, 2, 3$.
    answer: forward_differences(ys[1:4])
    tolerance: {decimals: 3}
    mistakes:
      - code: divided-for-finite
        answer: divided_differences(xs[1:4], ys[1:4])
        message:
          en: These are divided differences. A finite difference only subtracts.
          ro: Acestea sunt diferențe divizate. La diferențele finite se fac numai scăderi.

  - id: early
    type: number
    prompt:
      en: The estimate of $f(@{early})$.
      ro: Aproximația lui $f(@{early})$.
    answer: forward(parts.forward_differences)
    tolerance: {decimals: 5}
    mistakes:
      - code: step-ignored
        answer: newton_forward(1, 1, ys[1:4], early).value
        message:
          en: The variable of the formula counts steps from the first node, and the step here is not 1.
          ro: Variabila din formulă numără pașii de la primul nod, iar aici pasul nu este 1.
      - code: factorials-forgotten
        answer: forward(map((d, k) -> d*k!, parts.forward_differences, 0:3))
        message:
          en: The term of order $k$ has a binomial coefficient, with $k!$ in its denominator.
          ro: Termenul de ordinul $k$ are un coeficient binomial, cu $k!$ la numitor.

  - id: backward_differences
    type: vector
    prompt:
      en: $\nabla^k f(3)$ for $k = 0, 1, 2, 3$.
      ro: $\nabla^k f(3)$ pentru $k = 0, 1, 2, 3$.
    answer: backward_differences(ys[2:5])
    tolerance: {decimals: 3}
    mistakes:
      - code: subtracted-backwards
        answer: forward_differences(reverse(ys[2:5]))
        message:
          en: By definition, $\nabla f(x) = f(x) - f(x - h)$.
          ro: Prin definiție, $\nabla f(x) = f(x) - f(x - h)$.

  - id: late
    type: number
    prompt:
      en: The estimate of $f(@{late})$.
      ro: Aproximația lui $f(@{late})$.
    answer: backward(parts.backward_differences)
    tolerance: {decimals: 5}
    mistakes:
      - code: offset-sign
        answer: newton_backward(1.5, 0.5, ys[2:5], 6 - late).value
        message:
          en: You went beyond the table. The point lies to the left of the last node.
          ro: Ai ieșit din tabel. Punctul se află în stânga ultimului nod.
      - code: falling-factors
        answer: dot(parts.backward_differences, map(k -> binomial((late - 3)/0.5, k), 0:3))
        message:
          en: You used the factors $s(s-1)\cdots$ of the forward form. The backward form must vanish at the nodes to the left.
          ro: Ai folosit factorii $s(s-1)\cdots$ din formula progresivă. În formula regresivă, factorii trebuie să se anuleze în nodurile din stânga.

solution:
  en: |
    With $s = (x - 1)/h = @{(early - 1)/0.5}$ and the differences $@{fixed(parts.forward_differences, 3)}$,
    $$f + s\,\Delta f + \frac{s(s-1)}{2}\,\Delta^2 f + \frac{s(s-1)(s-2)}{6}\,\Delta^3 f = @{fixed(parts.early, 6)}.$$
    With $s = (x - 3)/h = @{(late - 3)/0.5}$ and the differences $@{fixed(parts.backward_differences, 3)}$,
    $$f + s\,\nabla f + \frac{s(s+1)}{2}\,\nabla^2 f + \frac{s(s+1)(s+2)}{6}\,\nabla^3 f = @{fixed(parts.late, 6)}.$$
  ro: |
    Cu $s = (x - 1)/h = @{(early - 1)/0.5}$ și diferențele $@{fixed(parts.forward_differences, 3)}$,
    $$f + s\,\Delta f + \frac{s(s-1)}{2}\,\Delta^2 f + \frac{s(s-1)(s-2)}{6}\,\Delta^3 f = @{fixed(parts.early, 6)}.$$
    Cu $s = (x - 3)/h = @{(late - 3)/0.5}$ și diferențele $@{fixed(parts.backward_differences, 3)}$,
    $$f + s\,\nabla f + \frac{s(s+1)}{2}\,\nabla^2 f + \frac{s(s+1)(s+2)}{6}\,\nabla^3 f = @{fixed(parts.late, 6)}.$$

tests:
  - answers:
      forward_differences: '[1.649, 1.527, 0.734, 0.294]'
      early: 1.90979
      backward_differences: '[13.445, 4.719, 1.430, 0.402]'
      late: 11.36007
    expect: {forward_differences: correct, early: correct, backward_differences: correct, late: correct}

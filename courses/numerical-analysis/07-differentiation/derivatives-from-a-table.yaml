id: derivatives-from-a-table
title:
  en: Derivatives from a table
  ro: Derivate dintr-un tabel
chapter: differentiation
methods: [difference-formulas]

parameters:
  a:
    printed: 2
    draw: random_choice([1, 1.5, 2, 2.5])
  scale:
    printed: 1
    draw: random_integer(1, 4)
define:
  h: 0.2
  xs: a + h*(-2:2)
  ys: map(x -> round_decimals(scale*x*exp(x), 4), xs)
  estimate: (points, order, step) -> dot(difference_weights(points, order), ys[points + 3])/step^order

statement:
  en: |
    A function is known only from this table. Estimate its derivatives with the step $h = 0.2$, taking the values as
    exact.
    $$\begin{array}{c|ccccc}
    x & @{fixed(xs[1], 1)} & @{fixed(xs[2], 1)} & @{fixed(xs[3], 1)} & @{fixed(xs[4], 1)} & @{fixed(xs[5], 1)} \\ \hline
    f(x) & @{fixed(ys[1], 4)} & @{fixed(ys[2], 4)} & @{fixed(ys[3], 4)} & @{fixed(ys[4], 4)} & @{fixed(ys[5], 4)}
    \end{array}$$
  ro: |
    O funcție este cunoscută doar prin tabelul următor. Aproximează-i derivatele cu pasul $h = 0.2$, considerând
    valorile exacte.
    $$\begin{array}{c|ccccc}
    x & @{fixed(xs[1], 1)} & @{fixed(xs[2], 1)} & @{fixed(xs[3], 1)} & @{fixed(xs[4], 1)} & @{fixed(xs[5], 1)} \\ \hline
    f(x) & @{fixed(ys[1], 4)} & @{fixed(ys[2], 4)} & @{fixed(ys[3], 4)} & @{fixed(ys[4], 4)} & @{fixed(ys[5], 4)}
    \end{array}$$

parts:
  - id: forward
    type: number
    prompt:
      en: $f'(@{fixed(a, 1)})$ by the two-point forward formula.
      ro: $f'(@{fixed(a, 1)})$ prin formula progresivă cu două puncte.
    answer: estimate([0, 1], 1, h)
    tolerance: &four {decimals: 4}
    mistakes:
      - code: backward-for-forward
        answer: estimate([-1, 0], 1, h)
        message:
          en: You used the node on the left, which is the backward formula.
          ro: Ai folosit nodul din stânga, ca în formula regresivă.

  - id: central
    type: number
    prompt:
      en: $f'(@{fixed(a, 1)})$ by the central formula on its two neighbours.
      ro: $f'(@{fixed(a, 1)})$ prin formula centrată, pe cele două noduri vecine.
    answer: estimate([-1, 1], 1, h)
    tolerance: *four
    mistakes:
      - code: wrong-distance
        answer: estimate([-1, 1], 1, h/2)
        message:
          en: A difference quotient is the slope of a chord. How far apart are the two nodes that you used?
          ro: Un cât de diferențe este panta unei coarde. La ce distanță se află cele două noduri folosite?
      - code: outer-nodes
        answer: estimate([-2, 2], 1, h)
        message:
          en: You used the ends of the table, so your step is not 0.2.
          ro: Ai folosit capetele tabelului, deci pasul tău nu este 0.2.

  - id: end
    type: number
    prompt:
      en: $f'(@{fixed(xs[5], 1)})$ by the one-sided formula on the last three nodes.
      ro: $f'(@{fixed(xs[5], 1)})$ prin formula unilaterală pe ultimele trei noduri.
    answer: dot(difference_weights(xs[3:5], 1, xs[5]), ys[3:5])
    tolerance: *four
    mistakes:
      - code: step-not-reversed
        answer: -parts.end
        message:
          en: Does $f$ rise or fall here? Look at how the formula for the left end changes when it is mirrored.
          ro: Este $f$ crescătoare sau descrescătoare aici? Vezi cum se schimbă prin simetrie formula pentru capătul din stânga.
      - code: two-points-only
        answer: estimate([1, 2], 1, h)
        message:
          en: This uses two nodes and is only of first order. Differentiate the parabola through three.
          ro: Ai folosit două noduri, deci o formulă de ordinul întâi. Derivează parabola care trece prin trei.

  - id: second
    type: number
    prompt:
      en: $f''(@{fixed(a, 1)})$ by the three-point central formula.
      ro: $f''(@{fixed(a, 1)})$ prin formula centrată cu trei puncte.
    answer: estimate([-1, 0, 1], 2, h)
    tolerance: *four
    mistakes:
      - code: step-not-squared
        answer: h*parts.second
        message:
          en: Check the units of your formula. A second derivative is a rate of change of a rate of change.
          ro: Verifică dimensional formula. Derivata a doua este viteza de variație a unei viteze de variație.

solution:
  en: |
    With $a = @{fixed(a, 1)}$ and $b = @{fixed(xs[5], 1)}$,
    $$f'(a) \approx \frac{f(a+h) - f(a)}{h} = @{fixed(parts.forward, 5)}, \qquad f'(a) \approx \frac{f(a+h) - f(a-h)}{2h} = @{fixed(parts.central, 5)},$$
    $$f'(b) \approx \frac{3f(b) - 4f(b-h) + f(b-2h)}{2h} = @{fixed(parts.end, 5)}, \qquad f''(a) \approx \frac{f(a+h) - 2f(a) + f(a-h)}{h^2} = @{fixed(parts.second, 5)}.$$
    The table is that of $@{x -> scale*x*exp(x)}$, with $f'(a) = @{fixed(scale*(a + 1)*exp(a), 4)}$. The forward
    formula's error is of order $h$, and that of the other three is of order $h^2$.
  ro: |
    Cu $a = @{fixed(a, 1)}$ și $b = @{fixed(xs[5], 1)}$,
    $$f'(a) \approx \frac{f(a+h) - f(a)}{h} = @{fixed(parts.forward, 5)}, \qquad f'(a) \approx \frac{f(a+h) - f(a-h)}{2h} = @{fixed(parts.central, 5)},$$
    $$f'(b) \approx \frac{3f(b) - 4f(b-h) + f(b-2h)}{2h} = @{fixed(parts.end, 5)}, \qquad f''(a) \approx \frac{f(a+h) - 2f(a) + f(a-h)}{h^2} = @{fixed(parts.second, 5)}.$$
    Tabelul este cel al funcției $@{x -> scale*x*exp(x)}$, cu $f'(a) = @{fixed(scale*(a + 1)*exp(a), 4)}$. Eroarea
    formulei progresive este de ordinul lui $h$, iar a celorlalte trei, de ordinul lui $h^2$.

tests:
  - answers:
      forward: 25.38450
      central: 22.41400
      end: 36.81225
      second: 29.70500
    expect: {forward: correct, central: correct, end: correct, second: correct}

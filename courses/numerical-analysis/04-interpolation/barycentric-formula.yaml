id: barycentric-formula
title:
  en: The barycentric formula
  ro: Formula baricentrică
chapter: interpolation
methods: [barycentric]

parameters:
  xs:
    printed: '[-1, 0, 2, 4]'
    draw: random_nodes(4, -2, 5)
  ys:
    printed: '[3, 1, -2, 5]'
    draw: random_vector(4, -6, 9)
  t:
    printed: 1
    draw: random_choice(filter(x -> all(xs, node -> node != x), -2:5))
define:
  w: barycentric_weights(xs)
  quotients: weights -> map((a, x) -> a/(t - x), weights, xs)
  formula: weights -> dot(quotients(weights), ys)/total(quotients(weights))
constraints:
  - xs[1] < t < xs[4]
  - divided_difference(xs, ys) != 0 and formula(w) != 0
  - abs(nodal_polynomial(xs)(t)) != 1

statement:
  en: |
    The polynomial $L$ interpolates the data
    $$\begin{array}{c|cccc}
    x_i & @{xs[1]} & @{xs[2]} & @{xs[3]} & @{xs[4]} \\ \hline
    y_i & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]}
    \end{array}$$
    With the weights $w_i = 1/\prod_{j \ne i}(x_i - x_j)$, its value away from the nodes is
    $$L(x) = \sum_i \frac{w_i\,y_i}{x - x_i} \bigg/ \sum_i \frac{w_i}{x - x_i}.$$
  ro: |
    Polinomul $L$ interpolează datele
    $$\begin{array}{c|cccc}
    x_i & @{xs[1]} & @{xs[2]} & @{xs[3]} & @{xs[4]} \\ \hline
    y_i & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]}
    \end{array}$$
    Cu ponderile $w_i = 1/\prod_{j \ne i}(x_i - x_j)$, valoarea lui în afara nodurilor este
    $$L(x) = \sum_i \frac{w_i\,y_i}{x - x_i} \bigg/ \sum_i \frac{w_i}{x - x_i}.$$

parts:
  - id: weights
    type: vector
    prompt:
      en: The four weights as defined above, without rescaling.
      ro: Cele patru ponderi, așa cum sunt definite mai sus, fără rescalare.
    answer: w
    mistakes:
      - code: signs-dropped
        answer: abs(w)
        message:
          en: The differences $x_i - x_j$ keep their signs. As a check, the weights must add up to 0.
          ro: Diferențele $x_i - x_j$ își păstrează semnul. Ca verificare, suma ponderilor trebuie să fie 0.

  - id: value
    type: number
    prompt: $L(@{t})$
    answer: formula(parts.weights)
    mistakes:
      - code: numerator-only
        answer: dot(quotients(w), ys)
        message:
          en: Your calculation would not reproduce constant data. Try it with every $y_i = 1$.
          ro: Calculul tău nu ar reproduce date constante. Încearcă-l cu toate valorile $y_i = 1$.

  - id: costs
    type: choice
    prompt:
      en: With $n$ nodes whose weights are known, how does the work for one more value of $L$ grow?
      ro: Pentru $n$ noduri cu ponderile deja calculate, cum crește efortul de calcul pentru încă o valoare a lui $L$?
    options:
      - id: constant
        text:
          en: It does not depend on $n$.
          ro: Nu depinde de $n$.
      - id: linear
        text:
          en: Like $n$.
          ro: Ca $n$.
      - id: quadratic
        text:
          en: Like $n^2$.
          ro: Ca $n^2$.
      - id: cubic
        text:
          en: Like $n^3$.
          ro: Ca $n^3$.
    answer: linear
    mistakes:
      - code: weights-recomputed
        answer: quadratic
        message:
          en: That is the cost of finding the weights. Do they depend on $x$?
          ro: Acesta este costul calculării ponderilor. Depind ele de $x$?

solution:
  en: |
    The products $\prod_{j \ne i}(x_i - x_j)$ are `@{map(a -> 1/a, w)}`, so the weights are `@{w}`. At $x = @{t}$ the
    quotients $w_i/(x - x_i)$ are `@{quotients(w)}`. Their sum is $@{total(quotients(w))}$, and their sum weighted by
    the $y_i$ is $@{dot(quotients(w), ys)}$. The ratio is $L(@{t}) = @{parts.value}$.

    The weights cost about $n^2$ operations, once. Each value then takes two sums of $n$ terms.
  ro: |
    Produsele $\prod_{j \ne i}(x_i - x_j)$ sunt `@{map(a -> 1/a, w)}`, deci ponderile sunt `@{w}`. În $x = @{t}$,
    câturile $w_i/(x - x_i)$ sunt `@{quotients(w)}`. Suma lor este $@{total(quotients(w))}$, iar suma lor ponderată
    cu $y_i$ este $@{dot(quotients(w), ys)}$. Raportul este $L(@{t}) = @{parts.value}$.

    Ponderile costă circa $n^2$ operații, o singură dată. Fiecare valoare cere apoi două sume de câte $n$ termeni.

tests:
  - answers:
      weights: '[-1/15, 1/8, -1/12, 1/40]'
      value: -11/10
      costs: linear
    expect: {weights: correct, value: correct, costs: correct}

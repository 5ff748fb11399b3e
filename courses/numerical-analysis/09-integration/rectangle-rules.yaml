id: rectangle-rules
title:
  en: Three rectangle rules
  ro: Trei formule ale dreptunghiurilor
chapter: integration
methods: [left-rectangle, right-rectangle, midpoint]

parameters:
  c: {printed: 1, draw: 'random_integer(1, 9)'}
  b: {printed: 2, draw: 'random_integer(2, 4)'}
define:
  f: x -> sqrt(c + x^3)
  truth: gauss_quadrature(f, 0, b, 30)

statement:
  en: Approximate $\int_0^{@{b}} @{f}\,dx$ by rectangles on four equal subintervals.
  ro: Aproximează $\int_0^{@{b}} @{f}\,dx$ prin dreptunghiuri, pe patru subintervale egale.

parts:
  - id: left
    type: number
    prompt:
      en: With the heights taken at the left ends.
      ro: Cu înălțimile luate în capetele din stânga.
    answer: left_rectangle(f, 0, b, 4)
    tolerance: {decimals: 4}
    mistakes:
      - code: every-node
        answer: parts.left + b*f(b)/4
        message:
          en: You added the values at all five points, but there are only four rectangles.
          ro: Ai adunat valorile din toate cele cinci puncte, dar sunt doar patru dreptunghiuri.
      - code: other-end
        answer: right_rectangle(f, 0, b, 4)
        message:
          en: Check at which end of each subinterval you took the height.
          ro: Verifică în ce capăt al fiecărui subinterval ai luat înălțimea.

  - id: right
    type: number
    prompt:
      en: With the heights taken at the right ends.
      ro: Cu înălțimile luate în capetele din dreapta.
    answer: right_rectangle(f, 0, b, 4)
    tolerance: {decimals: 4}
    mistakes:
      - code: every-node
        answer: parts.right + b*f(0)/4
        message:
          en: You added the values at all five points, but there are only four rectangles.
          ro: Ai adunat valorile din toate cele cinci puncte, dar sunt doar patru dreptunghiuri.

  - id: middle
    type: number
    prompt:
      en: With the heights taken at the midpoints.
      ro: Cu înălțimile luate în mijloace.
    answer: midpoint(f, 0, b, 4)
    tolerance: {decimals: 4}
    mistakes:
      - code: trapezoid-rule
        answer: trapezoid(f, 0, b, 4)
        message:
          en: The mean of the heights at the ends gives the trapezoid rule. Evaluate the function at the midpoints.
          ro: Media înălțimilor din capete dă formula trapezelor. Calculează funcția în mijloace.
      - code: exact-integral
        answer: truth
        message:
          en: This is the integral itself. Give what the rule computes.
          ro: Aceasta este chiar integrala. Scrie ce dă formula.

solution:
  en: |
    The step is $h = @{b/4}$. The values at the five ends and at the four midpoints are
    $$@{fixed(map(f, linspace(0, b, 5)), 5)}, \qquad @{fixed(map(f, b*[1, 3, 5, 7]/8), 5)}.$$
    Each rule is $h$ times a sum of four of them: $@{fixed(parts.left, 4)}$, $@{fixed(parts.right, 4)}$ and
    $@{fixed(parts.middle, 4)}$. The function increases, so the first two enclose the integral,
    $@{fixed(truth, 4)}$.
  ro: |
    Pasul este $h = @{b/4}$. Valorile în cele cinci capete și în cele patru mijloace sunt
    $$@{fixed(map(f, linspace(0, b, 5)), 5)}, \qquad @{fixed(map(f, b*[1, 3, 5, 7]/8), 5)}.$$
    Fiecare formulă înmulțește cu $h$ suma a patru dintre ele: $@{fixed(parts.left, 4)}$,
    $@{fixed(parts.right, 4)}$ și $@{fixed(parts.middle, 4)}$. Funcția este crescătoare, deci primele două
    încadrează integrala, $@{fixed(truth, 4)}$.

tests:
  - answers:
      left: 2.7832619
      right: 3.7832619
      middle: 3.220226116
    expect: {left: correct, right: correct, middle: correct}

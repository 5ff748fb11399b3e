id: tanh-sinh-by-hand
title:
  en: The tanh-sinh rule
  ro: Formula tanh-sinh
chapter: integration
methods: [tanh-sinh]

parameters:
  c: {printed: 2, draw: 'random_integer(1, 9)'}
  h: {printed: 1, draw: 'random_choice([0.6, 0.7, 0.8, 0.9, 1])'}
define:
  f: x -> (c + x)/sqrt(1 - x^2)
  rule: tanh_sinh_rule(h, 1)

statement:
  en: |
    The integrand of $\int_{-1}^1 @{f}\,dx$ is infinite at the ends. Substitute $x = \tanh(\frac\pi2 \sinh t)$ and
    apply the trapezoid rule on the whole $t$-axis with the step $h = @{h}$. Keep only the terms at
    $t = -h, 0, h$, none of them halved. This gives a rule $\sum w_k f(x_k)$. Work with at least seven decimals.
  ro: |
    Funcția de sub integrala $\int_{-1}^1 @{f}\,dx$ este nemărginită la capete. Fă substituția
    $x = \tanh(\frac\pi2 \sinh t)$ și aplică formula trapezelor pe toată axa $t$, cu pasul $h = @{h}$. Păstrează
    doar termenii din $t = -h, 0, h$, fără să înjumătățești vreunul. Se obține o formulă $\sum w_k f(x_k)$.
    Lucrează cu cel puțin șapte zecimale.

parts:
  - id: node
    type: number
    prompt:
      en: The positive node.
      ro: Nodul pozitiv.
    answer: rule.nodes[3]
    tolerance: {decimals: 6}

  - id: weights
    type: vector
    prompt:
      en: The three weights, from left to right.
      ro: Cele trei ponderi, de la stânga la dreapta.
    answer: rule.weights
    tolerance: {decimals: 5}
    mistakes:
      - code: inner-derivative
        answer: map((w, t) -> w/cosh(t), rule.weights, [-h, 0, h])
        message:
          en: Check the chain rule in $dx/dt$.
          ro: Verifică derivarea funcției compuse în $dx/dt$.
      - code: step-left-out
        answer: rule.weights/h
        when: h != 1
        message:
          en: These are the values of $dx/dt$. The trapezoid rule contributes a factor too.
          ro: Acestea sunt valorile lui $dx/dt$. Și formula trapezelor aduce un factor.

  - id: value
    type: number
    prompt:
      en: The rule's value.
      ro: Valoarea dată de formulă.
    answer: dot(parts.weights, map(f, [-parts.node, 0, parts.node]))
    tolerance: {significant: 4}
    mistakes:
      - code: exact-integral
        answer: c*pi
        message:
          en: This is the integral itself. Give what the three terms add up to.
          ro: Aceasta este chiar integrala. Scrie suma celor trei termeni.

solution:
  en: |
    The nodes are $x(kh)$, and the weights are $h\,x'(kh)$ with
    $x'(t) = \frac\pi2 \cosh t/\cosh^2(\frac\pi2 \sinh t)$:
    $$x = @{fixed(rule.nodes, 7)}, \qquad w = @{fixed(rule.weights, 7)}.$$
    The sum is $@{fixed(parts.value, 4)}$, and the integral $@{fixed(c*pi, 4)}$. No node falls on an end, and the
    weights decay so fast that further terms soon stop mattering.
  ro: |
    Nodurile sunt $x(kh)$, iar ponderile sunt $h\,x'(kh)$, unde
    $x'(t) = \frac\pi2 \cosh t/\cosh^2(\frac\pi2 \sinh t)$:
    $$x = @{fixed(rule.nodes, 7)}, \qquad w = @{fixed(rule.weights, 7)}.$$
    Suma este $@{fixed(parts.value, 4)}$, iar integrala este $@{fixed(c*pi, 4)}$. Niciun nod nu cade într-un
    capăt, iar ponderile scad atât de repede încât termenii următori devin curând neglijabili.

tests:
  - answers:
      node: 0.9513679641
      weights: '[0.2300223945, 1.570796327, 0.2300223945]'
      value: 6.128345597
    expect: {node: correct, weights: correct, value: correct}

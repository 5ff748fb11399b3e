id: gauss-rules-with-roots
title:
  en: Gauss rules for weights with square roots
  ro: Formule Gauss pentru ponderi cu radicali
chapter: integration
methods: [gauss-chebyshev-second-kind, gauss-jacobi]

parameters:
  c: {printed: 2, draw: 'random_decimal(1.5, 3, 1)'}
define:
  f: x -> exp(c*x)
  second: gauss_chebyshev(3, 2)
  rule: gauss_jacobi(2, 1/2, -1/2)

statement:
  en: |
    An integrand with a square root at an end defeats the usual rules. Put the root into the weight, and
    approximate by Gauss rules
    $$I = \int_{-1}^1 \sqrt{1 - x^2}\;@{f}\,dx, \qquad J = \int_{-1}^1 \sqrt{\frac{1 - x}{1 + x}}\;@{f}\,dx.$$
    The integrals of the second weight times $1, x, x^2, x^3$ are $\pi$, $-\pi/2$, $\pi/2$, $-3\pi/8$. Work with
    at least six decimals.
  ro: |
    Un radical care se anulează la un capăt strică precizia formulelor obișnuite. Include radicalul în pondere și
    aproximează prin formule de tip Gauss
    $$I = \int_{-1}^1 \sqrt{1 - x^2}\;@{f}\,dx, \qquad J = \int_{-1}^1 \sqrt{\frac{1 - x}{1 + x}}\;@{f}\,dx.$$
    Integralele celei de-a doua ponderi înmulțite cu $1, x, x^2, x^3$ sunt $\pi$, $-\pi/2$, $\pi/2$, $-3\pi/8$.
    Lucrează cu cel puțin șase zecimale.

parts:
  - id: chebyshev
    type: number
    prompt:
      en: The value for $I$ of the Gauss–Chebyshev rule of the second kind, with three nodes.
      ro: Valoarea dată pentru $I$ de formula Gauss–Cebîșev de speța a doua, cu trei noduri.
    answer: apply_rule(second, f)
    tolerance: {decimals: 4}
    mistakes:
      - code: weight-twice
        answer: apply_rule(second, x -> sqrt(1 - x^2)*f(x))
        message:
          en: The rule's coefficients already hold the weight. Apply it to the rest of the integrand only.
          ro: Coeficienții formulei includ deja ponderea. Aplic-o doar restului funcției de integrat.
      - code: first-kind
        answer: apply_rule(gauss_chebyshev(3), x -> (1 - x^2)*f(x))
        message:
          en: You used the nodes of the first kind.
          ro: Ai folosit nodurile de speța întâi.
      - code: exact-integral
        answer: apply_rule(gauss_chebyshev(15, 2), f)
        message:
          en: This is the integral itself. Give what the rule computes.
          ro: Aceasta este chiar integrala. Scrie ce dă formula.

  - id: nodes
    type: vector
    prompt:
      en: The two nodes of the Gauss–Jacobi rule for $J$, in any order.
      ro: Cele două noduri ale formulei Gauss–Jacobi pentru $J$, în orice ordine.
    ordered: false
    answer: rule.nodes
    tolerance: {decimals: 5}
    mistakes:
      - code: exponents-swapped
        answer: -rule.nodes
        message:
          en: Nodes are drawn towards the end where the weight is large. Check which end that is.
          ro: Nodurile sunt atrase spre capătul unde ponderea este mare. Verifică despre ce capăt este vorba.

  - id: jacobi
    type: number
    prompt:
      en: That rule's value for $J$.
      ro: Valoarea dată de această formulă pentru $J$.
    answer: dot(moment_weights(parts.nodes, [pi, -pi/2]), map(f, parts.nodes))
    tolerance: {decimals: 3}
    mistakes:
      - code: equal-weights
        answer: pi/2*total(map(f, rule.nodes))
        message:
          en: The two coefficients are not equal. Make the rule exact for $x$ too.
          ro: Cei doi coeficienți nu sunt egali. Pune condiția ca formula să fie exactă și pentru $x$.
      - code: exact-integral
        answer: apply_rule(gauss_jacobi(15, 1/2, -1/2), f)
        message:
          en: This is the integral itself. Give what the rule computes.
          ro: Aceasta este chiar integrala. Scrie ce dă formula.

solution:
  en: |
    The zeros of $U_3$ are $0$ and $\pm\sqrt2/2$, with the coefficients $\pi/4$ and $\pi/8$. They give
    $I \approx @{fixed(parts.chebyshev, 4)}$.

    By the given integrals, $x^2 + x/2 - 1/4$ is orthogonal to 1 and to $x$ for the second weight. Its zeros are
    $(-1 \pm \sqrt5)/4$. Then $A_1 + A_2 = \pi$ and $A_1x_1 + A_2x_2 = -\pi/2$ give
    $$x = @{fixed(rule.nodes, 6)}, \qquad A = @{fixed(rule.weights, 6)}, \qquad J \approx @{fixed(parts.jacobi, 4)}.$$
  ro: |
    Rădăcinile lui $U_3$ sunt $0$ și $\pm\sqrt2/2$, cu coeficienții $\pi/4$ și $\pi/8$. Ele dau
    $I \approx @{fixed(parts.chebyshev, 4)}$.

    Din integralele date, $x^2 + x/2 - 1/4$ este ortogonal pe 1 și pe $x$ cu a doua pondere. Rădăcinile lui sunt
    $(-1 \pm \sqrt5)/4$. Apoi $A_1 + A_2 = \pi$ și $A_1x_1 + A_2x_2 = -\pi/2$ dau
    $$x = @{fixed(rule.nodes, 6)}, \qquad A = @{fixed(rule.weights, 6)}, \qquad J \approx @{fixed(parts.jacobi, 4)}.$$

tests:
  - answers:
      chebyshev: 2.496139528
      nodes: '[0.3090169944, -0.8090169944]'
      jacobi: 2.061728597
    expect: {chebyshev: correct, nodes: correct, jacobi: correct}

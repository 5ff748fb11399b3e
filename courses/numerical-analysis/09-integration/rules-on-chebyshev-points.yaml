id: rules-on-chebyshev-points
title:
  en: The rules of Clenshaw–Curtis and Fejér
  ro: Formulele Clenshaw–Curtis și Fejér
chapter: integration
methods: [clenshaw-curtis, weighted-clenshaw-curtis, fejer-first, fejer-second]

parameters:
  c: {printed: 2, draw: 'random_decimal(1.1, 2.5, 1)'}
  m: {printed: 2, draw: 'random_integer(1, 5)'}
define:
  f: x -> 1/(c + x)
  w: x -> (1 + x)^m
  truth: ln((c + 1)/(c - 1))
  moments: map(k -> polynomial_integral(x -> x^k*w(x), -1, 1), 0:2)

statement:
  en: |
    Each rule below integrates over $[-1, 1]$ the polynomial that interpolates $f$ at some Chebyshev points. Apply
    the first three to $f(x) = @{f}$.
  ro: |
    Fiecare formulă de mai jos integrează pe $[-1, 1]$ polinomul care interpolează $f$ în anumite puncte Cebîșev.
    Aplică-le pe primele trei funcției $f(x) = @{f}$.

parts:
  - id: clenshaw
    type: number
    prompt:
      en: The Clenshaw–Curtis rule on the four points $\cos(k\pi/3)$, $k = 0, \dots, 3$.
      ro: Formula Clenshaw–Curtis în cele patru puncte $\cos(k\pi/3)$, $k = 0, \dots, 3$.
    answer: apply_rule(clenshaw_curtis(3), f)
    tolerance: {decimals: 5}
    mistakes:
      - code: equal-spacing-weights
        answer: dot(2*newton_cotes(3), map(f, clenshaw_curtis(3).nodes))
        message:
          en: The weights of the 3/8 rule belong to equally spaced nodes.
          ro: Ponderile formulei 3/8 corespund unor noduri echidistante.
      - code: exact-integral
        answer: truth
        message:
          en: This is the integral itself. Give what the rule computes.
          ro: Aceasta este chiar integrala. Scrie ce dă formula.

  - id: fejer_first
    type: number
    prompt:
      en: Fejér's first rule, on the three zeros of $T_3$.
      ro: Prima formulă a lui Fejér, în cele trei rădăcini ale lui $T_3$.
    answer: apply_rule(fejer1(3), f)
    tolerance: {decimals: 5}
    mistakes:
      - code: gauss-chebyshev
        answer: apply_rule(gauss_chebyshev(3), f)
        message:
          en: The Gauss–Chebyshev rule has the same nodes, but it integrates $f/\sqrt{1 - x^2}$.
          ro: Formula Gauss–Cebîșev are aceleași noduri, dar integrează $f/\sqrt{1 - x^2}$.

  - id: fejer_second
    type: number
    prompt:
      en: Fejér's second rule, on the three zeros of $U_3$.
      ro: A doua formulă a lui Fejér, în cele trei rădăcini ale lui $U_3$.
    answer: apply_rule(fejer2(3), f)
    tolerance: {decimals: 5}
    mistakes:
      - code: first-rule
        answer: apply_rule(fejer1(3), f)
        message:
          en: You used the zeros of $T_3$.
          ro: Ai folosit rădăcinile lui $T_3$.

  - id: weighted
    type: vector
    prompt:
      en: |
        The Clenshaw–Curtis weights at $-1, 0, 1$ for $\int_{-1}^1 w(x)f(x)\,dx$ with $w(x) = @{w}$, where only
        $f$ is interpolated.
      ro: |
        Ponderile Clenshaw–Curtis în $-1, 0, 1$ pentru $\int_{-1}^1 w(x)f(x)\,dx$, cu $w(x) = @{w}$, unde se
        interpolează doar $f$.
    answer: moment_weights(clenshaw_curtis(2).nodes, moments)
    tolerance: {decimals: 4}
    mistakes:
      - code: product-interpolated
        answer: '[0, 4/3, 2^m/3]'
        when: m > 1
        message:
          en: You interpolated the product $wf$. Integrate $w$ exactly against the interpolant of $f$.
          ro: Ai interpolat produsul $wf$. Integrează exact $w$ înmulțit cu polinomul de interpolare al lui $f$.

solution:
  en: |
    By symmetry, exactness for 1 and $x^2$ settles each of the first three rules.
    $$\begin{aligned} \tfrac19 \bigl(f(-1) + 8f(-\tfrac12) + 8f(\tfrac12) + f(1)\bigr) &= @{fixed(parts.clenshaw, 5)}, \\ \tfrac19 \bigl(4f(-\tfrac{\sqrt3}2) + 10f(0) + 4f(\tfrac{\sqrt3}2)\bigr) &= @{fixed(parts.fejer_first, 5)}, \\ \tfrac23 \bigl(f(-\tfrac{\sqrt2}2) + f(0) + f(\tfrac{\sqrt2}2)\bigr) &= @{fixed(parts.fejer_second, 5)}. \end{aligned}$$
    The integral is $@{fixed(truth, 5)}$. The integrals of $w$ times $1, x, x^2$ are $m_0 = @{moments[1]}$,
    $m_1 = @{moments[2]}$, $m_2 = @{moments[3]}$, so the weights are $\frac{m_2 - m_1}2 = @{parts.weighted[1]}$,
    $m_0 - m_2 = @{parts.weighted[2]}$ and $\frac{m_2 + m_1}2 = @{parts.weighted[3]}$.
  ro: |
    Datorită simetriei, exactitatea pentru 1 și $x^2$ determină fiecare dintre primele trei formule.
    $$\begin{aligned} \tfrac19 \bigl(f(-1) + 8f(-\tfrac12) + 8f(\tfrac12) + f(1)\bigr) &= @{fixed(parts.clenshaw, 5)}, \\ \tfrac19 \bigl(4f(-\tfrac{\sqrt3}2) + 10f(0) + 4f(\tfrac{\sqrt3}2)\bigr) &= @{fixed(parts.fejer_first, 5)}, \\ \tfrac23 \bigl(f(-\tfrac{\sqrt2}2) + f(0) + f(\tfrac{\sqrt2}2)\bigr) &= @{fixed(parts.fejer_second, 5)}. \end{aligned}$$
    Integrala este $@{fixed(truth, 5)}$. Integralele lui $w$ înmulțit cu $1, x, x^2$ sunt $m_0 = @{moments[1]}$,
    $m_1 = @{moments[2]}$, $m_2 = @{moments[3]}$, deci ponderile sunt $\frac{m_2 - m_1}2 = @{parts.weighted[1]}$,
    $m_0 - m_2 = @{parts.weighted[2]}$ și $\frac{m_2 + m_1}2 = @{parts.weighted[3]}$.

tests:
  - answers:
      clenshaw: 1.096296296
      fejer_first: 1.102564103
      fejer_second: 1.095238095
      weighted: '[-0.1333333333, 1.6, 1.2]'
    expect: {clenshaw: correct, fejer_first: correct, fejer_second: correct, weighted: correct}

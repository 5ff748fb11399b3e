id: fejer-interpolant
title:
  en: Fejér's interpolant
  ro: Polinomul de interpolare al lui Fejér
chapter: interpolation
methods: [hermite-fejer, chebyshev-nodes]

parameters:
  ys:
    printed: '[1, 4, 10]'
    draw: random_sample(0:12, 3)
  t:
    printed: 1
    draw: random_choice([-1, -0.5, 0.5, 1])
define:
  xs: chebyshev_nodes(3)
  basis: map(node -> (1 - t*node)*(chebyshev_t(3)(t)/(3*(t - node)))^2, xs)
  plain: lagrange(xs, ys, t)
constraints:
  - abs(plain.value - dot(basis, ys)) > 0.01

statement:
  en: |
    Fejér's interpolant $F$ takes given values at the zeros $x_1 < \dots < x_n$ of the Chebyshev polynomial $T_n$,
    has the slope 0 at each of them, and has degree at most $2n - 1$. It is
    $$F(x) = \sum_{k=1}^n y_k\,h_k(x), \qquad h_k(x) = (1 - x\,x_k)\Bigl(\frac{T_n(x)}{n\,(x - x_k)}\Bigr)^2.$$
    Take $n = 3$, so that $T_3(x) = 4x^3 - 3x$, and $y_1 = @{ys[1]}$, $y_2 = @{ys[2]}$, $y_3 = @{ys[3]}$.
  ro: |
    Polinomul lui Fejér $F$ ia valori date în rădăcinile $x_1 < \dots < x_n$ ale polinomului Cebîșev $T_n$, are
    derivata 0 în fiecare dintre ele și are gradul cel mult $2n - 1$. El este
    $$F(x) = \sum_{k=1}^n y_k\,h_k(x), \qquad h_k(x) = (1 - x\,x_k)\Bigl(\frac{T_n(x)}{n\,(x - x_k)}\Bigr)^2.$$
    Ia $n = 3$, deci $T_3(x) = 4x^3 - 3x$, și $y_1 = @{ys[1]}$, $y_2 = @{ys[2]}$, $y_3 = @{ys[3]}$.

parts:
  - id: basis
    type: vector
    prompt: $h_1(@{t}),\ h_2(@{t}),\ h_3(@{t})$
    answer: basis
    tolerance: {decimals: 4}
    mistakes:
      - code: lagrange-basis
        answer: plain.basis
        message:
          en: These are Lagrange's basis polynomials, which ignore the slopes.
          ro: Acestea sunt polinoamele fundamentale Lagrange, care nu țin seama de derivate.
      - code: nodes-descending
        answer: reverse(basis)
        message:
          en: Check which zero is $x_1$.
          ro: Verifică ce rădăcină este $x_1$.

  - id: value
    type: number
    prompt: $F(@{t})$
    answer: dot(parts.basis, ys)
    tolerance: {absolute: 0.002}
    mistakes:
      - code: slopes-ignored
        answer: plain.value
        message:
          en: This is the value of the parabola through the three points, whose slopes there are not 0.
          ro: Aceasta este valoarea parabolei prin cele trei puncte, ale cărei derivate în noduri nu sunt nule.

  - id: properties
    type: choice
    prompt:
      en: Which statements hold on $[-1, 1]$, for every $n$ and all data?
      ro: Care afirmații sunt adevărate pe $[-1, 1]$, pentru orice $n$ și orice date?
    multiple: true
    options:
      - id: sum
        text:
          en: The $h_k(x)$ add up to 1.
          ro: Suma valorilor $h_k(x)$ este 1.
      - id: lines
        text:
          en: If the data lie on a line, $F$ is that line.
          ro: Dacă datele se află pe o dreaptă, $F$ este acea dreaptă.
      - id: bounded
        text:
          en: $F$ stays between the least and the greatest $y_k$.
          ro: $F$ rămâne între cea mai mică și cea mai mare valoare $y_k$.
      - id: lagrange
        text:
          en: $F$ is Lagrange's interpolant on the same nodes.
          ro: $F$ este polinomul Lagrange pe aceleași noduri.
    answer: '[sum, bounded]'

solution:
  en: |
    The nodes are $-\sqrt3/2$, $0$ and $\sqrt3/2$, and $T_3(@{t}) = @{chebyshev_t(3)(t)}$. So
    $$h(@{t}) = @{fixed(basis, 5)}, \qquad F(@{t}) = @{fixed(parts.value, 4)}.$$
    The constant 1 is its own Fejér interpolant, so the $h_k$ add up to 1. None is negative on $[-1, 1]$, where
    $1 - x\,x_k > 0$. So $F(x)$ is a weighted mean of the data and cannot overshoot them. The price is that $F$,
    being flat at the nodes, does not reproduce even a sloping line.
  ro: |
    Nodurile sunt $-\sqrt3/2$, $0$ și $\sqrt3/2$, iar $T_3(@{t}) = @{chebyshev_t(3)(t)}$. Deci
    $$h(@{t}) = @{fixed(basis, 5)}, \qquad F(@{t}) = @{fixed(parts.value, 4)}.$$
    Constanta 1 este propriul ei polinom Fejér, deci suma polinoamelor $h_k$ este 1. Niciunul nu este negativ pe
    $[-1, 1]$, unde $1 - x\,x_k > 0$. Așadar $F(x)$ este o medie ponderată a datelor și nu le poate depăși. În
    schimb, având derivata nulă în noduri, $F$ nu reproduce nici măcar o dreaptă oblică.

tests:
  - answers:
      basis: '[0.0595, 0.1111, 0.8293]'
      value: 8.7974
    expect: {basis: correct, value: correct}

id: hermite-and-laguerre
title:
  en: Orthogonal polynomials on unbounded intervals
  ro: Polinoame ortogonale pe intervale nemărginite
chapter: orthogonal-polynomials
methods: [hermite-polynomials, laguerre, orthogonal-zeros]

parameters:
  n: {printed: 4, draw: 'random_integer(3, 5)'}
  alpha: {printed: 2, draw: 'random_integer(2, 7)'}

statement:
  en: |
    The Hermite polynomial $H_n$ has degree $n$ and leading coefficient $2^n$, and is orthogonal to all lower
    degrees for the weight $e^{-x^2}$ on the real line. The generalised Laguerre polynomial $L_n$ has leading
    coefficient $(-1)^n/n!$, and here the weight $x^{@{alpha}} e^{-x}$ on $(0, \infty)$.
  ro: |
    Polinomul Hermite $H_n$ are gradul $n$ și coeficientul dominant $2^n$ și este ortogonal pe toate polinoamele
    de grad mai mic, cu ponderea $e^{-x^2}$ pe axa reală. Polinomul Laguerre generalizat $L_n$ are coeficientul
    dominant $(-1)^n/n!$ și, aici, ponderea $x^{@{alpha}} e^{-x}$ pe $(0, \infty)$.

parts:
  - id: hermite
    type: formula
    prompt:
      en: $H_{@{n}}(x)$, as a formula in $x$.
      ro: $H_{@{n}}(x)$, ca formulă în $x$.
    variables: {x: real}
    answer: hermite_h(n)(x)
    mistakes:
      - code: probabilists-form
        answer: polynomial(map((c, k) -> c/2^floor((n + k)/2), coefficients(hermite_h(n)), 0:n))(x)
        message:
          en: This polynomial belongs to the weight $e^{-x^2/2}$, which is used in probability.
          ro: Acest polinom corespunde ponderii $e^{-x^2/2}$, folosită în teoria probabilităților.

  - id: laguerre
    type: formula
    prompt:
      en: $L_2(x)$, as a formula in $x$.
      ro: $L_2(x)$, ca formulă în $x$.
    variables: {x: real}
    answer: laguerre(2, alpha)(x)
    mistakes:
      - code: power-ignored
        answer: laguerre(2)(x)
        message:
          en: This is the ordinary Laguerre polynomial, for the weight $e^{-x}$ alone.
          ro: Acesta este polinomul Laguerre obișnuit, pentru ponderea $e^{-x}$.
      - code: monic-form
        answer: 2*laguerre(2, alpha)(x)
        message:
          en: Your polynomial is orthogonal, but check its scaling against the statement.
          ro: Polinomul tău este ortogonal, dar compară normarea lui cu cea din enunț.

  - id: zeros
    type: vector
    prompt:
      en: The zeros of $L_2$, in any order.
      ro: Rădăcinile lui $L_2$, în orice ordine.
    ordered: false
    answer: roots(coefficients(parts.laguerre))
    tolerance: {decimals: 4}

solution:
  en: |
    From $H_0 = 1$, $H_1 = 2x$ and $H_{k+1} = 2xH_k - 2kH_{k-1}$ we reach $H_{@{n - 1}} = @{hermite_h(n - 1)}$ and
    $H_{@{n}} = @{hermite_h(n)}$.

    Since $\int_0^\infty x^k e^{-x}\,dx = k!$, the polynomial $x^2 + bx + c$ is orthogonal to 1 and to $x$ when
    $$@{(alpha + 1)*(alpha + 2)} + @{alpha + 1}b + c = 0, \qquad @{(alpha + 2)*(alpha + 3)} + @{alpha + 2}b + c = 0.$$
    Solving and scaling gives $L_2 = @{laguerre(2, alpha)}$, with the zeros
    $@{alpha + 2} \pm \sqrt{@{alpha + 2}}$.
  ro: |
    Din $H_0 = 1$, $H_1 = 2x$ și $H_{k+1} = 2xH_k - 2kH_{k-1}$ ajungem la $H_{@{n - 1}} = @{hermite_h(n - 1)}$ și
    $H_{@{n}} = @{hermite_h(n)}$.

    Deoarece $\int_0^\infty x^k e^{-x}\,dx = k!$, polinomul $x^2 + bx + c$ este ortogonal pe 1 și pe $x$ când
    $$@{(alpha + 1)*(alpha + 2)} + @{alpha + 1}b + c = 0, \qquad @{(alpha + 2)*(alpha + 3)} + @{alpha + 2}b + c = 0.$$
    Rezolvând și normând, obținem $L_2 = @{laguerre(2, alpha)}$, cu rădăcinile
    $@{alpha + 2} \pm \sqrt{@{alpha + 2}}$.

tests:
  - answers:
      hermite: 16*x^4 - 48*x^2 + 12
      laguerre: x^2/2 - 4*x + 6
      zeros: '[2, 6]'
    expect: {hermite: correct, laguerre: correct, zeros: correct}

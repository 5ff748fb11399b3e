id: legendre-recurrence
title:
  en: Legendre polynomials from their recurrence
  ro: Polinoamele Legendre prin recurență
chapter: orthogonal-polynomials
methods: [legendre, three-term-recurrence, monic-polynomials, orthogonal-zeros]

parameters:
  n: {printed: 4, draw: 'random_integer(3, 5)'}
  m: {printed: 6, draw: 'random_integer(5, 12)'}

statement:
  en: |
    The Legendre polynomials satisfy $P_0 = 1$, $P_1 = x$ and
    $$(k + 1)P_{k+1} = (2k + 1)\,xP_k - kP_{k-1}.$$
    Their multiples $p_k$ with leading coefficient 1 satisfy $p_{k+1} = xp_k - \beta_k p_{k-1}$.
  ro: |
    Polinoamele Legendre verifică $P_0 = 1$, $P_1 = x$ și
    $$(k + 1)P_{k+1} = (2k + 1)\,xP_k - kP_{k-1}.$$
    Multiplii lor $p_k$ cu coeficientul dominant 1 verifică $p_{k+1} = xp_k - \beta_k p_{k-1}$.

parts:
  - id: polynomial
    type: formula
    prompt:
      en: $P_{@{n}}(x)$, as a formula in $x$.
      ro: $P_{@{n}}(x)$, ca formulă în $x$.
    variables: {x: real}
    answer: legendre(n)(x)
    mistakes:
      - code: monic-form
        answer: monic_orthogonal(n, "legendre")(x)
        message:
          en: This is the monic polynomial. The recurrence given keeps $P_k(1) = 1$.
          ro: Acesta este polinomul monic. Recurența dată păstrează $P_k(1) = 1$.

  - id: zeros
    type: vector
    prompt:
      en: All its zeros, in any order.
      ro: Toate rădăcinile lui, în orice ordine.
    ordered: false
    answer: roots(coefficients(parts.polynomial))
    tolerance: {decimals: 4}
    mistakes:
      - code: chebyshev-zeros
        answer: chebyshev_nodes(n)
        message:
          en: 'These are the zeros of a Chebyshev polynomial. Legendre''s have no such formula: solve for $x^2$.'
          ro: |
            Acestea sunt rădăcinile unui polinom Cebîșev. Pentru Legendre nu există o astfel de formulă: rezolvă
            ecuația în $x^2$.

  - id: beta
    type: number
    prompt:
      en: $\beta_{@{m}}$, as a fraction.
      ro: $\beta_{@{m}}$, ca fracție.
    answer: orthogonal_recurrence(m, "legendre").beta
    tolerance: exact
    mistakes:
      - code: not-rescaled
        answer: m/(m + 1)
        message:
          en: |
            Each of the three polynomials has its own leading coefficient. Dividing the recurrence by one number
            is not enough.
          ro: |
            Fiecare dintre cele trei polinoame are propriul coeficient dominant. Nu ajunge să împarți recurența la
            un singur număr.

solution:
  en: |
    Step by step, the recurrence reaches $P_{@{n - 1}} = @{legendre(n - 1)}$ and $P_{@{n}} = @{legendre(n)}$.
    Apart from a factor $x$ in odd degrees, this is a polynomial in $x^2$, and its zeros are
    $$@{fixed(parts.zeros, 4)}.$$
    The leading coefficients satisfy $c_{k+1} = \frac{2k+1}{k+1}\,c_k$. Putting $P_k = c_k p_k$ into the
    recurrence gives $\beta_k = \frac{k}{k+1}\,\frac{c_{k-1}}{c_{k+1}} = \frac{k^2}{4k^2 - 1}$, so
    $\beta_{@{m}} = @{parts.beta}$.
  ro: |
    Pas cu pas, recurența ajunge la $P_{@{n - 1}} = @{legendre(n - 1)}$ și $P_{@{n}} = @{legendre(n)}$. În afara
    unui factor $x$ la grade impare, acesta este un polinom în $x^2$, iar rădăcinile sunt
    $$@{fixed(parts.zeros, 4)}.$$
    Coeficienții dominanți verifică $c_{k+1} = \frac{2k+1}{k+1}\,c_k$. Înlocuind $P_k = c_k p_k$ în recurență,
    obținem $\beta_k = \frac{k}{k+1}\,\frac{c_{k-1}}{c_{k+1}} = \frac{k^2}{4k^2 - 1}$, deci
    $\beta_{@{m}} = @{parts.beta}$.

tests:
  - answers:
      polynomial: 35*x^4/8 - 15*x^2/4 + 3/8
      zeros: '[-0.8611363116, -0.3399810436, 0.3399810436, 0.8611363116]'
      beta: 36/143
    expect: {polynomial: correct, zeros: correct, beta: correct}

id: jacobi-from-moments
title:
  en: Jacobi polynomials from moments
  ro: Polinoame Jacobi din momente
chapter: orthogonal-polynomials
methods: [jacobi-polynomials, monic-polynomials, orthogonal-zeros]

parameters:
  alpha: {printed: 1, draw: 'random_integer(0, 3)'}
  beta: {printed: 0, draw: 'random_integer(0, 3)'}
define:
  w: x -> (1 - x)^alpha*(1 + x)^beta
  moments: (a, b) -> map(k -> polynomial_integral(x -> x^k*(1 - x)^a*(1 + x)^b, -1, 1), 0:3)
constraints:
  - alpha != beta and alpha + beta <= 4

statement:
  en: |
    Build the monic Jacobi polynomial $p_2$ of degree 2, orthogonal to 1 and to $x$ on $[-1, 1]$ for the weight
    $w(x) = @{w}$.
  ro: |
    Construiește polinomul Jacobi monic $p_2$ de gradul 2, ortogonal pe 1 și pe $x$ în $[-1, 1]$ cu ponderea
    $w(x) = @{w}$.

parts:
  - id: moments
    type: vector
    prompt:
      en: The moments $m_k = \int_{-1}^1 x^k w(x)\,dx$ for $k = 0, 1, 2, 3$, as fractions.
      ro: Momentele $m_k = \int_{-1}^1 x^k w(x)\,dx$ pentru $k = 0, 1, 2, 3$, ca fracții.
    answer: moments(alpha, beta)
    tolerance: exact
    mistakes:
      - code: symmetry-assumed
        answer: '[parts.moments[1], 0, parts.moments[3], 0]'
        message:
          en: The odd moments vanish for an even weight, and this one is not even.
          ro: Momentele impare se anulează pentru o pondere pară, iar aceasta nu este pară.

  - id: polynomial
    type: formula
    prompt:
      en: $p_2(x)$, as a formula in $x$ with exact coefficients.
      ro: $p_2(x)$, ca formulă în $x$ cu coeficienți exacți.
    variables: {x: real}
    answer: polynomial(concat(solve([parts.moments[1:2], parts.moments[2:3]], -parts.moments[3:4]), 1))(x)
    mistakes:
      - code: exponents-swapped
        answer: monic_orthogonal(2, "jacobi_p", beta, alpha)(x)
        message:
          en: Check which exponent of the weight belongs to which end of the interval.
          ro: Verifică ce exponent al ponderii corespunde fiecărui capăt al intervalului.
      - code: weight-ignored
        answer: x^2 - 1/3
        message:
          en: This is Legendre's polynomial, for the weight 1.
          ro: Acesta este polinomul lui Legendre, pentru ponderea 1.

  - id: zeros
    type: vector
    prompt:
      en: The zeros of $p_2$, in any order.
      ro: Rădăcinile lui $p_2$, în orice ordine.
    ordered: false
    answer: roots(coefficients(parts.polynomial))
    tolerance: {decimals: 4}

solution:
  en: |
    Expand the weight and integrate; odd powers give 0. The moments are $@{parts.moments[1]}$,
    $@{parts.moments[2]}$, $@{parts.moments[3]}$, $@{parts.moments[4]}$. For $p_2 = x^2 + bx + c$, orthogonality
    means
    $$m_2 + bm_1 + cm_0 = 0, \qquad m_3 + bm_2 + cm_1 = 0,$$
    so $p_2 = @{parts.polynomial}$. Its zeros $@{fixed(parts.zeros[1], 4)}$ and $@{fixed(parts.zeros[2], 4)}$ lie
    inside the interval, shifted towards the end where the weight is larger.
  ro: |
    Dezvoltăm ponderea și integrăm; puterile impare dau 0. Momentele sunt $@{parts.moments[1]}$,
    $@{parts.moments[2]}$, $@{parts.moments[3]}$, $@{parts.moments[4]}$. Pentru $p_2 = x^2 + bx + c$,
    ortogonalitatea înseamnă
    $$m_2 + bm_1 + cm_0 = 0, \qquad m_3 + bm_2 + cm_1 = 0,$$
    deci $p_2 = @{parts.polynomial}$. Rădăcinile lui, $@{fixed(parts.zeros[1], 4)}$ și
    $@{fixed(parts.zeros[2], 4)}$, se află în interiorul intervalului, deplasate spre capătul unde ponderea este
    mai mare.

tests:
  - answers:
      moments: '[2, -2/3, 2/3, -2/5]'
      polynomial: x^2 + 2*x/5 - 1/5
      zeros: '[-1/5 + sqrt(6)/5, -sqrt(6)/5 - 1/5]'
    expect: {moments: correct, polynomial: correct, zeros: correct}

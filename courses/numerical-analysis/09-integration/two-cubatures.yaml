id: two-cubatures
title:
  en: A double integral by Simpson and by Monte Carlo
  ro: O integrală dublă prin Simpson și prin Monte Carlo
chapter: integration
methods: [iterated-cubature, monte-carlo]

parameters:
  c: {printed: 1, draw: 'random_integer(1, 3)'}
  b: {printed: 2, draw: 'random_integer(2, 4)'}
  U: {printed: '[0.12, 0.83; 0.57, 0.26; 0.91, 0.64; 0.35, 0.08]', draw: 'random_matrix(4, 2, 1, 99)/100'}
  m: {printed: 10, draw: 'random_integer(3, 20)'}
define:
  f: (x, y) -> 1/(c + x + y)
  samples: map(u -> f(b*u[1], u[2]), U)
  mean: total(samples)/4
  spread: sqrt(total((samples - mean)^2)/3)
  truth: double_integral(f, 0, b, 0, 1, gauss_legendre(12))
constraints:
  - spread > 0.03 and abs(b*mean - truth) > 0.002

statement:
  en: |
    Approximate the integral of $f(x, y) = @{f}$ over the rectangle $0 \le x \le @{b}$, $0 \le y \le 1$. For Monte
    Carlo, a seeded generator has drawn four points of the unit square, the rows of
    $$@{fixed(U, 2)}.$$
    A point $(u, v)$ stands for $(x, y) = (@{b}u, v)$.
  ro: |
    Aproximează integrala funcției $f(x, y) = @{f}$ pe dreptunghiul $0 \le x \le @{b}$, $0 \le y \le 1$. Pentru
    metoda Monte Carlo, un generator cu sămânță fixată a dat patru puncte din pătratul unitate, liniile matricei
    $$@{fixed(U, 2)}.$$
    Un punct $(u, v)$ corespunde lui $(x, y) = (@{b}u, v)$.

parts:
  - id: simpson
    type: number
    prompt:
      en: Simpson's rule with three nodes in each direction, nine in all.
      ro: Formula lui Simpson cu câte trei noduri pe fiecare direcție, nouă în total.
    answer: double_integral(f, 0, b, 0, 1, "simpson", 2)
    tolerance: {decimals: 5}
    mistakes:
      - code: trapezoid-rule
        answer: double_integral(f, 0, b, 0, 1, "trapezoid", 2)
        message:
          en: These are the trapezoid rule's weights on the same nodes.
          ro: Ai folosit ponderile formulei trapezelor pe aceleași noduri.
      - code: exact-integral
        answer: truth
        message:
          en: This is the integral itself. Give what the rule computes.
          ro: Aceasta este chiar integrala. Scrie ce dă formula.

  - id: estimate
    type: number
    prompt:
      en: The Monte Carlo estimate from the four points.
      ro: Estimarea Monte Carlo din cele patru puncte.
    answer: b*mean
    tolerance: {decimals: 4}
    mistakes:
      - code: area-left-out
        answer: mean
        message:
          en: This estimates the mean value of $f$, not its integral.
          ro: Aceasta estimează valoarea medie a lui $f$, nu integrala.
      - code: points-not-mapped
        answer: b*total(map(u -> f(u[1], u[2]), U))/4
        message:
          en: Move the points into the rectangle before you evaluate $f$.
          ro: Du punctele în dreptunghi înainte să calculezi $f$.

  - id: error
    type: number
    prompt:
      en: The standard error of that estimate, from the sample variance with the divisor $N - 1$.
      ro: Eroarea standard a acestei estimări, folosind dispersia de selecție cu numitorul $N - 1$.
    answer: b*spread/2
    tolerance: {significant: 2}
    mistakes:
      - code: one-sample
        answer: b*spread
        message:
          en: This is the spread of an estimate from one point. A mean of several varies less.
          ro: Aceasta este abaterea unei estimări dintr-un singur punct. Media mai multora variază mai puțin.
      - code: biased-variance
        answer: b*spread*sqrt(3)/4
        message:
          en: Check the divisor in the variance.
          ro: Verifică numitorul dispersiei.

  - id: samples
    type: integer
    prompt:
      en: With the same variance, how many points would divide the standard error by $@{m}$?
      ro: Cu aceeași dispersie, câte puncte ar împărți eroarea standard la $@{m}$?
    answer: 4*m^2
    mistakes:
      - code: linear-rate
        answer: 4*m
        message:
          en: The error does not fall as fast as $1/N$.
          ro: Eroarea nu scade atât de repede ca $1/N$.

solution:
  en: |
    Simpson's rule multiplies the values on the grid by the products of the weights $1, 4, 1$, and their sum by
    the area over 36:
    $$f = @{fixed(matrix(3, 3, (i, j) -> f(b*(i - 1)/2, (j - 1)/2)), 6)}, \qquad w = @{[1, 4, 1]*[1, 4, 1]'}.$$
    It gives $@{fixed(parts.simpson, 5)}$; the integral is $@{fixed(truth, 5)}$.

    At the four random points $f$ has the mean $@{fixed(mean, 6)}$ and the standard deviation
    $s = @{fixed(spread, 5)}$. The estimate is the area times the mean, $@{fixed(parts.estimate, 4)}$, with the
    standard error $@{b}s/\sqrt N = @{fixed(parts.error, 4)}$. To divide that by $@{m}$ takes
    $N = 4 \cdot @{m}^2 = @{4*m^2}$.
  ro: |
    Formula lui Simpson înmulțește valorile de pe rețea cu produsele ponderilor $1, 4, 1$, iar suma lor cu aria
    împărțită la 36:
    $$f = @{fixed(matrix(3, 3, (i, j) -> f(b*(i - 1)/2, (j - 1)/2)), 6)}, \qquad w = @{[1, 4, 1]*[1, 4, 1]'}.$$
    Rezultă $@{fixed(parts.simpson, 5)}$; integrala este $@{fixed(truth, 5)}$.

    În cele patru puncte aleatoare, $f$ are media $@{fixed(mean, 6)}$ și abaterea standard
    $s = @{fixed(spread, 5)}$. Estimarea este aria înmulțită cu media, $@{fixed(parts.estimate, 4)}$, cu eroarea
    standard $@{b}s/\sqrt N = @{fixed(parts.error, 4)}$. Pentru a o împărți la $@{m}$ trebuie ca
    $N = 4 \cdot @{m}^2 = @{4*m^2}$.

tests:
  - answers:
      simpson: 0.8681216931
      estimate: 0.875286774
      error: 0.1154838921
      samples: 400
    expect: {simpson: correct, estimate: correct, error: correct, samples: correct}

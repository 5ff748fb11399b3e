id: multiple-zero
title:
  en: Newton's method at a multiple zero
  ro: Metoda lui Newton pentru o rădăcină multiplă
chapter: nonlinear-equations
methods: [newton-multiple-roots, newton]

parameters:
  r: {printed: 1, draw: 'random_integer(1, 2)'}
  s: {printed: 2, draw: 'random_integer(1, 4)'}
  m: {printed: 2, draw: 'random_integer(2, 3)'}
define:
  f: expand(x -> (x - r)^m*(x + s))

statement:
  en: The polynomial $f(x) = @{f}$ vanishes at $@{r}$. Approach this zero from $x_0 = @{r + 1}$.
  ro: Polinomul $f(x) = @{f}$ se anulează în $@{r}$. Aproximează această rădăcină pornind de la $x_0 = @{r + 1}$.

parts:
  - id: multiplicity
    type: integer
    prompt:
      en: The multiplicity of the zero.
      ro: Multiplicitatea rădăcinii.
    answer: m

  - id: plain
    type: sequence
    prompt:
      en: The iterates $x_1, x_2$ of the ordinary Newton method.
      ro: Iterațiile $x_1, x_2$ ale metodei lui Newton obișnuite.
    answer: newton(f, r + 1, 2).iterates
    tolerance: {decimals: 4}
    given: '[r + 1]'
    step: x -> x - f(x)/f'(x)

  - id: ratio
    type: number
    prompt:
      en: The limit of $(x_{n+1} - @{r})/(x_n - @{r})$ for that method.
      ro: Limita raportului $(x_{n+1} - @{r})/(x_n - @{r})$ pentru această metodă.
    answer: 1 - 1/parts.multiplicity
    tolerance: {decimals: 4}
    mistakes:
      - code: simple-zero-assumed
        answer: 0
        message:
          en: That holds at a simple zero. Here $f'$ vanishes too, and convergence is only linear.
          ro: Așa este pentru o rădăcină simplă. Aici se anulează și $f'$, iar convergența este doar liniară.

  - id: modified
    type: sequence
    prompt:
      en: The iterates $x_1, x_2$ when each Newton step is multiplied by the constant that restores order 2.
      ro: Iterațiile $x_1, x_2$ când fiecare pas Newton este înmulțit cu constanta care readuce ordinul 2.
    answer: newton_multiple(f, r + 1, parts.multiplicity, 2).iterates
    tolerance: {decimals: 4}
    given: '[r + 1]'
    step: x -> x - parts.multiplicity*f(x)/f'(x)
    mistakes:
      - code: quotient-method
        answer: newton_quotient(f, r + 1, 2).iterates
        message:
          en: You applied Newton's method to $f/f'$. That also has order 2, but it is not the method asked for.
          ro: Ai aplicat metoda lui Newton funcției $f/f'$. Și aceasta are ordinul 2, dar nu este metoda cerută.

solution:
  en: |
    $f(x) = (x - @{r})^{@{m}}(x + @{s})$, so the multiplicity is $m = @{m}$. Newton's method gives
    $@{fixed(parts.plain, 4)}$. Near the zero $f/f' \approx (x - @{r})/m$, so each step multiplies the error by
    about $1 - 1/m = @{parts.ratio}$. The step $x_{n+1} = x_n - m f(x_n)/f'(x_n)$ removes this linear term, and
    gives $@{fixed(parts.modified, 4)}$.
  ro: |
    $f(x) = (x - @{r})^{@{m}}(x + @{s})$, deci multiplicitatea este $m = @{m}$. Metoda lui Newton dă
    $@{fixed(parts.plain, 4)}$. În apropierea rădăcinii, $f/f' \approx (x - @{r})/m$, deci fiecare pas înmulțește
    eroarea cu aproximativ $1 - 1/m = @{parts.ratio}$. Pasul $x_{n+1} = x_n - m f(x_n)/f'(x_n)$ elimină acest
    termen liniar și dă $@{fixed(parts.modified, 4)}$.

tests:
  - answers:
      multiplicity: 2
      plain: '[1.555555556, 1.297906602]'
      ratio: 0.5
      modified: '[1.111111111, 1.001949318]'
    expect: {multiplicity: correct, plain: correct, ratio: correct, modified: correct}

id: euler-maclaurin-corrections
title:
  en: End corrections by Euler–Maclaurin
  ro: Corecții la capete prin formula Euler–Maclaurin
chapter: integration
methods: [euler-maclaurin, bernoulli-numbers, trapezoid]

parameters:
  c: {printed: 1, draw: 'random_integer(1, 9)'}
  n: {printed: 2, draw: 'random_integer(2, 5)'}
define:
  f: x -> c/x
  b: n + 1
  run: euler_maclaurin(f, 1, b, n, 2)

statement:
  en: |
    The trapezoid rule $T$ with step $h$ satisfies
    $$\int_a^b f(x)\,dx \approx T - \sum_{k=1}^m \frac{B_{2k}h^{2k}}{(2k)!}\,\bigl(f^{(2k-1)}(b) - f^{(2k-1)}(a)\bigr),$$
    where the Bernoulli numbers obey $B_0 = 1$ and $\sum_{j=0}^{r} \binom{r+1}{j} B_j = 0$ for $r \ge 1$. Apply
    this with $h = 1$ to $\int_1^{@{b}} @{f}\,dx$.
  ro: |
    Formula trapezelor $T$ cu pasul $h$ verifică
    $$\int_a^b f(x)\,dx \approx T - \sum_{k=1}^m \frac{B_{2k}h^{2k}}{(2k)!}\,\bigl(f^{(2k-1)}(b) - f^{(2k-1)}(a)\bigr),$$
    unde numerele lui Bernoulli verifică $B_0 = 1$ și $\sum_{j=0}^{r} \binom{r+1}{j} B_j = 0$ pentru $r \ge 1$.
    Aplică formula, cu $h = 1$, integralei $\int_1^{@{b}} @{f}\,dx$.

parts:
  - id: bernoulli
    type: vector
    prompt:
      en: $B_2$ and $B_4$, as fractions.
      ro: $B_2$ și $B_4$, ca fracții.
    answer: '[bernoulli(2), bernoulli(4)]'
    tolerance: exact
    mistakes:
      - code: divided-by-factorial
        answer: '[1/12, -1/720]'
        message:
          en: These are coefficients in the formula, not the Bernoulli numbers themselves.
          ro: Aceștia sunt coeficienți din formulă, nu numerele lui Bernoulli.

  - id: trapezoid
    type: number
    prompt: $T$
    answer: run.trapezoid
    tolerance: {decimals: 5}

  - id: corrected
    type: number
    prompt:
      en: The right-hand side for $m = 2$.
      ro: Membrul drept pentru $m = 2$.
    answer: parts.trapezoid - sum(parts.bernoulli[k]/(2*k)!*(derivative(f, 2*k - 1)(b) - derivative(f, 2*k - 1)(1)), k, 1, 2)
    tolerance: {decimals: 4}
    mistakes:
      - code: corrections-reversed
        answer: 2*run.trapezoid - run.value
        message:
          en: |
            The function is convex, so $T$ is too large, and your corrections make it larger. Check the signs of
            the derivatives.
          ro: Funcția este convexă, deci $T$ este prea mare, iar corecțiile tale îl măresc. Verifică semnele derivatelor.
      - code: one-correction
        answer: run.trapezoid + run.corrections[1]
        message:
          en: You stopped at $m = 1$.
          ro: Te-ai oprit la $m = 1$.
      - code: exact-integral
        answer: c*ln(b)
        message:
          en: This is the integral itself. Give what the formula computes.
          ro: Aceasta este chiar integrala. Scrie ce dă formula.

solution:
  en: |
    The recurrence gives $B_1 = -\frac12$, $B_2 = \frac16$, $B_3 = 0$, $B_4 = -\frac1{30}$. With
    $f'(x) = -@{c}/x^2$ and $f'''(x) = -@{6*c}/x^4$,
    $$T - \frac{f'(@{b}) - f'(1)}{12} + \frac{f'''(@{b}) - f'''(1)}{720} = @{fixed(run.trapezoid, 6)} - @{fixed(-run.corrections[1], 6)} + @{fixed(run.corrections[2], 6)} = @{fixed(run.value, 6)}.$$
    The integral is $@{fixed(c*ln(b), 6)}$.
  ro: |
    Recurența dă $B_1 = -\frac12$, $B_2 = \frac16$, $B_3 = 0$, $B_4 = -\frac1{30}$. Cu $f'(x) = -@{c}/x^2$ și
    $f'''(x) = -@{6*c}/x^4$,
    $$T - \frac{f'(@{b}) - f'(1)}{12} + \frac{f'''(@{b}) - f'''(1)}{720} = @{fixed(run.trapezoid, 6)} - @{fixed(-run.corrections[1], 6)} + @{fixed(run.corrections[2], 6)} = @{fixed(run.value, 6)}.$$
    Integrala este $@{fixed(c*ln(b), 6)}$.

tests:
  - answers:
      bernoulli: '[1/6, -1/30]'
      trapezoid: 1.166666667
      corrected: 1.100823045
    expect: {bernoulli: correct, trapezoid: correct, corrected: correct}

id: adaptive-simpson-by-hand
title:
  en: Adaptive Simpson by hand
  ro: Metoda Simpson adaptivă, pas cu pas
chapter: integration
methods: [adaptive-simpson, simpson]

parameters:
  c: {printed: 1, draw: 'random_integer(1, 9)'}
  b: {printed: 5, draw: 'random_integer(4, 9)'}
  tol: {printed: 0.001, draw: 'random_choice([0.001, 0.002, 0.005, 0.01, 0.02])'}
define:
  f: x -> c/x
  run: t -> adaptive_simpson(f, 1, b, t)
  cuts: concat(column(run(tol).intervals, 1), b)
constraints:
  # Three pieces, whichever way a student rounds.
  - rows(run(0.9*tol).intervals) == 3 and rows(run(1.1*tol).intervals) == 3
  - abs(run(tol).value - c*ln(b)) > 1e-4

statement:
  en: |
    Integrate $f(x) = @{f}$ over $[1, @{b}]$ by the adaptive Simpson method with the tolerance
    $\varepsilon = @{tol}$. On an interval, let $S_1$ be Simpson's rule and $S_2$ the sum of Simpson's rule on its
    two halves. If $|S_2 - S_1| \le 15\varepsilon$, the interval is accepted and contributes
    $S_2 + (S_2 - S_1)/15$. Otherwise each half is treated in the same way, with $\varepsilon/2$. Work with at
    least seven decimals.
  ro: |
    Integrează $f(x) = @{f}$ pe $[1, @{b}]$ prin metoda Simpson adaptivă, cu toleranța $\varepsilon = @{tol}$. Pe
    un interval, fie $S_1$ formula lui Simpson și $S_2$ suma formulelor lui Simpson pe cele două jumătăți. Dacă
    $|S_2 - S_1| \le 15\varepsilon$, intervalul este acceptat și contribuie cu $S_2 + (S_2 - S_1)/15$. Altfel,
    fiecare jumătate este tratată la fel, cu $\varepsilon/2$. Lucrează cu cel puțin șapte zecimale.

parts:
  - id: first
    type: vector
    prompt:
      en: $S_1$ and $S_2$ on the whole interval.
      ro: $S_1$ și $S_2$ pe întregul interval.
    answer: '[simpson(f, 1, b, 2), simpson(f, 1, b, 4)]'
    tolerance: {decimals: 4}

  - id: shortest
    type: number
    prompt:
      en: The length of the shortest interval that is accepted.
      ro: Lungimea celui mai scurt interval acceptat.
    answer: min(run(tol).intervals*[-1, 1])
    tolerance: {decimals: 4}
    mistakes:
      - code: halved-once
        answer: (b - 1)/2
        message:
          en: Test each half again, against its own share of the tolerance.
          ro: Testează din nou fiecare jumătate, cu partea ei de toleranță.

  - id: value
    type: number
    prompt:
      en: The value that the method returns.
      ro: Valoarea întoarsă de metodă.
    answer: run(tol).value
    tolerance: {decimals: 5}
    mistakes:
      - code: not-extrapolated
        answer: total(map(p -> simpson(f, p[1], p[2], 4), run(tol).intervals))
        message:
          en: You added the values $S_2$ without their corrections.
          ro: Ai adunat valorile $S_2$ fără corecțiile lor.
      - code: exact-integral
        answer: c*ln(b)
        message:
          en: This is the integral itself. Give what the method computes.
          ro: Aceasta este chiar integrala. Scrie ce dă metoda.

solution:
  en: |
    On the whole interval $S_1 = @{fixed(parts.first[1], 6)}$ and $S_2 = @{fixed(parts.first[2], 6)}$ differ by
    more than $@{15*tol}$. The right half passes its test. The left one, where $f$ bends most, has
    $|S_2 - S_1| = @{fixed(abs(simpson(f, 1, cuts[3], 4) - simpson(f, 1, cuts[3], 2)), 5)} > @{7.5*tol}$ and is
    halved again. The accepted intervals, one to a row, and their contributions are
    $$@{fixed(run(tol).intervals, 2)}, \qquad @{fixed(map(p -> boole(f, p[1], p[2], 4), run(tol).intervals), 7)}.$$
    The sum is $@{fixed(parts.value, 6)}$, and the integral $@{fixed(c*ln(b), 6)}$.
  ro: |
    Pe întregul interval, $S_1 = @{fixed(parts.first[1], 6)}$ și $S_2 = @{fixed(parts.first[2], 6)}$ diferă cu mai
    mult de $@{15*tol}$. Jumătatea dreaptă trece testul. Cea stângă, unde $f$ se curbează mai tare, are
    $|S_2 - S_1| = @{fixed(abs(simpson(f, 1, cuts[3], 4) - simpson(f, 1, cuts[3], 2)), 5)} > @{7.5*tol}$ și se
    înjumătățește din nou. Intervalele acceptate, câte unul pe linie, și contribuțiile lor sunt
    $$@{fixed(run(tol).intervals, 2)}, \qquad @{fixed(map(p -> boole(f, p[1], p[2], 4), run(tol).intervals), 7)}.$$
    Suma este $@{fixed(parts.value, 6)}$, iar integrala este $@{fixed(c*ln(b), 6)}$.

tests:
  - answers:
      first: '[1.688888889, 1.622222222]'
      shortest: 1
      value: 1.609469296
    expect: {first: correct, shortest: correct, value: correct}

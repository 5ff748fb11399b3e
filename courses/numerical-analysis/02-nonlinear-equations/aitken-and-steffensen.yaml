id: aitken-and-steffensen
title:
  en: Speeding up a fixed-point iteration
  ro: Accelerarea unei iterații de punct fix
chapter: nonlinear-equations
methods: [aitken-delta-squared, steffensen]

parameters:
  a: {printed: 5, draw: 'random_choice([4, 5, 7, 8, 9, 10, 11, 13, 14, 15])'}
define:
  g: x -> a/(1 + x)

statement:
  en: |
    The iteration $x_{n+1} = g(x_n)$, with $g(x) = @{g}$ and $x_0 = 1$, converges slowly. Speed it up. Work in
    fractions or with at least seven decimals.
  ro: |
    Iterația $x_{n+1} = g(x_n)$, cu $g(x) = @{g}$ și $x_0 = 1$, converge încet. Accelereaz-o. Lucrează cu fracții
    sau cu cel puțin șapte zecimale.

parts:
  - id: iterates
    type: sequence
    prompt: $x_1, x_2, x_3$
    answer: fixed_point(g, 1, 3).iterates
    tolerance: {decimals: 4}
    given: '[1]'
    step: g

  - id: aitken
    type: vector
    prompt:
      en: 'The two values that Aitken''s $\Delta^2$ process gives: from $x_0, x_1, x_2$, then from $x_1, x_2, x_3$.'
      ro: 'Cele două valori date de procedeul $\Delta^2$ al lui Aitken: din $x_0, x_1, x_2$, apoi din $x_1, x_2, x_3$.'
    answer: aitken_delta2(concat(1, parts.iterates))
    tolerance: {decimals: 4}
    mistakes:
      - code: correction-added
        answer: 2*[1, parts.iterates[1]] - parts.aitken
        message:
          en: |
            Check the sign of the correction. These iterates lie on alternate sides of the limit, so a good value
            lies between them.
          ro: |
            Verifică semnul corecției. Iterațiile sunt alternativ de o parte și de alta a limitei, deci o valoare
            bună se află între ele.

  - id: steffensen
    type: number
    prompt:
      en: The result of two steps of Steffensen's method for $x = g(x)$, from $x_0$.
      ro: Rezultatul a doi pași ai metodei lui Steffensen pentru $x = g(x)$, pornind de la $x_0$.
    answer: steffensen(g, parts.aitken[1], 1).value
    tolerance: {decimals: 5}
    mistakes:
      - code: not-restarted
        answer: parts.aitken[2]
        message:
          en: This is Aitken's value. Steffensen's method starts the iteration afresh from each accelerated value.
          ro: Aceasta este valoarea lui Aitken. Metoda lui Steffensen reia iterația din fiecare valoare accelerată.
      - code: limit-for-iterate
        answer: (sqrt(1 + 4*a) - 1)/2
        message:
          en: This is the fixed point itself, which two steps do not quite reach.
          ro: Acesta este chiar punctul fix, la care nu se ajunge în doi pași.

solution:
  en: |
    The iterates and the values of $x_n - \frac{(x_{n+1} - x_n)^2}{x_{n+2} - 2x_{n+1} + x_n}$ are
    $$@{fixed(parts.iterates, 6)}, \qquad @{fixed(parts.aitken, 6)}.$$
    Steffensen's first step is Aitken's first value, $s = @{fixed(parts.aitken[1], 6)}$. The same formula on $s$,
    $g(s) = @{fixed(g(parts.aitken[1]), 6)}$ and $g(g(s)) = @{fixed(g(g(parts.aitken[1])), 6)}$ gives
    $@{fixed(parts.steffensen, 6)}$. The fixed point is $@{fixed((sqrt(1 + 4*a) - 1)/2, 6)}$.
  ro: |
    Iterațiile și valorile expresiei $x_n - \frac{(x_{n+1} - x_n)^2}{x_{n+2} - 2x_{n+1} + x_n}$ sunt
    $$@{fixed(parts.iterates, 6)}, \qquad @{fixed(parts.aitken, 6)}.$$
    Primul pas Steffensen este prima valoare a lui Aitken, $s = @{fixed(parts.aitken[1], 6)}$. Aceeași formulă,
    aplicată lui $s$, $g(s) = @{fixed(g(parts.aitken[1]), 6)}$ și $g(g(s)) = @{fixed(g(g(parts.aitken[1])), 6)}$
    dă $@{fixed(parts.steffensen, 6)}$. Punctul fix este $@{fixed((sqrt(1 + 4*a) - 1)/2, 6)}$.

tests:
  - answers:
      iterates: '[2.5, 1.428571429, 2.058823529]'
      aitken: '[1.875, 1.825396825]'
      steffensen: 1.791895314
    expect: {iterates: correct, aitken: correct, steffensen: correct}

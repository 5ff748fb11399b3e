id: keeping-a-bracket
title:
  en: Bisection and regula falsi
  ro: Bisecția și regula falsi
chapter: nonlinear-equations
methods: [bisection, regula-falsi]

parameters:
  p: {printed: 1, draw: 'random_integer(1, 5)'}
  q: {printed: 5, draw: 'p + random_integer(2, 6)'}
  d: {printed: 6, draw: 'random_integer(3, 10)'}
define:
  f: x -> x^3 + p*x - q

statement:
  en: |
    The function $f(x) = @{f}$ changes sign on $[1, 2]$. Both methods below start from this bracket, cut it at one
    point in each step, and keep the piece on which $f$ changes sign.
  ro: |
    Funcția $f(x) = @{f}$ își schimbă semnul pe $[1, 2]$. Ambele metode de mai jos pornesc de la acest interval,
    îl taie la fiecare pas într-un punct și păstrează partea pe care $f$ își schimbă semnul.

parts:
  - id: midpoints
    type: sequence
    prompt:
      en: The first four midpoints of bisection.
      ro: Primele patru mijloace din metoda bisecției.
    answer: bisection(f, 1, 2, 4).iterates
    tolerance: {decimals: 4}
    mistakes:
      - code: wrong-half
        answer: 3 - parts.midpoints
        message:
          en: 'Check which half you keep: $f$ must have opposite signs at its ends.'
          ro: 'Verifică ce jumătate păstrezi: $f$ trebuie să aibă semne contrare la capetele ei.'

  - id: halvings
    type: integer
    prompt:
      en: The least number of halvings after which the bracket is shorter than $10^{-@{d}}$.
      ro: Cel mai mic număr de înjumătățiri după care lungimea intervalului este sub $10^{-@{d}}$.
    answer: bisection_steps(1, 2, 10^-d)
    mistakes:
      - code: bracket-too-long
        answer: parts.halvings - 1
        message:
          en: Work out the length of the whole bracket after that many halvings, and compare.
          ro: Calculează lungimea întregului interval după atâtea înjumătățiri și compară.

  - id: cuts
    type: sequence
    prompt:
      en: The first three points of regula falsi, which cuts where the chord over the bracket meets the axis.
      ro: |
        Primele trei puncte date de regula falsi, care taie acolo unde coarda corespunzătoare intervalului
        întâlnește axa.
    answer: regula_falsi(f, 1, 2, 3).iterates
    tolerance: {decimals: 4}
    mistakes:
      - code: secant-for-regula-falsi
        answer: secant(f, 1, 2, 3).iterates
        message:
          en: |
            You joined the last two points, as the secant method does. Regula falsi joins two at which $f$ has
            opposite signs.
          ro: |
            Ai unit ultimele două puncte, ca în metoda secantei. Regula falsi unește două puncte în care $f$ are
            semne contrare.

solution:
  en: |
    $f(1) = @{f(1)}$ and $f(2) = @{f(2)}$, so a point with $f < 0$ replaces the left end, and one with $f > 0$ the
    right. The midpoints and their values are
    $$m = @{fixed(parts.midpoints, 4)}, \qquad f(m) = @{fixed(map(f, parts.midpoints), 4)}.$$
    After $n$ halvings the length is $2^{-n}$, so we need $n > @{d}\log_2 10 \approx @{fixed(d*log2(10), 2)}$,
    that is $n = @{parts.halvings}$.

    Regula falsi cuts $[a, b]$ at $\frac{a f(b) - b f(a)}{f(b) - f(a)}$, which gives $@{fixed(parts.cuts, 4)}$. As
    $f$ is convex, the end 2 never moves, and the bracket does not shrink to a point.
  ro: |
    $f(1) = @{f(1)}$ și $f(2) = @{f(2)}$, deci un punct cu $f < 0$ înlocuiește capătul stâng, iar unul cu $f > 0$
    pe cel drept. Mijloacele și valorile lor sunt
    $$m = @{fixed(parts.midpoints, 4)}, \qquad f(m) = @{fixed(map(f, parts.midpoints), 4)}.$$
    După $n$ înjumătățiri lungimea este $2^{-n}$, deci trebuie ca
    $n > @{d}\log_2 10 \approx @{fixed(d*log2(10), 2)}$, adică $n = @{parts.halvings}$.

    Regula falsi taie $[a, b]$ în $\frac{a f(b) - b f(a)}{f(b) - f(a)}$, de unde $@{fixed(parts.cuts, 4)}$. Cum
    $f$ este convexă, capătul 2 nu se mișcă niciodată, iar intervalul nu se reduce la un punct.

tests:
  - answers:
      midpoints: '[1.5, 1.75, 1.625, 1.5625]'
      halvings: 20
      cuts: '[1.375, 1.481361426, 1.507736149]'
    expect: {midpoints: correct, halvings: correct, cuts: correct}

id: cubic-root
title: {en: The real zero of a cubic, ro: Rădăcina reală a unei ecuații cubice}
source: Calcul numeric (seven-chapter course), exercise 2.4.1
chapter: nonlinear-equations
methods: [newton, chord]
related: [lab-newton]

parameters:
  a: {printed: 1, draw: 'random_integer(0, 3)'}
  c: {printed: 1, draw: 'random_integer(1, 30)'}
define:
  f: x -> x^3 - a*x^2 - c
  zero: root(f, a, a + c + 1)
constraints:
  # Far enough from the start that three Newton steps do not yet reach the zero.
  - 0.1 < zero - floor(zero) < 0.5
  - abs(newton(f, floor(zero) + 1, 3).value - zero) > 1e-5

statement:
  en: |
    The function $f(x) = @{f}$ has exactly one real zero. Bracket it between two consecutive
    integers, then approach it by Newton's method and by the chord method.
  ro: |
    Funcția $f(x) = @{f}$ are exact o rădăcină reală. Încadreaz-o între doi întregi consecutivi,
    apoi aproximeaz-o prin metoda lui Newton și prin metoda coardei.

parts:
  - id: k
    type: integer
    prompt:
      en: The integer $k$ for which the zero lies in $[k, k+1]$.
      ro: Numărul întreg $k$ pentru care rădăcina se află în $[k, k+1]$.
    answer: floor(zero)
    mistakes:
      - code: wrong-end
        answer: floor(zero) + 1
        message:
          en: $f$ does not change sign on your interval. Compare the signs of $f(k)$ and $f(k+1)$.
          ro: $f$ nu schimbă semnul pe intervalul ales. Compară semnele lui $f(k)$ și $f(k+1)$.

  - id: newton
    type: sequence
    prompt:
      en: Newton's iterates $x_1, x_2, x_3$, starting from $x_0 = k + 1$.
      ro: Iterațiile $x_1, x_2, x_3$ ale metodei lui Newton, pornind de la $x_0 = k + 1$.
    answer: newton(f, parts.k + 1, 3).iterates
    given: '[parts.k + 1]'
    step: x -> x - f(x)/f'(x)
    tolerance: {decimals: 6}
    mistakes:
      - code: frozen-derivative
        answer: iterate(x -> x - f(x)/f'(parts.k + 1), parts.k + 1, 3)
        message:
          en: You kept the slope $f'(x_0)$ for every step. Newton's method takes a new tangent at each iterate.
          ro: Ai păstrat panta $f'(x_0)$ la fiecare pas. Metoda lui Newton duce o tangentă nouă în fiecare punct.

  - id: chord
    type: sequence
    prompt:
      en: The chord iterates $x_1, x_2, x_3$, starting from $x_0 = k$, with the end $k + 1$ held fixed.
      ro: Iterațiile $x_1, x_2, x_3$ ale metodei coardei, pornind de la $x_0 = k$, cu capătul $k + 1$ fix.
    answer: chord(f, parts.k, parts.k + 1, 3).iterates
    given: '[parts.k]'
    step: x -> chord(f, x, parts.k + 1, 1).value
    tolerance: {decimals: 6}
    mistakes:
      - code: secant-for-chord
        answer: secant(f, parts.k + 1, parts.k, 3).iterates
        message:
          en: These are secant iterates, from the last two points. Here every chord passes through the same fixed end.
          ro: Acestea sunt iterațiile metodei secantei, prin ultimele două puncte. Aici fiecare coardă trece prin același capăt fix.

  - id: root
    type: number
    prompt: {en: The zero., ro: Rădăcina.}
    answer: zero
    tolerance: {absolute: 1e-6}
    mistakes:
      - code: stopped-early
        answer: last(parts.newton)
        message:
          en: This is Newton's third iterate, which is not yet close enough. Go on until a step moves less than $10^{-6}$.
          ro: Aceasta este a treia iterație Newton, care nu este încă destul de aproape. Continuă până când un pas este mai mic de $10^{-6}$.
      - code: chord-stopped-early
        answer: last(parts.chord)
        message:
          en: This is the third chord iterate. The chord method converges only linearly, so it needs many more steps than Newton's.
          ro: Aceasta este a treia iterație a metodei coardei. Metoda converge doar liniar, deci cere mult mai mulți pași decât a lui Newton.

solution:
  en: |
    $f(@{parts.k}) = @{f(parts.k)}$ and $f(@{parts.k + 1}) = @{f(parts.k + 1)}$ differ in sign, so $k = @{parts.k}$.

    Newton's step is $x_{n+1} = x_n - f(x_n)/f'(x_n)$ with $f'(x) = @{f'}$. It gives
    $@{fixed(parts.newton[1], 6)}$, $@{fixed(parts.newton[2], 6)}$ and $@{fixed(parts.newton[3], 6)}$.

    With $b = @{parts.k + 1}$ fixed, the chord step is $x_{n+1} = x_n - f(x_n)\,\frac{b - x_n}{f(b) - f(x_n)}$. It gives
    $@{fixed(parts.chord[1], 6)}$, $@{fixed(parts.chord[2], 6)}$ and $@{fixed(parts.chord[3], 6)}$.

    Newton's method, continued until a step moves less than $10^{-6}$, settles at $@{fixed(zero, 7)}$.
  ro: |
    $f(@{parts.k}) = @{f(parts.k)}$ și $f(@{parts.k + 1}) = @{f(parts.k + 1)}$ au semne contrare, deci $k = @{parts.k}$.

    Pasul Newton este $x_{n+1} = x_n - f(x_n)/f'(x_n)$, cu $f'(x) = @{f'}$. Se obțin
    $@{fixed(parts.newton[1], 6)}$, $@{fixed(parts.newton[2], 6)}$ și $@{fixed(parts.newton[3], 6)}$.

    Cu $b = @{parts.k + 1}$ fix, pasul metodei coardei este $x_{n+1} = x_n - f(x_n)\,\frac{b - x_n}{f(b) - f(x_n)}$. Se obțin
    $@{fixed(parts.chord[1], 6)}$, $@{fixed(parts.chord[2], 6)}$ și $@{fixed(parts.chord[3], 6)}$.

    Metoda lui Newton, continuată până când un pas este mai mic de $10^{-6}$, ajunge la $@{fixed(zero, 7)}$.

tests:
  - answers: {k: 1, root: 1.4655712}
    expect: {k: correct, root: correct}
  - answers: {root: 1.4659}
    expect: {root: {status: incorrect, diagnosis: stopped-early}}

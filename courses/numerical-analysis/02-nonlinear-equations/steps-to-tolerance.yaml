id: steps-to-tolerance
title:
  en: Counting steps to a tolerance
  ro: Numărul de pași până la o toleranță
source: Calcul numeric (seven-chapter course), exercise 2.4.2
chapter: nonlinear-equations
methods: [newton, chord, stopping-rule]
related: [lab-newton]

parameters:
  c: {printed: 2, draw: 'random_decimal(2, 6, 1)'}
  a: {printed: 1.2, draw: '(floor(10*newton(x -> exp(x) - x^2 - c, 2, 6).value) - random_integer(1, 2))/10'}
  b: {printed: 1.5, draw: 'a + random_decimal(0.4, 0.8, 1)'}
define:
  f: x -> exp(x) - x^2 - c
  zero: root(f, a, b)
  tangents: tol -> newton(f, b, tol)
  chords: tol -> chord(f, a, b, tol)
constraints:
  # No move is so near the tolerance that a calculator's rounding could change a count.
  - tangents(0.7e-6).steps == tangents(1.4e-6).steps
  - chords(0.8e-6).steps == chords(1.25e-6).steps
  - chords(1e-6).steps <= 10 and abs(chords(1e-6).value - zero) < 4e-7

statement:
  en: |
    The function $f(x) = @{f}$ has one zero in $[@{fixed(a, 1)}, @{fixed(b, 1)}]$. Approach it by two methods.
    Each stops at the first $n$ with $|x_n - x_{n-1}| < 10^{-6}$, and that $n$ is its number of steps: the last
    step counts too. Work with at least eight decimals.
  ro: |
    Funcția $f(x) = @{f}$ are o singură rădăcină în $[@{fixed(a, 1)}, @{fixed(b, 1)}]$. Aproximeaz-o prin două
    metode. Fiecare se oprește la primul $n$ cu $|x_n - x_{n-1}| < 10^{-6}$, iar acest $n$ este numărul ei de
    pași: se numără și ultimul pas. Lucrează cu cel puțin opt zecimale.

parts:
  - id: newton_steps
    type: integer
    prompt:
      en: The number of steps of Newton's method from $x_0 = @{fixed(b, 1)}$.
      ro: Numărul de pași ai metodei lui Newton, pornind de la $x_0 = @{fixed(b, 1)}$.
    answer: tangents(1e-6).steps
    mistakes:
      - code: miscounted
        answer: parts.newton_steps - 1
        message:
          en: Check the stopping rule. It tests the move, not the error or $|f|$, and the step that passes it counts.
          ro: |
            Verifică regula de oprire. Ea testează deplasarea, nu eroarea sau $|f|$, iar pasul care o îndeplinește
            se numără.

  - id: chord_steps
    type: integer
    prompt:
      en: The number of steps of the chord method from $x_0 = @{fixed(a, 1)}$, with the end $@{fixed(b, 1)}$ held fixed.
      ro: Numărul de pași ai metodei coardei, pornind de la $x_0 = @{fixed(a, 1)}$, cu capătul $@{fixed(b, 1)}$ fix.
    answer: chords(1e-6).steps
    mistakes:
      - code: miscounted
        answer: parts.chord_steps - 1
        message:
          en: Check that every chord passes through the fixed end, and that you stop by the size of the move.
          ro: Verifică dacă fiecare coardă trece prin capătul fix și dacă te oprești după mărimea deplasării.
      - code: secant-for-chord
        answer: secant(f, b, a, 1e-6).steps
        when: secant(f, b, a, 1e-6).steps < parts.chord_steps - 1
        message:
          en: The secant method would take this many steps. Here every chord passes through the same fixed end.
          ro: Atâția pași ar face metoda secantei. Aici fiecare coardă trece prin același capăt fix.

  - id: root
    type: number
    prompt:
      en: The zero.
      ro: Rădăcina.
    answer: zero
    tolerance: {absolute: 1e-6}
    mistakes:
      - code: stopped-early
        answer: newton(f, b, 2).value
        when: abs(newton(f, b, 2).value - zero) > 2e-6
        message:
          en: This is an early Newton iterate. Go on until the stopping rule holds.
          ro: Aceasta este una dintre primele iterații Newton. Continuă până când regula de oprire este îndeplinită.

solution:
  en: |
    Newton's step is $x_{n+1} = x_n - f(x_n)/f'(x_n)$, with $f'(x) = @{f'}$. The chord step is
    $x_{n+1} = x_n - f(x_n)\,\frac{b - x_n}{f(b) - f(x_n)}$, with $b = @{fixed(b, 1)}$. From $x_1$ on, they give
    $$@{fixed(tangents(1e-6).iterates, 8)}, \qquad @{fixed(chords(1e-6).iterates, 8)}.$$
    The first move below $10^{-6}$ is step $@{parts.newton_steps}$ for Newton and step $@{parts.chord_steps}$ for
    the chord, which converges only linearly. The zero is $@{fixed(zero, 7)}$.
  ro: |
    Pasul Newton este $x_{n+1} = x_n - f(x_n)/f'(x_n)$, cu $f'(x) = @{f'}$. Pasul metodei coardei este
    $x_{n+1} = x_n - f(x_n)\,\frac{b - x_n}{f(b) - f(x_n)}$, cu $b = @{fixed(b, 1)}$. Începând cu $x_1$, se obțin
    $$@{fixed(tangents(1e-6).iterates, 8)}, \qquad @{fixed(chords(1e-6).iterates, 8)}.$$
    Prima deplasare sub $10^{-6}$ este la pasul $@{parts.newton_steps}$ pentru Newton și la pasul
    $@{parts.chord_steps}$ pentru coardă, care converge doar liniar. Rădăcina este $@{fixed(zero, 7)}$.

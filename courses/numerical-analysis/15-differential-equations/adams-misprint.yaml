id: adams-misprint
title:
  en: Find the error in an Adams–Moulton formula
  ro: Găsește greșeala dintr-o formulă Adams–Moulton
chapter: differential-equations
methods: [adams-moulton, adams-bashforth]

parameters:
  place: {printed: 1, draw: 'random_integer(1, 4)'}
  slip: {printed: -6, draw: 'random_choice([-6, -4, -2, 2, 4, 6])'}
  a: {printed: 2, draw: 'random_integer(2, 3)'}
  y0: {printed: 1, draw: 'random_integer(1, 5)'}
define:
  h: 0.2
  f: (t, y) -> t - a*y
  truth: t -> (y0 + 1/a^2)*exp(-a*t) + t/a - 1/a^2
  ys: map(k -> round_decimals(truth(k*h), 4), 0:3)
  slopes: map(k -> f(k*h, ys[k + 1]), [3, 2, 1, 0])
  claimed: 24*adams_moulton(4) + slip*identity(4)[place]
  correct: (c, y) -> ys[4] + h*dot(c, concat(f(4*h, y), slopes[1:3]))/24
  solved: adams(f, h, ys[2], 4*h, 3, 4, "moulton", ys[3:4]).value

statement:
  en: |
    A book prints the Adams–Moulton formula of order 4 as
    $$y_{n+1} = y_n + \frac{h}{24}\,(c_0 f_{n+1} + c_1 f_n + c_2 f_{n-1} + c_3 f_{n-2}),$$
    with $(c_0, c_1, c_2, c_3) = (@{claimed[1]}, @{claimed[2]}, @{claimed[3]}, @{claimed[4]})$. Exactly one
    coefficient is wrong. Find it by trying the formula on $y' = 1$ and on $y' = t$.

    Then take a step of size $h = @{h}$ for $y' = @{f}$, from these values at $t_n = nh$:
    $$y_0 = @{ys[1]}, \quad y_1 = @{fixed(ys[2], 4)}, \quad y_2 = @{fixed(ys[3], 4)}, \quad y_3 = @{fixed(ys[4], 4)}.$$
  ro: |
    O carte tipărește formula Adams–Moulton de ordinul 4 sub forma
    $$y_{n+1} = y_n + \frac{h}{24}\,(c_0 f_{n+1} + c_1 f_n + c_2 f_{n-1} + c_3 f_{n-2}),$$
    cu $(c_0, c_1, c_2, c_3) = (@{claimed[1]}, @{claimed[2]}, @{claimed[3]}, @{claimed[4]})$. Exact un coeficient
    este greșit. Găsește-l încercând formula pe $y' = 1$ și pe $y' = t$.

    Fă apoi un pas de lungime $h = @{h}$ pentru $y' = @{f}$, pornind de la aceste valori în $t_n = nh$:
    $$y_0 = @{ys[1]}, \quad y_1 = @{fixed(ys[2], 4)}, \quad y_2 = @{fixed(ys[3], 4)}, \quad y_3 = @{fixed(ys[4], 4)}.$$

parts:
  - id: coefficients
    type: vector
    prompt:
      en: The right $c_0, c_1, c_2, c_3$.
      ro: Valorile corecte $c_0, c_1, c_2, c_3$.
    answer: 24*adams_moulton(4)
    tolerance: exact
    mistakes:
      - code: misprint-copied
        answer: claimed
        message:
          en: These are the printed coefficients. With them the formula fails even for $y' = 1$.
          ro: Aceștia sunt coeficienții tipăriți. Cu ei, formula greșește chiar și pentru $y' = 1$.
      - code: explicit-formula
        answer: 24*adams_bashforth(4)
        message:
          en: These belong to the explicit formula, which does not use $f_{n+1}$.
          ro: Aceștia aparțin formulei explicite, care nu folosește $f_{n+1}$.

  - id: predicted
    type: number
    prompt:
      en: The prediction of $y_4$ by the Adams–Bashforth formula of order 4.
      ro: Predicția lui $y_4$ prin formula Adams–Bashforth de ordinul 4.
    answer: ys[4] + h*dot(adams_bashforth(4), slopes)
    tolerance: {decimals: 5}
    mistakes:
      - code: oldest-first
        answer: ys[4] + h*dot(adams_bashforth(4), reverse(slopes))
        message:
          en: Check which coefficient goes with the newest slope.
          ro: Verifică ce coeficient însoțește cea mai recentă pantă.

  - id: corrected
    type: number
    prompt:
      en: The value $y_4$ after one correction by the mended formula, with $f_4$ taken at the prediction.
      ro: Valoarea $y_4$ după o singură corecție cu formula îndreptată, cu $f_4$ calculat în predicție.
    answer: correct(parts.coefficients, parts.predicted)
    tolerance: {decimals: 5}
    mistakes:
      - code: misprint-used
        answer: correct(claimed, parts.predicted)
        message:
          en: You corrected with the printed coefficients.
          ro: Ai făcut corecția cu coeficienții tipăriți.
      - code: solved-implicitly
        answer: solved
        message:
          en: You solved the implicit equation. One correction only puts the prediction into its right-hand side.
          ro: Ai rezolvat ecuația implicită. O singură corecție doar înlocuiește predicția în membrul drept.
      - code: exact-solution
        answer: truth(4*h)
        message:
          en: This is the exact solution. Give what the method computes.
          ro: Aceasta este soluția exactă. Scrie ce dă metoda.

solution:
  en: |
    For $y' = 1$ the coefficients must add up to 24, and these add up to $@{total(claimed)}$. For $y' = t$, with
    $t_n = 0$, we need $c_0 - c_2 - 2c_3 = 12$, and get $@{dot(claimed, [1, 0, -1, -2])}$. Only a change of
    $c_{@{place - 1}}$ meets both conditions, and the coefficients are $9, 19, -5, 1$.

    The slopes are $f_0 = @{slopes[4]}$, $f_1 = @{slopes[3]}$, $f_2 = @{slopes[2]}$, $f_3 = @{slopes[1]}$. The
    prediction is
    $$y_3 + \frac{h}{24}\,(55f_3 - 59f_2 + 37f_1 - 9f_0) = @{fixed(parts.predicted, 6)}.$$
    It gives $f_4 = @{fixed(f(4*h, parts.predicted), 6)}$, and the correction
    $y_4 = @{fixed(parts.corrected, 6)}$.
  ro: |
    Pentru $y' = 1$, suma coeficienților trebuie să fie 24, dar este $@{total(claimed)}$. Pentru $y' = t$, cu
    $t_n = 0$, trebuie ca $c_0 - c_2 - 2c_3 = 12$, și obținem $@{dot(claimed, [1, 0, -1, -2])}$. Doar schimbarea
    lui $c_{@{place - 1}}$ satisface ambele condiții, iar coeficienții sunt $9, 19, -5, 1$.

    Pantele sunt $f_0 = @{slopes[4]}$, $f_1 = @{slopes[3]}$, $f_2 = @{slopes[2]}$, $f_3 = @{slopes[1]}$. Predicția
    este
    $$y_3 + \frac{h}{24}\,(55f_3 - 59f_2 + 37f_1 - 9f_0) = @{fixed(parts.predicted, 6)}.$$
    Ea dă $f_4 = @{fixed(f(4*h, parts.predicted), 6)}$, iar corecția dă $y_4 = @{fixed(parts.corrected, 6)}$.

tests:
  - answers:
      coefficients: '[9, 19, -5, 1]'
      predicted: 0.4045083333
      corrected: 0.4019420833
    expect: {coefficients: correct, predicted: correct, corrected: correct}
  - answers: {coefficients: '[3, 19, -5, 1]'}
    expect: {coefficients: {status: incorrect, diagnosis: misprint-copied}}

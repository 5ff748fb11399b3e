id: three-difference-operators
title:
  en: Forward, backward and central differences
  ro: Diferențe progresive, regresive și centrate
chapter: finite-differences
methods: [forward-differences, backward-differences, central-differences, difference-table]

parameters:
  ys:
    printed: '[3, 4, 9, 7, 12, 25, 20]'
    draw: random_vector(7, 1, 30)
define:
  T: difference_table(ys)
constraints:
  # No two differences of one order agree in size, so a misread entry shows.
  - all(T[2:5], r -> all(r, d -> d != 0 and length(filter(c -> abs(c) == abs(d), r)) == 1))

statement:
  en: |
    A function is tabulated with the step $h = 1$:
    $$\begin{array}{c|ccccccc}
    x & @{1 - 1} & @{2 - 1} & @{3 - 1} & @{4 - 1} & @{5 - 1} & @{6 - 1} & @{7 - 1} \\ \hline
    f(x) & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]} & @{ys[5]} & @{ys[6]} & @{ys[7]}
    \end{array}$$
    The forward, backward and central differences are
    $$\Delta f(x) = f(x+h) - f(x), \quad \nabla f(x) = f(x) - f(x-h), \quad \delta f(x) = f(x + \tfrac h2) - f(x - \tfrac h2),$$
    and a power means that the operator is repeated. One difference table answers all three questions.
  ro: |
    O funcție este tabelată cu pasul $h = 1$:
    $$\begin{array}{c|ccccccc}
    x & @{1 - 1} & @{2 - 1} & @{3 - 1} & @{4 - 1} & @{5 - 1} & @{6 - 1} & @{7 - 1} \\ \hline
    f(x) & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]} & @{ys[5]} & @{ys[6]} & @{ys[7]}
    \end{array}$$
    Diferențele progresivă, regresivă și centrată sunt
    $$\Delta f(x) = f(x+h) - f(x), \quad \nabla f(x) = f(x) - f(x-h), \quad \delta f(x) = f(x + \tfrac h2) - f(x - \tfrac h2),$$
    iar o putere înseamnă aplicarea repetată a operatorului. Un singur tabel de diferențe ajunge pentru toate cele
    trei cerințe.

parts:
  - id: forward
    type: vector
    prompt: $\Delta f(3),\ \Delta^2 f(3),\ \Delta^3 f(3)$
    answer: forward_differences(ys[4:7])[2:4]
    tolerance: exact
    mistakes:
      - code: backward-for-forward
        answer: backward_differences(ys[1:4])[2:4]
        message:
          en: These differences use the values to the left of 3. Forward differences look to the right.
          ro: Aceste diferențe folosesc valorile din stânga lui 3. Diferențele progresive le folosesc pe cele din dreapta.

  - id: backward
    type: vector
    prompt: $\nabla f(3),\ \nabla^2 f(3),\ \nabla^3 f(3)$
    answer: backward_differences(ys[1:4])[2:4]
    tolerance: exact
    mistakes:
      - code: subtracted-backwards
        answer: forward_differences(reverse(ys[1:4]))[2:4]
        message:
          en: Look at the definition of $\nabla$ again. Which of two neighbouring values is subtracted from the other?
          ro: Recitește definiția lui $\nabla$. Care dintre două valori vecine se scade din cealaltă?
      - code: end-of-table
        answer: backward_differences(ys)[2:4]
        message:
          en: These are the backward differences at the last node, not at 3.
          ro: Acestea sunt diferențele regresive în ultimul nod, nu în 3.

  - id: central
    type: vector
    prompt: $\delta^2 f(3),\ \delta^3 f(3.5),\ \delta^4 f(3)$
    answer: '[T[3][3], T[4][3], T[5][2]]'
    tolerance: exact
    mistakes:
      - code: wrong-half-step
        answer: '[T[3][3], T[4][2], T[5][2]]'
        message:
          en: Your third difference is centred at 2.5. The nodes that it uses must lie symmetrically about 3.5.
          ro: Diferența ta de ordinul trei este centrată în 2.5. Nodurile folosite trebuie să fie simetrice față de 3.5.

solution:
  en: |
    The forward differences at $x = 0, 1, \dots$ are

    - $\Delta f$: `@{T[2]}`
    - $\Delta^2 f$: `@{T[3]}`
    - $\Delta^3 f$: `@{T[4]}`
    - $\Delta^4 f$: `@{T[5]}`

    The three operators name the same numbers differently: $\nabla^k f(x) = \Delta^k f(x - kh)$ and
    $\delta^k f(x) = \Delta^k f(x - kh/2)$. So the forward differences at 3 are `@{parts.forward}`, the backward ones
    are $\Delta f(2), \Delta^2 f(1), \Delta^3 f(0)$, or `@{parts.backward}`, and the central ones are
    $\Delta^2 f(2), \Delta^3 f(2), \Delta^4 f(1)$, or `@{parts.central}`.
  ro: |
    Diferențele progresive în $x = 0, 1, \dots$ sunt

    - $\Delta f$: `@{T[2]}`
    - $\Delta^2 f$: `@{T[3]}`
    - $\Delta^3 f$: `@{T[4]}`
    - $\Delta^4 f$: `@{T[5]}`

    Cei trei operatori dau nume diferite acelorași numere: $\nabla^k f(x) = \Delta^k f(x - kh)$ și
    $\delta^k f(x) = \Delta^k f(x - kh/2)$. Deci diferențele progresive în 3 sunt `@{parts.forward}`, cele regresive
    sunt $\Delta f(2), \Delta^2 f(1), \Delta^3 f(0)$, adică `@{parts.backward}`, iar cele centrate sunt
    $\Delta^2 f(2), \Delta^3 f(2), \Delta^4 f(1)$, adică `@{parts.central}`.

tests:
  - answers:
      forward: '[5, 8, -26]'
      backward: '[-2, -7, -11]'
      central: '[7, 1, -13]'
    expect: {forward: correct, backward: correct, central: correct}

id: divided-difference-loop
title:
  en: Find the error in the divided-difference loop
  ro: Găsește greșeala din algoritmul diferențelor divizate
chapter: interpolation
methods: [divided-differences, newton-form]
related: [lab-divided-differences]

parameters:
  xs:
    printed: '[0, 1, 3, 4]'
    draw: random_nodes(4, -1, 4)
  c:
    printed: '[2, 3, -2, 1]'
    draw: '[random_integer(-5, 5), random_nonzero(-4, 4), random_nonzero(-3, 3), random_nonzero(-2, 2)]'
define:
  newton_form: (d, x) -> d[1] + (x - xs[1])*(d[2] + (x - xs[2])*(d[3] + (x - xs[3])*d[4]))
  ys: map(x -> newton_form(c, x), xs)
  level: (d, i) -> map(j -> if(j > i, (d[j] - d[j - 1])/(xs[j] - xs[j - 1]), d[j]), 1:4)
  misprinted: fold(level, ys, 1:3)
  T: divided_difference_table(xs, ys)

statement:
  en: |
    A textbook prints this algorithm. It should turn the values $y_0, \dots, y_n$ into the coefficients
    $d_j = [x_0, \dots, x_j; f]$ of Newton's form, but one line is wrong.

    ```text
    1  for j = 0, 1, ..., n:  d[j] = y[j]
    2  for i = 1, 2, ..., n:
    3      for j = n, n-1, ..., i:
    4          d[j] = (d[j] - d[j-1]) / (x[j] - x[j-1])
    ```

    Try it on these data, with $n = 3$.
    $$\begin{array}{c|cccc}
    x_j & @{xs[1]} & @{xs[2]} & @{xs[3]} & @{xs[4]} \\ \hline
    y_j & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]}
    \end{array}$$
  ro: |
    Un manual tipărește algoritmul următor. El ar trebui să transforme valorile $y_0, \dots, y_n$ în coeficienții
    $d_j = [x_0, \dots, x_j; f]$ ai formei Newton, dar o linie este greșită.

    ```text
    1  for j = 0, 1, ..., n:  d[j] = y[j]
    2  for i = 1, 2, ..., n:
    3      for j = n, n-1, ..., i:
    4          d[j] = (d[j] - d[j-1]) / (x[j] - x[j-1])
    ```

    Încearcă-l pe aceste date, cu $n = 3$.
    $$\begin{array}{c|cccc}
    x_j & @{xs[1]} & @{xs[2]} & @{xs[3]} & @{xs[4]} \\ \hline
    y_j & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]}
    \end{array}$$

parts:
  - id: printed
    type: vector
    prompt:
      en: $d_0, \dots, d_3$ as the printed algorithm leaves them.
      ro: Valorile $d_0, \dots, d_3$ pe care le produce algoritmul tipărit.
    answer: misprinted
    mistakes:
      - code: already-mended
        answer: divided_differences(xs, ys)
        message:
          en: This part asks what the algorithm does as printed. Follow line 4 to the letter.
          ro: Aici se cere ce face algoritmul așa cum este tipărit. Urmează întocmai linia 4.
      - code: one-level-only
        answer: level(ys, 1)
        message:
          en: This is the state after $i = 1$. The outer loop goes on.
          ro: Aceasta este starea după $i = 1$. Ciclul exterior continuă.

  - id: repair
    type: choice
    prompt:
      en: Which change mends it?
      ro: Ce modificare îl corectează?
    options:
      - id: ascending
        text:
          en: In line 3, let `j` rise from `i` to `n`.
          ro: În linia 3, `j` crește de la `i` la `n`.
      - id: first-node
        text:
          en: In line 4, divide by `x[j] - x[0]`.
          ro: În linia 4, se împarte la `x[j] - x[0]`.
      - id: span
        text:
          en: In line 4, divide by `x[j] - x[j-i]`.
          ro: În linia 4, se împarte la `x[j] - x[j-i]`.
      - id: level
        text:
          en: In line 4, divide by `i * (x[j] - x[j-1])`.
          ro: În linia 4, se împarte la `i * (x[j] - x[j-1])`.
      - id: numerator
        text:
          en: In line 4, subtract `d[j-i]` instead of `d[j-1]`.
          ro: În linia 4, se scade `d[j-i]` în loc de `d[j-1]`.
    answer: span
    mistakes:
      - code: overwrites-too-early
        answer: ascending
        message:
          en: Then `d[j-1]` would be overwritten before it is used.
          ro: Atunci `d[j-1]` ar fi suprascris înainte de a fi folosit.
      - code: equal-spacing-assumed
        answer: level
        message:
          en: That works only for equally spaced nodes.
          ro: Aceasta funcționează doar pentru noduri echidistante.

  - id: coefficients
    type: vector
    prompt:
      en: The right coefficients $d_0, \dots, d_3$.
      ro: Coeficienții corecți $d_0, \dots, d_3$.
    answer: divided_differences(xs, ys)
    mistakes:
      - code: neighbouring-nodes
        answer: misprinted
        message:
          en: This is the output of the faulty algorithm. Its polynomial misses the third point.
          ro: Acesta este rezultatul algoritmului greșit. Polinomul lui nu trece prin al treilea punct.
      - code: wrong-edge
        answer: map(last, T)
        when: map(last, T) != parts.coefficients
        message:
          en: You read the table along the wrong edge. Every coefficient starts at $x_0$.
          ro: Ai citit tabelul pe marginea greșită. Fiecare coeficient pornește de la $x_0$.

  - id: polynomial
    type: formula
    prompt:
      en: The interpolating polynomial, in Newton's form or any other.
      ro: Polinomul de interpolare, în forma Newton sau sub orice altă formă.
    variables: {x: real}
    answer: newton_form(parts.coefficients, x)
    mistakes:
      - code: monomial-basis
        answer: polynomial(c)(x)
        message:
          en: Newton's coefficients do not multiply plain powers of $x$. Check your polynomial at the nodes.
          ro: Coeficienții formei Newton nu înmulțesc simple puteri ale lui $x$. Verifică polinomul în noduri.
      - code: nodes-shifted
        answer: c[1] + (x - xs[2])*(c[2] + (x - xs[3])*(c[3] + (x - xs[4])*c[4]))
        message:
          en: Your products start at the wrong node. At $x_0$, every term but the first must vanish.
          ro: Produsele tale încep cu alt nod decât trebuie. În $x_0$, toți termenii în afară de primul trebuie să se anuleze.

solution:
  en: |
    After $i = 1, 2, 3$ the printed algorithm holds `@{level(ys, 1)}`, `@{fold(level, ys, 1:2)}` and `@{misprinted}`.

    After level $i$, $d_j$ should be $[x_{j-i}, \dots, x_j; f]$, so the divisor is $x_j - x_{j-i}$. The printed one
    is right only for $i = 1$, which is why a test on two points would not show the fault. The true differences of
    orders one to three are `@{T[2]}`, `@{T[3]}` and `@{T[4]}`. So the coefficients are `@{c}`, and the polynomial is
    $$@{x -> total(map(k -> c[k]*product(map(j -> x - xs[j], 1:(k - 1))), 1:4))} = @{interpolate(xs, ys)}.$$
  ro: |
    După $i = 1, 2, 3$, algoritmul tipărit conține `@{level(ys, 1)}`, `@{fold(level, ys, 1:2)}` și `@{misprinted}`.

    După nivelul $i$, $d_j$ trebuie să fie $[x_{j-i}, \dots, x_j; f]$, deci se împarte la $x_j - x_{j-i}$.
    Împărțitorul tipărit este corect doar pentru $i = 1$, așa că un test pe două puncte nu ar arăta greșeala.
    Diferențele corecte de ordinele unu până la trei sunt `@{T[2]}`, `@{T[3]}` și `@{T[4]}`. Deci coeficienții sunt
    `@{c}`, iar polinomul este
    $$@{x -> total(map(k -> c[k]*product(map(j -> x - xs[j], 1:(k - 1))), 1:4))} = @{interpolate(xs, ys)}.$$

tests:
  - answers:
      printed: '[2, 3, -3, 9]'
      repair: span
      coefficients: '[2, 3, -2, 1]'
      polynomial: x^3 - 6*x^2 + 8*x + 2
    expect: {printed: correct, repair: correct, coefficients: correct, polynomial: correct}

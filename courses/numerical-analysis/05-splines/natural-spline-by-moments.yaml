id: natural-spline-by-moments
title:
  en: A natural spline from its moments
  ro: O funcție spline naturală prin momente
chapter: splines
methods: [natural-spline, spline-by-moments]
related: [lab-spline]

parameters:
  xs:
    printed: '[0, 1, 3, 4]'
    draw: random_choice([[0, 1, 3, 4], [1, 2, 4, 5], [0, 2, 4, 5], [-1, 0, 2, 4], [0, 2, 4, 6]])
  ys:
    printed: '[0, 2, 1, 5]'
    draw: random_vector(4, -4, 8)
define:
  h: xs[2:4] - xs[1:3]
  chords: divided_difference_table(xs, ys)[2]
  A: '[2*(h[1] + h[2]), h[2]; h[2], 2*(h[2] + h[3])]'
  rhs: 6*(chords[2:3] - chords[1:2])
  t: xs[2] + 1/2
  # The middle piece, for its two moments.
  middle: (M, x) -> interpolate(xs[2:3], ys[2:3])(x) + (x - xs[2])*(x - xs[3])*(M[1]*(xs[3] + h[2] - x) + M[2]*(x - xs[2] + h[2]))/(6*h[2])
constraints:
  - all(rhs, r -> r != 0) and all(solve(A, rhs), M -> abs(M) > 0.2)
  - abs(natural_spline(xs, ys)(t) - interpolate(xs, ys)(t)) > 0.01
  - abs(natural_spline(xs, ys)(t) - middle([0, 0], t)) > 0.01

statement:
  en: |
    The natural cubic spline $s$ interpolates
    $$\begin{array}{c|cccc}
    x_i & @{xs[1]} & @{xs[2]} & @{xs[3]} & @{xs[4]} \\ \hline
    y_i & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]}
    \end{array}$$
    Its moments are $M_i = s''(x_i)$, for $i = 0, \dots, 3$. With $h_i = x_{i+1} - x_i$, the continuity of $s'$ at an
    inner node says that
    $$h_{i-1} M_{i-1} + 2(h_{i-1} + h_i) M_i + h_i M_{i+1} = 6\Bigl(\frac{y_{i+1} - y_i}{h_i} - \frac{y_i - y_{i-1}}{h_{i-1}}\Bigr).$$
  ro: |
    Funcția spline cubică naturală $s$ interpolează datele
    $$\begin{array}{c|cccc}
    x_i & @{xs[1]} & @{xs[2]} & @{xs[3]} & @{xs[4]} \\ \hline
    y_i & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]}
    \end{array}$$
    Momentele ei sunt $M_i = s''(x_i)$, pentru $i = 0, \dots, 3$. Cu $h_i = x_{i+1} - x_i$, continuitatea lui $s'$
    într-un nod interior se scrie
    $$h_{i-1} M_{i-1} + 2(h_{i-1} + h_i) M_i + h_i M_{i+1} = 6\Bigl(\frac{y_{i+1} - y_i}{h_i} - \frac{y_i - y_{i-1}}{h_{i-1}}\Bigr).$$

parts:
  - id: system
    type: matrix
    prompt:
      en: 'The equations for $M_1$ and $M_2$, scaled as above, as an augmented matrix: two coefficients and the right side in each row.'
      ro: 'Ecuațiile pentru $M_1$ și $M_2$, în forma de mai sus, ca matrice extinsă: doi coeficienți și termenul liber pe fiecare linie.'
    answer: map(concat, A, rhs)
    mistakes:
      - code: equal-spacing-assumed
        answer: map(concat, [4, 1; 1, 4], 6*difference_table(ys)[3])
        message:
          en: You took every step to be 1.
          ro: Ai luat toți pașii egali cu 1.
      - code: differences-not-divided
        answer: map(concat, A, 6*difference_table(ys)[3])
        when: 6*difference_table(ys)[3] != rhs
        message:
          en: The right side holds slopes of chords, not plain differences of values.
          ro: În membrul drept apar pantele coardelor, nu simple diferențe de valori.

  - id: moments
    type: vector
    prompt: $M_1,\ M_2$
    answer: solve(map(r -> r[1:2], parts.system), column(parts.system, 3))
    tolerance: {decimals: 4}
    mistakes:
      - code: equations-uncoupled
        answer: '[rhs[1]/A[1, 1], rhs[2]/A[2, 2]]'
        message:
          en: Each equation holds both unknowns. Solve them together.
          ro: Fiecare ecuație conține ambele necunoscute. Rezolvă-le ca sistem.

  - id: value
    type: number
    prompt: $s(@{t})$
    answer: middle(parts.moments, t)
    tolerance: {decimals: 3}
    mistakes:
      - code: single-polynomial
        answer: interpolate(xs, ys)(t)
        message:
          en: This is the value of the one cubic through all four points, which is not a natural spline.
          ro: Aceasta este valoarea polinomului de gradul trei prin toate cele patru puncte, care nu este o funcție spline naturală.
      - code: linear-interpolation
        answer: middle([0, 0], t)
        when: abs(middle([0, 0], t) - interpolate(xs, ys)(t)) > 0.01
        message:
          en: This is the value of the chord. Only the two outer moments are 0.
          ro: Aceasta este valoarea coardei. Doar momentele de la capete sunt nule.

solution:
  en: |
    The steps are `@{h}` and the chords have the slopes `@{chords}`. A natural spline has $M_0 = M_3 = 0$, which
    leaves
    $$@{A} \begin{pmatrix} M_1 \\ M_2 \end{pmatrix} = \begin{pmatrix} @{rhs[1]} \\ @{rhs[2]} \end{pmatrix}, \qquad M_1 = @{parts.moments[1]}, \quad M_2 = @{parts.moments[2]}.$$
    On $[x_1, x_2]$, $s''$ is linear from $M_1$ to $M_2$. Integrate twice and fit the two values:
    $$s(x) = \frac{M_1 (x_2 - x)^3 + M_2 (x - x_1)^3}{6h_1} + \Bigl(y_1 - \frac{M_1 h_1^2}6\Bigr)\frac{x_2 - x}{h_1} + \Bigl(y_2 - \frac{M_2 h_1^2}6\Bigr)\frac{x - x_1}{h_1}.$$
    So $s(@{t}) = @{fixed(parts.value, 4)}$.
  ro: |
    Pașii sunt `@{h}`, iar pantele coardelor sunt `@{chords}`. O funcție spline naturală are $M_0 = M_3 = 0$, deci
    rămâne sistemul
    $$@{A} \begin{pmatrix} M_1 \\ M_2 \end{pmatrix} = \begin{pmatrix} @{rhs[1]} \\ @{rhs[2]} \end{pmatrix}, \qquad M_1 = @{parts.moments[1]}, \quad M_2 = @{parts.moments[2]}.$$
    Pe $[x_1, x_2]$, $s''$ variază liniar de la $M_1$ la $M_2$. Integrăm de două ori și impunem cele două valori:
    $$s(x) = \frac{M_1 (x_2 - x)^3 + M_2 (x - x_1)^3}{6h_1} + \Bigl(y_1 - \frac{M_1 h_1^2}6\Bigr)\frac{x_2 - x}{h_1} + \Bigl(y_2 - \frac{M_2 h_1^2}6\Bigr)\frac{x - x_1}{h_1}.$$
    Deci $s(@{t}) = @{fixed(parts.value, 4)}$.

tests:
  - answers:
      system: '[6, 2, -15; 2, 6, 27]'
      moments: '[-9/2, 6]'
      value: 1.797
    expect: {system: correct, moments: correct, value: correct}

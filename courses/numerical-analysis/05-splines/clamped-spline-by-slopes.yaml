id: clamped-spline-by-slopes
title:
  en: A clamped spline from its slopes
  ro: O funcție spline cu derivate date la capete
chapter: splines
methods: [clamped-spline, spline-by-slopes]

parameters:
  ys:
    printed: '[1, 3, 2, 6]'
    draw: random_vector(4, -3, 9)
  ends:
    printed: '[1, -2]'
    draw: '[random_nonzero(-3, 3), random_nonzero(-3, 3)]'
define:
  xs: '[0, 2, 4, 6]'
  rhs: 3*(ys[3:4] - ys[1:2])/2
  m: spline_by_slopes(xs, ys, "clamped", ends[1], ends[2]).slopes
  midpoint_value: (inner, h) -> (ys[1] + ys[2])/2 + h*(ends[1] - inner)/8
constraints:
  - m[2] != ends[1] and all(rhs, r -> r != 0)
  - norm(spline_by_slopes(xs, ys).slopes[2:3] - m[2:3], inf) > 0.05

statement:
  en: |
    The cubic spline $s$ interpolates these data, and is clamped by $s'(0) = @{ends[1]}$ and $s'(6) = @{ends[2]}$.
    $$\begin{array}{c|cccc}
    x_i & @{xs[1]} & @{xs[2]} & @{xs[3]} & @{xs[4]} \\ \hline
    y_i & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]}
    \end{array}$$
    Each piece is the Hermite cubic for the values and the slopes $m_i = s'(x_i)$ at its ends. With equal steps $h$,
    the continuity of $s''$ at an inner node says that
    $$m_{i-1} + 4m_i + m_{i+1} = \frac{3\,(y_{i+1} - y_{i-1})}{h}.$$
  ro: |
    Funcția spline cubică $s$ interpolează datele de mai jos și verifică la capete $s'(0) = @{ends[1]}$ și
    $s'(6) = @{ends[2]}$.
    $$\begin{array}{c|cccc}
    x_i & @{xs[1]} & @{xs[2]} & @{xs[3]} & @{xs[4]} \\ \hline
    y_i & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]}
    \end{array}$$
    Fiecare ramură este polinomul Hermite de gradul trei determinat de valorile și pantele $m_i = s'(x_i)$ de la
    capetele ei. Cu pași egali $h$, continuitatea lui $s''$ într-un nod interior se scrie
    $$m_{i-1} + 4m_i + m_{i+1} = \frac{3\,(y_{i+1} - y_{i-1})}{h}.$$

parts:
  - id: slopes
    type: vector
    prompt: $s'(2),\ s'(4)$
    answer: m[2:3]
    tolerance: {decimals: 4}
    points: 2
    mistakes:
      - code: end-slopes-dropped
        answer: solve([4, 1; 1, 4], rhs)
        message:
          en: The given end slopes are missing from your equations.
          ro: Din ecuațiile tale lipsesc pantele date la capete.
      - code: end-slopes-added
        answer: solve([4, 1; 1, 4], rhs + ends)
        when: rhs + ends != 2*rhs - ends
        message:
          en: Check the signs of the known slopes after you move them to the right side.
          ro: Verifică semnele pantelor cunoscute după trecerea lor în membrul drept.
      - code: step-ignored
        answer: solve([4, 1; 1, 4], 2*rhs - ends)
        when: rhs != ends and rhs != 2*ends
        message:
          en: You took the step to be 1.
          ro: Ai luat pasul egal cu 1.

  - id: value
    type: number
    prompt: $s(1)$
    answer: midpoint_value(parts.slopes[1], 2)
    tolerance: {decimals: 3}
    mistakes:
      - code: slopes-not-scaled
        answer: midpoint_value(m[2], 1)
        message:
          en: Hermite's basis for $[0, 1]$ needs the slopes rescaled to the length of the piece.
          ro: Când folosești baza Hermite de pe $[0, 1]$, pantele trebuie adaptate la lungimea subintervalului.
      - code: linear-interpolation
        answer: (ys[1] + ys[2])/2
        message:
          en: This is the value of the chord, which ignores the slopes.
          ro: Aceasta este valoarea coardei, care nu ține seama de pante.

  - id: curvature
    type: number
    prompt: $s''(0)$
    answer: 3*(ys[2] - ys[1])/2 - 2*ends[1] - parts.slopes[1]
    tolerance: {decimals: 3}
    mistakes:
      - code: natural-assumed
        answer: 0
        when: parts.curvature != 0
        message:
          en: That holds for a natural spline. This one has its end slopes given instead.
          ro: Aceasta este condiția pentru o funcție spline naturală. Aici sunt date, în schimb, pantele de la capete.

solution:
  en: |
    With $h = 2$, move the known slopes $m_0$ and $m_3$ to the right side:
    $$\begin{pmatrix} 4 & 1 \\ 1 & 4 \end{pmatrix} \begin{pmatrix} m_1 \\ m_2 \end{pmatrix} = \begin{pmatrix} @{rhs[1] - ends[1]} \\ @{rhs[2] - ends[2]} \end{pmatrix}, \qquad m_1 = @{m[2]}, \quad m_2 = @{m[3]}.$$
    The Hermite cubic on $[0, 2]$ is then
    $$s(x) = @{hermite([0, 2], ys[1:2], m[1:2])},$$
    so $s(1) = @{parts.value}$ and $s''(0) = @{parts.curvature}$.
  ro: |
    Cu $h = 2$, trecem pantele cunoscute $m_0$ și $m_3$ în membrul drept:
    $$\begin{pmatrix} 4 & 1 \\ 1 & 4 \end{pmatrix} \begin{pmatrix} m_1 \\ m_2 \end{pmatrix} = \begin{pmatrix} @{rhs[1] - ends[1]} \\ @{rhs[2] - ends[2]} \end{pmatrix}, \qquad m_1 = @{m[2]}, \quad m_2 = @{m[3]}.$$
    Polinomul Hermite pe $[0, 2]$ este atunci
    $$s(x) = @{hermite([0, 2], ys[1:2], m[1:2])},$$
    deci $s(1) = @{parts.value}$ și $s''(0) = @{parts.curvature}$.

tests:
  - answers:
      slopes: '[-0.3000, 1.7000]'
      value: 2.325
      curvature: 1.300
    expect: {slopes: correct, value: correct, curvature: correct}

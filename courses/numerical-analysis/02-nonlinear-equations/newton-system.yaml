id: newton-system
title:
  en: Newton's method for two equations
  ro: Metoda lui Newton pentru două ecuații
source: Calcul numeric (seven-chapter course), exercise 2.4.3
chapter: nonlinear-equations
methods: [newton-systems]

parameters:
  p: {printed: 3, draw: 'random_integer(2, 9)'}
  q: {printed: 1, draw: 'random_integer(1, 4)'}
define:
  F: v -> [v[1] + p*log10(v[1]) - v[2]^2, 2*v[1]^2 - v[1]*v[2] - 5*v[1] + q]
  zero: root_system(F, [3.5, 2.5])
  start: map(z -> floor(10*z)/10, zero)
  J: jacobian(F, start)
constraints:
  # The first iterate is not yet the solution to four decimals.
  - norm(newton_system(F, start, 1).value - zero) > 5e-4

statement:
  en: |
    Solve by Newton's method, from $(x_0, y_0) = (@{fixed(start[1], 1)},\ @{fixed(start[2], 1)})$, the system
    $$f_1 = x + @{p}\log_{10} x - y^2 = 0, \qquad f_2 = 2x^2 - xy - 5x + @{q} = 0.$$
  ro: |
    Rezolvă prin metoda lui Newton, pornind de la $(x_0, y_0) = (@{fixed(start[1], 1)},\ @{fixed(start[2], 1)})$,
    sistemul
    $$f_1 = x + @{p}\log_{10} x - y^2 = 0, \qquad f_2 = 2x^2 - xy - 5x + @{q} = 0.$$

parts:
  - id: jacobian
    type: matrix
    prompt:
      en: The Jacobian matrix at the start. Row $i$ holds the derivatives of $f_i$ by $x$ and by $y$.
      ro: Matricea jacobiană în punctul de pornire. Linia $i$ conține derivatele lui $f_i$ în raport cu $x$ și cu $y$.
    answer: J
    tolerance: {decimals: 4}
    mistakes:
      - code: natural-logarithm
        answer: '[[1 + p/start[1], J[1, 2]], J[2]]'
        message:
          en: You differentiated $\log_{10} x$ as if it were $\ln x$.
          ro: Ai derivat $\log_{10} x$ ca și cum ar fi $\ln x$.

  - id: first_step
    type: vector
    prompt:
      en: The first iterate, $(x_1, y_1)$.
      ro: Prima iterație, $(x_1, y_1)$.
    answer: start - solve(parts.jacobian, F(start))
    tolerance: {decimals: 4}
    mistakes:
      - code: correction-only
        answer: parts.first_step - start
        message:
          en: This is the correction, not the new point.
          ro: Aceasta este corecția, nu noul punct.
      - code: step-added
        answer: start + solve(J, F(start))
        message:
          en: You moved away from the solution. Check the right-hand side of the linear system.
          ro: Te-ai îndepărtat de soluție. Verifică membrul drept al sistemului liniar.
      - code: solution-for-iterate
        answer: zero
        message:
          en: This is the solution. Give the point that one step reaches.
          ro: Aceasta este soluția. Scrie punctul la care se ajunge după un singur pas.

  - id: solution
    type: vector
    prompt:
      en: The solution $(x, y)$ to which the iterates converge.
      ro: Soluția $(x, y)$ către care converg iterațiile.
    answer: zero
    tolerance: {absolute: 1e-6}
    mistakes:
      - code: stopped-early
        answer: parts.first_step
        message:
          en: One step is not enough. Go on until the correction is below $10^{-6}$.
          ro: Un pas nu este suficient. Continuă până când corecția scade sub $10^{-6}$.

solution:
  en: |
    The Jacobian and the values at the start are
    $$J = \begin{pmatrix} 1 + \frac{@{p}}{x \ln 10} & -2y \\ 4x - y - 5 & -x \end{pmatrix} = @{fixed(J, 4)}, \qquad F = @{fixed(F(start), 6)}.$$
    Solve $Jd = -F$ and add $d$ to the start:
    $$d = @{fixed(parts.first_step - start, 6)}, \qquad \begin{pmatrix} x_1 \\ y_1 \end{pmatrix} = @{fixed(parts.first_step, 4)}.$$
    With a new Jacobian at each step, the iterates settle at $(@{fixed(zero[1], 7)},\ @{fixed(zero[2], 7)})$.
  ro: |
    Matricea jacobiană și valorile în punctul de pornire sunt
    $$J = \begin{pmatrix} 1 + \frac{@{p}}{x \ln 10} & -2y \\ 4x - y - 5 & -x \end{pmatrix} = @{fixed(J, 4)}, \qquad F = @{fixed(F(start), 6)}.$$
    Rezolvăm $Jd = -F$ și adunăm $d$ la punctul de pornire:
    $$d = @{fixed(parts.first_step - start, 6)}, \qquad \begin{pmatrix} x_1 \\ y_1 \end{pmatrix} = @{fixed(parts.first_step, 4)}.$$
    Recalculând matricea la fiecare pas, iterațiile se stabilizează la
    $(@{fixed(zero[1], 7)},\ @{fixed(zero[2], 7)})$.

id: regression-line
title:
  en: The regression line
  ro: Dreapta de regresie
chapter: least-squares
methods: [regression-line, discrete-least-squares, normal-equations]
related: [lab-least-squares]

parameters:
  xs:
    printed: '[0, 1, 2, 4, 5]'
    draw: random_nodes(5, 0, 7)
  ys:
    printed: '[1, 4, 4, 9, 13]'
    draw: random_choice([-2, 2, 3])*xs + random_integer(1, 9) + random_vector(5, -2, 2)
define:
  V: vandermonde(xs, 2)
  line: regression_line(xs, ys)
  swapped: regression_line(ys, xs)
  chord: polyfit(xs[[1, 5]], ys[[1, 5]], 1)
constraints:
  - line.sum_of_squares > 2 and abs(line.sum_of_squares - 5) > 0.1
  - norm(chord - polyfit(xs, ys, 1), inf) > 0.05

statement:
  en: |
    Find the line $y = a + bx$ that minimises $S = \sum_k (y_k - a - b x_k)^2$ for the data
    $$x = @{xs}, \qquad y = @{ys}.$$
  ro: |
    Află dreapta $y = a + bx$ care minimizează $S = \sum_k (y_k - a - b x_k)^2$ pentru datele
    $$x = @{xs}, \qquad y = @{ys}.$$

parts:
  - id: line
    type: vector
    prompt: $(a, b)$
    answer: polyfit(xs, ys, 1)
    tolerance: { decimals: 4 }
    mistakes:
      - code: through-the-ends
        answer: chord
        message:
          en: This line joins the first and the last point. All five points must have a say.
          ro: Această dreaptă unește primul punct cu ultimul. Trebuie să ții cont de toate cele cinci puncte.
      - code: variables-swapped
        answer: '[swapped.intercept, swapped.slope]'
        message:
          en: You fitted $x$ as a function of $y$.
          ro: L-ai aproximat pe $x$ ca funcție de $y$.

  - id: minimum
    type: number
    prompt:
      en: The least value of $S$.
      ro: Valoarea minimă a lui $S$.
    answer: dot(ys - V*parts.line, ys - V*parts.line)
    tolerance: { decimals: 3 }
    mistakes:
      - code: root-taken
        answer: sqrt(parts.minimum)
        message:
          en: This is the length of the residual vector. Compare it with the definition of $S$.
          ro: Aceasta este norma vectorului reziduurilor. Compară cu definiția lui $S$.

  - id: forecast
    type: number
    prompt:
      en: The value of the line at $x = 8$.
      ro: Valoarea dreptei în $x = 8$.
    answer: parts.line*[1, 8]
    tolerance: { decimals: 2 }

solution:
  en: |
    Setting both partial derivatives of $S$ to zero gives the normal equations, made of $\sum 1$, $\sum x_k$, $\sum x_k^2$,
    $\sum y_k$ and $\sum x_k y_k$:
    $$@{V'*V} \begin{pmatrix} a \\ b \end{pmatrix} = @{V'*ys}, \qquad \begin{pmatrix} a \\ b \end{pmatrix} = @{fixed(parts.line, 4)}.$$
    The residuals add up to zero, which is a good check:
    $$r = @{fixed(line.residuals, 4)}, \quad S = @{fixed(parts.minimum, 4)}, \quad a + 8b = @{fixed(parts.forecast, 4)}.$$
  ro: |
    Anulând derivatele parțiale ale lui $S$ obținem sistemul normal, format din $\sum 1$, $\sum x_k$, $\sum x_k^2$,
    $\sum y_k$ și $\sum x_k y_k$:
    $$@{V'*V} \begin{pmatrix} a \\ b \end{pmatrix} = @{V'*ys}, \qquad \begin{pmatrix} a \\ b \end{pmatrix} = @{fixed(parts.line, 4)}.$$
    Suma reziduurilor este zero, ceea ce oferă o verificare:
    $$r = @{fixed(line.residuals, 4)}, \quad S = @{fixed(parts.minimum, 4)}, \quad a + 8b = @{fixed(parts.forecast, 4)}.$$

tests:
  - answers: { line: '[0.814, 2.2442]', minimum: 4.174, forecast: 18.77 }
    expect: { line: correct, minimum: correct, forecast: correct }

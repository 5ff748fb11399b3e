id: interpolant-determinant
title:
  en: The interpolant from a determinant
  ro: Polinomul de interpolare dintr-un determinant
source: Scheiber, Calcul numeric, P 2.1
chapter: interpolation
methods: [lagrange]

parameters:
  xs:
    printed: '[0, 1, 2]'
    draw: random_nodes(3, -2, 3)
  c:
    printed: '[-4, 3, 2]'
    draw: '[random_nonzero(-6, 6), random_nonzero(-5, 5), random_nonzero(-3, 3)]'
define:
  ys: map(polynomial(c), xs)
  V: det(vandermonde(xs))

statement:
  en: |
    For distinct nodes $x_0, \dots, x_n$, the polynomial $L$ of degree at most $n$ with $L(x_i) = y_i$ satisfies
    $$\begin{vmatrix} L(x) & 1 & x & \cdots & x^n \\ y_0 & 1 & x_0 & \cdots & x_0^n \\ \vdots & \vdots & \vdots & & \vdots \\ y_n & 1 & x_n & \cdots & x_n^n \end{vmatrix} = 0.$$
    Use this for the data
    $$\begin{array}{c|ccc}
    x & @{xs[1]} & @{xs[2]} & @{xs[3]} \\ \hline
    y & @{ys[1]} & @{ys[2]} & @{ys[3]}
    \end{array}$$
  ro: |
    Pentru nodurile distincte $x_0, \dots, x_n$, polinomul $L$ de grad cel mult $n$ cu $L(x_i) = y_i$ verifică
    $$\begin{vmatrix} L(x) & 1 & x & \cdots & x^n \\ y_0 & 1 & x_0 & \cdots & x_0^n \\ \vdots & \vdots & \vdots & & \vdots \\ y_n & 1 & x_n & \cdots & x_n^n \end{vmatrix} = 0.$$
    Folosește această relație pentru datele
    $$\begin{array}{c|ccc}
    x & @{xs[1]} & @{xs[2]} & @{xs[3]} \\ \hline
    y & @{ys[1]} & @{ys[2]} & @{ys[3]}
    \end{array}$$

parts:
  - id: polynomial
    type: formula
    prompt: $L(x)$
    variables: {x: real}
    answer: interpolate(xs, ys)(x)
    mistakes:
      - code: cofactor-signs
        answer: c[1] - c[2]*x + c[3]*x^2
        message:
          en: Your polynomial does not fit the data. Remember that the signs of cofactors alternate along a row.
          ro: Polinomul tău nu verifică datele. Amintește-ți că semnele complemenților algebrici alternează pe o linie.
      - code: cofactor-of-l-dropped
        answer: V*polynomial(c)(x)
        message:
          en: Your polynomial does not fit the data. In the expansion, $L(x)$ has a cofactor too.
          ro: Polinomul tău nu verifică datele. În dezvoltare, și $L(x)$ are un complement algebric.

  - id: proof
    type: written
    prompt:
      en: Prove that the determinant vanishes. Then expand it by its first column to get Lagrange's form, and by its first row to get the coefficients of $L$.
      ro: Demonstrează că determinantul este nul. Dezvoltă-l apoi după prima coloană, pentru a obține forma Lagrange, și după prima linie, pentru a obține coeficienții lui $L$.
    rubric:
      - id: vanishes
        points: 1
        text:
          en: Shows that the first column is a combination of the others.
          ro: Arată că prima coloană este o combinație liniară a celorlalte.
      - id: first-column
        points: 1
        text:
          en: Expands by the first column and identifies the ratios of Vandermonde determinants with the basis polynomials.
          ro: Dezvoltă după prima coloană și identifică rapoartele de determinanți Vandermonde cu polinoamele fundamentale.
      - id: first-row
        points: 1
        text:
          en: Expands by the first row and gets each coefficient as a ratio of determinants, with the right sign.
          ro: Dezvoltă după prima linie și obține fiecare coeficient ca raport de determinanți, cu semnul corect.
    model:
      en: |
        Write $L = \sum_j a_j x^j$. As $y_i = L(x_i)$, the first column is the combination of the others with the
        coefficients $a_j$, so the determinant is 0.

        Let $V = \prod_{i < j}(x_j - x_i) \ne 0$ be the Vandermonde determinant of the nodes. In the first column,
        $y_i$ has the sign $(-1)^{i+1}$, and $i$ exchanges move the row of $x$ in its minor to the place of $x_i$. So
        $L(x)\,V = \sum_i y_i V(x_0, \dots, x_{i-1}, x, x_{i+1}, \dots, x_n)$. On dividing by $V$, the factors
        without the index $i$ cancel:
        $$L(x) = \sum_i y_i \prod_{j \ne i} \frac{x - x_j}{x_i - x_j}.$$
        In the first row, $x^j$ has the sign $(-1)^{j+1}$, and $j$ exchanges move the column of values to the place
        of the $j$-th powers. So $L(x)\,V = \sum_j V_j x^j$, where $V_j$ is $V$ with that column replaced by the
        values. Hence $a_j = V_j/V$.
      ro: |
        Scriem $L = \sum_j a_j x^j$. Cum $y_i = L(x_i)$, prima coloană este combinația celorlalte cu coeficienții
        $a_j$, deci determinantul este 0.

        Fie $V = \prod_{i < j}(x_j - x_i) \ne 0$ determinantul Vandermonde al nodurilor. În prima coloană, $y_i$ are
        semnul $(-1)^{i+1}$, iar $i$ schimbări de linii aduc, în minorul său, linia lui $x$ pe locul lui $x_i$. Deci
        $L(x)\,V = \sum_i y_i V(x_0, \dots, x_{i-1}, x, x_{i+1}, \dots, x_n)$. La împărțirea cu $V$, factorii fără
        indicele $i$ se simplifică:
        $$L(x) = \sum_i y_i \prod_{j \ne i} \frac{x - x_j}{x_i - x_j}.$$
        În prima linie, $x^j$ are semnul $(-1)^{j+1}$, iar $j$ schimbări de coloane aduc coloana valorilor pe locul
        puterilor de exponent $j$. Deci $L(x)\,V = \sum_j V_j x^j$, unde $V_j$ se obține din $V$ înlocuind acea
        coloană cu valorile. Rezultă $a_j = V_j/V$.

solution:
  en: |
    The cofactors of the first row $(L(x), 1, x, x^2)$ are `@{concat(V, -V*c)}`. So
    $@{V}\,L(x) = @{polynomial(V*c)}$, and
    $$L(x) = @{polynomial(c)}.$$
  ro: |
    Complemenții algebrici ai primei linii $(L(x), 1, x, x^2)$ sunt `@{concat(V, -V*c)}`. Deci
    $@{V}\,L(x) = @{polynomial(V*c)}$, de unde
    $$L(x) = @{polynomial(c)}.$$

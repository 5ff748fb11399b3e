id: fixed-point-in-the-plane
title:
  en: A fixed point in the plane
  ro: Un punct fix în plan
chapter: nonlinear-equations
methods: [fixed-point-systems, fixed-point-bound]

parameters:
  m: {printed: 10, draw: 'random_integer(8, 12)'}
  n: {printed: 8, draw: 'random_integer(7, 10)'}
  a: {printed: 4, draw: 'random_integer(2, 6)'}
  b: {printed: 5, draw: 'random_integer(2, 6)'}
define:
  G: v -> [(v[1]^2 + v[2]^2 + a)/m, (v[1]*v[2] + b)/n]

statement:
  en: |
    The map
    $$G(x, y) = \left(\frac{x^2 + y^2 + @{a}}{@{m}},\ \frac{xy + @{b}}{@{n}}\right)$$
    takes the square $[0, 1]^2$ into itself. Study $v_{k+1} = G(v_k)$ from $v_0 = (0, 0)$, in the $\infty$-norm.
  ro: |
    Aplicația
    $$G(x, y) = \left(\frac{x^2 + y^2 + @{a}}{@{m}},\ \frac{xy + @{b}}{@{n}}\right)$$
    duce pătratul $[0, 1]^2$ în el însuși. Studiază iterația $v_{k+1} = G(v_k)$, cu $v_0 = (0, 0)$, în norma
    $\infty$.

parts:
  - id: iterates
    type: sequence
    prompt:
      en: The iterates $v_1, v_2, v_3$, one to a row.
      ro: Iterațiile $v_1, v_2, v_3$, câte una pe linie.
    answer: fixed_point(G, [0, 0], 3).iterates
    tolerance: {decimals: 4}
    given: '[[0, 0]]'
    step: G
    mistakes:
      - code: new-value-used
        answer: iterate(v -> [G(v)[1], G([G(v)[1], v[2]])[2]], [0, 0], 3)
        message:
          en: You used the new $x$ at once, as Gauss–Seidel does. Here both components come from the previous iterate.
          ro: |
            Ai folosit imediat noul $x$, ca la Gauss–Seidel. Aici ambele componente se calculează din iterația
            precedentă.

  - id: constant
    type: number
    prompt:
      en: 'The contraction constant $q$: the largest $\infty$-norm of the Jacobian of $G$ on the square.'
      ro: 'Constanta de contracție $q$: maximul normei $\infty$ a matricei jacobiene a lui $G$ pe pătrat.'
    answer: norm(jacobian(G, [1, 1]), inf)
    tolerance: {decimals: 4}
    mistakes:
      - code: column-sums
        answer: norm(jacobian(G, [1, 1]), 1)
        message:
          en: You summed down the columns, which gives the 1-norm.
          ro: Ai adunat pe coloane, ceea ce dă norma 1.

  - id: bound
    type: number
    prompt:
      en: Banach's a-priori bound on the error of $v_{10}$, from $q$ and $\|v_1 - v_0\|_\infty$.
      ro: Estimarea a priori a lui Banach pentru eroarea lui $v_{10}$, cu $q$ și $\|v_1 - v_0\|_\infty$.
    answer: fixed_point_bound(parts.constant, norm(parts.iterates[1], inf), 10)
    tolerance: {significant: 3}
    mistakes:
      - code: euclidean-norm
        answer: fixed_point_bound(parts.constant, norm(parts.iterates[1]), 10)
        message:
          en: Measure the first move in the same norm as $q$.
          ro: Măsoară prima deplasare în aceeași normă ca pe $q$.

solution:
  en: |
    The iterates, by rows, and the Jacobian are
    $$@{fixed(parts.iterates, 4)}, \qquad G' = \begin{pmatrix} 2x/@{m} & 2y/@{m} \\ y/@{n} & x/@{n} \end{pmatrix}.$$
    The row sums are largest at $(1, 1)$, so $q = \max(4/@{m},\ 2/@{n}) = @{parts.constant}$. With
    $\|v_1 - v_0\|_\infty = @{max(a/m, b/n)}$, the bound is
    $\frac{q^{10}}{1 - q}\|v_1 - v_0\|_\infty \approx @{scientific(parts.bound, 3)}$.
  ro: |
    Iterațiile, pe linii, și matricea jacobiană sunt
    $$@{fixed(parts.iterates, 4)}, \qquad G' = \begin{pmatrix} 2x/@{m} & 2y/@{m} \\ y/@{n} & x/@{n} \end{pmatrix}.$$
    Sumele pe linii sunt maxime în $(1, 1)$, deci $q = \max(4/@{m},\ 2/@{n}) = @{parts.constant}$. Cu
    $\|v_1 - v_0\|_\infty = @{max(a/m, b/n)}$, estimarea este
    $\frac{q^{10}}{1 - q}\|v_1 - v_0\|_\infty \approx @{scientific(parts.bound, 3)}$.

tests:
  - answers:
      iterates: '[0.4, 0.625; 0.4550625, 0.65625; 0.4637745941, 0.6623293457]'
      constant: 0.4
      bound: 0.0001092266667
    expect: {iterates: correct, constant: correct, bound: correct}

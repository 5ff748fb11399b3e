id: lab-least-squares
title: { en: 'Lab: a least-squares polynomial', ro: 'Laborator: polinomul celor mai mici pătrate' }
chapter: least-squares
methods: [discrete-least-squares]
statement:
  en: |
    Write `least_squares(xs, ys, degree)`, which returns the coefficients $c_0, \dots, c_d$, the constant first,
    of the polynomial $p$ of degree at most $d$ = `degree` that minimises $\sum_i (p(x_i) - y_i)^2$. Here
    $0 \le d \le 5$, and there are at least $d + 1$ distinct nodes. They need not be equally spaced.

    Use the normal equations or a QR factorisation: the tolerance allows for either. A library routine may
    factor a matrix or solve a square system, but may not do the fit, as `polyfit`, `lstsq` and `pinv` would.
  ro: |
    Scrie funcția `least_squares(xs, ys, degree)`, care returnează coeficienții $c_0, \dots, c_d$, începând cu
    termenul liber, ai polinomului $p$ de grad cel mult $d$ = `degree` care minimizează $\sum_i (p(x_i) - y_i)^2$.
    Aici $0 \le d \le 5$ și există cel puțin $d + 1$ noduri distincte, nu neapărat echidistante.

    Folosește ecuațiile normale sau o factorizare QR: toleranța le permite pe amândouă. O funcție de bibliotecă
    poate factoriza o matrice sau rezolva un sistem pătratic, dar nu poate face ajustarea, ca `polyfit`, `lstsq` sau `pinv`.
parts:
  - id: code
    type: code
    signature:
      name: least_squares
      parameters:
        - { name: xs, type: vector, size: n }
        - { name: ys, type: vector, size: n }
        - { name: degree, type: integer }
      results:
        - { name: coefficients, type: vector, size: degree + 1 }
    forbid:
      python: [numpy.linalg.lstsq, numpy.linalg.pinv, scipy, numpy.polyfit, numpy.polynomial.polynomial.polyfit, numpy.polynomial.chebyshev.chebfit, numpy.polynomial.legendre.legfit, numpy.polynomial.Polynomial.fit, numpy.polynomial.Chebyshev.fit]
      octave: [polyfit, pinv, ols, gls, lscov, lsqnonneg]
    answer: polyfit(xs, ys, degree)
    # The normal equations square the condition number.
    within: (1e-10 + 100*eps*cond(vandermonde(xs, degree + 1))^2)*(norm(polyfit(xs, ys, degree)) + norm(ys, inf))
    defaults:
      n: degree + random_integer(3, 9)
      xs: random_nodes(n, -25, 35, 2)/16
      ys: random_vector(n, -500, 500)/97
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { xs: '[0, 1, 2, 3]', ys: '[1, 2, 5, 7]', degree: 1 }
          - { xs: '[-1, 0, 1, 3, 4]', ys: '[4, 1, 1, 6, 13]', degree: 2 }
      - id: lines
        title: { en: Straight lines, ro: Drepte }
        weight: 2
        repeat: 3
        with: { degree: 1 }
      - id: curves
        title: { en: Degrees 2 to 5, ro: Gradele 2–5 }
        weight: 4
        repeat: 8
        with: { degree: '2 + mod(index, 4)' }
      - id: even
        title: { en: Equally spaced nodes, ro: Noduri echidistante }
        repeat: 3
        with: { degree: index, n: 10*index + 1, xs: 'linspace(-1, index, n)' }
      - id: constant
        title: { en: Degree 0, ro: Gradul 0 }
        repeat: 2
        with: { degree: 0 }
      - id: square
        title: { en: As many points as coefficients, ro: Tot atâtea puncte cât coeficienți }
        repeat: 2
        with: { degree: index + 1, n: degree + 1 }
    mistakes:
      - code: points-interpolated
        holds: all(1:degree + 1, k -> abs(polynomial(coefficients)(xs[k]) - ys[k]) < 1e-3*norm(ys, inf))
        message:
          en: Your polynomial passes through the first points and ignores the rest. The sums run over all the points, not over the coefficients.
          ro: Polinomul tău trece prin primele puncte și le ignoră pe celelalte. Sumele se fac după toate punctele, nu după coeficienți.
      - code: powers-shifted
        answer: least_squares(diag(xs)*vandermonde(xs, degree + 1), ys)
        message:
          en: Your powers run from $x^1$ to $x^{d+1}$. The basis starts with $x^0 = 1$.
          ro: Puterile tale merg de la $x^1$ la $x^{d+1}$. Baza începe cu $x^0 = 1$.
      - code: basis-taken-as-orthogonal
        answer: (V -> map((u, v) -> u/v, V'*ys, diag(V'*V)))(vandermonde(xs, degree + 1))
        message:
          en: You divide by the diagonal of the normal equations. The powers of $x$ are not orthogonal, so the whole system must be solved.
          ro: Împarți la diagonala ecuațiilor normale. Puterile lui $x$ nu sunt ortogonale, deci trebuie rezolvat tot sistemul.
      - code: system-not-solved
        answer: vandermonde(xs, degree + 1)'*ys
        message:
          en: You return the right-hand side of the normal equations, not their solution.
          ro: Returnezi membrul drept al ecuațiilor normale, nu soluția lor.
      - code: wrong-first-equation
        holds: (V -> all(2:degree + 1, k -> abs(dot(column(V, k), ys - V*coefficients)) < 1e-10*norm(column(V, k))*norm(ys)))(vandermonde(xs, degree + 1)) and abs(sum(polynomial(coefficients)(xs[k]) - ys[k], k, 1, length(xs))) > 1e-5*abs(coefficients[1])
        message:
          en: Your coefficients meet every normal equation but the first, which says that the residuals add up to 0. Its first entry is the number of points.
          ro: Coeficienții tăi verifică toate ecuațiile normale, în afară de prima, care spune că reziduurile au suma 0. Primul ei coeficient este numărul punctelor.
    solutions:
      javascript: |
        function least_squares(xs, ys, degree) {
          const m = degree + 1;
          const G = Array.from({ length: m }, () => Array(m).fill(0));
          const c = Array(m).fill(0);
          for (let k = 0; k < xs.length; k++)
            for (let i = 0; i < m; i++) {
              c[i] += ys[k] * xs[k] ** i;
              for (let j = 0; j < m; j++) G[i][j] += xs[k] ** (i + j);
            }
          // G is positive definite, so elimination needs no pivoting.
          for (let p = 0; p < m; p++)
            for (let i = p + 1; i < m; i++) {
              const factor = G[i][p] / G[p][p];
              for (let j = p; j < m; j++) G[i][j] -= factor * G[p][j];
              c[i] -= factor * c[p];
            }
          for (let i = m - 1; i >= 0; i--) {
            for (let j = i + 1; j < m; j++) c[i] -= G[i][j] * c[j];
            c[i] /= G[i][i];
          }
          return c;
        }
      python: |
        import numpy as np

        def least_squares(xs, ys, degree):
            V = np.vander(xs, degree + 1, increasing=True)
            Q, R = np.linalg.qr(V)
            return np.linalg.solve(R, Q.T @ ys)
    right:
      - { name: the inverse of the Gram matrix, language: python, replace: { 'np.linalg.solve(R, Q.T @ ys)': 'np.linalg.inv(V.T @ V) @ V.T @ ys' } }
      - name: polynomials orthogonal on the nodes
        language: python
        source: |
          import numpy as np

          def least_squares(xs, ys, degree):
              C = np.eye(degree + 1)
              values = lambda c: np.polyval(c[::-1], xs)
              for k in range(degree + 1):
                  C[k] -= sum((values(C[k]) @ values(c)) * c for c in C[:k])
                  C[k] /= np.linalg.norm(values(C[k]))
              return list(sum((ys @ values(c)) * c for c in C))
    wrong:
      - { name: the points miscounted, language: javascript, replace: { '// G is': 'G[0][0] = xs.length - 1; // G is' }, diagnosis: wrong-first-equation }
      - { name: the highest power first, language: python, replace: { ', increasing=True': '' }, diagnosis: reversed }
      - { name: one coefficient too few, language: javascript, replace: { 'degree + 1': degree }, diagnosis: wrong-shape }
      - { name: the sums stop at the degree, language: javascript, replace: { 'k < xs.length': 'k < m' }, diagnosis: points-interpolated }
      - { name: the first point is skipped, language: javascript, replace: { 'k = 0': 'k = 1' }, diagnosis: point-left-out }
      - { name: powers from 1, language: javascript, replace: { '** i;': '** (i + 1);', '(i + j)': '(i + j + 2)' }, diagnosis: powers-shifted }
      - { name: x fitted to y, language: javascript, replace: { '(xs, ys,': '(ys, xs,' }, diagnosis: arguments-swapped }
      - { name: the library's fit, language: python, replace: { 'np.linalg.solve(R, Q.T @ ys)': 'np.linalg.lstsq(V, ys, rcond=None)[0]' }, diagnosis: forbidden-call }
solution:
  en: |
    Let $V$ have the rows $(1, x_i, \dots, x_i^d)$. At the minimum, the residual $y - Vc$ is orthogonal to the
    columns of $V$, which gives the normal equations $V^TVc = V^Ty$. Their condition number is the square of
    that of $V$. With a thin factorisation $V = QR$, the triangular system $Rc = Q^Ty$ avoids forming them.
  ro: |
    Fie $V$ matricea cu liniile $(1, x_i, \dots, x_i^d)$. În punctul de minim, reziduul $y - Vc$ este ortogonal pe
    coloanele lui $V$, de unde ecuațiile normale $V^TVc = V^Ty$. Numărul lor de condiționare este pătratul celui
    al lui $V$. Cu o factorizare redusă $V = QR$, sistemul triunghiular $Rc = Q^Ty$ evită formarea lor.

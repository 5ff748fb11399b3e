id: lab-lagrange
title: { en: 'Lab: Lagrange interpolation', ro: 'Laborator: interpolarea Lagrange' }
chapter: interpolation
methods: [lagrange]
statement:
  en: |
    Write `lagrange(xs, ys, x)`, which returns the value at `x` of the polynomial of least degree through
    the $n$ points $(x_i, y_i)$. The nodes ascend, need not be equally spaced, and $1 \le n \le 12$. The
    point `x` may be a node, or lie outside the nodes.

    Any form of the polynomial is accepted if it gives about 9 correct digits. Do not call a library
    routine that interpolates or fits, such as `polyfit`.
  ro: |
    Scrie funcția `lagrange(xs, ys, x)`, care returnează valoarea în `x` a polinomului de grad minim care
    trece prin cele $n$ puncte $(x_i, y_i)$. Nodurile sunt crescătoare, nu neapărat echidistante, iar
    $1 \le n \le 12$. Punctul `x` poate fi un nod sau se poate afla în afara nodurilor.

    Este acceptată orice formă a polinomului care dă circa 9 cifre corecte. Nu apela funcții de bibliotecă
    pentru interpolare sau ajustare, precum `polyfit`.
parts:
  - id: code
    type: code
    signature:
      name: lagrange
      parameters:
        - { name: xs, type: vector, size: n }
        - { name: ys, type: vector, size: n }
        - { name: x, type: real }
      results:
        - { name: value, type: real }
    forbid:
      python: [scipy, numpy.polyfit, numpy.polynomial.polynomial.polyfit, numpy.polynomial.chebyshev.chebfit, numpy.polynomial.legendre.legfit, numpy.polynomial.Polynomial.fit, numpy.polynomial.Chebyshev.fit]
      octave: [polyfit, interp1, spline, pchip, splinefit]
    answer: interpolate(xs, ys)(x)
    within: 1e-9*norm(ys, inf)
    defaults:
      xs: random_nodes(n, -17, 23, 4)/7
      ys: random_vector(n, -500, 500)/97
      t: random_real(0.1, 0.9)
      x: xs[1] + t*(xs[n] - xs[1])
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { n: 2, xs: '[1, 3]', ys: '[2, 8]', x: 1.5 }
          - { n: 3, xs: '[0, 1, 3]', ys: '[1, 2, 10]', x: 2 }
          - { n: 4, xs: '[-1, 0, 2, 5]', ys: '[3, 1, -2, 4]', x: 0.5 }
      - id: even
        title: { en: Equally spaced nodes, ro: Noduri echidistante }
        weight: 2
        repeat: 4
        with: { n: index + 1, xs: 'linspace(-1, random_decimal(1.1, 1.9, 2), n)' }
      - id: uneven
        title: { en: Unequally spaced nodes, ro: Noduri neechidistante }
        weight: 4
        repeat: 2
        each: [{ n: 3 }, { n: 4 }, { n: 6 }, { n: 7 }]
      - id: at-nodes
        title: { en: At a node, ro: Într-un nod }
        repeat: 4
        with: { n: 4, xs: 'random_nodes(4, -17, 23, 4)/7', x: 'xs[index]' }
      - id: outside
        title: { en: Outside the nodes, ro: În afara nodurilor }
        each: [{ n: 3, t: -0.3 }, { n: 4, t: 1.2 }]
      - id: one-node
        title: { en: A single node, ro: Un singur nod }
        repeat: 2
        with: { n: 1, x: 'random_real(4, 5)' }
      - id: level
        title: { en: Equal values and zeros, ro: Valori egale și zerouri }
        each:
          - { n: 4, ys: '[3, 3, -1, 3]' }
          - { n: 5, ys: '[0, 2, 0, 0, -1]' }
        reveals:
          code: equal-values
          message:
            en: You fail only when some of the values are equal or 0. Tell the points apart by their indices, not by their values.
            ro: Greșești doar când unele valori sunt egale sau nule. Deosebește punctele după indici, nu după valori.
      - id: many
        title: { en: Many nodes, ro: Multe noduri }
        each: [{ n: 11 }, { n: 12 }]
        with: { xs: chebyshev_nodes(n) }
    mistakes:
      - code: piecewise-linear
        answer: (k -> interpolate(xs[k:k + 1], ys[k:k + 1])(x))(max(1, length(filter(u -> u <= x, xs[1:length(xs) - 1]))))
        message:
          en: You join neighbouring points by lines. The lab asks for one polynomial through all the points.
          ro: Unești punctele vecine prin segmente. Laboratorul cere un singur polinom care trece prin toate punctele.
      - code: denominator-reversed
        answer: (-1)^(length(xs) - 1)*interpolate(xs, ys)(x)
        message:
          en: Your sign is wrong when the number of nodes is even, so each factor has the wrong sign. Subtract $x_j$ in both the numerator and the denominator.
          ro: Semnul este greșit când numărul nodurilor este par, deci fiecare factor are semnul greșit. Scade $x_j$ și la numărător, și la numitor.
      - code: term-left-out
        holds: any([1, length(xs)], k -> abs(value + ys[k]*lagrange(xs, ys, x).basis[k] - interpolate(xs, ys)(x)) < 1e-9*norm(ys))
        message:
          en: The first or the last term is missing from your sum. Check the bounds of the outer loop.
          ro: Din suma ta lipsește primul sau ultimul termen. Verifică limitele buclei exterioare.
      - code: factors-left-out
        holds: any([(k, j) -> j < k, (k, j) -> j > k, (k, j) -> j > 1, (k, j) -> j < length(xs)], kept -> abs(value - sum(ys[k]*prod(if(j != k and kept(k, j), (x - xs[j])/(xs[k] - xs[j]), 1), j, 1, length(xs)), k, 1, length(xs))) < 1e-9*norm(ys))
        message:
          en: Your basis polynomials lack factors. The one of node $i$ has a factor for every other node, before and after it.
          ro: Polinoamelor tale fundamentale le lipsesc factori. Cel al nodului $i$ are câte un factor pentru fiecare alt nod, dinainte și de după el.
      - code: product-not-reset
        answer: sum(ys[k]*product(lagrange(xs, ys, x).basis[1:k]), k, 1, length(xs))
        message:
          en: Each of your basis polynomials carries on from the one before. Start the product again from 1 for each node.
          ro: Fiecare polinom fundamental continuă produsul celui dinainte. Reia produsul de la 1 pentru fiecare nod.
      - code: one-term-only
        holds: any([1, length(xs)], k -> abs(value - ys[k]*lagrange(xs, ys, x).basis[k]) < 1e-9*norm(ys))
        message:
          en: You return a single term of the sum. Add the terms up, and return after the loop.
          ro: Returnezi un singur termen al sumei. Adună termenii și returnează după buclă.
    solutions:
      javascript: |
        function lagrange(xs, ys, x) {
          const n = xs.length;
          let sum = 0;
          for (let i = 0; i < n; i++) {
            let basis = 1;
            for (let j = 0; j < n; j++) if (j !== i) basis *= (x - xs[j]) / (xs[i] - xs[j]);
            sum += ys[i] * basis;
          }
          return sum;
        }
      python: |
        def lagrange(xs, ys, x):
            total = 0.0
            for i in range(len(xs)):
                basis = 1.0
                for j in range(len(xs)):
                    if j != i:
                        basis *= (x - xs[j]) / (xs[i] - xs[j])
                total += ys[i] * basis
            return total
      c: |
        double lagrange(int n, double xs[n], double ys[n], double x) {
          double sum = 0;
          for (int i = 0; i < n; i++) {
            double basis = 1;
            for (int j = 0; j < n; j++)
              if (j != i) basis *= (x - xs[j]) / (xs[i] - xs[j]);
            sum += ys[i] * basis;
          }
          return sum;
        }
    right:
      - name: barycentric
        language: javascript
        source: &barycentric |
          function lagrange(xs, ys, x) {
            if (xs.includes(x)) return ys[xs.indexOf(x)];
            const terms = xs.map((u) => 1 / xs.reduce((p, v) => (v === u ? p : p * (u - v)), x - u));
            return terms.reduce((s, t, i) => s + t * ys[i], 0) / terms.reduce((s, t) => s + t);
          }
      - name: Newton's form, in place
        language: javascript
        source: |
          function lagrange(xs, c, x) {
            for (let j = 1; j < c.length; j++)
              for (let i = c.length - 1; i >= j; i--) c[i] = (c[i] - c[i - 1]) / (xs[i] - xs[i - j]);
            return c.reduceRight((p, ci, i) => p * (x - xs[i]) + ci, 0);
          }
      - name: monomial coefficients
        language: python
        source: |
          import numpy as np

          def lagrange(xs, ys, x):
              return np.polyval(np.linalg.solve(np.vander(xs), ys), x)
    wrong:
      - { name: skips a factor by its value, language: javascript, replace: { 'j !== i': 'ys[j] !== ys[i]' }, diagnosis: equal-values }
      - { name: the wrong node in the numerator, language: javascript, replace: { 'x - xs[j]': 'x - xs[i]' }, diagnosis: misses-a-node }
      - { name: the denominator reversed, language: javascript, replace: { 'xs[i] - xs[j]': 'xs[j] - xs[i]' }, diagnosis: denominator-reversed }
      - { name: the sum starts at 1, language: javascript, replace: { 'i = 0': 'i = 1' }, diagnosis: term-left-out }
      - { name: the product stops at i, language: javascript, replace: { 'j < n': 'j < i' }, diagnosis: factors-left-out }
      - { name: the product is not reset, language: javascript, replace: { 'let basis = 1;': '', 'sum = 0': 'sum = 0, basis = 1' }, diagnosis: product-not-reset }
      - { name: the sum is overwritten, language: javascript, replace: { 'sum +=': 'sum =' }, diagnosis: one-term-only }
      - { name: the last point is left out, language: javascript, replace: { 'xs.length': 'xs.length - 1' }, diagnosis: point-left-out }
      - { name: equal steps assumed, language: javascript, replace: { 'xs[i] - xs[j]': '(i - j) * (xs[1] - xs[0])' }, diagnosis: unequal-spacing }
      - name: barycentric, dividing by zero at a node
        language: javascript
        source: *barycentric
        replace: { 'if (xs.includes(x)) return ys[xs.indexOf(x)];': '' }
        diagnosis: at-a-node
      - name: the library's fit
        language: python
        source: |
          from numpy.polynomial import Polynomial

          def lagrange(xs, ys, x):
              return Polynomial.fit(xs, ys, len(xs) - 1)(x)
        diagnosis: forbidden-call
solution:
  en: |
    The polynomial $\ell_i(x) = \prod_{j \ne i} (x - x_j)/(x_i - x_j)$ is 1 at $x_i$ and 0 at the other nodes,
    so $p(x) = \sum_i y_i \ell_i(x)$. Two nested loops compute it in $O(n^2)$ operations. No denominator
    holds $x$, so a node needs no special case, as it does in the barycentric form.
  ro: |
    Polinomul $\ell_i(x) = \prod_{j \ne i} (x - x_j)/(x_i - x_j)$ este 1 în $x_i$ și 0 în celelalte noduri,
    deci $p(x) = \sum_i y_i \ell_i(x)$. Două bucle imbricate îl calculează în $O(n^2)$ operații. Niciun numitor
    nu îl conține pe $x$, așa că nodurile nu cer un caz separat, ca în forma baricentrică.

id: lab-hermite
title: { en: 'Lab: Hermite interpolation', ro: 'Laborator: interpolarea Hermite' }
chapter: interpolation
methods: [hermite, repeated-nodes]
statement:
  en: |
    Write `hermite(xs, ys, dys, x)`, which returns $H(x)$, where $H$ is the one polynomial of degree below $2n$
    with $H(x_i) = y_i$ and $H'(x_i) = y'_i$ at all $n$ nodes. The slopes $y'_i$ are in `dys`. The nodes ascend,
    need not be equally spaced, and $1 \le n \le 6$. The point `x` may be a node, or lie outside the nodes.

    Any form of the polynomial is accepted if it gives about 9 correct digits. Do not call a library
    routine that interpolates or fits.
  ro: |
    Scrie funcția `hermite(xs, ys, dys, x)`, care returnează $H(x)$, unde $H$ este unicul polinom de grad mai
    mic decât $2n$ cu $H(x_i) = y_i$ și $H'(x_i) = y'_i$ în toate cele $n$ noduri. Pantele $y'_i$ sunt în `dys`.
    Nodurile sunt crescătoare, nu neapărat echidistante, iar $1 \le n \le 6$. Punctul `x` poate fi un nod sau
    se poate afla în afara nodurilor.

    Este acceptată orice formă a polinomului care dă circa 9 cifre corecte. Nu apela funcții de bibliotecă
    pentru interpolare sau ajustare.
define:
  # Hermite's formula with l(x)^power, and with `twice` for the 2 in 1 - 2 l'(x_k)(x - x_k).
  formula: (xs, ys, dys, x, twice, power) -> sum((ys[k] + (x - xs[k])*(dys[k] - twice*ys[k]*sum(if(j == k, 0, 1/(xs[k] - xs[j])), j, 1, length(xs))))*lagrange(xs, ys, x).basis[k]^power, k, 1, length(xs))
parts:
  - id: code
    type: code
    signature:
      name: hermite
      parameters:
        - { name: xs, type: vector, size: n }
        - { name: ys, type: vector, size: n }
        - { name: dys, type: vector, size: n }
        - { name: x, type: real }
      results:
        - { name: value, type: real }
    forbid:
      python: [scipy, numpy.polyfit, numpy.polynomial.polynomial.polyfit, numpy.polynomial.chebyshev.chebfit, numpy.polynomial.legendre.legfit, numpy.polynomial.Polynomial.fit, numpy.polynomial.Chebyshev.fit]
      octave: [polyfit, interp1, spline, pchip, splinefit]
    answer: hermite(xs, ys, dys)(x)
    within: 1e-9*(norm(ys, inf) + norm(dys, inf))
    defaults:
      xs: random_nodes(n, -13, 15, 4)/7
      ys: random_vector(n, -500, 500)/97
      dys: random_vector(n, -300, 300)/89
      t: random_real(0.1, 0.9)
      x: xs[1] + t*(xs[n] - xs[1])
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { n: 2, xs: '[1, 3]', ys: '[2, 5]', dys: '[1, -2]', x: 1.5 }
          - { n: 3, xs: '[0, 1, 3]', ys: '[1, 2, -1]', dys: '[2, -1, 3]', x: 2.5 }
      - id: even
        title: { en: Equally spaced nodes, ro: Noduri echidistante }
        weight: 2
        repeat: 4
        with: { n: index + 1, xs: 'linspace(-1, random_decimal(1.1, 1.9, 2), n)' }
      - id: uneven
        title: { en: Unequally spaced nodes, ro: Noduri neechidistante }
        weight: 4
        repeat: 2
        each: [{ n: 3 }, { n: 4 }, { n: 5 }, { n: 6, xs: chebyshev_nodes(6) }]
      - id: at-nodes
        title: { en: At a node, ro: Într-un nod }
        repeat: 3
        with: { n: 3, xs: 'random_nodes(3, -13, 15, 4)/7', x: 'xs[index]' }
      - id: outside
        title: { en: Outside the nodes, ro: În afara nodurilor }
        each: [{ n: 3, t: -0.1 }, { n: 4, t: 1.1 }]
      - id: one-node
        title: { en: A single node, ro: Un singur nod }
        repeat: 2
        with: { n: 1, x: 'random_real(3, 4)' }
      - id: level
        title: { en: Equal values and zero slopes, ro: Valori egale și pante nule }
        each:
          - { n: 3, ys: '[2, 2, 2]' }
          - { n: 4, ys: '[0, 1, 1, 0]', dys: '[0, 2, 0, -1]' }
    mistakes:
      - code: slopes-unused
        answer: interpolate(xs, ys)(x)
        message:
          en: This is Lagrange's polynomial, which matches the values and ignores the slopes.
          ro: Acesta este polinomul lui Lagrange, care respectă valorile și ignoră pantele.
      - code: piecewise-cubic
        answer: (k -> hermite(xs[k:k + 1], ys[k:k + 1], dys[k:k + 1])(x))(max(1, length(filter(u -> u <= x, xs[1:length(xs) - 1]))))
        message:
          en: You use a cubic on the interval around $x$. The lab asks for one polynomial that meets the conditions at all the nodes.
          ro: Folosești un polinom de gradul trei pe intervalul care îl conține pe $x$. Laboratorul cere un singur polinom, care îndeplinește condițiile în toate nodurile.
      - code: basis-not-squared
        answer: formula(xs, ys, dys, x, 2, 1)
        message:
          en: Square $\ell_i(x)$. Only a double zero makes both the value and the slope vanish at the other nodes.
          ro: Ridică $\ell_i(x)$ la pătrat. Doar o rădăcină dublă anulează și valoarea, și panta în celelalte noduri.
      - code: wrong-value-basis
        holds: any([-2, -1, 0, 1], c -> abs(value - formula(xs, ys, dys, x, c, 2)) < 1e-9*norm(ys))
        message:
          en: The polynomial that multiplies $y_i$ must have slope 0 at $x_i$. Differentiate it, and check the sign and the factor of $\ell_i'(x_i)$.
          ro: Polinomul care îl înmulțește pe $y_i$ trebuie să aibă panta 0 în $x_i$. Derivează-l și verifică semnul și factorul lui $\ell_i'(x_i)$.
      - code: last-term-missing
        answer: interpolate(xs, map(k -> if(k < length(xs), [ys[k], dys[k]], ys[k]), 1:length(xs)))(x)
        message:
          en: Your polynomial meets every condition but the last slope. With each node doubled, Newton's form has $2n$ terms.
          ro: Polinomul tău îndeplinește toate condițiile, în afară de ultima pantă. Cu nodurile dublate, forma lui Newton are $2n$ termeni.
    solutions:
      javascript: |
        function hermite(xs, ys, dys, x) {
          let sum = 0;
          for (let i = 0; i < xs.length; i++) {
            let [basis, slope] = [1, 0];
            for (let j = 0; j < xs.length; j++) {
              if (j === i) continue;
              basis *= (x - xs[j]) / (xs[i] - xs[j]);
              slope += 1 / (xs[i] - xs[j]);
            }
            sum += (ys[i] + (x - xs[i]) * (dys[i] - 2 * slope * ys[i])) * basis ** 2;
          }
          return sum;
        }
      python: |
        import numpy as np

        def hermite(xs, ys, dys, x):
            z, c = np.repeat(xs, 2), np.repeat(ys, 2)
            m = len(z)
            for k in range(1, m):
                for i in range(m - 1, k - 1, -1):
                    c[i] = dys[i // 2] if z[i] == z[i - k] else (c[i] - c[i - 1]) / (z[i] - z[i - k])
            value = 0.0
            for i in reversed(range(m)):
                value = value * (x - z[i]) + c[i]
            return value
      c: |
        double hermite(int n, double xs[n], double ys[n], double dys[n], double x) {
          double sum = 0;
          for (int i = 0; i < n; i++) {
            double basis = 1, slope = 0;
            for (int j = 0; j < n; j++) {
              if (j == i) continue;
              basis *= (x - xs[j]) / (xs[i] - xs[j]);
              slope += 1 / (xs[i] - xs[j]);
            }
            sum += (ys[i] + (x - xs[i]) * (dys[i] - 2 * slope * ys[i])) * basis * basis;
          }
          return sum;
        }
    right:
      - name: monomial coefficients
        language: python
        source: |
          import numpy as np

          def hermite(xs, ys, dys, x):
              k = np.arange(2 * len(xs))
              V = np.vstack([xs[:, None] ** k, k * xs[:, None] ** np.maximum(k - 1, 0)])
              return np.linalg.solve(V, np.concatenate([ys, dys])) @ x ** k
      - name: Neville's recursion on doubled nodes
        language: javascript
        source: |
          function hermite(xs, ys, dys, x, i = 0, j = 2 * xs.length - 1) {
            const [a, b] = [xs[i >> 1], xs[j >> 1]];
            if (a === b) return ys[i >> 1] + (j - i) * dys[i >> 1] * (x - a);
            return ((x - a) * hermite(xs, ys, dys, x, i + 1, j) - (x - b) * hermite(xs, ys, dys, x, i, j - 1)) / (b - a);
          }
    wrong:
      - { name: the slopes halved, language: python, replace: { 'dys[i // 2]': 'dys[i // 2] / 2' }, diagnosis: wrong-slope }
      - { name: the basis is not squared, language: javascript, replace: { ' ** 2': '' }, diagnosis: basis-not-squared }
      - { name: the factor 2 forgotten, language: javascript, replace: { '2 * slope': slope }, diagnosis: wrong-value-basis }
      - { name: the wrong sign, language: javascript, replace: { '- 2 * slope': '+ 2 * slope' }, diagnosis: wrong-value-basis }
      - { name: one term too few, language: python, replace: { 'reversed(range(m))': 'reversed(range(m - 1))' }, diagnosis: last-term-missing }
      - { name: values and slopes exchanged, language: javascript, replace: { 'ys, dys, x': 'dys, ys, x' }, diagnosis: arguments-swapped }
      - { name: equal steps assumed, language: javascript, replace: { 'xs[i] - xs[j]': '(i - j) * (xs[1] - xs[0])' }, diagnosis: unequal-spacing }
solution:
  en: |
    With Lagrange's basis $\ell_i$, for which $\ell_i'(x_i) = \sum_{j \ne i} 1/(x_i - x_j)$,
    $$H(x) = \sum_i \big(y_i + (x - x_i)(y'_i - 2\ell_i'(x_i)\,y_i)\big)\,\ell_i(x)^2.$$
    The square makes term $i$ vanish with its slope at the other nodes, and the linear factor sets the value
    and the slope at $x_i$. Alternatively, list each node twice and use Newton's form, with $f[x_i, x_i] = y'_i$.
  ro: |
    Cu polinoamele fundamentale Lagrange $\ell_i$, pentru care $\ell_i'(x_i) = \sum_{j \ne i} 1/(x_i - x_j)$,
    $$H(x) = \sum_i \big(y_i + (x - x_i)(y'_i - 2\ell_i'(x_i)\,y_i)\big)\,\ell_i(x)^2.$$
    Pătratul anulează termenul $i$ și panta lui în celelalte noduri, iar factorul liniar fixează valoarea și
    panta în $x_i$. Poți și să scrii fiecare nod de două ori și să folosești forma lui Newton, cu $f[x_i, x_i] = y'_i$.

id: lab-aitken
title: { en: "Lab: Aitken's scheme", ro: 'Laborator: schema lui Aitken' }
chapter: interpolation
methods: [aitken]
statement:
  en: |
    Write `aitken(xs, ys, x)`, which returns the value at `x` of the polynomial of least degree through the
    $n$ points $(x_i, y_i)$, by repeated linear interpolation: Aitken's scheme, or Neville's. The nodes ascend,
    need not be equally spaced, and $1 \le n \le 12$. The point `x` may be a node, or lie outside the nodes.

    Use all the points. About 9 digits are compared. Do not call a library routine that interpolates or
    fits, such as `polyfit`.
  ro: |
    Scrie funcția `aitken(xs, ys, x)`, care returnează valoarea în `x` a polinomului de grad minim care trece
    prin cele $n$ puncte $(x_i, y_i)$, prin interpolări liniare repetate: schema lui Aitken sau a lui Neville.
    Nodurile sunt crescătoare, nu neapărat echidistante, iar $1 \le n \le 12$. Punctul `x` poate fi un nod sau
    se poate afla în afara nodurilor.

    Folosește toate punctele. Se compară circa 9 cifre. Nu apela funcții de bibliotecă pentru interpolare sau
    ajustare, precum `polyfit`.
parts:
  - id: code
    type: code
    signature:
      name: aitken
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
      - id: agreeing
        title: { en: Early estimates that agree by chance, ro: Primele aproximări coincid din întâmplare }
        each:
          - { n: 5, xs: '[0, 1, 2, 3, 4]', ys: '[1, 3, 5, 7, -2]' }
          - { n: 5, xs: '[-2, -1, 0, 1, 2]', ys: '[4, 4, 4, 1, 3]' }
    mistakes:
      - code: denominator-reversed
        answer: (-1)^(length(xs) - 1)*interpolate(xs, ys)(x)
        message:
          en: Each column of your table changes the sign. Check the order of the subtraction in the denominator, with two points.
          ro: Fiecare coloană a tabelului tău schimbă semnul. Verifică, pe două puncte, ordinea scăderii de la numitor.
      - code: unfinished-entry
        holds: any(concat(fold(concat, [], aitken(xs, ys, x).table), fold(concat, [], neville(xs, ys, x).table)), p -> abs(value - p) < 1e-11*norm(ys))
        message:
          en: You return an entry of the table that does not use all the points. Check the number of columns and which entry you return, and do not stop when two estimates agree.
          ro: Returnezi un element al tabelului care nu folosește toate punctele. Verifică numărul coloanelor și ce element returnezi și nu te opri când două aproximări coincid.
      - code: weights-exchanged
        answer: last(fold((p, k) -> map(j -> if(j > k, ((x - xs[k])*p[k] - (x - xs[j])*p[j])/(xs[j] - xs[k]), p[j]), 1:length(xs)), ys, 1:length(xs)))
        message:
          en: Your two values have each other's weights. At $x = x_i$, the step must give the value that already uses node $i$.
          ro: Cele două valori au ponderile inversate. În $x = x_i$, pasul trebuie să dea valoarea care folosește deja nodul $i$.
    solutions:
      javascript: |
        function aitken(xs, ys, x) {
          const n = xs.length;
          const p = [...ys];
          for (let k = 0; k < n - 1; k++)
            for (let i = k + 1; i < n; i++)
              p[i] = ((x - xs[k]) * p[i] - (x - xs[i]) * p[k]) / (xs[i] - xs[k]);
          return p[n - 1];
        }
      python: |
        def aitken(xs, ys, x):
            p = ys.copy()
            for k in range(len(xs) - 1):
                for i in range(k + 1, len(xs)):
                    p[i] = ((x - xs[k]) * p[i] - (x - xs[i]) * p[k]) / (xs[i] - xs[k])
            return p[-1]
      c: |
        double aitken(int n, double xs[n], double ys[n], double x) {
          double p[n];
          for (int i = 0; i < n; i++) p[i] = ys[i];
          for (int k = 0; k < n - 1; k++)
            for (int i = k + 1; i < n; i++)
              p[i] = ((x - xs[k]) * p[i] - (x - xs[i]) * p[k]) / (xs[i] - xs[k]);
          return p[n - 1];
        }
    right:
      - name: Neville's scheme, vectorised
        language: python
        source: |
          def aitken(xs, p, x):
              for k in range(1, len(xs)):
                  p = ((x - xs[:-k]) * p[1:] - (x - xs[k:]) * p[:-1]) / (xs[k:] - xs[:-k])
              return p[0]
      - name: recursive
        language: javascript
        source: |
          function aitken(xs, ys, x, i = 0, j = xs.length - 1) {
            if (i === j) return ys[i];
            const [left, right] = [aitken(xs, ys, x, i, j - 1), aitken(xs, ys, x, i + 1, j)];
            return left + ((right - left) * (x - xs[i])) / (xs[j] - xs[i]);
          }
      - { name: in place and upwards, language: javascript, replace: { '[...ys]': ys, 'i = k + 1; i < n; i++': 'i = n - 1; i > k; i--' } }
    wrong:
      - { name: the denominator reversed, language: javascript, replace: { 'xs[i] - xs[k]': 'xs[k] - xs[i]' }, diagnosis: denominator-reversed }
      - { name: one column too few, language: javascript, replace: { 'k < n - 1': 'k < n - 2' }, diagnosis: unfinished-entry }
      - { name: returns the first entry, language: python, replace: { 'p[-1]': 'p[0]' }, diagnosis: unfinished-entry }
      - { name: the weights exchanged, language: javascript, replace: { 'p[i] - (x - xs[i]) * p[k]': 'p[k] - (x - xs[i]) * p[i]' }, diagnosis: weights-exchanged }
      - { name: equal steps assumed, language: javascript, replace: { 'xs[i] - xs[k]': '(i - k) * (xs[1] - xs[0])' }, diagnosis: unequal-spacing }
      - { name: nodes for values, language: javascript, replace: { '(xs, ys, x)': '(ys, xs, x)' }, diagnosis: arguments-swapped }
      - { name: a table of floats, language: c, replace: { 'double p[n]': 'float p[n]' }, diagnosis: single-precision }
      - name: stops when two estimates agree
        language: javascript
        replace: { 'k++)': 'k++) if (k > 0 && Math.abs(p[k] - p[k - 1]) < 1e-14) return p[k]; else' }
        diagnosis: unfinished-entry
solution:
  en: |
    Start from $p_i = y_i$. At stage $k$, replace each $p_i$ with $i > k$ by
    $\dfrac{(x - x_k)\,p_i - (x - x_i)\,p_k}{x_i - x_k}$. It is then the value at $x$ of the polynomial through
    the nodes $x_0, \dots, x_k$ and $x_i$. Since $p_k$ no longer changes, one array is enough, and after
    $n - 1$ stages its last entry uses every node.
  ro: |
    Pornește de la $p_i = y_i$. În etapa $k$, înlocuiește fiecare $p_i$ cu $i > k$ prin
    $\dfrac{(x - x_k)\,p_i - (x - x_i)\,p_k}{x_i - x_k}$. Obții valoarea în $x$ a polinomului cu nodurile
    $x_0, \dots, x_k$ și $x_i$. Cum $p_k$ nu se mai schimbă, ajunge un singur tablou, iar după $n - 1$ etape
    ultimul lui element folosește toate nodurile.

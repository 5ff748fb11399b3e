id: lab-spline
title: { en: 'Lab: the natural cubic spline', ro: 'Laborator: funcția spline cubică naturală' }
chapter: splines
methods: [natural-spline]
statement:
  en: |
    Write `spline(xs, ys, x)`, which returns the value at `x` of the natural cubic spline through the
    $n \ge 3$ points $(x_i, y_i)$: its second derivative is 0 at both ends. The nodes ascend and need not be
    equally spaced. The point `x` lies between the first node and the last, both included.

    Work with moments or with slopes. About 9 digits are compared. A library routine may solve your
    linear system, but may not build the spline.
  ro: |
    Scrie funcția `spline(xs, ys, x)`, care returnează valoarea în `x` a funcției spline cubice naturale care
    trece prin cele $n \ge 3$ puncte $(x_i, y_i)$: derivata ei a doua este 0 la ambele capete. Nodurile sunt
    crescătoare, nu neapărat echidistante. Punctul `x` se află între primul și ultimul nod, inclusiv.

    Lucrează cu momente sau cu pante. Se compară circa 9 cifre. Poți rezolva sistemul liniar cu o funcție de
    bibliotecă, dar funcția spline trebuie să o construiești tu.
define:
  line: (xs, ys, x) -> (k -> interpolate(xs[k:k + 1], ys[k:k + 1])(x))(max(1, length(filter(u -> u <= x, xs[1:length(xs) - 1]))))
parts:
  - id: code
    type: code
    signature:
      name: spline
      parameters:
        - { name: xs, type: vector, size: n }
        - { name: ys, type: vector, size: n }
        - { name: x, type: real }
      results:
        - { name: value, type: real }
    forbid:
      python: [scipy]
      octave: [builtin, interp1, csape, csapi, splinefit, pchip]
    answer: natural_spline(xs, ys)(x)
    within: 1e-9*norm(ys, inf)
    defaults:
      xs: random_nodes(n, -3*n, 4*n, 2)/7
      ys: random_vector(n, -500, 500)/97
      k: random_integer(1, n - 1)
      x: xs[k] + random_real(0.1, 0.9)*(xs[k + 1] - xs[k])
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { n: 3, xs: '[0, 1, 2]', ys: '[1, 3, 2]', x: 0.25 }
          - { n: 4, xs: '[0, 1, 3, 6]', ys: '[1, 2, -1, 3]', x: 2.5 }
      - id: even
        title: { en: Equally spaced nodes, ro: Noduri echidistante }
        weight: 2
        repeat: 5
        with: { n: index + 2, xs: 'linspace(-1, random_decimal(1.1, 1.9, 2), n)' }
      - id: uneven
        title: { en: Unequally spaced nodes, ro: Noduri neechidistante }
        weight: 3
        repeat: 6
        with: { n: index + 3, k: 'random_integer(2, n - 2)' }
      - id: ends
        title: { en: The first and the last interval, ro: Primul și ultimul interval }
        weight: 2
        each: [{ n: 3, k: 1 }, { n: 6, k: 1 }, { n: 3, k: 2 }, { n: 5, k: 4 }, { n: 8, k: 7 }]
      - id: at-nodes
        title: { en: 'At a node, the ends included', ro: 'Într-un nod, inclusiv la capete' }
        repeat: 2
        each: [{ j: 1 }, { j: 3 }, { j: 5 }]
        with: { n: 5, xs: 'random_nodes(5, -15, 20, 2)/7', x: 'xs[j]' }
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
        each: [{ n: 25 }, { n: 40 }]
    mistakes:
      - code: piecewise-linear
        answer: line(xs, ys, x)
        message:
          en: You join the points by lines, as if every moment were 0. Only the two at the ends are.
          ro: Unești punctele prin segmente, ca și cum toate momentele ar fi 0. Doar cele două de la capete sunt nule.
      - code: clamped-ends
        answer: clamped_spline(xs, ys, 0, 0)(x)
        message:
          en: Your spline has slope 0 at its ends. A natural spline has second derivative 0 there.
          ro: Funcția ta spline are panta 0 la capete. Cea naturală are acolo derivata a doua 0.
      - code: moments-scaled
        holds: any([-1, 1/6, 1/3, 1/2, 2, 3, 6], c -> abs(value - (1 - c)*line(xs, ys, x) - c*natural_spline(xs, ys)(x)) < 1e-9*norm(ys))
        message:
          en: The curved part of your spline is a constant multiple of the right one. Check the sign and the factor on the right-hand side, and whether your unknowns are $S''(x_i)$ or half of it.
          ro: Partea curbă a funcției tale este un multiplu constant al celei corecte. Verifică semnul și factorul din membrul drept și dacă necunoscutele tale sunt $S''(x_i)$ sau jumătățile lor.
      - code: wrong-interval
        holds: (pieces -> any(1:length(pieces), k -> abs(value - polynomial(pieces[k])(x - xs[k])) < 1e-9*(norm(ys) + abs(value))))(spline_by_moments(xs, ys).pieces)
        message:
          en: Your cubics are right, but you evaluate that of another interval. Check the search for $x_i \le x \le x_{i+1}$, at both ends too.
          ro: Polinoamele tale sunt corecte, dar îl evaluezi pe cel al altui interval. Verifică căutarea intervalului $x_i \le x \le x_{i+1}$, inclusiv la capete.
    solutions:
      javascript: |
        function spline(xs, ys, x) {
          const n = xs.length;
          const h = xs.slice(1).map((u, i) => u - xs[i]);
          const slope = h.map((step, i) => (ys[i + 1] - ys[i]) / step);
          const [alpha, M] = [Array(n).fill(0), Array(n).fill(0)];
          for (let i = 1; i < n - 1; i++) {
            const pivot = 2 * (h[i - 1] + h[i]) + h[i - 1] * alpha[i - 1];
            alpha[i] = -h[i] / pivot;
            M[i] = (6 * (slope[i] - slope[i - 1]) - h[i - 1] * M[i - 1]) / pivot;
          }
          for (let i = n - 2; i > 0; i--) M[i] += alpha[i] * M[i + 1];
          let k = 0;
          while (k < n - 2 && x >= xs[k + 1]) k++;
          const t = (x - xs[k]) / h[k];
          const bend = (2 - t) * M[k] + (1 + t) * M[k + 1];
          return (1 - t) * ys[k] + t * ys[k + 1] - (t * (1 - t) * h[k] ** 2 * bend) / 6;
        }
      python: |
        import numpy as np

        def spline(xs, ys, x):
            n, h = len(xs), np.diff(xs)
            slope = np.diff(ys) / h
            A, b = np.eye(n), np.zeros(n)
            for i in range(1, n - 1):
                A[i, i - 1:i + 2] = h[i - 1], 2 * (h[i - 1] + h[i]), h[i]
                b[i] = 6 * (slope[i] - slope[i - 1])
            M = np.linalg.solve(A, b)
            k = min(np.searchsorted(xs, x, side="right") - 1, n - 2)
            t = (x - xs[k]) / h[k]
            bend = (2 - t) * M[k] + (1 + t) * M[k + 1]
            return (1 - t) * ys[k] + t * ys[k + 1] - t * (1 - t) * h[k] ** 2 * bend / 6
    right:
      - name: by slopes
        language: python
        source: |
          import numpy as np

          def spline(xs, ys, x):
              h, d = np.diff(xs), np.diff(ys)
              A, b = np.zeros((len(xs), len(xs))), np.zeros(len(xs))
              for i in range(len(h)):
                  A[i:i + 2, i:i + 2] += np.array([[2, 1], [1, 2]]) / h[i]
                  b[i:i + 2] += 3 * d[i] / h[i] ** 2
              m = np.linalg.solve(A, b)
              k = next(i for i in range(len(h)) if x <= xs[i + 1])
              t = (x - xs[k]) / h[k]
              return ys[k] + t * d[k] + t * (1 - t) * ((1 - t) * (m[k] * h[k] - d[k]) - t * (m[k + 1] * h[k] - d[k]))
      - { name: a node belongs to the interval on its left, language: javascript, replace: { 'x >= xs': 'x > xs' } }
    wrong:
      - { name: the 2 on the diagonal forgotten, language: javascript, replace: { '2 * (h[i - 1] + h[i])': '(h[i - 1] + h[i])' }, diagnosis: slope-jumps }
      - { name: parabolas at the ends, language: python, replace: { 'M = np': 'A[0, 1] = A[-1, -2] = -1; M = np' }, diagnosis: wrong-end-condition }
      - { name: 3 for 6, language: javascript, replace: { '6 * (slope': '3 * (slope' }, diagnosis: moments-scaled }
      - { name: the last interval is never chosen, language: javascript, replace: { 'k < n - 2': 'k < n - 3' }, diagnosis: wrong-interval }
      - { name: the search runs past the last node, language: javascript, replace: { 'k < n - 2 && ': '' }, diagnosis: at-a-node }
      - { name: the diagonal of equal steps, language: javascript, replace: { '2 * (h[i - 1] + h[i])': '4 * h[i]' }, diagnosis: unequal-spacing }
      - { name: the two bands exchanged, language: python, replace: { '= h[i - 1], 2': '= h[i], 2', '), h[i]': '), h[i - 1]' }, diagnosis: unequal-spacing }
      - { name: the system is never solved, language: python, replace: { 'M = np.linalg.solve(A, b)': 'M = np.zeros(n)' }, diagnosis: piecewise-linear }
solution:
  en: |
    Let $h_i = x_{i+1} - x_i$, $d_i = (y_{i+1} - y_i)/h_i$ and $M_i = S''(x_i)$. The slope is continuous when
    $h_{i-1}M_{i-1} + 2(h_{i-1} + h_i)M_i + h_iM_{i+1} = 6(d_i - d_{i-1})$ at each inner node, and $M$ is 0 at
    both ends. The system is diagonally dominant, so the tridiagonal sweep solves it. With $t = (x - x_k)/h_k$,
    $$S(x) = (1 - t)y_k + ty_{k+1} - \tfrac{h_k^2}{6}\,t(1 - t)\big((2 - t)M_k + (1 + t)M_{k+1}\big)$$
    on $[x_k, x_{k+1}]$. The last node belongs to the last interval.
  ro: |
    Fie $h_i = x_{i+1} - x_i$, $d_i = (y_{i+1} - y_i)/h_i$ și $M_i = S''(x_i)$. Panta este continuă dacă
    $h_{i-1}M_{i-1} + 2(h_{i-1} + h_i)M_i + h_iM_{i+1} = 6(d_i - d_{i-1})$ în fiecare nod interior, iar $M$ este 0
    la capete. Sistemul este diagonal dominant, deci se rezolvă prin dublu parcurs. Cu $t = (x - x_k)/h_k$,
    $$S(x) = (1 - t)y_k + ty_{k+1} - \tfrac{h_k^2}{6}\,t(1 - t)\big((2 - t)M_k + (1 + t)M_{k+1}\big)$$
    pe $[x_k, x_{k+1}]$. Ultimul nod aparține ultimului interval.

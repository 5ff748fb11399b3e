id: lab-richardson
title: { en: 'Lab: Richardson extrapolation', ro: 'Laborator: extrapolarea Richardson' }
chapter: differentiation
methods: [richardson]
statement:
  en: |
    Write `richardson(f, x, h, m)`, which estimates $f'(x)$ by the entry $D(m, m)$ of Richardson's table.
    Rows and columns count from 0, and $m \ge 0$. The first column holds the central differences
    $$D(i, 0) = \frac{f(x + h_i) - f(x - h_i)}{2h_i}, \qquad h_i = h/2^i,$$
    and $D(i, j)$ combines $D(i, j-1)$ and $D(i-1, j-1)$ so as to cancel the term in $h^{2j}$ of their error.

    Your result is compared with $D(m, m)$, error and all, not with the exact derivative.
  ro: |
    Scrie funcția `richardson(f, x, h, m)`, care aproximează $f'(x)$ prin elementul $D(m, m)$ al tabelului lui
    Richardson. Liniile și coloanele se numără de la 0, iar $m \ge 0$. Prima coloană conține diferențele centrate
    $$D(i, 0) = \frac{f(x + h_i) - f(x - h_i)}{2h_i}, \qquad h_i = h/2^i,$$
    iar $D(i, j)$ combină $D(i, j-1)$ și $D(i-1, j-1)$ astfel încât termenul în $h^{2j}$ al erorii să se reducă.

    Rezultatul tău este comparat cu $D(m, m)$, cu tot cu eroarea lui, nu cu derivata exactă.
define:
  central: (f, x, h, m) -> column(richardson(f, x, h, m).table, 1)
  # The last entry of a table whose column j divides the difference by divisor(j).
  corner: (start, divisor) -> last(fold((p, j) -> map(k -> p[k + 1] + (p[k + 1] - p[k])/divisor(j), 1:length(p) - 1), start, 1:length(start) - 1))
parts:
  - id: code
    type: code
    signature:
      name: richardson
      parameters:
        - { name: f, type: function }
        - { name: x, type: real }
        - { name: h, type: real }
        - { name: m, type: integer }
      results:
        - { name: estimate, type: real }
    forbid:
      python: [scipy]
    answer: richardson(f, x, h, m).value
    truth: f'(x)
    linearIn: f
    defaults:
      c: random_decimal(2, 4, 2)
      f: random_choice([x -> exp(c*x), x -> x + sin(2*c*x), x -> 1/(1 + c*x^2), x -> atan(c*x)])
      x: random_decimal(-1, 1, 2)
      h: random_decimal(0.55, 0.95, 2)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { f: x -> ln(x), x: 2, h: 0.8, m: 0 }
          - { f: x -> ln(x), x: 2, h: 0.8, m: 1 }
          - { f: x -> exp(2*x), x: 1, h: 0.8, m: 2 }
      - id: order
        title: { en: Halving the first step, ro: Înjumătățirea primului pas }
        repeat: 5
        with: { f: x -> exp(2*x), x: 0.5, h: 2^(1 - index), m: 2 }
        study: { step: h, order: 6 }
      - id: plain
        title: { en: No extrapolation, ro: Fără extrapolare }
        repeat: 3
        with: { m: 0 }
      - id: small
        title: { en: One to three extrapolations, ro: 'Una, două sau trei extrapolări' }
        weight: 4
        repeat: 3
        each: [{ m: 1 }, { m: 2 }, { m: 3 }]
      - id: large
        title: { en: Larger tables from a long first step, ro: 'Tabele mai mari, cu primul pas lung' }
        weight: 2
        each: [{ m: 4, h: 2 }, { m: 5, h: 3 }, { m: 6, h: 5 }]
        with: { f: x -> 1/(1 + 9*x^2), x: 'random_decimal(0.1, 0.4, 2)' }
      - id: agreeing
        title: { en: Early estimates that agree by chance, ro: Primele aproximări coincid din întâmplare }
        each: [{ m: 2 }, { m: 3 }]
        with: { f: x -> x*(x^2 - 1)*(4*x^2 - 1), x: 0, h: 1 }
        reveals:
          code: stopped-on-agreement
          message:
            en: You stop when two estimates agree. They can agree by chance, and the lab asks for all $m + 1$ rows.
            ro: Te oprești când două aproximări coincid. Ele pot coincide din întâmplare, iar laboratorul cere toate cele $m + 1$ linii.
    mistakes:
      - code: unfinished-entry
        holds: m > 0 and any([1, m], j -> abs(estimate - last(extrapolate(central(f, x, h, m)).table)[j]) < 1e-12*abs(estimate)) and abs(estimate - first(central(f, x, h, m))) > 1e-12
        message:
          en: You return an entry of the last row that is not $D(m, m)$. Check the bounds of the inner loop, and the indices of your result.
          ro: Returnezi un element al ultimei linii care nu este $D(m, m)$. Verifică limitele buclei interioare și indicii rezultatului.
      - code: wrong-extrapolation-factor
        holds: any([j -> 2^j - 1, j -> 3, j -> 4*j - 1, j -> 4^j, j -> 4^(j + 1) - 1, j -> 1 - 4^j, j -> -4^j], divisor -> abs(estimate - corner(central(f, x, h, m), divisor)) < 1e-12*abs(estimate))
        message:
          en: Your first column is right, but the factors that combine its entries are not. Ask by how much halving the step divides a term in $h^{2j}$, and which of the two entries is the better one.
          ro: Prima coloană este corectă, dar factorii cu care îi combini elementele nu. Întreabă-te de câte ori scade un termen în $h^{2j}$ când pasul se înjumătățește și care dintre cele două elemente este mai precis.
      - code: one-sided-differences
        holds: any([-1, 1], s -> any([1, 2], p -> abs(estimate - extrapolate(map(k -> (f(x + s*h/2^k) - f(x))/(s*h/2^k), 0:m), p, p).value) < 1e-11*abs(estimate)))
        message:
          en: Your first column holds one-sided differences. Use the points on both sides of $x$.
          ro: Prima ta coloană conține diferențe laterale. Folosește punctele din ambele părți ale lui $x$.
    solutions:
      javascript: |
        function richardson(f, x, h, m) {
          const D = [];
          for (let i = 0; i <= m; i++) {
            const step = h / 2 ** i;
            D[i] = [(f(x + step) - f(x - step)) / (2 * step)];
            for (let j = 1; j <= i; j++)
              D[i][j] = D[i][j - 1] + (D[i][j - 1] - D[i - 1][j - 1]) / (4 ** j - 1);
          }
          return D[m][m];
        }
      python: |
        import numpy as np

        def richardson(f, x, h, m):
            steps = h / 2.0 ** np.arange(m + 1)
            column = (f(x + steps) - f(x - steps)) / (2 * steps)
            for j in range(1, m + 1):
                column = (4**j * column[1:] - column[:-1]) / (4**j - 1)
            return column[0]
    right:
      - name: recursive
        language: javascript
        source: |
          function richardson(f, x, h, m) {
            if (m === 0) return (f(x + h) - f(x - h)) / 2 / h;
            return (4 ** m * richardson(f, x, h / 2, m - 1) - richardson(f, x, h, m - 1)) / (4 ** m - 1);
          }
      - name: the interpolant in h², at 0
        language: javascript
        source: |
          function richardson(f, x, h, m) {
            const steps = Array.from({ length: m + 1 }, (_, i) => h / 2 ** i);
            const weight = (s) => steps.reduce((w, t) => (t === s ? w : (w * t * t) / (t * t - s * s)), 1);
            return steps.reduce((sum, s) => sum + (weight(s) * (f(x + s) - f(x - s))) / (2 * s), 0);
          }
    wrong:
      - { name: powers of 2, language: python, replace: { '4**j': '2**j' }, diagnosis: wrong-extrapolation-factor }
      - { name: the row for the column, language: javascript, replace: { '4 ** j': '4 ** i' }, diagnosis: wrong-weights }
      - { name: the first column returned, language: javascript, replace: { 'D[m][m]': 'D[m][0]' }, diagnosis: unfinished-entry }
      - { name: divided by the step alone, language: javascript, replace: { '(2 * step)': step }, diagnosis: factor }
      - { name: halved before the first row, language: javascript, replace: { '2 ** i': '2 ** (i + 1)' }, diagnosis: argument-scaled }
      - { name: forward differences, language: javascript, replace: { 'f(x - step)) / (2 * step)': 'f(x)) / step' }, diagnosis: one-sided-differences }
      - { name: steps h/(i + 1), language: javascript, replace: { '2 ** i': '(i + 1)' }, diagnosis: wrong-nodes }
solution:
  en: |
    The error of a central difference is a series in $h^2$, and halving the step divides its term in $h^{2j}$ by
    $4^j$. So $D(i, j) = D(i, j-1) + \dfrac{D(i, j-1) - D(i-1, j-1)}{4^j - 1}$ cancels that term, and $D(m, m)$
    has the order $2m + 2$. The table has $m + 1$ rows. Rounding errors grow as $2^m/h$, so start from a fairly long step.
  ro: |
    Eroarea diferenței centrate este o serie în $h^2$, iar înjumătățirea pasului îi împarte termenul în $h^{2j}$ la
    $4^j$. Deci $D(i, j) = D(i, j-1) + \dfrac{D(i, j-1) - D(i-1, j-1)}{4^j - 1}$ reduce acel termen, iar $D(m, m)$ are
    ordinul $2m + 2$. Tabelul are $m + 1$ linii. Erorile de rotunjire cresc ca $2^m/h$, deci pornește cu un pas destul de lung.

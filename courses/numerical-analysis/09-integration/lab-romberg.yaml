id: lab-romberg
title: { en: "Lab: Romberg's method", ro: 'Laborator: metoda lui Romberg' }
chapter: integration
methods: [romberg]
statement:
  en: |
    Write `romberg(f, a, b, m)`, which estimates $\int_a^b f(x)\,dx$, with $a < b$, by the entry $R(m, m)$ of
    Romberg's table. Rows and columns count from 0, and $m \ge 0$. $R(i, 0)$ is the trapezoid rule on $2^i$
    subintervals, and $R(i, j)$ combines $R(i, j-1)$ and $R(i-1, j-1)$ so as to cancel the term in $h^{2j}$ of their error.

    Your result is compared with $R(m, m)$, error and all, to about 12 digits. It is not compared with the
    exact integral.
  ro: |
    Scrie funcția `romberg(f, a, b, m)`, care aproximează $\int_a^b f(x)\,dx$, cu $a < b$, prin elementul $R(m, m)$ al
    tabelului lui Romberg. Liniile și coloanele se numără de la 0, iar $m \ge 0$. $R(i, 0)$ este formula trapezelor pe
    $2^i$ subintervale, iar $R(i, j)$ combină $R(i, j-1)$ și $R(i-1, j-1)$ astfel încât termenul în $h^{2j}$ al erorii să se reducă.

    Rezultatul tău este comparat, cu circa 12 cifre, cu $R(m, m)$, cu tot cu eroarea lui, nu cu integrala exactă.
define:
  trapezoids: (f, a, b, m) -> column(romberg(f, a, b, m).table, 1)
  # The last entry of a table whose column j divides the difference by divisor(j).
  corner: (start, divisor) -> last(fold((p, j) -> map(k -> p[k + 1] + (p[k + 1] - p[k])/divisor(j), 1:length(p) - 1), start, 1:length(start) - 1))
parts:
  - id: code
    type: code
    signature:
      name: romberg
      parameters:
        - { name: f, type: function }
        - { name: a, type: real }
        - { name: b, type: real }
        - { name: m, type: integer }
      results:
        - { name: integral, type: real }
    forbid:
      python: [scipy]
      octave: [quad, quadv, quadl, quadgk, quadcc, integral]
    answer: romberg(f, a, b, m).value
    truth: integrate(f, a, b)
    linearIn: f
    defaults:
      c: random_decimal(1.5, 3, 2)
      f: random_choice([x -> exp(c*x) + 1, x -> 2 + sin(3*c*x), x -> 1/(1 + c*x^2), x -> x*cos(c*x) - 3])
      a: random_decimal(-2, 1, 2)
      b: a + random_decimal(1.5, 3, 2)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { f: x -> 1/x, a: 1, b: 4, m: 0 }
          - { f: x -> 1/x, a: 1, b: 4, m: 1 }
          - { f: x -> 1/x, a: 1, b: 4, m: 2 }
          - { f: x -> 2/sqrt(pi)*exp(-x^2), a: 0, b: 1, m: 3 }
      - id: plain
        title: { en: No extrapolation, ro: Fără extrapolare }
        repeat: 3
        with: { m: 0 }
      - id: small
        title: { en: One to four extrapolations, ro: De la una la patru extrapolări }
        weight: 4
        repeat: 3
        each: [{ m: 1 }, { m: 2 }, { m: 3 }, { m: 4 }]
      - id: large
        title: { en: Larger tables for a rough function, ro: Tabele mai mari pentru o funcție mai puțin netedă }
        weight: 2
        repeat: 4
        with: { f: x -> sqrt(abs(x - 0.3)), a: 'random_decimal(-2, -0.5, 2)', b: 1.7, m: index + 4 }
      - id: agreeing
        title: { en: Early estimates that agree by chance, ro: Primele aproximări coincid din întâmplare }
        each: [{ m: 3 }, { m: 4 }]
        with: { f: x -> 1 + sin(4*x)^2, a: 0, b: pi }
        reveals:
          code: stopped-on-agreement
          message:
            en: You stop when two estimates agree. They can agree by chance, and the lab asks for all $m + 1$ rows.
            ro: Te oprești când două aproximări coincid. Ele pot coincide din întâmplare, iar laboratorul cere toate cele $m + 1$ linii.
    mistakes:
      - code: unfinished-entry
        holds: m > 0 and any([1, m], j -> abs(integral - last(extrapolate(trapezoids(f, a, b, m)).table)[j]) < 1e-12*abs(integral)) and abs(integral - first(trapezoids(f, a, b, m))) > 1e-12
        message:
          en: You return an entry of the last row that is not $R(m, m)$. Check the bounds of the inner loop, and the indices of your result.
          ro: Returnezi un element al ultimei linii care nu este $R(m, m)$. Verifică limitele buclei interioare și indicii rezultatului.
      - code: wrong-extrapolation-factor
        holds: any([j -> 2^j - 1, j -> 3, j -> 4*j - 1, j -> 4^j, j -> 4^(j + 1) - 1, j -> 1 - 4^j, j -> -4^j], divisor -> abs(integral - corner(trapezoids(f, a, b, m), divisor)) < 1e-12*abs(integral))
        message:
          en: Your first column is right, but the factors that combine its entries are not. Ask by how much halving the step divides a term in $h^{2j}$, and which of the two entries is the better one.
          ro: Prima coloană este corectă, dar factorii cu care îi combini elementele nu. Întreabă-te de câte ori scade un termen în $h^{2j}$ când pasul se înjumătățește și care dintre cele două elemente este mai precis.
    solutions:
      javascript: |
        function romberg(f, a, b, m) {
          const R = [[((b - a) * (f(a) + f(b))) / 2]];
          for (let i = 1; i <= m; i++) {
            const h = (b - a) / 2 ** i;
            let sum = 0;
            for (let k = 1; k < 2 ** i; k += 2) sum += f(a + k * h);
            R[i] = [R[i - 1][0] / 2 + h * sum];
            for (let j = 1; j <= i; j++)
              R[i][j] = R[i][j - 1] + (R[i][j - 1] - R[i - 1][j - 1]) / (4 ** j - 1);
          }
          return R[m][m];
        }
      python: |
        import numpy as np

        def romberg(f, a, b, m):
            y = f(np.linspace(a, b, 2**m + 1))
            ends = (y[0] + y[-1]) / 2
            column = np.array([(b - a) / 2**i * (y[::2**(m - i)].sum() - ends) for i in range(m + 1)])
            for j in range(1, m + 1):
                column = (4**j * column[1:] - column[:-1]) / (4**j - 1)
            return column[0]
    right:
      - name: recursive, with every trapezoid rule afresh
        language: javascript
        source: |
          function romberg(f, a, b, i, j = i) {
            if (j > 0) return (4 ** j * romberg(f, a, b, i, j - 1) - romberg(f, a, b, i - 1, j - 1)) / (4 ** j - 1);
            const h = (b - a) / 2 ** i;
            let sum = 0;
            for (let k = 0, x = a; k < 2 ** i; k++, x += h) sum += (h * (f(x) + f(x + h))) / 2;
            return sum;
          }
      - { name: the new nodes from the right, language: javascript, replace: { 'a + k * h': 'b - k * h' } }
    wrong:
      - { name: always 4, language: python, replace: { '4**j': '4' }, diagnosis: wrong-extrapolation-factor }
      - { name: ^ for a power, language: javascript, replace: { '4 ** j': '(4 ^ j)' }, diagnosis: wrong-weights }
      - { name: the first column returned, language: javascript, replace: { 'R[m][m]': 'R[m][0]' }, diagnosis: unfinished-entry }
      - { name: one row too many, language: javascript, replace: { 'const R': 'm++; const R' }, diagnosis: off-by-one }
      - { name: the old sum is not halved, language: javascript, replace: { '[0] / 2': '[0]' }, diagnosis: wrong-weights }
      - { name: the last new node is missed, language: javascript, replace: { 'k < 2 ** i': 'k < 2 ** i - 1' }, diagnosis: wrong-nodes }
      - { name: nodes from 0, language: javascript, replace: { 'a + k * h': 'k * h' }, diagnosis: wrong-nodes }
      - name: stops when two estimates agree
        language: javascript
        replace: { '(4 ** j - 1);': '(4 ** j - 1); if (Math.abs(R[i][i] - R[i - 1][i - 1]) < 1e-14) return R[i][i];' }
        diagnosis: stopped-on-agreement
solution:
  en: |
    With $h_i = (b - a)/2^i$, each trapezoid rule reuses the one before:
    $R(i, 0) = \frac12 R(i-1, 0) + h_i \sum f(a + kh_i)$, over the odd $k < 2^i$. By the Euler–Maclaurin formula its
    error is a series in $h^2$, so $R(i, j) = R(i, j-1) + \dfrac{R(i, j-1) - R(i-1, j-1)}{4^j - 1}$. Column 1 is
    Simpson's rule and column 2 is Boole's. The whole table needs $2^m + 1$ values of $f$.
  ro: |
    Cu $h_i = (b - a)/2^i$, fiecare formulă a trapezelor o refolosește pe cea dinainte:
    $R(i, 0) = \frac12 R(i-1, 0) + h_i \sum f(a + kh_i)$, după valorile impare $k < 2^i$. Din formula Euler–Maclaurin,
    eroarea ei este o serie în $h^2$, deci $R(i, j) = R(i, j-1) + \dfrac{R(i, j-1) - R(i-1, j-1)}{4^j - 1}$. Coloana 1
    este formula lui Simpson, iar coloana 2 a lui Boole. Tot tabelul cere $2^m + 1$ valori ale lui $f$.

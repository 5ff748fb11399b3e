id: lab-divided-differences
title: { en: 'Lab: divided differences', ro: 'Laborator: diferențe divizate' }
chapter: interpolation
methods: [divided-differences, newton-form]
define:
  # The table, with entry k of order j divided by width(j, k).
  table_with: (ys, width) -> map(order -> first(fold((d, j) -> map(k -> (d[k + 1] - d[k])/width(j, k), 1:length(d) - 1), ys, 1:order)), 0:length(ys) - 1)
statement:
  en: |
    Write `divided_differences(xs, ys)`, which returns the coefficients of Newton's form of the polynomial
    through the points $(x_i, y_i)$: the vector $f[x_0],\ f[x_0, x_1],\ \dots,\ f[x_0, \dots, x_m]$.

    There is at least one node. The nodes are distinct, but need not be equally spaced or in order: take
    them as they come. Library routines that fit polynomials are not allowed.
  ro: |
    Scrie funcția `divided_differences(xs, ys)`, care returnează coeficienții formei Newton a polinomului ce
    trece prin punctele $(x_i, y_i)$: vectorul $f[x_0],\ f[x_0, x_1],\ \dots,\ f[x_0, \dots, x_m]$.

    Există cel puțin un nod. Nodurile sunt distincte, dar nu neapărat echidistante sau ordonate: ia-le în
    ordinea primită. Nu sunt permise funcțiile de bibliotecă pentru ajustarea polinoamelor.
parts:
  - id: code
    type: code
    signature:
      name: divided_differences
      parameters:
        - { name: xs, type: vector, size: n }
        - { name: ys, type: vector, size: n }
      results:
        - { name: c, type: vector, size: n }
    forbid:
      python: [scipy, numpy.polyfit, numpy.polynomial]
      octave: [polyfit]
    answer: divided_differences(xs, ys)
    defaults:
      ys: map(x -> random_decimal(-9, 9, 3), xs)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { xs: '[1, 3, 5, 7]', ys: '[2, 8, 6, 20]' }
          - { xs: '[0, 0.5, 1]', ys: '[3, 1, 4]' }
      - id: equal
        title: { en: 'Equally spaced nodes, from one up', ro: 'Noduri echidistante, începând cu unul' }
        weight: 2
        repeat: 5
        with: { h: 'random_decimal(0.3, 0.9, 2)', xs: 'h*(1:index) - 1' }
      - id: unequal-example
        title: { en: An example with unequal gaps, ro: Un exemplu cu distanțe inegale }
        visible: true
        each: [{ xs: '[-1, 0, 2, 5]', ys: '[4, 1, 7, -2]' }]
        reveals: &spacing
          code: assumes-equal-spacing
          message:
            en: Your coefficients are right only for equally spaced nodes. Divide each difference by the distance between its own first and last node.
            ro: Coeficienții tăi sunt corecți doar pentru noduri echidistante. Împarte fiecare diferență la distanța dintre primul și ultimul ei nod.
      - id: unequal
        title: { en: Unequal gaps, ro: Distanțe inegale }
        weight: 3
        repeat: 5
        with: { xs: 'random_nodes(2*index + 1, -30, 30, 2)/10' }
        reveals: *spacing
      - id: unordered
        title: { en: Nodes out of order, ro: Noduri neordonate }
        each:
          - xs: '[3, 1.5, 1, -2]'
          - xs: '[0.4, -1, 2.5, 0, 1.1]'
        reveals:
          code: assumes-order
          message:
            en: Your coefficients are right only for ascending nodes. Do not sort them, and keep the sign of each denominator.
            ro: Coeficienții tăi sunt corecți doar pentru noduri crescătoare. Nu le sorta și păstrează semnul fiecărui numitor.
      - id: scales
        title: { en: Zero differences and small values, ro: Diferențe nule și valori mici }
        each:
          - { xs: '[-2, -1, 1, 2, 4]', ys: '[3, 3, 3, 7, 1]' }
          - { xs: '[0, 1, 3, 4]', ys: '[0, 2, 6, 8]' }
          - { xs: '[1, 2, 4, 7]', ys: '[2, -1, 5, 3]*1e-14' }
        reveals:
          code: small-differences-dropped
          message:
            en: You go wrong where a difference is zero or small. Later ones need not be, so compute and return them all.
            ro: Greșești acolo unde o diferență este nulă sau mică. Următoarele pot să nu fie, deci calculează-le și returnează-le pe toate.
    mistakes:
      - code: neighbouring-nodes
        answer: table_with(ys, (j, k) -> xs[k + j] - xs[k + j - 1])
        message: &neighbours
          en: You divide by the gap between two neighbouring nodes. A difference of order $j$ spans $j$ gaps, from its first node to its last.
          ro: Împarți la distanța dintre două noduri vecine. O diferență de ordinul $j$ acoperă $j$ intervale, de la primul ei nod până la ultimul.
      - code: first-gap-only
        answer: table_with(ys, (j, k) -> xs[k + 1] - xs[k])
        message: *neighbours
      - code: not-divided
        answer: forward_differences(ys)
        message:
          en: These are forward differences. Each must also be divided by a distance between nodes.
          ro: Acestea sunt diferențe finite progresive. Fiecare trebuie și împărțită la o distanță dintre noduri.
      - code: opposite-orders
        answer: table_with(ys, (j, k) -> xs[k] - xs[k + j])
        message:
          en: Every second coefficient has the wrong sign. Subtract in the same order in the numerator and the denominator.
          ro: Coeficienții au semnul greșit din doi în doi. Scade în aceeași ordine la numărător și la numitor.
      - code: other-edge
        answer: divided_differences(reverse(xs), reverse(ys))
        message:
          en: You return the edge of the table that ends at the last node. The coefficients are the differences that begin at the first.
          ro: Returnezi marginea tabelului care se termină în ultimul nod. Coeficienții sunt diferențele care încep în primul.
      - code: overwritten-too-soon
        answer: fold((d, j) -> fold((v, k) -> concat(v, (d[k] - last(v))/(xs[k] - xs[k - j])), d[1:j], j + 1:length(d)), ys, 1:length(ys) - 1)
        message:
          en: You overwrite an entry while the next one still needs its old value. In a single array, work from the end towards the start.
          ro: Suprascrii un element când următorul încă are nevoie de valoarea lui veche. Într-un singur tablou, lucrează de la sfârșit spre început.
      - code: powers-of-x
        answer: solve(matrix(length(xs), length(xs), (r, k) -> xs[r]^(k - 1)), ys)
        message:
          en: These are the coefficients of the powers of $x$, not those of Newton's form.
          ro: Aceștia sunt coeficienții puterilor lui $x$, nu cei ai formei Newton.
      - code: last-order-missing
        holds: all(1:length(c) - 1, k -> abs(c[k] - divided_differences(xs, ys)[k]) < 1e-9) and length(c) > 1 and abs(last(c) - divided_difference(xs, ys)) > 1e-4*abs(divided_difference(xs, ys))
        message:
          en: Only your last coefficient is wrong. Check that your loops reach the last node and the highest order.
          ro: Doar ultimul coeficient este greșit. Verifică dacă buclele ajung la ultimul nod și la ordinul cel mai mare.
    solutions:
      javascript: |
        function divided_differences(xs, ys) {
          const c = [...ys];
          for (let j = 1; j < c.length; j++) {
            for (let i = c.length - 1; i >= j; i--) c[i] = (c[i] - c[i - 1]) / (xs[i] - xs[i - j]);
          }
          return c;
        }
      typescript: |
        function divided_differences(xs: number[], ys: number[]): number[] {
          const c = [...ys];
          for (let j = 1; j < c.length; j++) {
            for (let i = c.length - 1; i >= j; i--) c[i] = (c[i] - c[i - 1]) / (xs[i] - xs[i - j]);
          }
          return c;
        }
      python: |
        def divided_differences(xs, ys):
            c = ys.copy()
            for j in range(1, len(c)):
                c[j:] = (c[j:] - c[j - 1:-1]) / (xs[j:] - xs[:-j])
            return c
      c: |
        void divided_differences(int n, double xs[n], double ys[n], double c[n]) {
          for (int i = 0; i < n; i++) c[i] = ys[i];
          for (int j = 1; j < n; j++)
            for (int i = n - 1; i >= j; i--) c[i] = (c[i] - c[i - 1]) / (xs[i] - xs[i - j]);
        }
      java: |
        class Solution {
          static double[] divided_differences(double[] xs, double[] ys) {
            double[] c = ys.clone();
            for (int j = 1; j < c.length; j++) {
              for (int i = c.length - 1; i >= j; i--) c[i] = (c[i] - c[i - 1]) / (xs[i] - xs[i - j]);
            }
            return c;
          }
        }
      octave: |
        function c = divided_differences(xs, ys)
          n = numel(xs);
          c = ys;
          for j = 1:n-1
            c(j+1:n) = (c(j+1:n) - c(j:n-1)) ./ (xs(j+1:n) - xs(1:n-j));
          end
        end
    right:
      - name: recursive
        language: javascript
        source: |
          function divided_differences(xs, ys) {
            const over = (i, k) => (i === k ? ys[i] : (over(i + 1, k) - over(i, k - 1)) / (xs[k] - xs[i]));
            return xs.map((_, k) => over(0, k));
          }
      - name: the symmetric formula
        language: python
        source: |
          import numpy as np

          def divided_differences(xs, ys):
              return [
                  sum(ys[i] / np.prod(xs[i] - np.delete(xs[:k], i)) for i in range(k))
                  for k in range(1, len(xs) + 1)
              ]
      - name: one pivot node for each order
        language: python
        replace: { 'c[j - 1:-1]': 'c[j - 1]', 'xs[:-j]': 'xs[j - 1]' }
    wrong:
      - name: neighbouring nodes
        language: javascript
        diagnosis: neighbouring-nodes
        replace: { 'xs[i - j]': 'xs[i - 1]' }
      - name: one step for all gaps
        language: javascript
        diagnosis: assumes-equal-spacing
        replace: { 'xs[i] - xs[i - j]': 'j * (xs[1] - xs[0])' }
      - name: overwrites from the start
        language: javascript
        diagnosis: overwritten-too-soon
        replace: { 'let i = c.length - 1; i >= j; i--': 'let i = j; i < c.length; i++' }
      - name: the denominator reversed
        language: javascript
        diagnosis: opposite-orders
        replace: { 'xs[i] - xs[i - j]': 'xs[i - j] - xs[i]' }
      - name: distances without their signs
        language: javascript
        diagnosis: assumes-order
        replace: { '(xs[i] - xs[i - j])': 'Math.abs(xs[i] - xs[i - j])' }
      - name: one order too few
        language: javascript
        diagnosis: last-order-missing
        replace: { 'j < c.length': 'j < c.length - 1' }
      - name: no division
        language: javascript
        diagnosis: not-divided
        replace: { '/ (xs[i] - xs[i - j])': '' }
      - name: the highest order first
        language: python
        diagnosis: reversed
        replace: { 'return c': 'return c[::-1]' }
      - name: an array of integers
        language: python
        diagnosis: whole-numbers
        replace: { 'ys.copy()': 'ys.astype(int)' }
      - name: single precision
        language: python
        diagnosis: single-precision
        replace: { 'ys.copy()': 'ys.astype("float32")' }
solution:
  en: |
    Begin with $c_i = y_i$. Pass $j$ turns $c_i$, for $i \ge j$, into
    $f[x_{i-j}, \dots, x_i] = (c_i - c_{i-1})/(x_i - x_{i-j})$. Going from the last $i$ down leaves $c_{i-1}$
    untouched until it has been used. After pass $j$ the entry $c_j = f[x_0, \dots, x_j]$ is final, so one
    array is enough.
  ro: |
    Pornește cu $c_i = y_i$. Trecerea $j$ îl transformă pe $c_i$, pentru $i \ge j$, în
    $f[x_{i-j}, \dots, x_i] = (c_i - c_{i-1})/(x_i - x_{i-j})$. Dacă mergi de la ultimul $i$ în jos, $c_{i-1}$
    rămâne neatins până este folosit. După trecerea $j$, elementul $c_j = f[x_0, \dots, x_j]$ este definitiv,
    deci ajunge un singur tablou.

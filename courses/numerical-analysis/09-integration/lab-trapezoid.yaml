id: lab-trapezoid
title: { en: 'Lab: the trapezoid rule', ro: 'Laborator: formula trapezelor' }
chapter: integration
methods: [trapezoid]
statement:
  en: |
    Write `trapezoid(f, a, b, n)`, which returns the composite trapezoid rule for $\int_a^b f(x)\,dx$ on
    $n \ge 1$ subintervals of equal length, where $a < b$.

    Your result is compared with the value of the rule, error and all, to about 12 digits. Form the sum
    yourself: library routines such as `trapz` are not allowed.
  ro: |
    Scrie funcția `trapezoid(f, a, b, n)`, care returnează valoarea formulei compuse a trapezelor pentru
    $\int_a^b f(x)\,dx$, pe $n \ge 1$ subintervale de lungimi egale, unde $a < b$.

    Rezultatul tău este comparat, cu circa 12 cifre, cu valoarea formulei, cu tot cu eroarea ei. Calculează
    tu suma: funcțiile de bibliotecă precum `trapz` nu sunt permise.
parts:
  - id: code
    type: code
    signature:
      name: trapezoid
      parameters:
        - { name: f, type: function }
        - { name: a, type: real }
        - { name: b, type: real }
        - { name: n, type: integer }
      results:
        - { name: integral, type: real }
    forbid:
      python: [scipy, numpy.trapz, numpy.trapezoid]
      octave: [trapz, cumtrapz, quad, quadv, quadl, quadgk, quadcc, integral]
    answer: trapezoid(f, a, b, n)
    truth: integrate(f, a, b)
    linearIn: f
    defaults:
      c: random_decimal(0.5, 2, 2)
      f: random_choice([x -> exp(c*x) + 1, x -> 2 + sin(3*c*x), x -> 1/(c + x^2), x -> x^4 + c*x + 9])
      a: random_decimal(-2, 1, 2)
      b: a + random_decimal(1, 3, 2)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { f: x -> 1/x, a: 1, b: 3, n: 4 }
          - { f: x -> x^2 + 1, a: 0, b: 2, n: 1 }
          - { f: x -> exp(x), a: -1, b: 1, n: 8 }
      - id: order
        title: { en: Halving the step, ro: Înjumătățirea pasului }
        repeat: 6
        with: { f: x -> exp(x) + 1/(1 + x), a: 0.5, b: 2, n: 2^(index + 1) }
        study: { step: (b - a)/n, order: 2 }
      - id: few
        title: { en: 'Few subintervals, from one up', ro: 'Puține subintervale, începând cu unul' }
        weight: 2
        repeat: 6
        with: { n: index }
      - id: many
        title: { en: Many subintervals, ro: Multe subintervale }
        weight: 2
        repeat: 3
        with: { n: 'random_integer(20, 150)' }
      - id: inexact-steps
        title: { en: Steps that binary cannot hold exactly, ro: Pași care nu se scriu exact în binar }
        each:
          - { a: 0, b: 1, n: 10 }
          - { a: 0, b: 1, n: 6 }
          - { a: 0, b: 0.9, n: 7 }
          - { a: 0, b: 1.1, n: 7 }
          - { a: 0, b: 0.875, n: 7 }
          - { a: 0, b: 1, n: 9 }
          - { a: 1, b: 1.6, n: 6 }
          - { a: 1, b: 1.3, n: 3 }
          - { a: 0, b: 1, n: 49 }
          - { a: 0.1, b: 2.2, n: 14 }
      - id: signs
        title: { en: Negative values and distant intervals, ro: Valori negative și intervale îndepărtate }
        with: { n: 'random_integer(3, 12)' }
        each:
          - { f: x -> -exp(x/2) }
          - { f: x -> x*cos(x) - 1, a: -7, b: -3 }
          - { f: x -> sqrt(x - 99), a: 100, b: 107 }
    mistakes:
      - code: ends-not-halved
        answer: trapezoid(f, a, b, n) + (b - a)/n*(f(a) + f(b))/2
        message:
          en: You give the two ends the same weight as the inner nodes. An inner node belongs to two trapezoids, and an end to only one.
          ro: Dai capetelor aceeași pondere ca nodurilor interioare. Un nod interior aparține la două trapeze, iar un capăt unuia singur.
      - code: rectangle-rule
        answer: left_rectangle(f, a, b, n)
        message:
          en: This is the left rectangle rule. A trapezoid takes the mean of the values at both ends of its subinterval.
          ro: Aceasta este formula dreptunghiurilor la stânga. Un trapez folosește media valorilor din ambele capete ale subintervalului.
      - code: midpoint-rule
        answer: midpoint(f, a, b, n)
        message:
          en: This is the midpoint rule. Take the mean of the values at the ends, not the value at the mean of the ends.
          ro: Aceasta este formula punctului de mijloc. Ia media valorilor din capete, nu valoarea în media capetelor.
      - code: start-ignored
        answer: (b - a)/n*((f(a) + f(b))/2 + sum(f(k*(b - a)/n), k, 1, n - 1))
        message:
          en: Your inner nodes are counted from 0, not from $a$.
          ro: Nodurile tale interioare sunt numărate de la 0, nu de la $a$.
    solutions:
      javascript: |
        function trapezoid(f, a, b, n) {
          const h = (b - a) / n;
          let sum = (f(a) + f(b)) / 2;
          for (let i = 1; i < n; i++) sum += f(a + i * h);
          return h * sum;
        }
      typescript: |
        function trapezoid(f: (x: number) => number, a: number, b: number, n: number): number {
          const h = (b - a) / n;
          let sum = (f(a) + f(b)) / 2;
          for (let i = 1; i < n; i++) sum += f(a + i * h);
          return h * sum;
        }
      python: |
        import numpy as np

        def trapezoid(f, a, b, n):
            y = f(np.linspace(a, b, n + 1))
            return (b - a) / n * (y.sum() - (y[0] + y[-1]) / 2)
      c: |
        double trapezoid(double (*f)(double), double a, double b, int n) {
          double h = (b - a) / n;
          double sum = (f(a) + f(b)) / 2;
          for (int i = 1; i < n; i++) sum += f(a + i * h);
          return h * sum;
        }
      java: |
        import java.util.function.DoubleUnaryOperator;

        class Solution {
          static double trapezoid(DoubleUnaryOperator f, double a, double b, int n) {
            double h = (b - a) / n;
            double sum = (f.applyAsDouble(a) + f.applyAsDouble(b)) / 2;
            for (int i = 1; i < n; i++) sum += f.applyAsDouble(a + i * h);
            return h * sum;
          }
        }
      octave: |
        function s = trapezoid(f, a, b, n)
          y = f(linspace(a, b, n + 1));
          s = (b - a) / n * (sum(y) - (y(1) + y(end)) / 2);
        end
    right:
      - name: one trapezoid at a time, adding up the step
        language: javascript
        source: |
          function trapezoid(f, a, b, n) {
            const h = (b - a) / n;
            let area = 0;
            for (let i = 0, x = a; i < n; i++, x += h) area += (h * (f(x) + f(x + h))) / 2;
            return area;
          }
      - name: recursive
        language: python
        source: |
          def trapezoid(f, a, b, n):
              if n == 1:
                  return (b - a) * (f(a) + f(b)) / 2
              m = a + n // 2 * (b - a) / n
              return trapezoid(f, a, m, n // 2) + trapezoid(f, m, b, n - n // 2)
      - name: from right to left
        language: javascript
        replace: { 'a + i * h': 'b - i * h' }
    wrong:
      - name: the ends at full weight
        language: javascript
        diagnosis: ends-not-halved
        replace: { '(f(a) + f(b)) / 2': 'f(a) + f(b)' }
      - name: the last node counted again
        language: javascript
        diagnosis: wrong-weights
        replace: { 'i < n': 'i <= n' }
      - name: only one end halved
        language: javascript
        diagnosis: wrong-weights
        replace: { '(f(a) + f(b)) / 2': 'f(a) + f(b) / 2' }
      - name: nodes from 0
        language: javascript
        diagnosis: start-ignored
        replace: { 'a + i * h': 'i * h' }
      - name: n points instead of n + 1
        language: python
        diagnosis: wrong-nodes
        replace: { 'n + 1': 'n' }
      - name: halved twice
        language: javascript
        diagnosis: factor
        replace: { 'h * sum': '(h / 2) * sum' }
      - name: a loop on x < b, which rounding may run once more
        language: javascript
        diagnosis: rounded-loop-bound
        replace: { 'let i = 1; i < n; i++': 'let i = 1, x = a + h; x < b; i++, x += h' }
      - name: a float accumulator
        language: c
        diagnosis: single-precision
        replace: { 'double sum': 'float sum' }
      - name: the library's routine
        language: octave
        diagnosis: forbidden-call
        replace: { '(sum(y) - (y(1) + y(end)) / 2)': 'trapz(y)' }
solution:
  en: |
    With $h = (b - a)/n$ and $x_i = a + ih$, the trapezoid over $[x_i, x_{i+1}]$ has the area
    $\frac h2 (f_i + f_{i+1})$. Each inner node belongs to two of them, so the weights are
    $h(\frac12, 1, \dots, 1, \frac12)$. The error is $-\frac{b - a}{12} h^2 f''(\xi)$: halving $h$ divides it by about 4.
  ro: |
    Cu $h = (b - a)/n$ și $x_i = a + ih$, trapezul de pe $[x_i, x_{i+1}]$ are aria $\frac h2 (f_i + f_{i+1})$.
    Fiecare nod interior aparține la două trapeze, deci ponderile sunt $h(\frac12, 1, \dots, 1, \frac12)$.
    Eroarea este $-\frac{b - a}{12} h^2 f''(\xi)$: înjumătățirea lui $h$ o împarte la aproximativ 4.

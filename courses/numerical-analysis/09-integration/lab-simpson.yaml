id: lab-simpson
title: { en: "Lab: Simpson's rule", ro: 'Laborator: formula lui Simpson' }
chapter: integration
methods: [simpson]
statement:
  en: |
    Write `simpson(f, a, b, n)`, which returns the composite Simpson rule for $\int_a^b f(x)\,dx$ on
    $n$ subintervals of equal length. Here $a < b$, and $n \ge 2$ is even: each parabola spans two
    subintervals.

    Your result is compared with the value of the rule, error and all, to about 12 digits. It is not
    compared with the exact integral.
  ro: |
    Scrie funcția `simpson(f, a, b, n)`, care returnează valoarea formulei lui Simpson compuse pentru
    $\int_a^b f(x)\,dx$, pe $n$ subintervale de lungimi egale. Aici $a < b$, iar $n \ge 2$ este par:
    fiecare parabolă acoperă două subintervale.

    Rezultatul tău este comparat, cu circa 12 cifre, cu valoarea formulei, cu tot cu eroarea ei, nu cu
    integrala exactă.
parts:
  - id: code
    type: code
    signature:
      name: simpson
      parameters:
        - { name: f, type: function }
        - { name: a, type: real }
        - { name: b, type: real }
        - { name: n, type: integer }
      results:
        - { name: integral, type: real }
    forbid:
      python: [scipy]
      octave: [quad, quadv, quadl, quadgk, quadcc, integral]
    answer: simpson(f, a, b, n)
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
          - { f: x -> 1/x, a: 1, b: 4, n: 6 }
          - { f: x -> x^3 + 1, a: 0, b: 2, n: 2 }
          - { f: x -> exp(x), a: -1, b: 1, n: 8 }
      - id: order
        title: { en: Halving the step, ro: Înjumătățirea pasului }
        repeat: 6
        with: { f: x -> exp(x) + 1/(1 + x), a: 0.5, b: 2, n: 2^(index + 1) }
        study: { step: (b - a)/n, order: 4 }
      - id: few
        title: { en: Few subintervals, ro: Puține subintervale }
        weight: 2
        repeat: 6
        with: { n: 2*index }
      - id: many
        title: { en: Many subintervals, ro: Multe subintervale }
        weight: 2
        repeat: 3
        with: { n: '2*random_integer(10, 50)' }
      - id: inexact-steps
        title: { en: Steps that binary cannot hold exactly, ro: Pași care nu se scriu exact în binar }
        each:
          - { a: 0, b: 1, n: 10 }
          - { a: 0, b: 1, n: 6 }
          - { a: 0, b: 0.9, n: 14 }
          - { a: 0, b: 1.1, n: 14 }
          - { a: 1, b: 1.6, n: 6 }
          - { a: 0.1, b: 2.2, n: 14 }
      - id: signs
        title: { en: Negative values and distant intervals, ro: Valori negative și intervale îndepărtate }
        with: { n: '2*random_integer(2, 6)' }
        each:
          - { f: x -> -exp(x/2) }
          - { f: x -> x*cos(x) - 1, a: -7, b: -3 }
          - { f: x -> sqrt(x - 99), a: 100, b: 107 }
    mistakes:
      - code: weights-swapped
        answer: (b - a)/(3*n)*(f(a) + f(b) + sum((4 - 2*mod(k, 2))*f(a + k*(b - a)/n), k, 1, n - 1))
        message:
          en: You give the weights 4 and 2 to the wrong nodes. Counting from $x_0 = a$, the odd nodes are the middles of the parabolas.
          ro: Dai ponderile 4 și 2 nodurilor greșite. Numărând de la $x_0 = a$, nodurile impare sunt mijloacele parabolelor.
      - code: trapezoid-rule
        answer: trapezoid(f, a, b, n)
        message:
          en: This is the trapezoid rule, which joins the points by lines. Simpson's rule puts a parabola through each three.
          ro: Aceasta este formula trapezelor, care unește punctele prin segmente. Formula lui Simpson duce o parabolă prin câte trei.
      - code: start-ignored
        answer: (b - a)/(3*n)*(f(a) + f(b) + sum((2 + 2*mod(k, 2))*f(k*(b - a)/n), k, 1, n - 1))
        message:
          en: Your inner nodes are counted from 0, not from $a$.
          ro: Nodurile tale interioare sunt numărate de la 0, nu de la $a$.
    solutions:
      javascript: |
        function simpson(f, a, b, n) {
          const h = (b - a) / n;
          let sum = f(a) + f(b);
          for (let i = 1; i < n; i++) sum += (i % 2 === 1 ? 4 : 2) * f(a + i * h);
          return (sum * h) / 3;
        }
      typescript: |
        function simpson(f: (x: number) => number, a: number, b: number, n: number): number {
          const h = (b - a) / n;
          let sum = f(a) + f(b);
          for (let i = 1; i < n; i++) sum += (i % 2 === 1 ? 4 : 2) * f(a + i * h);
          return (sum * h) / 3;
        }
      python: |
        def simpson(f, a, b, n):
            h = (b - a) / n
            total = f(a) + f(b)
            for i in range(1, n):
                total += (4 if i % 2 == 1 else 2) * f(a + i * h)
            return total * h / 3
      c: |
        double simpson(double (*f)(double), double a, double b, int n) {
          double h = (b - a) / n;
          double sum = f(a) + f(b);
          for (int i = 1; i < n; i++) sum += (i % 2 == 1 ? 4 : 2) * f(a + i * h);
          return sum * h / 3;
        }
      java: |
        import java.util.function.DoubleUnaryOperator;

        class Solution {
          static double simpson(DoubleUnaryOperator f, double a, double b, int n) {
            double h = (b - a) / n;
            double sum = f.applyAsDouble(a) + f.applyAsDouble(b);
            for (int i = 1; i < n; i++) sum += (i % 2 == 1 ? 4 : 2) * f.applyAsDouble(a + i * h);
            return sum * h / 3;
          }
        }
      octave: |
        function s = simpson(f, a, b, n)
          h = (b - a) / n;
          y = f(linspace(a, b, n + 1));
          s = h / 3 * (y(1) + 4 * sum(y(2:2:n)) + 2 * sum(y(3:2:n-1)) + y(n + 1));
        end
    right:
      - name: vectorised
        language: python
        source: |
          import numpy as np

          def simpson(f, a, b, n):
              y = f(np.linspace(a, b, n + 1))
              return (b - a) / (3 * n) * np.sum(y[:-1:2] + 4 * y[1::2] + y[2::2])
      - name: recursive, one parabola at a time
        language: javascript
        source: |
          export function simpson(f, a, b, n) {
            if (n === 0) return 0;
            const c = a + (2 * (b - a)) / n;
            return ((c - a) / 6) * (f(a) + 4 * f((a + c) / 2) + f(c)) + simpson(f, c, b, n - 2);
          }
      - name: from the right, adding up the step
        language: javascript
        source: |
          const simpson = (f, a, b, n) => {
            const h = (b - a) / n;
            let [x, sum] = [b, 0];
            for (let i = n; i >= 0; i--, x -= h) sum += (i === 0 || i === n ? 1 : 2 + 2 * (i % 2)) * f(x);
            return (h / 3) * sum;
          };
      - name: extrapolated from two trapezoid rules
        language: python
        source: |
          def trapezoid(f, a, b, n):
              h = (b - a) / n
              return h * (sum(f(a + i * h) for i in range(n + 1)) - (f(a) + f(b)) / 2)

          def simpson(f, a, b, n):
              return (4 * trapezoid(f, a, b, n) - trapezoid(f, a, b, n // 2)) / 3

          print(simpson(lambda x: x * x, 0, 1, 2))
    wrong:
      - name: 4 and 2 exchanged
        language: python
        replace: { 'i % 2 == 1': 'i % 2 == 0' }
        diagnosis: weights-swapped
      - name: the loop takes in the last node again
        language: javascript
        replace: { 'i < n': 'i <= n' }
        diagnosis: wrong-weights
      - name: the loop stops one node short
        language: python
        replace: { 'range(1, n)': 'range(1, n - 1)' }
        diagnosis: wrong-nodes
      - name: n taken for the number of parabolas
        language: javascript
        replace: { 'const h': 'n *= 2; const h' }
        diagnosis: wrong-count
      - name: divided by 2
        language: javascript
        replace: { '/ 3': '/ 2' }
        diagnosis: factor
      - name: nodes from 0
        language: javascript
        replace: { 'a + i * h': 'i * h' }
        diagnosis: start-ignored
      - name: a float accumulator
        language: c
        replace: { 'double sum': 'float sum' }
        diagnosis: single-precision
      - name: 1 / 3 between integers
        language: c
        replace: { 'sum * h / 3': '1 / 3 * h * sum' }
        diagnosis: constant-result
      - name: prints its result
        language: python
        replace: { 'return total * h / 3': 'print(total * h / 3)' }
        diagnosis: nothing-returned
      - name: returns an area
        language: python
        replace: { 'total * h / 3': 'abs(total * h / 3)' }
        diagnosis: sign-dropped
      - name: ignores n
        language: javascript
        replace: { 'const h': 'n = 1000; const h' }
        diagnosis: other-method
      - name: a loop on x < b, which rounding may run once more
        language: javascript
        replace: { 'let i = 1; i < n; i++': 'let i = 1, x = a + h; x < b; i++, x += h' }
        diagnosis: rounded-loop-bound
solution:
  en: |
    With $h = (b - a)/n$ and $x_i = a + ih$, the parabola through $x_{2k}, x_{2k+1}, x_{2k+2}$ has the
    integral $\frac h3 (f_{2k} + 4f_{2k+1} + f_{2k+2})$. Neighbouring parabolas share an even node, so
    the weights are $\frac h3 (1, 4, 2, 4, \dots, 2, 4, 1)$. The error is
    $-\frac{b - a}{180} h^4 f^{(4)}(\xi)$: halving $h$ divides it by about 16.
  ro: |
    Cu $h = (b - a)/n$ și $x_i = a + ih$, parabola prin $x_{2k}, x_{2k+1}, x_{2k+2}$ are integrala
    $\frac h3 (f_{2k} + 4f_{2k+1} + f_{2k+2})$. Două parabole vecine au în comun un nod par, deci
    ponderile sunt $\frac h3 (1, 4, 2, 4, \dots, 2, 4, 1)$. Eroarea este
    $-\frac{b - a}{180} h^4 f^{(4)}(\xi)$: înjumătățirea lui $h$ o împarte la aproximativ 16.

id: lab-newton
title: { en: "Lab: Newton's method", ro: 'Laborator: metoda lui Newton' }
chapter: nonlinear-equations
methods: [newton, stopping-rule]
statement:
  en: |
    Write `newton(f, df, x0, tol, max_iter)`, which runs Newton's method for $f(x) = 0$ from `x0`, with
    the derivative `df`, and returns the zero with an error of at most `tol`.

    The zeros are simple, with $|f'| > 1$ near them, so you may stop on a small step or on a small
    $|f(x)|$. Take at most `max_iter` steps. If they are not enough, return what you like or raise an
    error.
  ro: |
    Scrie funcția `newton(f, df, x0, tol, max_iter)`, care aplică metoda lui Newton ecuației $f(x) = 0$,
    pornind din `x0` și folosind derivata `df`, și returnează rădăcina cu o eroare de cel mult `tol`.

    Rădăcinile sunt simple și în jurul lor $|f'| > 1$, așa că te poți opri fie la un pas mic, fie la un
    $|f(x)|$ mic. Fă cel mult `max_iter` pași. Dacă nu ajung, returnează ce vrei sau semnalează o eroare.
parts:
  - id: code
    type: code
    signature:
      name: newton
      parameters:
        - { name: f, type: function }
        - { name: df, type: function }
        - { name: x0, type: real }
        - { name: tol, type: real }
        - { name: max_iter, type: integer }
      results:
        - { name: x, type: real }
    forbid:
      python: [scipy, numpy.roots]
      octave: [fzero, fsolve, roots]
    answer: newton(f, x0, 1e-14, 100).value
    within: tol
    iteration: { of: f, iterates: 'concat(x0, newton(f, x0, 1e-14, 100).iterates)', order: 2 }
    conditions:
      - code: derivative-unused
        holds: calls.df > 0 or abs(f(x0)) < tol
        message:
          en: Your program never calls `df`. Newton's method follows the tangent, whose slope `df` gives.
          ro: Programul tău nu apelează deloc `df`. Metoda lui Newton urmează tangenta, a cărei pantă este dată de `df`.
    defaults:
      c: random_decimal(2, 9, 2)
      f: random_choice([x -> x^2 - c, x -> x^3 + x - c, x -> exp(x) - c, x -> c - x*exp(x)])
      df: f'
      x0: random_decimal(3.1, 4, 2)
      tol: 1e-10
      max_iter: newton(f, x0, tol, 100).steps + 3
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        with: { max_iter: 50 }
        each:
          - { f: x -> x^2 - 2, x0: 3, tol: 1e-12 }
          - { f: x -> cos(x) - x, x0: 1, tol: 1e-8 }
          - { f: x -> x^3 - x^2 - 1, x0: 2, tol: 1e-6 }
      - id: from-above
        title: { en: Starts above the zero, ro: Porniri din dreapta rădăcinii }
        weight: 2
        repeat: 5
        with: { tol: 10^-(2 + 2*index) }
      - id: from-below
        title: { en: Starts below the zero, ro: Porniri din stânga rădăcinii }
        weight: 2
        repeat: 2
        each:
          - { c: 'random_decimal(2, 9, 2)', f: x -> x^2 - c, x0: -4 }
          - { c: 'random_decimal(2, 9, 2)', f: x -> x^3 + x + c, x0: -3 }
          - { c: 'random_decimal(2, 9, 2)', f: x -> ln(x) + 2*x - c, x0: 0.3 }
      - id: far
        title: { en: Distant starts, ro: Porniri îndepărtate }
        each:
          - { f: x -> x^2 - 7, x0: 'random_integer(10^4, 10^5)' }
          - { f: x -> exp(x) - 3, x0: 'random_integer(25, 30)' }
      - id: capped
        title: { en: Equations with no solution, ro: Ecuații fără soluție }
        unsolvable: true
        each:
          - { f: x -> x^2 + 1, x0: 0.7, max_iter: 6 }
          - { f: x -> 2 + cos(x), x0: 1, max_iter: 10 }
        conditions:
          - code: cap-ignored
            holds: calls.df <= 3*(max_iter + 1)
            message: &cap
              en: On an equation with no solution, your program does not stop after `max_iter` steps.
              ro: La o ecuație fără soluție, programul tău nu se oprește după `max_iter` pași.
        reveals: { code: cap-ignored, message: *cap }
    mistakes:
      - code: residual-returned
        answer: 0
        message:
          en: You return a value near 0, such as $f(x)$ or the last step, instead of $x$.
          ro: Returnezi o valoare apropiată de 0, cum ar fi $f(x)$ sau ultimul pas, în loc de $x$.
      - code: frozen-derivative
        holds: calls.df == 1 and calls.f > 4
        message:
          en: You compute the derivative once and keep it, so the convergence is only linear. Take a new tangent at each iterate.
          ro: Calculezi derivata o singură dată și o păstrezi, așa că convergența este doar liniară. Ia o tangentă nouă în fiecare iterată.
    solutions:
      javascript: |
        function newton(f, df, x0, tol, max_iter) {
          let x = x0;
          for (let k = 0; k < max_iter; k++) {
            const step = f(x) / df(x);
            x -= step;
            if (Math.abs(step) < tol) break;
          }
          return x;
        }
      typescript: |
        type Real = (x: number) => number;

        function newton(f: Real, df: Real, x0: number, tol: number, max_iter: number): number {
          let x = x0;
          for (let k = 0; k < max_iter; k++) {
            const step = f(x) / df(x);
            x -= step;
            if (Math.abs(step) < tol) break;
          }
          return x;
        }
      python: |
        def newton(f, df, x0, tol, max_iter):
            x = x0
            for _ in range(max_iter):
                step = f(x) / df(x)
                x -= step
                if abs(step) < tol:
                    break
            return x
      c: |
        #include <math.h>

        double newton(double (*f)(double), double (*df)(double), double x0, double tol, int max_iter) {
          double x = x0;
          for (int k = 0; k < max_iter; k++) {
            double step = f(x) / df(x);
            x -= step;
            if (fabs(step) < tol) break;
          }
          return x;
        }
      java: |
        import java.util.function.DoubleUnaryOperator;

        class Solution {
          static double newton(DoubleUnaryOperator f, DoubleUnaryOperator df, double x0, double tol, int max_iter) {
            double x = x0;
            for (int k = 0; k < max_iter; k++) {
              double step = f.applyAsDouble(x) / df.applyAsDouble(x);
              x -= step;
              if (Math.abs(step) < tol) break;
            }
            return x;
          }
        }
      octave: |
        function x = newton(f, df, x0, tol, max_iter)
          x = x0;
          for k = 1:max_iter
            step = f(x) / df(x);
            x = x - step;
            if abs(step) < tol
              break;
            end
          end
        end
    right:
      - name: stops on the residual, and raises an error at the cap
        language: python
        source: |
          def newton(f, df, x0, tol, max_iter):
              for _ in range(max_iter):
                  if abs(f(x0)) < tol:
                      return x0
                  x0 = x0 - f(x0) / df(x0)
              raise RuntimeError("no convergence")
      - name: recursive, with a relative test
        language: javascript
        source: |
          function newton(f, df, x, tol, left) {
            if (left === 0) return NaN;
            const next = x - f(x) / df(x);
            return Math.abs(next - x) <= tol * Math.abs(next) ? next : newton(f, df, next, tol, left - 1);
          }
      - name: exits at the cap
        language: c
        replace: { '<math.h>': "<math.h>\n#include <stdlib.h>", 'return x;': 'exit(1);', 'break;': 'return x;' }
      - name: ignores the tolerance and takes every step
        language: javascript
        replace: { 'if (Math.abs(step) < tol) break;': '' }
    wrong:
      - name: no absolute value in the test
        language: python
        replace: { 'abs(step)': 'step' }
        diagnosis: stopped-early
      - name: the integer abs
        language: c
        replace: { '<math.h>': '<stdlib.h>', 'fabs': 'abs' }
        diagnosis: stopped-early
      - name: a tolerance of its own
        language: javascript
        replace: { '< tol': '< 1e-3' }
        diagnosis: stopped-early
      - name: the step is added
        language: javascript
        replace: { 'x -= step': 'x += step' }
        diagnosis: wrong-step
      - name: the derivative at the start only
        language: python
        replace: { 'df(x)': 'slope', 'x = x0': 'x, slope = x0, df(x0)' }
        diagnosis: frozen-derivative
      - name: every step from the start
        language: javascript
        replace: { 'f(x) / df(x)': 'f(x0) / df(x0)' }
        diagnosis: iterate-not-updated
      - name: half steps
        language: javascript
        replace: { 'x -= step': 'x -= step / 2' }
        diagnosis: lost-order
      - name: returns the residual
        language: javascript
        replace: { 'return x': 'return f(x)' }
        diagnosis: residual-returned
      - name: a cap of its own
        language: javascript
        replace: { 'k < max_iter': 'k < 1000' }
        diagnosis: cap-ignored
      - name: returns the count as well
        language: python
        replace: { 'return x': 'return x, _' }
        diagnosis: wrong-shape
solution:
  en: |
    The tangent at $x_k$ meets the axis at $x_{k+1} = x_k - f(x_k)/f'(x_k)$. Near a simple zero the
    error is roughly squared at each step, so the step $|x_{k+1} - x_k|$ estimates the error of $x_k$, and
    that of $x_{k+1}$ is far smaller. Stop when the step is below `tol`, and return $x_{k+1}$.
  ro: |
    Tangenta în $x_k$ taie axa în $x_{k+1} = x_k - f(x_k)/f'(x_k)$. Lângă o rădăcină simplă, eroarea se
    ridică aproximativ la pătrat la fiecare pas, deci pasul $|x_{k+1} - x_k|$ estimează eroarea lui $x_k$,
    iar cea a lui $x_{k+1}$ este mult mai mică. Oprește-te când pasul scade sub `tol` și returnează $x_{k+1}$.

id: lab-bisection
title: { en: 'Lab: bisection', ro: 'Laborator: metoda bisecției' }
chapter: nonlinear-equations
methods: [bisection, stopping-rule]
define:
  # The midpoints of a program that does not stop at an exact zero z.
  closing_on: (z, width) -> concat(map(k -> z - width/2^k, 1:45), map(k -> z + width/2^k, 1:45))
statement:
  en: |
    Write `bisection(f, a, b, tol)`, which halves the interval $[a, b]$ again and again, and returns a
    point no further than `tol` from the zero of $f$.

    The function is continuous, $a < b$ and $f(a)f(b) < 0$. There is exactly one zero in $[a, b]$, and
    it may be one of your midpoints. The function may rise or fall, and may be very flat:
    `tol` bounds the error in $x$, not $|f(x)|$.
  ro: |
    Scrie funcția `bisection(f, a, b, tol)`, care înjumătățește repetat intervalul $[a, b]$ și returnează
    un punct aflat la cel mult `tol` de rădăcina lui $f$.

    Funcția este continuă, $a < b$ și $f(a)f(b) < 0$. În $[a, b]$ există exact o rădăcină, care poate fi
    chiar unul dintre mijloace. Funcția poate fi crescătoare sau descrescătoare și poate fi
    foarte plată: `tol` mărginește eroarea lui $x$, nu pe $|f(x)|$.
parts:
  - id: code
    type: code
    signature:
      name: bisection
      parameters:
        - { name: f, type: function }
        - { name: a, type: real }
        - { name: b, type: real }
        - { name: tol, type: real }
      results:
        - { name: x, type: real }
    forbid:
      python: [scipy, numpy.roots]
      octave: [fzero, fsolve, fminbnd, roots]
    answer: root(f, a, b)
    within: tol
    iteration: { of: f, iterates: 'concat(bisection(f, a, b, 45).iterates, closing_on(root(f, a, b), b - a))' }
    defaults:
      c: random_decimal(2.1, 7.9, 3)
      f: random_choice([x -> x^3 + 2*x - c, x -> exp(x) - c, x -> x*exp(x) - c])
      a: random_decimal(0, 0.5, 2)
      b: random_decimal(2.2, 3, 2)
      tol: 10^-(2*index + 1)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { f: x -> x^2 - 2, a: 1, b: 2, tol: 1e-6 }
          - { f: x -> x - cos(x), a: -1, b: 3, tol: 1e-10 }
      - id: rising
        title: { en: Rising functions, ro: Funcții crescătoare }
        weight: 3
        repeat: 5
        conditions:
          - code: not-halving
            holds: all(bisection(f, a, b, 3).iterates, m -> any(visited.f, p -> abs(p - m) < 1e-6))
            message:
              en: Your program finds the zero without looking at the successive midpoints, so it uses another method.
              ro: Programul tău găsește rădăcina fără să treacă prin mijloacele succesive, deci folosește altă metodă.
      - id: tight
        title: { en: Tolerances that leave no step to spare, ro: Toleranțe care nu lasă niciun pas de rezervă }
        weight: 2
        # Halving leaves brackets just under 2 tol wide, with the zero close to one end of them.
        each: [{ s: 0.02 }, { s: 0.98 }, { s: 1.02 }, { s: 1.98 }]
        with:
          k: random_integer(8, 24)
          z: 1 + (2*random_integer(20, 100) + s)/2^k
          f: x -> 2*(x - z)*exp(x)
          a: 1
          b: 2
          tol: 0.52/2^k
      - id: distant
        title: { en: 'Negative, distant and wide intervals', ro: 'Intervale negative, îndepărtate sau largi' }
        each:
          - { f: x -> x^3 + 31, a: -7, b: -1, tol: 1e-9 }
          - { f: x -> x^2 - 2000003, a: 1000, b: 2000, tol: 1e-5 }
          - { f: x -> x^3 + 2*x - 5, a: -3000, b: 10000, tol: 1e-10 }
          - { f: x -> 2*x + sin(x), a: -1, b: 2.3, tol: 1e-8 }
      - id: falling
        title: { en: Falling functions, ro: Funcții descrescătoare }
        weight: 2
        repeat: 3
        with: { c: 'random_decimal(2.1, 7.9, 3)', f: x -> c - x*exp(x) }
        reveals:
          code: assumes-rising
          message:
            en: 'Your program works only when $f$ rises. The sign of $f$ at the midpoint says nothing by itself: compare it with the sign at an end.'
            ro: 'Programul tău merge doar când $f$ este crescătoare. Semnul lui $f$ în mijloc nu spune nimic singur: compară-l cu semnul dintr-un capăt.'
      - id: flat
        title: { en: Flat functions, ro: Funcții plate }
        each:
          - { f: x -> (x - 1.234)^3, tol: 1e-6 }
          - { f: x -> 1e-9*(exp(x) - 5), tol: 1e-4 }
          - { f: x -> (x^2 - 3)/1000, tol: 1e-8 }
        reveals:
          code: stops-on-residual
          message:
            en: You stop when $|f|$ is small, but a flat function is small far from its zero too. Stop on the width of the interval.
            ro: Te oprești când $|f|$ este mic, dar o funcție plată este mică și departe de rădăcină. Oprește-te după lungimea intervalului.
      - id: zero-at-midpoint
        title: { en: A midpoint is the zero, ro: Rădăcina este un mijloc }
        with: { tol: 1e-8 }
        each:
          - { f: x -> x^2 - 4, a: 1, b: 3 }
          - { f: x -> 9 - x^2, a: 0, b: 8 }
          - { f: x -> x^3 + x, a: -3, b: 1 }
        reveals:
          code: exact-zero-lost
          message:
            en: When $f$ is exactly 0 at a midpoint, your program moves away from it. Decide what your sign test does with 0.
            ro: Când $f$ este exact 0 într-un mijloc, programul tău se îndepărtează de el. Hotărăște ce face testul de semn cu valoarea 0.
    mistakes:
      - code: residual-returned
        holds: abs(x) < 1e5*tol and abs(x) < 0.1
        message:
          en: You return a value near 0, such as $f(x)$ or the width of the interval, instead of $x$.
          ro: Returnezi o valoare apropiată de 0, cum ar fi $f(x)$ sau lungimea intervalului, în loc de $x$.
      - code: half-width
        holds: any(visited.f, p -> p == (b - a)/2)
        message:
          en: You take half the width of the interval for its midpoint.
          ro: Iei jumătate din lungimea intervalului drept mijlocul lui.
    solutions:
      javascript: |
        function bisection(f, a, b, tol) {
          const side = Math.sign(f(a));
          while (b - a > 2 * tol) {
            const m = (a + b) / 2;
            if (side * f(m) > 0) a = m;
            else b = m;
          }
          return (a + b) / 2;
        }
      typescript: |
        function bisection(f: (x: number) => number, a: number, b: number, tol: number): number {
          const side = Math.sign(f(a));
          while (b - a > 2 * tol) {
            const m = (a + b) / 2;
            if (side * f(m) > 0) a = m;
            else b = m;
          }
          return (a + b) / 2;
        }
      python: |
        import numpy as np

        def bisection(f, a, b, tol):
            side = np.sign(f(a))
            while b - a > 2 * tol:
                m = (a + b) / 2
                if side * f(m) > 0:
                    a = m
                else:
                    b = m
            return (a + b) / 2
      c: |
        double bisection(double (*f)(double), double a, double b, double tol) {
          double fa = f(a);
          int side = (fa > 0) - (fa < 0);
          while (b - a > 2 * tol) {
            double m = (a + b) / 2;
            if (side * f(m) > 0) a = m;
            else b = m;
          }
          return (a + b) / 2;
        }
      java: |
        import java.util.function.DoubleUnaryOperator;

        class Solution {
          static double bisection(DoubleUnaryOperator f, double a, double b, double tol) {
            double side = Math.signum(f.applyAsDouble(a));
            while (b - a > 2 * tol) {
              double m = (a + b) / 2;
              if (side * f.applyAsDouble(m) > 0) a = m;
              else b = m;
            }
            return (a + b) / 2;
          }
        }
      octave: |
        function x = bisection(f, a, b, tol)
          side = sign(f(a));
          while b - a > 2 * tol
            m = (a + b) / 2;
            if side * f(m) > 0
              a = m;
            else
              b = m;
            end
          end
          x = (a + b) / 2;
        end
    right:
      - name: recursive, comparing with the right end
        language: javascript
        source: |
          function bisection(f, a, b, tol) {
            const m = a + (b - a) / 2;
            if (b - a < tol) return a;
            return f(m) * f(b) <= 0 ? bisection(f, m, b, tol) : bisection(f, a, m, tol);
          }
      - name: counts its steps beforehand, and returns exact zeros at once
        language: python
        source: |
          import math

          def bisection(f, a, b, tol):
              for end in (a, b):
                  if f(end) == 0:
                      return end
              for _ in range(math.ceil(math.log2((b - a) / tol))):
                  m = (a + b) / 2
                  if f(m) == 0:
                      break
                  a, b = (a, m) if f(a) * f(m) < 0 else (m, b)
              return m
      - name: halves to the last bit
        language: javascript
        replace: { 'while (b - a > 2 * tol)': 'for (let k = 0; k < 100; k++)' }
    wrong:
      - name: the result without its brackets
        language: javascript
        replace: { 'return (a + b) / 2': 'return a + b / 2' }
        diagnosis: solution-not-returned
      - name: assumes that f rises
        language: javascript
        diagnosis: assumes-rising
        replace: { 'side * f(m) > 0': 'f(m) < 0' }
      - name: keeps the wrong half
        language: javascript
        diagnosis: wrong-step
        replace: { '> 0': '< 0' }
      - name: stops on a small value
        language: javascript
        diagnosis: stops-on-residual
        replace: { 'if (side': 'if (Math.abs(f(m)) < tol) return m; if (side' }
      - name: walks past an exact zero
        language: python
        diagnosis: exact-zero-lost
        replace: { 'side * f(m) > 0': 'f(a) * f(m) >= 0' }
      - name: returns the last midpoint of a bracket twice too wide
        language: python
        diagnosis: stopped-early
        replace: { 'return (a + b) / 2': 'return m' }
      - name: a tolerance of its own
        language: javascript
        diagnosis: stopped-early
        replace: { '2 * tol': '1e-6' }
      - name: a relative tolerance
        language: javascript
        diagnosis: stopped-early
        replace: { '2 * tol': 'tol * Math.max(1, Math.abs(a))' }
      - name: returns the residual
        language: javascript
        diagnosis: residual-returned
        replace: { 'return (a + b) / 2': 'return f((a + b) / 2)' }
      - name: half the width for the midpoint
        language: javascript
        diagnosis: half-width
        replace: { 'while (b - a > 2 * tol)': 'for (let k = 0; k < 60; k++)', 'm = (a + b)': 'm = (b - a)' }
      - name: cuts at a third
        language: javascript
        diagnosis: not-halving
        replace: { 'm = (a + b) / 2': 'm = a + (b - a) / 3' }
solution:
  en: |
    Keep the zero inside $[a, b]$. If $f$ has strictly the same sign at the midpoint $m$ as at $a$, the
    zero lies in $[m, b]$; otherwise it lies in $[a, m]$, which also covers $f(m) = 0$. The
    midpoint is within $(b - a)/2$ of the zero, so stop when that is at most `tol`.
  ro: |
    Păstrează rădăcina în $[a, b]$. Dacă $f$ are în mijlocul $m$ strict același semn ca în $a$, rădăcina este
    în $[m, b]$; altfel este în $[a, m]$, ceea ce acoperă și cazul $f(m) = 0$. Mijlocul se
    află la cel mult $(b - a)/2$ de rădăcină, deci oprește-te când această valoare nu depășește `tol`.

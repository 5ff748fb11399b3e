id: lab-rk4
title: { en: 'Lab: the classical Runge–Kutta method', ro: 'Laborator: metoda Runge–Kutta clasică' }
chapter: differential-equations
methods: [rk4]
statement:
  en: |
    Write `rk4(f, t0, y0, t1, n)`, which solves $y' = f(t, y)$, $y(t_0) = y_0$ by $n \ge 1$ equal steps of
    the classical Runge–Kutta method of order 4, and returns the one number that approximates $y(t_1)$. Here $t_0 < t_1$.

    Call the function as `f(t, y)`. Your result is compared with the method's value, error and all, to about
    12 digits.
  ro: |
    Scrie funcția `rk4(f, t0, y0, t1, n)`, care rezolvă problema $y' = f(t, y)$, $y(t_0) = y_0$ prin $n \ge 1$ pași
    egali ai metodei Runge–Kutta clasice de ordinul 4 și returnează doar numărul care aproximează $y(t_1)$. Aici $t_0 < t_1$.

    Apelează funcția ca `f(t, y)`. Rezultatul tău este comparat, cu circa 12 cifre, cu valoarea dată de metodă,
    cu tot cu eroarea ei.
parts:
  - id: code
    type: code
    signature:
      name: rk4
      parameters:
        - { name: f, type: function, takes: 2 }
        - { name: t0, type: real }
        - { name: y0, type: real }
        - { name: t1, type: real }
        - { name: n, type: integer }
      results:
        - { name: y, type: real }
    forbid:
      python: [scipy]
      octave: [ode45, ode23, ode23s, ode15s, lsode]
    answer: rk4(f, t0, y0, t1, n).value
    truth: ode_solution(f, t0, y0, t1).value
    defaults:
      c: random_decimal(0.5, 1.5, 2)
      f: random_choice([(t, y) -> c*sin(t + 2*y) - y/2, (t, y) -> t^2/4 - c*y, (t, y) -> cos(t)*y + c/(1 + y^2)])
      t0: random_decimal(0.2, 2, 2)
      y0: random_decimal(0.3, 2, 2)
      t1: t0 + random_decimal(0.8, 2, 2)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { f: '(t, y) -> t - y^2', t0: 1, y0: 2, t1: 1.5, n: 2 }
          - { f: '(t, y) -> y', t0: 0, y0: 1, t1: 1, n: 1 }
          - { f: '(t, y) -> -2*t*y', t0: 0, y0: 1, t1: 2, n: 8 }
      - id: order
        title: { en: Halving the step, ro: Înjumătățirea pasului }
        repeat: 5
        with: { f: '(t, y) -> t*cos(t) - y^2/4', t0: 0.5, y0: 1, t1: 2, n: 2^(index + 2) }
        study: { step: (t1 - t0)/n, order: 4 }
      - id: few
        title: { en: 'Few steps, from one up', ro: 'Puțini pași, începând cu unul' }
        weight: 3
        repeat: 6
        with: { n: index }
      - id: inexact-steps
        title: { en: Steps that binary cannot hold exactly, ro: Pași care nu se scriu exact în binar }
        each:
          - { t0: 0, t1: 1, n: 10 }
          - { t0: 0, t1: 1, n: 6 }
          - { t0: 0, t1: 0.9, n: 7 }
          - { t0: 0, t1: 1.1, n: 7 }
          - { t0: 0, t1: 0.875, n: 7 }
          - { t0: 0, t1: 1, n: 9 }
          - { t0: 1, t1: 1.6, n: 6 }
          - { t0: 1, t1: 1.3, n: 3 }
          - { t0: 0, t1: 2, n: 49 }
          - { t0: 0, t1: 1, n: 49 }
          - { t0: 0, t1: 49/32, n: 49 }
          - { t0: 0.1, t1: 0.4, n: 3 }
      - id: signs
        title: { en: Negative values and distant times, ro: Valori negative și momente îndepărtate }
        with: { n: 'random_integer(4, 12)' }
        each:
          - { y0: -1.5, t0: -3, t1: -1 }
          - { y0: 0, t0: -1, t1: 0 }
          - { f: '(t, y) -> sqrt(t - 99) - y/3', t0: 100, t1: 104 }
    mistakes:
      - code: time-frozen
        answer: rk4((t, y) -> f(t0, y), t0, y0, t1, n).value
        message:
          en: You always call `f` at the time `t0`. The time must advance with each step.
          ro: Apelezi mereu `f` la momentul `t0`. Timpul trebuie să avanseze la fiecare pas.
      - code: start-ignored
        answer: rk4(f, 0, y0, t1 - t0, n).value
        message:
          en: Your times are counted from 0, not from `t0`.
          ro: Momentele tale sunt numărate de la 0, nu de la `t0`.
      - code: step-from-zero
        answer: rk4(f, t0, y0, t0 + t1, n).value
        message:
          en: Your step is `t1` over `n`, which is right only when `t0` is 0.
          ro: Pasul tău este `t1` împărțit la `n`, ceea ce este corect doar când `t0` este 0.
      - code: euler-method
        answer: euler(f, t0, y0, t1, n).value
        message:
          en: 'This is Euler''s method: only the first slope counts in your step.'
          ro: 'Aceasta este metoda lui Euler: în pasul tău contează doar prima pantă.'
      - code: three-eighths-rule
        answer: runge_kutta(f, t0, y0, t1, n, "three_eighths").value
        message:
          en: This is Kutta's 3/8 rule. It has order 4 too, but the classical method takes its two inner slopes at the middle of the step.
          ro: Aceasta este regula 3/8 a lui Kutta. Are tot ordinul 4, dar metoda clasică ia cele două pante interioare la mijlocul pasului.
      - code: second-order-method
        answer: runge_kutta(f, t0, y0, t1, n, "midpoint").value
        message:
          en: This is the midpoint method, of order 2. The classical method combines four slopes.
          ro: Aceasta este metoda punctului de mijloc, de ordinul 2. Metoda clasică combină patru pante.
      - code: heun-method
        answer: runge_kutta(f, t0, y0, t1, n, "heun").value
        message:
          en: This is Heun's method, of order 2. The classical method combines four slopes.
          ro: Aceasta este metoda lui Heun, de ordinul 2. Metoda clasică combină patru pante.
    solutions:
      javascript: |
        function rk4(f, t0, y0, t1, n) {
          const h = (t1 - t0) / n;
          let y = y0;
          for (let i = 0; i < n; i++) {
            const t = t0 + i * h;
            const k1 = f(t, y);
            const k2 = f(t + h / 2, y + h / 2 * k1);
            const k3 = f(t + h / 2, y + h / 2 * k2);
            const k4 = f(t + h, y + h * k3);
            y += h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
          }
          return y;
        }
      typescript: |
        function rk4(f: (t: number, y: number) => number, t0: number, y0: number, t1: number, n: number): number {
          const h = (t1 - t0) / n;
          let y = y0;
          for (let i = 0; i < n; i++) {
            const t = t0 + i * h;
            const k1 = f(t, y);
            const k2 = f(t + h / 2, y + h / 2 * k1);
            const k3 = f(t + h / 2, y + h / 2 * k2);
            const k4 = f(t + h, y + h * k3);
            y += h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
          }
          return y;
        }
      python: |
        def rk4(f, t0, y0, t1, n):
            h = (t1 - t0) / n
            y = y0
            for i in range(n):
                t = t0 + i * h
                k1 = f(t, y)
                k2 = f(t + h / 2, y + h / 2 * k1)
                k3 = f(t + h / 2, y + h / 2 * k2)
                k4 = f(t + h, y + h * k3)
                y += h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
            return y
      c: |
        double rk4(double (*f)(double, double), double t0, double y0, double t1, int n) {
          double h = (t1 - t0) / n, y = y0;
          for (int i = 0; i < n; i++) {
            double t = t0 + i * h;
            double k1 = f(t, y);
            double k2 = f(t + h / 2, y + h / 2 * k1);
            double k3 = f(t + h / 2, y + h / 2 * k2);
            double k4 = f(t + h, y + h * k3);
            y += h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
          }
          return y;
        }
      java: |
        import java.util.function.DoubleBinaryOperator;

        class Solution {
          static double rk4(DoubleBinaryOperator f, double t0, double y0, double t1, int n) {
            double h = (t1 - t0) / n, y = y0;
            for (int i = 0; i < n; i++) {
              double t = t0 + i * h;
              double k1 = f.applyAsDouble(t, y);
              double k2 = f.applyAsDouble(t + h / 2, y + h / 2 * k1);
              double k3 = f.applyAsDouble(t + h / 2, y + h / 2 * k2);
              double k4 = f.applyAsDouble(t + h, y + h * k3);
              y += h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
            }
            return y;
          }
        }
      octave: |
        function y = rk4(f, t0, y0, t1, n)
          h = (t1 - t0) / n;
          y = y0;
          for i = 0:n-1
            t = t0 + i * h;
            k1 = f(t, y);
            k2 = f(t + h / 2, y + h / 2 * k1);
            k3 = f(t + h / 2, y + h / 2 * k2);
            k4 = f(t + h, y + h * k3);
            y = y + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
          end
        end
    right:
      - name: recursive, with increments in place of slopes
        language: python
        source: |
          def rk4(f, t0, y0, t1, n):
              if n == 0:
                  return y0
              h = (t1 - t0) / n
              k = [0]
              for c in (0, 0.5, 0.5, 1):
                  k.append(h * f(t0 + c * h, y0 + c * k[-1]))
              return rk4(f, t0 + h, y0 + k[1] / 6 + k[2] / 3 + k[3] / 3 + k[4] / 6, t1, n - 1)
      - name: adds up the time
        language: javascript
        replace: { 'const t = t0 + i * h;': 'const t = t0; t0 += h;' }
      - name: loops on the time, with half a step to spare
        language: javascript
        replace: { 'let i = 0; i < n; i++': 'let t = t0; t < t1 - h / 2; t += h', 'const t = t0 + i * h;': '' }
    wrong:
      - name: the third slope from the first
        language: javascript
        diagnosis: wrong-stage
        replace: { 'h / 2 * k2': 'h / 2 * k1' }
      - name: half a step to the last slope
        language: javascript
        diagnosis: wrong-stage
        replace: { 'y + h * k3': 'y + h / 2 * k3' }
      - name: the last slope at the middle time
        language: python
        diagnosis: wrong-time
        replace: { 'f(t + h, y': 'f(t + h / 2, y' }
      - name: equal weights
        language: javascript
        diagnosis: wrong-update
        replace: { 'h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)': 'h / 4 * (k1 + k2 + k3 + k4)' }
      - name: only the second slope
        language: javascript
        diagnosis: second-order-method
        replace: { 'h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)': 'h * k2' }
      - name: the time never advances
        language: javascript
        diagnosis: wrong-time
        replace: { 't0 + i * h': 't0' }
      - name: times from 0
        language: javascript
        diagnosis: start-ignored
        replace: { 't0 + i * h': 'i * h' }
      - name: the time advances first
        language: javascript
        diagnosis: wrong-time
        replace: { 't0 + i * h': 't0 + (i + 1) * h' }
      - name: one step too many
        language: javascript
        diagnosis: off-by-one
        replace: { 'i < n': 'i <= n' }
      - name: a loop on t < t1, which rounding may run once more
        language: javascript
        diagnosis: rounded-loop-bound
        replace: { 'let i = 0; i < n; i++': 'let t = t0; t < t1; t += h', 'const t = t0 + i * h;': '' }
      - name: the arguments of f exchanged
        language: python
        diagnosis: arguments-swapped
        replace: { 'y = y0': 'y, f = y0, lambda t, y, f=f: f(y, t)' }
solution:
  en: |
    With $h = (t_1 - t_0)/n$, a step from $(t, y)$ takes four slopes: $k_1 = f(t, y)$,
    $k_2 = f(t + \frac h2, y + \frac h2 k_1)$, $k_3 = f(t + \frac h2, y + \frac h2 k_2)$ and $k_4 = f(t + h, y + h k_3)$.
    The new value is $y + \frac h6 (k_1 + 2k_2 + 2k_3 + k_4)$. Count the steps with an integer, since a sum of
    rounded steps may fall just short of $t_1$. Halving $h$ divides the error by about 16.
  ro: |
    Cu $h = (t_1 - t_0)/n$, un pas din $(t, y)$ folosește patru pante: $k_1 = f(t, y)$,
    $k_2 = f(t + \frac h2, y + \frac h2 k_1)$, $k_3 = f(t + \frac h2, y + \frac h2 k_2)$ și $k_4 = f(t + h, y + h k_3)$.
    Noua valoare este $y + \frac h6 (k_1 + 2k_2 + 2k_3 + k_4)$. Numără pașii cu un întreg, fiindcă o sumă de pași
    rotunjiți poate rămâne puțin sub $t_1$. Înjumătățirea lui $h$ împarte eroarea la aproximativ 16.

id: lab-euler
title: { en: 'Lab: Euler''s method', ro: 'Laborator: metoda lui Euler' }
chapter: differential-equations
methods: [euler]
statement:
  en: |
    Write `euler(f, t0, y0, t1, n)`, which solves $y' = f(t, y)$, $y(t_0) = y_0$ by $n \ge 1$ equal steps of
    Euler's explicit method, and returns the one number that approximates $y(t_1)$. Here $t_0 < t_1$.

    Call the function as `f(t, y)`. Your result is compared with the method's value, error and all, to about
    12 digits.
  ro: |
    Scrie funcția `euler(f, t0, y0, t1, n)`, care rezolvă problema $y' = f(t, y)$, $y(t_0) = y_0$ prin $n \ge 1$ pași
    egali ai metodei explicite a lui Euler și returnează doar numărul care aproximează $y(t_1)$. Aici $t_0 < t_1$.

    Apelează funcția ca `f(t, y)`. Rezultatul tău este comparat, cu circa 12 cifre, cu valoarea dată de metodă,
    cu tot cu eroarea ei.
parts:
  - id: code
    type: code
    signature:
      name: euler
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
    answer: euler(f, t0, y0, t1, n).value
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
        study: { step: (t1 - t0)/n, order: 1 }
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
        answer: euler((t, y) -> f(t0, y), t0, y0, t1, n).value
        message:
          en: You always call `f` at the time `t0`. The time must advance with each step.
          ro: Apelezi mereu `f` la momentul `t0`. Timpul trebuie să avanseze la fiecare pas.
      - code: start-ignored
        answer: euler(f, 0, y0, t1 - t0, n).value
        message:
          en: Your times are counted from 0, not from `t0`.
          ro: Momentele tale sunt numărate de la 0, nu de la `t0`.
      - code: step-from-zero
        answer: euler(f, t0, y0, t0 + t1, n).value
        message:
          en: Your step is `t1` over `n`, which is right only when `t0` is 0.
          ro: Pasul tău este `t1` împărțit la `n`, ceea ce este corect doar când `t0` este 0.
      - code: heun-method
        answer: runge_kutta(f, t0, y0, t1, n, "heun").value
        message:
          en: This is Heun's method, which averages two slopes. Euler's method takes one, at the start of the step.
          ro: Aceasta este metoda lui Heun, care face media a două pante. Metoda lui Euler ia una singură, la începutul pasului.
      - code: value-frozen
        answer: euler((t, y) -> f(t, y0), t0, y0, t1, n).value
        message:
          en: You always call `f` with `y0`. Each slope is taken at the newest value.
          ro: Apelezi mereu `f` cu `y0`. Fiecare pantă se ia în cea mai nouă valoare.
    solutions:
      javascript: |
        function euler(f, t0, y0, t1, n) {
          const h = (t1 - t0) / n;
          let y = y0;
          for (let i = 0; i < n; i++) {
            const t = t0 + i * h;
            y += h * f(t, y);
          }
          return y;
        }
      typescript: |
        function euler(f: (t: number, y: number) => number, t0: number, y0: number, t1: number, n: number): number {
          const h = (t1 - t0) / n;
          let y = y0;
          for (let i = 0; i < n; i++) {
            const t = t0 + i * h;
            y += h * f(t, y);
          }
          return y;
        }
      python: |
        def euler(f, t0, y0, t1, n):
            h = (t1 - t0) / n
            y = y0
            for i in range(n):
                t = t0 + i * h
                y += h * f(t, y)
            return y
    right:
      - name: recursive
        language: python
        source: |
          def euler(f, t0, y0, t1, n):
              if n == 0:
                  return y0
              h = (t1 - t0) / n
              return euler(f, t0 + h, y0 + h * f(t0, y0), t1, n - 1)
      - name: adds up the time
        language: javascript
        replace: { 'const t = t0 + i * h;': 'const t = t0; t0 += h;' }
      - name: loops on the time, with half a step to spare
        language: javascript
        replace: { 'let i = 0; i < n; i++': 'let t = t0; t < t1 - h / 2; t += h', 'const t = t0 + i * h;': '' }
    wrong:
      - name: the slope without the step
        language: javascript
        diagnosis: wrong-update
        replace: { 'h * f': 'f' }
      - name: the slope at the first value
        language: javascript
        diagnosis: value-frozen
        replace: { 'f(t, y)': 'f(t, y0)' }
      - name: the time never advances
        language: javascript
        diagnosis: time-frozen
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
    With $h = (t_1 - t_0)/n$, each step follows the tangent at its start: $y \leftarrow y + h f(t, y)$, and only
    then $t \leftarrow t + h$. Count the steps with an integer, since a sum of rounded steps may fall just short
    of $t_1$. The method has order 1: halving $h$ about halves the error.
  ro: |
    Cu $h = (t_1 - t_0)/n$, fiecare pas urmează tangenta din punctul de plecare: $y \leftarrow y + h f(t, y)$ și abia
    apoi $t \leftarrow t + h$. Numără pașii cu un întreg, fiindcă o sumă de pași rotunjiți poate rămâne puțin sub
    $t_1$. Metoda are ordinul 1: înjumătățirea lui $h$ aproape înjumătățește eroarea.

id: lab-backward-euler
title: { en: 'Lab: the backward Euler method', ro: 'Laborator: metoda Euler implicită' }
chapter: differential-equations
methods: [backward-euler, stiffness]
define:
  march: (step, t0, y0, t1, n) -> fold((y, k) -> step(t0 + k*(t1 - t0)/n, y, (t1 - t0)/n), y0, 1:n)
statement:
  en: |
    Write `backward_euler(f, dfdy, t0, y0, t1, n)`, which solves $y' = f(t, y)$, $y(t_0) = y_0$ by $n \ge 1$ equal
    steps of the backward Euler method, and returns the one number that approximates $y(t_1)$. Here $t_0 < t_1$,
    and `dfdy(t, y)` is $\partial f/\partial y$.

    Each step is an equation with one solution. Solve it to within $10^{-10}$, by Newton's method for instance:
    the problem may be stiff and nonlinear. Your result must be within $10^{-7}$ of the method's value.
  ro: |
    Scrie funcția `backward_euler(f, dfdy, t0, y0, t1, n)`, care rezolvă problema $y' = f(t, y)$, $y(t_0) = y_0$ prin
    $n \ge 1$ pași egali ai metodei Euler implicite și returnează doar numărul care aproximează $y(t_1)$. Aici
    $t_0 < t_1$, iar `dfdy(t, y)` este $\partial f/\partial y$.

    Fiecare pas este o ecuație cu soluție unică. Rezolv-o cu o eroare sub $10^{-10}$, de exemplu prin metoda lui
    Newton: problema poate fi rigidă și neliniară. Rezultatul tău poate diferi cu cel mult $10^{-7}$ de valoarea metodei.
parts:
  - id: code
    type: code
    signature:
      name: backward_euler
      parameters:
        - { name: f, type: function, takes: 2 }
        - { name: dfdy, type: function, takes: 2 }
        - { name: t0, type: real }
        - { name: y0, type: real }
        - { name: t1, type: real }
        - { name: n, type: integer }
      results:
        - { name: y, type: real }
    forbid:
      python: [scipy]
      octave: [ode45, ode23, ode23s, ode15s, lsode]
    answer: backward_euler(f, t0, y0, t1, n).value
    within: 1e-7
    truth: ode_solution(f, t0, y0, t1).value
    defaults:
      c: random_decimal(0.2, 0.4, 2)
      f: (t, y) -> sin(2*t) + 1 - c*(1 + cos(t)/2)*y
      dfdy: derivative(f, 1, 2)
      t0: random_decimal(0.2, 2, 2)
      y0: random_decimal(0.5, 2, 2)
      t1: t0 + random_decimal(0.6, 1, 2)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { f: '(t, y) -> t^2 - y', t0: 1, y0: 2, t1: 1.5, n: 2 }
          - { f: '(t, y) -> -y/5', t0: 0, y0: 1, t1: 1, n: 1 }
      - id: order
        title: { en: Halving the step, ro: Înjumătățirea pasului }
        repeat: 5
        with: { f: '(t, y) -> t*cos(t) - y', t0: 0.5, y0: 1, t1: 2, n: 2^(index + 2) }
        study: { step: (t1 - t0)/n, order: 1 }
      - id: few
        title: { en: 'Few steps, from one up', ro: 'Puțini pași, începând cu unul' }
        weight: 2
        repeat: 4
        with: { n: 2*index - 1 }
      - id: inexact-steps
        title: { en: Steps that binary cannot hold exactly, ro: Pași care nu se scriu exact în binar }
        each:
          - { t0: 0, t1: 1, n: 10 }
          - { t0: 0, t1: 1, n: 6 }
          - { t0: 0, t1: 0.9, n: 7 }
          - { t0: 0, t1: 1.1, n: 7 }
          - { t0: 0, t1: 0.875, n: 7 }
          - { t0: -1, y0: -2, t1: -0.4, n: 6 }
          - { t0: 0, t1: 2, n: 49 }
      - id: stiff
        title: { en: Stiff linear equations, ro: Ecuații liniare rigide }
        weight: 2
        each:
          - { f: '(t, y) -> -50*(y - cos(t))', n: 4 }
          - { f: '(t, y) -> t^2 - 1000*t*(y - 1)', n: 3 }
        reveals:
          code: diverges-when-stiff
          message:
            en: Your inner iteration converges only for small $h\,|\partial f/\partial y|$, as plain substitution does. Use Newton's method, with the derivative $1 - h\,\partial f/\partial y$ at the new time.
            ro: Iterația ta interioară converge doar când $h\,|\partial f/\partial y|$ este mic, ca la aproximațiile succesive. Folosește metoda lui Newton, cu derivata $1 - h\,\partial f/\partial y$ la noul moment.
      - id: nonlinear
        title: { en: Nonlinear equations, ro: Ecuații neliniare }
        weight: 2
        each:
          - { f: '(t, y) -> t - y^3/4', t0: 0, y0: 1.5, t1: 1, n: 4 }
          - { f: '(t, y) -> cos(t) - exp(y)/3', t0: 0, y0: -1, t1: 2, n: 4 }
          - { f: '(t, y) -> -t*atan(y)/4', t0: 1, y0: 2, t1: 2, n: 1 }
        reveals: &unsolved
          code: equation-not-solved
          message:
            en: You are right for linear equations, where one Newton step is exact, but not for nonlinear ones. Repeat Newton's step until its absolute value is small enough.
            ro: Rezultatele sunt corecte pentru ecuații liniare, unde un singur pas Newton este exact, dar nu și pentru cele neliniare. Repetă pasul Newton până când modulul lui este destul de mic.
      - id: stiff-nonlinear
        title: { en: Stiff nonlinear equations, ro: Ecuații neliniare rigide }
        each:
          - { f: '(t, y) -> t - 8*y^3', t0: 0, y0: 1, t1: 1, n: 2 }
          - { f: '(t, y) -> -10*(y + y^3 - sin(t))', t0: 1, y0: -0.5, t1: 1.5, n: 2 }
        reveals: *unsolved
    mistakes:
      - code: explicit-euler
        answer: euler(f, t0, y0, t1, n).value
        message:
          en: This is the explicit Euler method. The backward method takes the slope at the end of the step, at the value that is still unknown.
          ro: Aceasta este metoda Euler explicită. Metoda implicită ia panta la sfârșitul pasului, în valoarea încă necunoscută.
      - code: old-time
        answer: backward_euler(f, t0 - (t1 - t0)/n, y0, t1 - (t1 - t0)/n, n).value
        message:
          en: You take the slope at the new $y$ but at the old time. Both belong to the end of the step.
          ro: Iei panta în noul $y$, dar la vechiul moment. Amândouă țin de sfârșitul pasului.
      - code: start-ignored
        answer: backward_euler(f, 0, y0, t1 - t0, n).value
        message:
          en: Your times are counted from 0, not from `t0`.
          ro: Momentele tale sunt numărate de la 0, nu de la `t0`.
      - code: one-correction
        answer: march((t, y, h) -> y + h*f(t, y + h*f(t - h, y)), t0, y0, t1, n)
        message:
          en: You predict with Euler's method and correct once, which is still an explicit method. Solve the equation of the step.
          ro: Faci o predicție cu metoda lui Euler și o singură corecție, ceea ce rămâne o metodă explicită. Rezolvă ecuația pasului.
      - code: trapezoid-method
        answer: runge_kutta(f, t0, y0, t1, n, "trapezoid").value
        message:
          en: This is the trapezoid method, which averages two slopes. Backward Euler uses only the one at the end of the step.
          ro: Aceasta este metoda trapezului, care face media a două pante. Metoda Euler implicită o folosește doar pe cea de la sfârșitul pasului.
    solutions:
      javascript: |
        function backward_euler(f, dfdy, t0, y0, t1, n) {
          const h = (t1 - t0) / n;
          let y = y0;
          for (let i = 1; i <= n; i++) {
            const t = t0 + i * h;
            let z = y;
            for (let k = 0; k < 50; k++) {
              const step = (z - y - h * f(t, z)) / (1 - h * dfdy(t, z));
              z -= step;
              if (Math.abs(step) < 1e-10) break;
            }
            y = z;
          }
          return y;
        }
      python: |
        def backward_euler(f, dfdy, t0, y0, t1, n):
            h = (t1 - t0) / n
            y = y0
            for i in range(1, n + 1):
                t = t0 + i * h
                z = y
                for _ in range(50):
                    step = (z - y - h * f(t, z)) / (1 - h * dfdy(t, z))
                    z -= step
                    if abs(step) < 1e-10:
                        break
                y = z
            return y
    right:
      - name: recursive, from Euler's prediction, stopping on the residual
        language: python
        source: |
          def backward_euler(f, dfdy, t0, y0, t1, n):
              if n == 0:
                  return y0
              h = (t1 - t0) / n
              z = y0 + h * f(t0, y0)
              while abs(r := z - y0 - h * f(t0 + h, z)) > 1e-10:
                  z -= r / (1 - h * dfdy(t0 + h, z))
              return backward_euler(f, dfdy, t0 + h, z, t1, n - 1)
      - name: adds up the time
        language: javascript
        replace: { 't0 + i * h': '(t0 += h)' }
      - name: always ten Newton steps
        language: javascript
        replace: { 'k < 50': 'k < 10', 'if (Math.abs(step) < 1e-10) break;': '' }
    wrong:
      - name: the explicit method
        language: javascript
        diagnosis: explicit-euler
        replace: { 'y = z;': 'y += h * f(t - h, y);' }
      - name: the old time
        language: javascript
        diagnosis: old-time
        replace: { 'i * h': '(i - 1) * h' }
      - name: times from 0
        language: python
        diagnosis: start-ignored
        replace: { 't0 + i * h': 'i * h' }
      - name: one Newton step
        language: javascript
        diagnosis: equation-not-solved
        replace: { 'k < 50': 'k < 1' }
      - name: no absolute value in the test
        language: python
        diagnosis: equation-not-solved
        replace: { 'abs(step)': 'step' }
      - name: plain substitution
        language: javascript
        diagnosis: diverges-when-stiff
        replace: { '/ (1 - h * dfdy(t, z))': '' }
      - name: one step too few
        language: javascript
        diagnosis: off-by-one
        replace: { 'i <= n': 'i < n' }
solution:
  en: |
    With $h = (t_1 - t_0)/n$, the new value $z$ at the new time $t$ solves $G(z) = z - y - h f(t, z) = 0$. Start from
    $z = y$ and repeat $z \leftarrow z - G(z)/(1 - h\,f_y(t, z))$ until the correction is tiny. Plain substitution,
    $z \leftarrow y + h f(t, z)$, needs $h|f_y| < 1$, which brings back the small steps that the method is meant to avoid.
  ro: |
    Cu $h = (t_1 - t_0)/n$, noua valoare $z$, la noul moment $t$, verifică $G(z) = z - y - h f(t, z) = 0$. Pornește din
    $z = y$ și repetă $z \leftarrow z - G(z)/(1 - h\,f_y(t, z))$ până când corecția este foarte mică. Aproximațiile succesive,
    $z \leftarrow y + h f(t, z)$, cer $h|f_y| < 1$, adică tocmai pașii mici pe care metoda vrea să-i evite.

id: lab-secant
title: { en: 'Lab: the secant method', ro: 'Laborator: metoda secantei' }
chapter: nonlinear-equations
methods: [secant, stopping-rule]
statement:
  en: |
    Write `secant(f, x0, x1, tol, max_iter)`, which runs the secant method for $f(x) = 0$ from `x0` and `x1`,
    and returns the zero with an error of at most `tol`. The two starts need not enclose it.

    The zeros are simple, with $|f'| > 1$ near them, so you may stop on a small step or on a small
    $|f(x)|$. Take at most `max_iter` steps. If they are not enough, return what you like or raise an error.
  ro: |
    Scrie funcția `secant(f, x0, x1, tol, max_iter)`, care aplică metoda secantei ecuației $f(x) = 0$, pornind din
    `x0` și `x1`, și returnează rădăcina cu o eroare de cel mult `tol`. Rădăcina nu se află neapărat între ele.

    Rădăcinile sunt simple și în jurul lor $|f'| > 1$, așa că te poți opri fie la un pas mic, fie la un
    $|f(x)|$ mic. Fă cel mult `max_iter` pași. Dacă nu ajung, returnează ce vrei sau semnalează o eroare.
parts:
  - id: code
    type: code
    signature:
      name: secant
      parameters:
        - { name: f, type: function }
        - { name: x0, type: real }
        - { name: x1, type: real }
        - { name: tol, type: real }
        - { name: max_iter, type: integer }
      results:
        - { name: x, type: real }
    forbid:
      python: [scipy, numpy.roots]
      octave: [fzero, fsolve, roots]
    answer: secant(f, x0, x1, 1e-14, 100).value
    within: tol
    iteration: { of: f, iterates: 'concat(x0, x1, secant(f, x0, x1, 1e-14, 100).iterates)', order: 1.6 }
    defaults:
      c: random_decimal(2, 7, 2)
      f: random_choice([x -> x^2 - c, x -> x^3 + x - c, x -> exp(x) - c, x -> c - x*exp(x)])
      x0: random_decimal(3.5, 4, 2)
      x1: random_decimal(2.8, 3.3, 2)
      tol: 1e-10
      max_iter: secant(f, x0, x1, tol, 100).steps + 4
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        with: { max_iter: 50 }
        each:
          - { f: x -> x^2 - 2, x0: 3, x1: 2, tol: 1e-12 }
          - { f: x -> cos(x) - x, x0: 0, x1: 1, tol: 1e-8 }
          - { f: x -> x^3 - x^2 - 1, x0: 1, x1: 2, tol: 1e-6 }
      - id: from-above
        title: { en: Starts above the zero, ro: Porniri din dreapta rădăcinii }
        weight: 2
        repeat: 5
        with: { tol: 10^-(2 + 2*index) }
        conditions:
          - code: not-secant
            holds: any(visited.f, p -> abs(p - secant(f, x0, x1, 1).value) < 1e-9)
            message:
              en: Your program finds the zero without visiting the point where the first secant meets the axis, so it uses another method.
              ro: Programul tău găsește rădăcina fără să treacă prin punctul în care prima secantă taie axa, deci folosește altă metodă.
      - id: from-below
        title: { en: 'Starts below the zero, or on both sides', ro: Porniri din stânga rădăcinii sau din ambele părți }
        weight: 2
        repeat: 2
        each:
          - { c: 'random_decimal(2, 7, 2)', f: x -> x^2 - c, x0: -5, x1: -4 }
          - { c: 'random_decimal(2, 7, 2)', f: x -> ln(x) + 2*x - c, x0: 0.5, x1: 0.3 }
          - { c: 'random_decimal(3, 7, 2)', f: x -> x^2 - c, x0: 1, x1: 6 }
      - id: far
        title: { en: Distant starts, ro: Porniri îndepărtate }
        each:
          - { f: x -> x^2 - 7, x0: 'random_integer(10^5, 10^6)', x1: x0 - 1000 }
          - { f: x -> exp(x) - 3, x0: 'random_integer(20, 25)', x1: x0 - 1 }
      - id: exact
        title: { en: A zero that is met exactly, ro: O rădăcină atinsă exact }
        with: { max_iter: 20 }
        each:
          - { f: x -> 2*x - 3, x0: 0, x1: 1 }
          - { f: x -> x^2 - 4, x0: 3, x1: 2 }
          - { f: x -> x^2 - 9, x0: 3, x1: 5 }
        reveals:
          code: exact-zero-lost
          message:
            en: Your program fails when it meets the zero exactly. Stop before two equal values of $f$ make you divide by 0.
            ro: Programul tău dă greș când nimerește exact rădăcina. Oprește-te înainte ca două valori egale ale lui $f$ să ducă la o împărțire la 0.
      - id: capped
        title: { en: Equations with no solution, ro: Ecuații fără soluție }
        unsolvable: true
        each:
          - { f: x -> x^2 + 1, x0: 0.7, x1: 1.9, max_iter: 4 }
          - { f: x -> exp(x), x0: 30, x1: 29, max_iter: 5 }
        conditions:
          - code: cap-ignored
            holds: calls.f <= 7*(max_iter + 1)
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
      - code: end-held-fixed
        holds: any([[x1, x0], [x0, x1]], s -> any(visited.f, p -> abs(p/chord(f, s[1], s[2], 4).value - 1) < 1e-10))
        message:
          en: One end of your secant never moves, so the convergence is only linear. Draw each secant through the two newest points, whatever the signs of $f$.
          ro: Un capăt al secantei tale nu se mișcă, așa că convergența este doar liniară. Du fiecare secantă prin cele mai noi două puncte, oricare ar fi semnele lui $f$.
    solutions:
      javascript: |
        function secant(f, x0, x1, tol, max_iter) {
          let [f0, f1] = [f(x0), f(x1)];
          for (let k = 0; k < max_iter && f1 !== f0; k++) {
            const step = (f1 * (x1 - x0)) / (f1 - f0);
            [x0, f0] = [x1, f1];
            x1 -= step;
            if (Math.abs(step) < tol) break;
            f1 = f(x1);
          }
          return x1;
        }
      typescript: |
        function secant(f: (x: number) => number, x0: number, x1: number, tol: number, max_iter: number): number {
          let [f0, f1] = [f(x0), f(x1)];
          for (let k = 0; k < max_iter && f1 !== f0; k++) {
            const step = (f1 * (x1 - x0)) / (f1 - f0);
            [x0, f0] = [x1, f1];
            x1 -= step;
            if (Math.abs(step) < tol) break;
            f1 = f(x1);
          }
          return x1;
        }
      python: |
        def secant(f, x0, x1, tol, max_iter):
            f0, f1 = f(x0), f(x1)
            for _ in range(max_iter):
                if f1 == f0:
                    break
                step = f1 * (x1 - x0) / (f1 - f0)
                x0, f0 = x1, f1
                x1 -= step
                if abs(step) < tol:
                    break
                f1 = f(x1)
            return x1
    right:
      - name: the symmetric formula, stopping on the residual
        language: python
        source: |
          def secant(f, x0, x1, tol, max_iter):
              for _ in range(max_iter):
                  x0, x1 = x1, (x0 * f(x1) - x1 * f(x0)) / (f(x1) - f(x0))
                  if abs(f(x1)) < tol:
                      return x1
              raise RuntimeError("no convergence")
      - name: recursive
        language: javascript
        source: |
          function secant(f, x0, x1, tol, left) {
            if (left === 0 || Math.abs(x1 - x0) < tol) return x1;
            return secant(f, x1, x1 - f(x1) / ((f(x1) - f(x0)) / (x1 - x0)), tol, left - 1);
          }
      - name: takes every step that it can
        language: javascript
        replace: { 'if (Math.abs(step) < tol) break;': '' }
    wrong:
      - name: no absolute value in the test
        language: python
        diagnosis: stopped-early
        replace: { 'abs(step)': 'step' }
      - name: a tolerance of its own
        language: javascript
        diagnosis: stopped-early
        replace: { '< tol': '< 1e-4' }
      - name: the step is added
        language: javascript
        diagnosis: wrong-step
        replace: { 'x1 -= step': 'x1 += step' }
      - name: the older point never moves
        language: javascript
        diagnosis: end-held-fixed
        replace: { '[x0, f0] = [x1, f1];': '' }
      - name: the older value is not kept up
        language: python
        diagnosis: wrong-step
        replace: { 'x0, f0 = x1, f1': 'x0 = x1' }
      - name: a cap of its own
        language: javascript
        diagnosis: cap-ignored
        replace: { 'k < max_iter': 'k < 100' }
      - name: a start of its own
        language: javascript
        diagnosis: not-secant
        replace: { 'let [f0': 'x0 = x1 + 1e-4; let [f0' }
solution:
  en: |
    The line through the two newest points meets the axis at
    $x_{k+1} = x_k - f(x_k)\,\dfrac{x_k - x_{k-1}}{f(x_k) - f(x_{k-1})}$. Keep both values of $f$, and a step costs one
    evaluation. The order is about 1.618, so once the step is below `tol`, the error of $x_{k+1}$ is smaller still.
  ro: |
    Dreapta prin cele mai noi două puncte taie axa în
    $x_{k+1} = x_k - f(x_k)\,\dfrac{x_k - x_{k-1}}{f(x_k) - f(x_{k-1})}$. Dacă păstrezi ambele valori ale lui $f$, un pas
    costă o singură evaluare. Ordinul este circa 1,618, deci, când pasul scade sub `tol`, eroarea lui $x_{k+1}$ este și mai mică.

id: lab-steffensen
title: { en: 'Lab: Steffensen''s method', ro: 'Laborator: metoda lui Steffensen' }
chapter: nonlinear-equations
methods: [steffensen, aitken-delta-squared]
statement:
  en: |
    Write `steffensen(g, x0, tol, max_iter)`, which runs Steffensen's method for $x = g(x)$ from `x0`, and
    returns the fixed point with an error of at most `tol`. A step applies Aitken's $\Delta^2$ process to
    $x$, $g(x)$ and $g(g(x))$. Its denominator can be exactly 0 once you have reached the fixed point.

    Near the fixed points $|g' - 1| > 1$, so you may stop on a small step or on a small $|g(x) - x|$. Take at
    most `max_iter` steps. If they are not enough, return what you like or raise an error.
  ro: |
    Scrie funcția `steffensen(g, x0, tol, max_iter)`, care aplică metoda lui Steffensen ecuației $x = g(x)$, pornind
    din `x0`, și returnează punctul fix cu o eroare de cel mult `tol`. Un pas aplică procedeul $\Delta^2$ al lui Aitken
    valorilor $x$, $g(x)$ și $g(g(x))$. Numitorul poate fi exact 0 odată ce ai ajuns în punctul fix.

    Lângă punctele fixe $|g' - 1| > 1$, așa că te poți opri fie la un pas mic, fie la un $|g(x) - x|$ mic. Fă cel
    mult `max_iter` pași. Dacă nu ajung, returnează ce vrei sau semnalează o eroare.
parts:
  - id: code
    type: code
    signature:
      name: steffensen
      parameters:
        - { name: g, type: function }
        - { name: x0, type: real }
        - { name: tol, type: real }
        - { name: max_iter, type: integer }
      results:
        - { name: x, type: real }
    forbid:
      python: [scipy, numpy.roots]
      octave: [fzero, fsolve, roots]
    answer: newton(x -> g(x) - x, steffensen(g, x0, 1e-9, 100).value, 1e-14, 100).value
    within: tol
    iteration: { of: g, iterates: 'concat(x0, steffensen(g, x0, 1e-12, 100).iterates)' }
    defaults:
      c: random_decimal(2, 5, 2)
      g: random_choice([x -> c/(1 + x), x -> c*exp(-x)/2, x -> 1 + c/x])
      x0: random_decimal(3, 4, 2)
      tol: 1e-9
      max_iter: steffensen(g, x0, tol, 100).steps + 3
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        with: { max_iter: 50 }
        each:
          - { g: x -> cos(x), x0: 1, tol: 1e-10 }
          - { g: x -> 1 + 1/x, x0: 1, tol: 1e-8 }
          - { g: x -> exp(-x), x0: 2, tol: 1e-6 }
      - id: attracting
        title: { en: Fixed points that attract, ro: Puncte fixe atractive }
        weight: 2
        repeat: 5
        with: { tol: 10^-(1 + 2*index) }
        conditions:
          - code: not-steffensen
            holds: any(visited.g, p -> abs(p - steffensen(g, x0, 1).value) < 1e-9)
            message:
              en: Your program finds the fixed point without going on from the first value of Aitken's process, so it uses another method.
              ro: Programul tău găsește punctul fix fără să continue din prima valoare dată de procedeul lui Aitken, deci folosește altă metodă.
      - id: from-below
        title: { en: Starts below the fixed point, ro: Porniri din stânga punctului fix }
        each:
          - { c: 'random_decimal(2, 5, 2)', g: x -> c/(x - 1), x0: -6 }
          - { c: 'random_decimal(2, 5, 2)', g: x -> -1 + c/x, x0: -9 }
          - { c: 'random_decimal(2, 5, 2)', g: x -> sqrt(c - x), x0: 0 }
      - id: repelling
        title: { en: Fixed points that repel, ro: Puncte fixe repulsive }
        weight: 2
        each:
          - { c: 'random_decimal(3, 5, 2)', g: x -> x^2 - c, x0: 3.5 }
          - { c: 'random_decimal(3, 5, 2)', g: x -> c - x^2, x0: 1 }
          - { g: x -> x^3 - 1, x0: 1.5 }
      - id: exact
        title: { en: A fixed point that is met exactly, ro: Un punct fix atins exact }
        with: { max_iter: 20 }
        each:
          - { g: x -> 3 - x/2, x0: 6 }
          - { g: x -> 6/(1 + x), x0: 2 }
        reveals:
          code: zero-denominator
          message:
            en: Your program fails once it is at the fixed point, where the denominator is 0. Test for that before you divide, and return the point.
            ro: Programul tău dă greș când ajunge în punctul fix, unde numitorul este 0. Verifică asta înainte de împărțire și returnează punctul.
      - id: capped
        title: { en: Equations with no solution, ro: Ecuații fără soluție }
        unsolvable: true
        each:
          - { g: x -> x + 2 + sin(x), x0: 0.7, max_iter: 4 }
          - { g: x -> x^2 + 1, x0: 3, max_iter: 6 }
        conditions:
          - code: cap-ignored
            holds: calls.g <= 8*(max_iter + 1)
            message: &cap
              en: On an equation with no solution, your program does not stop after `max_iter` steps.
              ro: La o ecuație fără soluție, programul tău nu se oprește după `max_iter` pași.
        reveals: { code: cap-ignored, message: *cap }
    mistakes:
      - code: plain-iteration
        holds: any(visited.g, p -> abs(p - g(g(g(x0)))) < 1e-12) and abs(g(g(g(x0))) - g(x0)) > 1e-6
        message:
          en: You go on along the plain iteration $x \leftarrow g(x)$. Each step must start again from the value that Aitken's process gave.
          ro: Continui iterația simplă $x \leftarrow g(x)$. Fiecare pas trebuie să repornească din valoarea dată de procedeul lui Aitken.
      - code: zero-sought
        holds: any(visited.g, p -> abs(p - x0 - g(x0)) < 1e-12)
        message:
          en: You use the form of the method for $f(x) = 0$, with $g$ as $f$. A fixed point of $g$ is a zero of $g(x) - x$.
          ro: Folosești forma metodei pentru $f(x) = 0$, cu $g$ în rolul lui $f$. Un punct fix al lui $g$ este o rădăcină a lui $g(x) - x$.
    solutions:
      javascript: |
        function steffensen(g, x0, tol, max_iter) {
          let x = x0;
          for (let k = 0; k < max_iter; k++) {
            const y = g(x);
            const bend = g(y) - 2 * y + x;
            if (bend === 0) break;
            const step = (y - x) ** 2 / bend;
            x -= step;
            if (Math.abs(step) < tol) break;
          }
          return x;
        }
      typescript: |
        function steffensen(g: (x: number) => number, x0: number, tol: number, max_iter: number): number {
          let x = x0;
          for (let k = 0; k < max_iter; k++) {
            const y = g(x);
            const bend = g(y) - 2 * y + x;
            if (bend === 0) break;
            const step = (y - x) ** 2 / bend;
            x -= step;
            if (Math.abs(step) < tol) break;
          }
          return x;
        }
      python: |
        def steffensen(g, x0, tol, max_iter):
            x = x0
            for _ in range(max_iter):
                y = g(x)
                bend = g(y) - 2 * y + x
                if bend == 0:
                    break
                step = (y - x) ** 2 / bend
                x -= step
                if abs(step) < tol:
                    break
            return x
    right:
      - name: as a zero of g(x) - x, stopping on the residual
        language: python
        source: |
          def steffensen(g, x, tol, max_iter):
              f = lambda t: g(t) - t
              for _ in range(max_iter):
                  if abs(f(x)) < tol:
                      return x
                  x -= f(x) ** 2 / (f(x + f(x)) - f(x))
              raise RuntimeError("no convergence")
      - name: recursive, correcting the last of the three values
        language: javascript
        source: |
          function steffensen(g, x, tol, left) {
            const [y, z] = [g(x), g(g(x))];
            if (left === 0 || Math.abs(z - 2 * y + x) < 1e-14) return x;
            const next = z - (z - y) ** 2 / (z - 2 * y + x);
            return Math.abs(next - x) < tol ? next : steffensen(g, next, tol, left - 1);
          }
    wrong:
      - name: the plain iteration
        language: javascript
        diagnosis: plain-iteration
        replace: { '(y - x) ** 2 / bend': 'x - y' }
      - name: the form for a zero
        language: javascript
        diagnosis: zero-sought
        replace: { 'g(y) - 2 * y + x': 'g(x + y) - y', '(y - x) ** 2': 'y ** 2' }
      - name: the square forgotten
        language: javascript
        diagnosis: wrong-step
        replace: { '(y - x) ** 2': '(y - x)' }
      - name: a wrong sign in the denominator
        language: python
        diagnosis: wrong-step
        replace: { '2 * y + x': '2 * y - x' }
      - name: no absolute value in the test
        language: python
        diagnosis: stopped-early
        replace: { 'abs(step)': 'step' }
      - name: divides by zero at the fixed point
        language: javascript
        diagnosis: lost-at-solution
        replace: { 'if (bend === 0) break;': '' }
      - name: a cap of its own
        language: javascript
        diagnosis: cap-ignored
        replace: { 'k < max_iter': 'k < 100' }
solution:
  en: |
    From $x$, compute $y = g(x)$ and $z = g(y)$, and move to $x - \dfrac{(y - x)^2}{z - 2y + x}$. Keep this form, a small
    correction to $x$: over one denominator it loses digits by cancellation. The order is 2 wherever
    $g' \ne 1$ at the fixed point, even if the plain iteration diverges. Stop on a small step or a zero denominator.
  ro: |
    Din $x$, calculează $y = g(x)$ și $z = g(y)$, apoi treci în $x - \dfrac{(y - x)^2}{z - 2y + x}$. Păstrează această formă, o
    mică corecție a lui $x$: adusă la același numitor, pierde cifre prin anulare. Ordinul este 2 dacă $g' \ne 1$ în
    punctul fix, chiar și când iterația simplă diverge. Oprește-te la un pas mic sau la un numitor nul.

id: lab-newton-system
title: { en: 'Lab: Newton''s method for systems', ro: 'Laborator: metoda lui Newton pentru sisteme' }
chapter: nonlinear-equations
methods: [newton-systems, stopping-rule]
statement:
  en: |
    Write `newton_system(F, J, x0, tol, max_iter)`, which runs Newton's method for the system $F(x) = 0$ from the
    vector `x0`, and returns the solution with an error of at most `tol` in every component. `J(x)` is the
    Jacobian matrix, with $\partial F_i/\partial x_j$ in row $i$ and column $j$.

    There may be any number of unknowns, from one up. Solve the linear systems with a library routine or with
    your own, which must pivot. Near the solutions $\|J^{-1}\|_\infty < 1$, so you may stop on a small step or on a
    small $\|F(x)\|$. Take at most `max_iter` steps. If they are not enough, return what you like or raise an error.
  ro: |
    Scrie funcția `newton_system(F, J, x0, tol, max_iter)`, care aplică metoda lui Newton sistemului $F(x) = 0$,
    pornind din vectorul `x0`, și returnează soluția cu o eroare de cel mult `tol` în fiecare componentă. `J(x)`
    este matricea jacobiană, cu $\partial F_i/\partial x_j$ pe linia $i$ și coloana $j$.

    Pot fi oricâte necunoscute, începând cu una. Rezolvă sistemele liniare cu o funcție de bibliotecă sau cu una
    proprie, cu pivotare. Lângă soluții $\|J^{-1}\|_\infty < 1$, așa că te poți opri fie la un pas mic, fie la un
    $\|F(x)\|$ mic. Fă cel mult `max_iter` pași. Dacă nu ajung, returnează ce vrei sau semnalează o eroare.
parts:
  - id: code
    type: code
    signature:
      name: newton_system
      parameters:
        - { name: F, type: function, takes: { type: vector, size: n }, returns: { type: vector, size: n } }
        - { name: J, type: function, takes: { type: vector, size: n }, returns: { type: matrix, rows: n, columns: n } }
        - { name: x0, type: vector, size: n }
        - { name: tol, type: real }
        - { name: max_iter, type: integer }
      results:
        - { name: x, type: vector, size: n }
    forbid:
      python: [scipy.optimize]
      octave: [fsolve, fzero, fminsearch, fminunc]
    answer: newton_system(F, x0, 1e-13, 100).value
    within: tol
    iteration: { of: F, iterates: 'concat([x0], newton_system(F, x0, 1e-13, 100).iterates)', order: 2 }
    defaults:
      c: random_decimal(6, 12, 2)
      F: v -> [v[1]^3 + 2*v[1] + v[2] - c, exp(v[2]) + 3*v[2] - 2*v[1] - 4]
      J: v -> [3*v[1]^2 + 2, 1; -2, exp(v[2]) + 3]
      x0: '[random_decimal(3, 4, 2), random_decimal(2, 3, 2)]'
      tol: 1e-10
      max_iter: newton_system(F, x0, tol, 100).steps + 3
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        with: { max_iter: 50 }
        each:
          - F: v -> [v[1]^2 + v[2]^2 - 25, 2*v[1] - 3*v[2] + 1]
            J: v -> [2*v[1], 2*v[2]; 2, -3]
            x0: '[6, 2]'
          - F: v -> [v[1]^2 - v[2] - 2, v[1]*v[2] + v[2]^2 - 7]
            J: v -> [2*v[1], -1; v[2], v[1] + 2*v[2]]
            x0: '[3, 3]'
            tol: 1e-6
      - id: plane
        title: { en: Two unknowns, ro: Două necunoscute }
        weight: 2
        repeat: 5
        with: { tol: 10^-(2 + 2*index) }
        conditions:
          - code: derivative-unused
            holds: calls.J > 0
            message:
              en: Your program never calls `J`. Newton's method takes its linear systems from it.
              ro: Programul tău nu apelează deloc `J`. Metoda lui Newton își ia din ea sistemele liniare.
      - id: lopsided
        title: { en: One component is found long before the other, ro: O componentă este găsită cu mult înaintea celeilalte }
        with: { x0: '[5, 5]' }
        each:
          - { F: 'v -> [2*v[1] - 3, v[2]^2 - v[1] - 1]', J: 'v -> [2, 0; -1, 2*v[2]]' }
          - { F: 'v -> [v[1]^2 - v[2] - 1, 2*v[2] - 3]', J: 'v -> [2*v[1], -1; 0, 2]', x0: '[-5, -5]' }
          - { F: 'v -> [v[1]^2 - 3, 3 - v[2]^2]', J: 'v -> [2*v[1], 0; 0, -2*v[2]]', x0: '[5, -5]' }
      - id: sizes
        title: { en: 'One, three and four unknowns', ro: 'Una, trei și patru necunoscute' }
        weight: 2
        each:
          - { F: 'v -> [v[1]^3 - 5]', J: 'v -> [[3*v[1]^2]]', x0: '[3]' }
          - F: v -> [v[1]^3 + v[2] - v[3] - 7, 2*v[1] + v[2]^3 + v[3] - 12, v[1]*v[2] - exp(v[3]) - 2*v[3] + 4]
            J: v -> [3*v[1]^2, 1, -1; 2, 3*v[2]^2, 1; v[2], v[1], -exp(v[3]) - 2]
            x0: '[3, 3, random_decimal(2, 3, 2)]'
          - F: v -> [v[1]^2 + v[2] - 9, v[2]^2 - v[3] - 5, v[3]^2 + v[4] - 8, v[4]^2 - v[1] - 3]
            J: v -> [2*v[1], 1, 0, 0; 0, 2*v[2], -1, 0; 0, 0, 2*v[3], 1; -1, 0, 0, 2*v[4]]
            x0: '[4, 5, -4, random_decimal(-5, -4, 2)]'
        reveals:
          code: fixed-size
          message:
            en: Your program works for two unknowns only. Take their number from `x0`.
            ro: Programul tău merge doar pentru două necunoscute. Ia numărul lor din `x0`.
      - id: zero-corner
        title: { en: A zero in the corner of the Jacobian, ro: Un zero în colțul matricei jacobiene }
        each:
          - { F: 'v -> [v[2]^2 - 5, v[1]^3 - v[2] - 1]', J: 'v -> [0, 2*v[2]; 3*v[1]^2, -1]' }
        reveals:
          code: missing-pivoting
          message:
            en: Your linear solver fails when the first entry of the Jacobian is 0. Exchange rows.
            ro: Rezolvarea sistemului liniar dă greș când primul element al matricei jacobiene este 0. Schimbă liniile între ele.
      - id: capped
        title: { en: Systems with no solution, ro: Sisteme fără soluție }
        unsolvable: true
        each:
          - { F: 'v -> [v[1]^2 + 1, v[1] - v[2]]', J: 'v -> [2*v[1], 0; 1, -1]', x0: '[0.7, 1]', max_iter: 6 }
        conditions:
          - code: cap-ignored
            holds: calls.J <= 6*(max_iter + 1)
            message: &cap
              en: On an equation with no solution, your program does not stop after `max_iter` steps.
              ro: La o ecuație fără soluție, programul tău nu se oprește după `max_iter` pași.
        reveals: { code: cap-ignored, message: *cap }
    mistakes:
      - code: residual-returned
        answer: 0*x0
        message:
          en: You return a vector near 0, such as $F(x)$ or the last step, instead of $x$.
          ro: Returnezi un vector apropiat de 0, cum ar fi $F(x)$ sau ultimul pas, în loc de $x$.
      - code: frozen-derivative
        holds: calls.J == 1 and calls.F > 4
        message:
          en: You compute the Jacobian once and keep it, so the convergence is only linear. Compute it again at each iterate.
          ro: Calculezi matricea jacobiană o singură dată și o păstrezi, așa că convergența este doar liniară. Recalculeaz-o în fiecare iterată.
      - code: jacobian-transposed
        holds: any(visited.F, p -> norm(p - x0 + solve(transpose(J(x0)), F(x0))) < 1e-9)
        message:
          en: Your step solves the system with the transpose of the Jacobian. Row $i$ belongs to equation $i$.
          ro: Pasul tău rezolvă sistemul cu transpusa matricei jacobiene. Linia $i$ corespunde ecuației $i$.
    solutions:
      javascript: |
        function solve(A, b) {
          const M = A.map((row, i) => [...row, b[i]]);
          for (let k = 0; k < M.length; k++) {
            let p = k;
            for (let i = k + 1; i < M.length; i++) if (Math.abs(M[i][k]) > Math.abs(M[p][k])) p = i;
            [M[k], M[p]] = [M[p], M[k]];
            M[k] = M[k].map((entry) => entry / M[k][k]);
            for (let i = 0; i < M.length; i++) {
              if (i !== k) M[i] = M[i].map((entry, j) => entry - M[i][k] * M[k][j]);
            }
          }
          return M.map((row) => row[M.length]);
        }

        function newton_system(F, J, x0, tol, max_iter) {
          let x = x0;
          for (let k = 0; k < max_iter; k++) {
            const step = solve(J(x), F(x));
            x = x.map((entry, i) => entry - step[i]);
            if (step.every((entry) => Math.abs(entry) < tol)) break;
          }
          return x;
        }
      python: |
        import numpy as np

        def newton_system(F, J, x0, tol, max_iter):
            x = x0
            for _ in range(max_iter):
                step = np.linalg.solve(J(x), F(x))
                x = x - step
                if np.abs(step).max() < tol:
                    break
            return x
      octave: |
        function x = newton_system(F, J, x0, tol, max_iter)
          x = x0;
          for k = 1:max_iter
            step = J(x) \ F(x);
            x = x - step;
            if norm(step, Inf) < tol
              break;
            end
          end
        end
    right:
      - name: with the inverse, in place, stopping on the residual
        language: python
        source: |
          import numpy as np

          def newton_system(F, J, x, tol, max_iter):
              for _ in range(max_iter):
                  if np.linalg.norm(F(x)) < tol:
                      return x
                  x -= np.linalg.inv(J(x)) @ F(x)
              raise RuntimeError("no convergence")
      - name: takes every step
        language: javascript
        replace: { 'if (step.every((entry) => Math.abs(entry) < tol)) break;': '' }
    wrong:
      - name: stops when one component has settled
        language: javascript
        diagnosis: stopped-early
        replace: { 'step.every': 'step.some' }
      - name: no absolute value in the test
        language: python
        diagnosis: stopped-early
        replace: { 'np.abs(step).max()': 'step.max()' }
      - name: tests the sum of the components
        language: python
        diagnosis: stopped-early
        replace: { 'np.abs(step).max()': 'abs(step.sum())' }
      - name: the step is added
        language: python
        diagnosis: wrong-step
        replace: { 'x - step': 'x + step' }
      - name: the transposed Jacobian
        language: python
        diagnosis: jacobian-transposed
        replace: { 'J(x)': 'J(x).T' }
      - name: the Jacobian at the start only
        language: python
        diagnosis: frozen-derivative
        replace: { 'J(x)': 'frozen', 'x = x0': 'x, frozen = x0, J(x0)' }
      - name: no pivoting
        language: javascript
        diagnosis: missing-pivoting
        replace: { 'p = i;': 'p = k;' }
      - name: a cap of its own
        language: javascript
        diagnosis: cap-ignored
        replace: { 'k < max_iter': 'k < 100' }
solution:
  en: |
    Near $x$, $F(x - s) \approx F(x) - J(x)s$. Solve $J(x)s = F(x)$, which is cheaper than inverting $J$, and move to
    $x - s$. The convergence is quadratic, so stop when the largest $|s_i|$ is below `tol`: every component
    must have settled.
  ro: |
    În jurul lui $x$, $F(x - s) \approx F(x) - J(x)s$. Rezolvă sistemul $J(x)s = F(x)$, ceea ce costă mai puțin decât
    inversarea lui $J$, și treci în $x - s$. Convergența este pătratică, deci oprește-te când cel mai mare $|s_i|$
    scade sub `tol`: toate componentele trebuie să se fi stabilizat.

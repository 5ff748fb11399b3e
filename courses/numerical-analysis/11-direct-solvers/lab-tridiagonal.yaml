id: lab-tridiagonal
title: { en: 'Lab: the tridiagonal sweep', ro: 'Laborator: metoda dublului parcurs' }
chapter: direct-solvers
methods: [tridiagonal-sweep]
statement:
  en: |
    Write `tridiagonal(lower, diagonal, upper, b)`, which solves $Ax = b$ for a tridiagonal matrix of order
    $n \ge 2$ and returns $x$. `diagonal` and `b` have $n$ entries. `lower` and `upper` have $n - 1$: the first
    entry of `lower` lies in the second row of $A$, and the first of `upper` in the first row.

    The matrix is diagonally dominant, so no pivoting is needed, but it need not be symmetric. Work on the
    three diagonals, and do not call a library solver.
  ro: |
    Scrie funcția `tridiagonal(lower, diagonal, upper, b)`, care rezolvă sistemul $Ax = b$, cu o matrice tridiagonală de
    ordin $n \ge 2$, și returnează $x$. `diagonal` și `b` au $n$ elemente. `lower` și `upper` au $n - 1$: primul
    element din `lower` se află pe a doua linie a lui $A$, iar primul din `upper` pe prima linie.

    Matricea este diagonal dominantă, deci nu este nevoie de pivotare, dar nu este neapărat simetrică. Lucrează
    cu cele trei diagonale și nu apela o funcție de bibliotecă pentru rezolvarea sistemului.
define:
  # Whether x meets the equations from `from` to `to`.
  meets: (lower, diagonal, upper, b, x, from, to) -> (r -> all(from:to, k -> abs(r[k]) < 1e-12*norm(b)))(residual(tridiagonal_matrix(lower, diagonal, upper), x, b))
parts:
  - id: code
    type: code
    signature:
      name: tridiagonal
      parameters:
        - { name: lower, type: vector, size: n - 1 }
        - { name: diagonal, type: vector, size: n }
        - { name: upper, type: vector, size: n - 1 }
        - { name: b, type: vector, size: n }
      results:
        - { name: x, type: vector, size: n }
    forbid:
      python: [scipy, numpy.linalg.solve, numpy.linalg.inv, numpy.linalg.lstsq, numpy.linalg.pinv]
      octave: ['\', mldivide, linsolve, inv, inverse, pinv, lu, rref]
    answer: tridiagonal(lower, diagonal, upper, b).value
    defaults:
      lower: map(k -> random_real(-2, 2), 2:n)
      upper: map(k -> random_real(-2, 2), 2:n)
      diagonal: map(k -> random_choice([-1, 1])*random_real(4.1, 7), 1:n)
      b: map(k -> random_real(-9, 9), 1:n)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { lower: '[1]', diagonal: '[4, 5]', upper: '[2]', b: '[8, 11]' }
          - { lower: '[1, -2, 3]', diagonal: '[4, 5, 6, 7]', upper: '[2, 3, -1]', b: '[8, 20, 10, 37]' }
      - id: constant
        title: { en: Symmetric matrices with constant diagonals, ro: Matrice simetrice cu diagonale constante }
        each: [{ n: 3 }, { n: 5 }, { n: 8 }]
        with: { lower: -ones(n - 1), upper: lower, diagonal: 2.5*ones(n) }
      - id: general
        title: { en: Matrices that are not symmetric, ro: Matrice nesimetrice }
        weight: 4
        repeat: 8
        with: { n: index + 2 }
      - id: two
        title: { en: Two equations, ro: Două ecuații }
        repeat: 2
        with: { n: 2 }
      - id: zeros
        title: { en: Zeros beside the diagonal, ro: Zerouri lângă diagonală }
        each:
          - { n: 5, lower: '[1, 0, -2, 0]' }
          - { n: 5, upper: '[0, 1.5, 0, -1]' }
      - id: large
        title: { en: A large system, ro: Un sistem mare }
        with: { n: 150 }
    mistakes:
      - code: no-back-substitution
        holds: (run -> norm(x - run.beta) < 1e-12*norm(b))(tridiagonal(lower, diagonal, upper, b))
        message:
          en: You return the result of the forward sweep. The backward one never runs, or its results are not kept.
          ro: Returnezi rezultatul parcursului direct. Cel invers nu rulează sau rezultatele lui nu sunt păstrate.
      - code: first-unknown-missed
        holds: norm((x - tridiagonal(lower, diagonal, upper, b).value)[2:length(b)]) < 1e-12*norm(b)
        message:
          en: Every unknown is right but the first. The backward sweep must reach the first row.
          ro: Toate necunoscutele sunt corecte, în afară de prima. Parcursul invers trebuie să ajungă la prima linie.
      - code: last-equation-missed
        holds: meets(lower, diagonal, upper, b, x, 1, length(b) - 1)
        message:
          en: Your $x$ meets every equation but the last. Check that the forward sweep reaches the last row, and how you start the backward one.
          ro: Vectorul tău $x$ verifică toate ecuațiile, în afară de ultima. Verifică dacă parcursul direct ajunge la ultima linie și cum îl începi pe cel invers.
      - code: first-equation-missed
        holds: meets(lower, diagonal, upper, b, x, 2, length(b))
        message:
          en: Your $x$ meets every equation but the first. Check how you start the forward sweep.
          ro: Vectorul tău $x$ verifică toate ecuațiile, în afară de prima. Verifică cum începi parcursul direct.
      - code: right-side-not-updated
        answer: back_substitution(tridiagonal_matrix(0*lower, tridiagonal(lower, diagonal, upper, b).pivots, upper), b)
        message:
          en: You eliminate in the matrix, but leave `b` as it was. A row operation applies to both sides.
          ro: Elimini în matrice, dar îl lași pe `b` neschimbat. O operație cu linii se aplică ambilor membri.
      - code: pivots-not-updated
        answer: back_substitution(tridiagonal_matrix(0*lower, diagonal, upper), map((u, v) -> u*v, diagonal, forward_substitution(tridiagonal_matrix(lower, diagonal, 0*upper), b)))
        message:
          en: You divide by the original diagonal. Eliminating an entry of `lower` changes the diagonal entry beside it.
          ro: Împarți la diagonala inițială. Eliminarea unui element din `lower` modifică elementul diagonal de lângă el.
      - code: wrong-backward-sweep
        holds: abs(last(x) - last(tridiagonal(lower, diagonal, upper, b).value)) < 1e-13*norm(b)
        message:
          en: Your last unknown is right, and so is your forward sweep. Check the sign and the indices in the backward one.
          ro: Ultima necunoscută este corectă, deci și parcursul direct. Verifică semnul și indicii din parcursul invers.
      - code: wrong-forward-sweep
        holds: meets(lower, diagonal, upper, b, x, 1, 1) and not any([upper, 0*lower], other -> meets(other, diagonal, upper, b, x, 1, length(b)))
        message:
          en: Your backward sweep meets the first equation, but starts from a wrong last unknown. Check the signs and the indices in the forward sweep.
          ro: Parcursul invers verifică prima ecuație, dar pornește de la o ultimă necunoscută greșită. Verifică semnele și indicii din parcursul direct.
    solutions:
      javascript: |
        function tridiagonal(lower, diagonal, upper, b) {
          const n = b.length;
          const [d, x] = [[...diagonal], [...b]];
          for (let i = 1; i < n; i++) {
            const factor = lower[i - 1] / d[i - 1];
            d[i] -= factor * upper[i - 1];
            x[i] -= factor * x[i - 1];
          }
          x[n - 1] /= d[n - 1];
          for (let i = n - 2; i >= 0; i--) x[i] = (x[i] - upper[i] * x[i + 1]) / d[i];
          return x;
        }
      python: |
        import numpy as np

        def tridiagonal(lower, diagonal, upper, b):
            n = len(b)
            alpha, x = np.zeros(n - 1), np.zeros(n)
            pivot = diagonal[0]
            x[0] = b[0] / pivot
            for i in range(1, n):
                alpha[i - 1] = -upper[i - 1] / pivot
                pivot = diagonal[i] + lower[i - 1] * alpha[i - 1]
                x[i] = (b[i] - lower[i - 1] * x[i - 1]) / pivot
            for i in range(n - 2, -1, -1):
                x[i] += alpha[i] * x[i + 1]
            return x
    right:
      - { name: in place, language: javascript, replace: { '[[...diagonal], [...b]]': '[diagonal, b]' } }
      - name: recursive, from the last row up
        language: javascript
        source: |
          function tridiagonal(lower, diagonal, upper, b) {
            if (b.length === 1) return [b[0] / diagonal[0]];
            const [l, d, u, r] = [lower, diagonal, upper, b].map((v) => v.pop());
            diagonal[b.length - 1] -= (u * l) / d;
            b[b.length - 1] -= (u * r) / d;
            const x = tridiagonal(lower, diagonal, upper, b);
            return [...x, (r - l * x[x.length - 1]) / d];
          }
    wrong:
      - { name: a sign in the backward sweep, language: javascript, replace: { '- upper[i] *': '+ upper[i] *' }, diagnosis: wrong-backward-sweep }
      - { name: the wrong band in the pivot, language: javascript, replace: { 'factor * upper': 'factor * lower' }, diagnosis: wrong-forward-sweep }
      - { name: the bands exchanged, language: javascript, replace: { '(lower, diagonal, upper': '(upper, diagonal, lower' }, diagnosis: arguments-swapped }
      - { name: symmetry assumed, language: javascript, replace: { 'lower[i - 1]': 'upper[i - 1]' }, diagnosis: argument-repeated }
      - { name: the backward sweep stops at 1, language: python, replace: { '-1, -1)': '0, -1)' }, diagnosis: first-unknown-missed }
      - { name: the forward sweep stops early, language: javascript, replace: { 'i < n;': 'i < n - 1;' }, diagnosis: last-equation-missed }
      - { name: the range has no step, language: python, replace: { '-1, -1)': '-1)' }, diagnosis: no-back-substitution }
      - { name: b is not updated, language: javascript, replace: { 'x[i] -= factor * x[i - 1];': '' }, diagnosis: right-side-not-updated }
      - { name: the diagonal is not updated, language: javascript, replace: { 'd[i] -= factor * upper[i - 1];': '' }, diagnosis: pivots-not-updated }
      - name: the library's solver
        language: python
        replace: { 'return x': 'return np.linalg.solve(np.diag(diagonal) + np.diag(lower, -1) + np.diag(upper, 1), b)' }
        diagnosis: forbidden-call
solution:
  en: |
    Each column has one entry to eliminate. With $w = l_{i-1}/d_{i-1}$, the forward sweep sets
    $d_i \leftarrow d_i - w\,u_{i-1}$ and $b_i \leftarrow b_i - w\,b_{i-1}$. The backward one starts from $x_n = b_n/d_n$ and takes
    $x_i = (b_i - u_ix_{i+1})/d_i$. That is about $8n$ operations, and diagonal dominance keeps each pivot away from 0.
  ro: |
    Fiecare coloană are un singur element de eliminat. Cu $w = l_{i-1}/d_{i-1}$, parcursul direct face
    $d_i \leftarrow d_i - w\,u_{i-1}$ și $b_i \leftarrow b_i - w\,b_{i-1}$. Cel invers pornește de la $x_n = b_n/d_n$ și ia
    $x_i = (b_i - u_ix_{i+1})/d_i$. Sunt circa $8n$ operații, iar dominanța diagonală ține fiecare pivot departe de 0.

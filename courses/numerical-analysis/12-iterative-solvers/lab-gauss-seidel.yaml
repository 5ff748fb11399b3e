id: lab-gauss-seidel
title: { en: 'Lab: the Gauss–Seidel method', ro: 'Laborator: metoda Gauss–Seidel' }
chapter: iterative-solvers
methods: [gauss-seidel]
define:
  D: A -> diag(diag(A))
  L: A -> matrix(rows(A), rows(A), (r, c) -> if(r > c, A[r, c], 0))
  U: A -> A - D(A) - L(A)
  repeated: (sweep, x, k) -> last(iterate(sweep, x, k))
  with_row: (A, b, x, r, total) -> concat(map(c -> if(c == r, (b[r] - total)/A[r, r], x[c]), 1:length(x)), total)
  # The sum of row r holds the terms of the rows above it too.
  carrying: (A, b, x) -> fold((s, r) -> with_row(A, b, s[1:length(x)], r, last(s) + dot(A[r], s[1:length(x)]) - A[r, r]*s[r]), concat(x, 0), 1:length(x))[1:length(x)]
statement:
  en: |
    Write `gauss_seidel(A, b, x0, sweeps)`, which starts from `x0` and returns the iterate after
    exactly `sweeps` sweeps of the Gauss–Seidel method for $Ax = b$. A sweep updates the components from
    the first to the last.

    The order of $A$ and `sweeps` are at least 1, and the diagonal has no zero. Your result is compared with
    that iterate, to about 12 digits, and not with the solution: do not stop early.
  ro: |
    Scrie funcția `gauss_seidel(A, b, x0, sweeps)`, care pornește din `x0` și returnează iterata
    obținută după exact `sweeps` iterații ale metodei Gauss–Seidel pentru $Ax = b$. O iterație actualizează
    componentele de la prima la ultima.

    Ordinul lui $A$ și `sweeps` sunt cel puțin 1, iar diagonala nu are zerouri. Rezultatul tău este comparat,
    cu circa 12 cifre, cu acea iterată, nu cu soluția: nu te opri mai devreme.
parts:
  - id: code
    type: code
    signature:
      name: gauss_seidel
      parameters:
        - { name: A, type: matrix, rows: n, columns: n }
        - { name: b, type: vector, size: n }
        - { name: x0, type: vector, size: n }
        - { name: sweeps, type: integer }
      results:
        - { name: x, type: vector, size: n }
    answer: gauss_seidel(A, b, x0, sweeps).value
    truth: solve(A, b)
    defaults:
      n: random_integer(3, 5)
      A: matrix(n, n, (r, c) -> if(r == c, (-1)^r*random_real(n, n + 1), random_real(-1, 1)))
      b: map(k -> random_real(-9, 9), 1:rows(A))
      x0: map(k -> random_real(-3, 3), 1:rows(A))
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { A: '[4, 1; 2, 5]', b: '[6, 12]', x0: '[0, 0]', sweeps: 1 }
          - { A: '[5, -1, 2; 1, 4, -2; 3, 1, 8]', b: '[9, 3, 29]', x0: '[1, -1, 2]', sweeps: 2 }
          - { A: '[2, -1, 0; -1, 2, -1; 0, -1, 2]', b: '[1, 0, 5]', x0: '[1, 1, 1]', sweeps: 4 }
      - id: few
        title: { en: A few sweeps on unsymmetric matrices, ro: 'Câteva iterații, cu matrice nesimetrice' }
        weight: 3
        repeat: 5
        with: { sweeps: index }
      - id: sizes
        title: { en: Orders from 2 to 8, ro: Ordine de la 2 la 8 }
        each: [{ n: 3, sweeps: 2 }, { n: 2, sweeps: 3 }, { n: 8, sweeps: 2 }]
      - id: small-moves
        title: { en: 'Many sweeps, and small moves', ro: Multe iterații și deplasări mici }
        each:
          - { A: '[2, -1.9; -1.95, 2]', sweeps: 120 }
          - { A: '[5, -3, 1; -2, 4, -1; 1, -3, 6]', sweeps: 30 }
          - { n: 3, b: '[1, -2, 3]*1e-15', x0: '[2, 1, -1]*1e-15', sweeps: 4 }
        reveals:
          code: own-stopping-rule
          message:
            en: Your sweeps are right, but you stop when they move little, or at a limit of your own. Take exactly `sweeps` of them.
            ro: Iterațiile tale sunt corecte, dar te oprești când deplasarea este mică sau la o limită aleasă de tine. Fă exact `sweeps` iterații.
    mistakes:
      - code: jacobi-method
        answer: jacobi(A, b, x0, sweeps).value
        message:
          en: Every component of a sweep uses only the previous iterate, as in Jacobi's method. Use each new component as soon as you have it.
          ro: Toate componentele unei iterații folosesc doar iterata precedentă, ca la metoda lui Jacobi. Folosește fiecare componentă nouă imediat ce o ai.
      - code: terms-added
        answer: gauss_seidel(2*D(A) - A, b, x0, sweeps).value
        message:
          en: You add the terms $a_{ij} x_j$ to $b_i$. They change sign when they move to the right-hand side.
          ro: Aduni termenii $a_{ij} x_j$ la $b_i$. Ei își schimbă semnul când trec în membrul drept.
      - code: diagonal-in-sum
        answer: repeated(v -> solve(D(A) + L(A), b - (D(A) + U(A))*v), x0, sweeps)
        message:
          en: Your sum includes the diagonal term $a_{ii} x_i$. Leave it out, since that is the term you solve for.
          ro: 'Suma ta cuprinde și termenul diagonal $a_{ii} x_i$. Lasă-l deoparte: din el afli necunoscuta.'
      - code: backward-sweep
        answer: repeated(v -> solve(D(A) + U(A), b - L(A)*v), x0, sweeps)
        message:
          en: You sweep from the last component to the first. Go from the first to the last.
          ro: Parcurgi componentele de la ultima la prima. Mergi de la prima la ultima.
      - code: later-terms-missing
        answer: solve(D(A) + L(A), b)
        message:
          en: Your sum stops at the diagonal. The components after it count too, with their values from the previous sweep.
          ro: Suma ta se oprește la diagonală. Contează și componentele de după ea, cu valorile din iterația precedentă.
      - code: not-divided
        answer: repeated(v -> solve(identity(rows(A)) + L(A), b - U(A)*v), x0, sweeps)
        message:
          en: You do not divide by the diagonal entry $a_{ii}$.
          ro: Nu împarți la elementul diagonal $a_{ii}$.
      - code: sum-alone-divided
        answer: gauss_seidel(A, D(A)*b, x0, sweeps).value
        message:
          en: You divide the sum by $a_{ii}$, but not $b_i$. Check your brackets.
          ro: Împarți suma la $a_{ii}$, dar nu și pe $b_i$. Verifică parantezele.
      - code: sum-not-reset
        answer: repeated(v -> carrying(A, b, v), x0, sweeps)
        message:
          en: Your sum still holds the terms of the earlier rows. Set it to 0 for each row.
          ro: Suma ta păstrează termenii liniilor anterioare. Readu-o la 0 pentru fiecare linie.
      - code: start-reused
        answer: jacobi(A, b, x0, min(sweeps, 1)).value
        message:
          en: Every component of every sweep is computed from `x0`. Use the newest components.
          ro: Fiecare componentă din fiecare iterație este calculată din `x0`. Folosește cele mai noi componente.
    solutions:
      javascript: |
        function gauss_seidel(A, b, x0, sweeps) {
          const x = [...x0];
          for (let k = 0; k < sweeps; k++) {
            for (let i = 0; i < x.length; i++) {
              let sum = b[i];
              for (let j = 0; j < x.length; j++) if (j !== i) sum -= A[i][j] * x[j];
              x[i] = sum / A[i][i];
            }
          }
          return x;
        }
      typescript: |
        function gauss_seidel(A: number[][], b: number[], x0: number[], sweeps: number): number[] {
          const x = [...x0];
          for (let k = 0; k < sweeps; k++) {
            for (let i = 0; i < x.length; i++) {
              let sum = b[i];
              for (let j = 0; j < x.length; j++) if (j !== i) sum -= A[i][j] * x[j];
              x[i] = sum / A[i][i];
            }
          }
          return x;
        }
      python: |
        import numpy as np

        def gauss_seidel(A, b, x0, sweeps):
            x = np.array(x0)
            for _ in range(sweeps):
                for i in range(len(x)):
                    x[i] += (b[i] - A[i] @ x) / A[i, i]
            return x
      c: |
        void gauss_seidel(int n, double A[n][n], double b[n], double x0[n], int sweeps, double x[n]) {
          for (int i = 0; i < n; i++) x[i] = x0[i];
          for (int k = 0; k < sweeps; k++)
            for (int i = 0; i < n; i++) {
              double sum = b[i];
              for (int j = 0; j < n; j++)
                if (j != i) sum -= A[i][j] * x[j];
              x[i] = sum / A[i][i];
            }
        }
      java: |
        class Solution {
          static double[] gauss_seidel(double[][] A, double[] b, double[] x0, int sweeps) {
            double[] x = x0.clone();
            for (int k = 0; k < sweeps; k++) {
              for (int i = 0; i < x.length; i++) {
                double sum = b[i];
                for (int j = 0; j < x.length; j++) if (j != i) sum -= A[i][j] * x[j];
                x[i] = sum / A[i][i];
              }
            }
            return x;
          }
        }
      octave: |
        function x = gauss_seidel(A, b, x0, sweeps)
          x = x0;
          for k = 1:sweeps
            for i = 1:numel(x)
              x(i) = x(i) + (b(i) - A(i, :) * x) / A(i, i);
            end
          end
        end
    right:
      - name: recursive, with the triangular splitting
        language: python
        source: |
          import numpy as np

          def gauss_seidel(A, b, x0, sweeps):
              x = np.linalg.solve(np.tril(A), b - np.triu(A, 1) @ x0)
              return x if sweeps == 1 else gauss_seidel(A, b, x, sweeps - 1)
      - name: overwrites the start
        language: javascript
        replace: { '[...x0]': 'x0' }
      - name: sums from the right
        language: javascript
        replace: { 'let j = 0; j < x.length; j++': 'let j = x.length - 1; j >= 0; j--' }
    wrong:
      - name: the start used throughout
        language: javascript
        replace: { '* x[j]': '* x0[j]' }
        diagnosis: start-reused
      - name: the sum never reset
        language: javascript
        replace: { 'k++) {': 'k++) { let sum = 0;', 'let sum = b[i];': '', 'sum / A': '(b[i] + sum) / A' }
        diagnosis: sum-not-reset
      - name: reads the previous iterate only
        language: javascript
        diagnosis: jacobi-method
        replace: { 'for (let i': 'const old = [...x]; for (let i', '* x[j]': '* old[j]' }
      - name: the diagonal in the sum
        language: javascript
        diagnosis: diagonal-in-sum
        replace: { 'if (j !== i)': '' }
      - name: sweeps backwards
        language: python
        diagnosis: backward-sweep
        replace: { 'range(len(x))': 'reversed(range(len(x)))' }
      - name: sums up to the diagonal
        language: javascript
        diagnosis: later-terms-missing
        replace: { 'j < x.length': 'j < i' }
      - name: does not divide
        language: javascript
        diagnosis: not-divided
        replace: { 'sum / A[i][i]': 'sum' }
      - name: one sweep too many
        language: javascript
        diagnosis: off-by-one
        replace: { 'k < sweeps': 'k <= sweeps' }
      - name: starts from zero
        language: javascript
        diagnosis: argument-ignored
        replace: { '[...x0]': 'x0.map(() => 0)' }
      - name: rows for columns
        language: javascript
        diagnosis: indices-swapped
        replace: { 'A[i][j]': 'A[j][i]' }
      - name: adds the other terms
        language: javascript
        diagnosis: terms-added
        replace: { 'sum -=': 'sum +=' }
      - name: stops when the iterate hardly moves
        language: python
        diagnosis: own-stopping-rule
        replace: { 'for _ in range(sweeps):': "for _ in range(sweeps):\n        if np.abs(A @ x - b).max() < 1e-10:\n            break" }
      - name: solves the system instead
        language: python
        diagnosis: other-method
        replace: { 'return x': 'return np.linalg.solve(A, b)' }
solution:
  en: |
    Solve equation $i$ for its own unknown: $x_i \leftarrow (b_i - \sum_{j \ne i} a_{ij} x_j)/a_{ii}$, for
    $i = 1, \dots, n$ in turn. Keep a single vector and overwrite it: the components before $i$ are then
    already new, and those after it still old, which is just what the method asks.
  ro: |
    Din ecuația $i$ află necunoscuta ei: $x_i \leftarrow (b_i - \sum_{j \ne i} a_{ij} x_j)/a_{ii}$, pe rând
    pentru $i = 1, \dots, n$. Păstrează un singur vector și suprascrie-l: componentele dinaintea lui $i$ sunt
    atunci deja noi, iar cele de după el încă vechi, exact cum cere metoda.

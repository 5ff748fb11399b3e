id: lab-jacobi
title: { en: 'Lab: Jacobi''s method', ro: 'Laborator: metoda lui Jacobi' }
chapter: iterative-solvers
methods: [jacobi]
define:
  D: A -> diag(diag(A))
  L: A -> matrix(rows(A), rows(A), (r, c) -> if(r > c, A[r, c], 0))
  U: A -> A - D(A) - L(A)
  repeated: (sweep, x, k) -> last(iterate(sweep, x, k))
statement:
  en: |
    Write `jacobi(A, b, x0, sweeps)`, which starts from `x0` and returns the iterate after
    exactly `sweeps` sweeps of Jacobi's method for $Ax = b$.

    The order of $A$ and `sweeps` are at least 1, and the diagonal has no zero. Your result is compared with
    that iterate, to about 12 digits, and not with the solution: do not stop early.
  ro: |
    Scrie funcția `jacobi(A, b, x0, sweeps)`, care pornește din `x0` și returnează iterata
    obținută după exact `sweeps` iterații ale metodei lui Jacobi pentru $Ax = b$.

    Ordinul lui $A$ și `sweeps` sunt cel puțin 1, iar diagonala nu are zerouri. Rezultatul tău este comparat,
    cu circa 12 cifre, cu acea iterată, nu cu soluția: nu te opri mai devreme.
parts:
  - id: code
    type: code
    signature:
      name: jacobi
      parameters:
        - { name: A, type: matrix, rows: n, columns: n }
        - { name: b, type: vector, size: n }
        - { name: x0, type: vector, size: n }
        - { name: sweeps, type: integer }
      results:
        - { name: x, type: vector, size: n }
    answer: jacobi(A, b, x0, sweeps).value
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
      - code: gauss-seidel-method
        answer: gauss_seidel(A, b, x0, sweeps).value
        message:
          en: You use new components within the same sweep, which is the Gauss–Seidel method. Write the new iterate into a separate vector.
          ro: Folosești componentele noi în aceeași iterație, adică metoda Gauss–Seidel. Scrie noua iterată într-un vector separat.
      - code: vectors-shared
        answer: if(sweeps == 1, jacobi(A, b, x0, 1).value, gauss_seidel(A, b, jacobi(A, b, x0, 1).value, sweeps - 1).value)
        message:
          en: Your first sweep is right, but after it the old and the new iterate are the same array. An assignment does not copy an array.
          ro: Prima iterație este corectă, dar după ea iterata veche și cea nouă sunt același tablou. O atribuire nu copiază un tablou.
      - code: terms-added
        answer: jacobi(2*D(A) - A, b, x0, sweeps).value
        message:
          en: You add the terms $a_{ij} x_j$ to $b_i$. They change sign when they move to the right-hand side.
          ro: Aduni termenii $a_{ij} x_j$ la $b_i$. Ei își schimbă semnul când trec în membrul drept.
      - code: diagonal-in-sum
        answer: repeated(v -> solve(D(A), b - A*v), x0, sweeps)
        message:
          en: Your sum includes the diagonal term $a_{ii} x_i$. Leave it out, since that is the term you solve for.
          ro: 'Suma ta cuprinde și termenul diagonal $a_{ii} x_i$. Lasă-l deoparte: din el afli necunoscuta.'
      - code: sum-alone-divided
        answer: jacobi(A, D(A)*b, x0, sweeps).value
        message:
          en: You divide the sum by $a_{ii}$, but not $b_i$. Check your brackets.
          ro: Împarți suma la $a_{ii}$, dar nu și pe $b_i$. Verifică parantezele.
    solutions:
      javascript: |
        function jacobi(A, b, x0, sweeps) {
          let x = [...x0];
          for (let k = 0; k < sweeps; k++) {
            const next = [];
            for (let i = 0; i < x.length; i++) {
              let sum = b[i];
              for (let j = 0; j < x.length; j++) if (j !== i) sum -= A[i][j] * x[j];
              next[i] = sum / A[i][i];
            }
            x = next;
          }
          return x;
        }
      typescript: |
        function jacobi(A: number[][], b: number[], x0: number[], sweeps: number): number[] {
          let x = [...x0];
          for (let k = 0; k < sweeps; k++) {
            const next = [];
            for (let i = 0; i < x.length; i++) {
              let sum = b[i];
              for (let j = 0; j < x.length; j++) if (j !== i) sum -= A[i][j] * x[j];
              next[i] = sum / A[i][i];
            }
            x = next;
          }
          return x;
        }
      python: |
        import numpy as np

        def jacobi(A, b, x0, sweeps):
            x = x0
            for _ in range(sweeps):
                x = x + (b - A @ x) / np.diag(A)
            return x
    right:
      - name: with the iteration matrix
        language: python
        source: |
          import numpy as np

          def jacobi(A, b, x0, sweeps):
              inverse = np.linalg.inv(np.diag(np.diag(A)))
              T, c = np.eye(len(b)) - inverse @ A, inverse @ b
              for _ in range(sweeps):
                  x0 = T @ x0 + c
              return list(x0)
      - name: recursive
        language: javascript
        source: |
          const jacobi = (A, b, x, sweeps) =>
            sweeps === 0
              ? x
              : jacobi(A, b, A.map((row, i) => row.reduce((s, a, j) => (j === i ? s : s - a * x[j]), b[i]) / row[i]), sweeps - 1);
    wrong:
      - name: overwrites the iterate
        language: javascript
        diagnosis: gauss-seidel-method
        replace: { 'next = []': 'next = x' }
      - name: assigns the array instead of copying it
        language: javascript
        diagnosis: vectors-shared
        replace: { 'const next = [];': '', 'let x =': 'let next = [], x =' }
      - name: the diagonal in the sum
        language: javascript
        diagnosis: diagonal-in-sum
        replace: { 'if (j !== i)': '' }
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
    Solve equation $i$ for its own unknown, with the others taken from the previous iterate:
    $x_i^{(k+1)} = (b_i - \sum_{j \ne i} a_{ij} x_j^{(k)})/a_{ii}$. The old vector is needed until the sweep
    ends, so keep two. With $D$ the diagonal of $A$, a sweep is $x \leftarrow x + D^{-1}(b - Ax)$.
  ro: |
    Din ecuația $i$ află necunoscuta ei, luându-le pe celelalte din iterata precedentă:
    $x_i^{(k+1)} = (b_i - \sum_{j \ne i} a_{ij} x_j^{(k)})/a_{ii}$. Ai nevoie de vectorul vechi până la sfârșitul
    iterației, deci păstrează doi vectori. Dacă $D$ este diagonala lui $A$, o iterație este $x \leftarrow x + D^{-1}(b - Ax)$.

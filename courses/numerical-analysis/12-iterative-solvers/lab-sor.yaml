id: lab-sor
title: { en: 'Lab: successive over-relaxation', ro: 'Laborator: metoda relaxării succesive' }
chapter: iterative-solvers
methods: [sor]
define:
  D: A -> diag(diag(A))
  L: A -> matrix(rows(A), rows(A), (r, c) -> if(r > c, A[r, c], 0))
  U: A -> A - D(A) - L(A)
  repeated: (sweep, x, k) -> last(iterate(sweep, x, k))
statement:
  en: |
    Write `sor(A, b, x0, omega, sweeps)`, which starts from `x0` and returns the iterate after
    exactly `sweeps` sweeps of successive over-relaxation for $Ax = b$, with the factor `omega`. A sweep
    updates the components from the first to the last, and `omega` = 1 gives the Gauss–Seidel method.

    The order of $A$ and `sweeps` are at least 1, and the diagonal has no zero. Your result is compared with
    that iterate, to about 12 digits, and not with the solution: do not stop early.
  ro: |
    Scrie funcția `sor(A, b, x0, omega, sweeps)`, care pornește din `x0` și returnează iterata
    obținută după exact `sweeps` iterații ale metodei relaxării (SOR) pentru $Ax = b$, cu factorul `omega`. O
    iterație actualizează componentele de la prima la ultima, iar `omega` = 1 dă metoda Gauss–Seidel.

    Ordinul lui $A$ și `sweeps` sunt cel puțin 1, iar diagonala nu are zerouri. Rezultatul tău este comparat,
    cu circa 12 cifre, cu acea iterată, nu cu soluția: nu te opri mai devreme.
parts:
  - id: code
    type: code
    signature:
      name: sor
      parameters:
        - { name: A, type: matrix, rows: n, columns: n }
        - { name: b, type: vector, size: n }
        - { name: x0, type: vector, size: n }
        - { name: omega, type: real }
        - { name: sweeps, type: integer }
      results:
        - { name: x, type: vector, size: n }
    answer: sor(A, b, x0, omega, sweeps).value
    truth: solve(A, b)
    defaults:
      n: random_integer(3, 5)
      A: matrix(n, n, (r, c) -> if(r == c, (-1)^r*random_real(n, n + 1), random_real(-1, 1)))
      b: map(k -> random_real(-9, 9), 1:rows(A))
      x0: map(k -> random_real(-3, 3), 1:rows(A))
      omega: random_decimal(1.05, 1.45, 2)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { A: '[4, 1; 2, 5]', b: '[6, 12]', x0: '[0, 0]', omega: 1.5, sweeps: 1 }
          - { A: '[5, -1, 2; 1, 4, -2; 3, 1, 8]', b: '[9, 3, 29]', x0: '[1, -1, 2]', omega: 1.25, sweeps: 2 }
          - { A: '[2, -1, 0; -1, 2, -1; 0, -1, 2]', b: '[1, 0, 5]', x0: '[1, 1, 1]', omega: 1.1, sweeps: 4 }
      - id: few
        title: { en: A few sweeps on unsymmetric matrices, ro: 'Câteva iterații, cu matrice nesimetrice' }
        weight: 3
        repeat: 5
        with: { sweeps: index }
      - id: sizes
        title: { en: Orders from 2 to 8, ro: Ordine de la 2 la 8 }
        each: [{ n: 3, sweeps: 2 }, { n: 2, sweeps: 3 }, { n: 8, sweeps: 2 }]
      - id: factors
        title: { en: Factors from 0.3 to 1.9, ro: 'Factori de la 0,3 la 1,9' }
        with: { sweeps: 3 }
        each: [{ omega: 0.3 }, { omega: 0.8 }, { omega: 1 }, { omega: 1.9 }]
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
      - code: relaxed-jacobi
        answer: repeated(v -> v + omega*solve(D(A), b - A*v), x0, sweeps)
        message:
          en: Every component of a sweep uses only the previous iterate, as in Jacobi's method. Use each new component as soon as you have it.
          ro: Toate componentele unei iterații folosesc doar iterata precedentă, ca la metoda lui Jacobi. Folosește fiecare componentă nouă imediat ce o ai.
      - code: relaxed-after-sweep
        answer: repeated(v -> (1 - omega)*v + omega*gauss_seidel(A, b, v, 1).value, x0, sweeps)
        message:
          en: You finish a Gauss–Seidel sweep and then relax the whole vector. Relax each component at once, so that the next ones use the relaxed value.
          ro: Termini o iterație Gauss–Seidel și abia apoi relaxezi tot vectorul. Relaxează fiecare componentă imediat, ca următoarele să folosească valoarea relaxată.
      - code: old-value-dropped
        answer: repeated(v -> solve(D(A)/omega + L(A), b - U(A)*v), x0, sweeps)
        message:
          en: You multiply the Gauss–Seidel value by $\omega$ but leave out the share of the old value.
          ro: Înmulțești valoarea Gauss–Seidel cu $\omega$, dar omiți contribuția valorii vechi.
      - code: weights-swapped
        answer: repeated(v -> v + (1 - omega)*solve(D(A) + (1 - omega)*L(A), b - A*v), x0, sweeps)
        message:
          en: You give $\omega$ to the old value. It is the weight of the new, Gauss–Seidel value.
          ro: Dai ponderea $\omega$ valorii vechi. Ea este ponderea valorii noi, date de Gauss–Seidel.
      - code: terms-added
        answer: sor(2*D(A) - A, b, x0, omega, sweeps).value
        message:
          en: You add the terms $a_{ij} x_j$ to $b_i$. They change sign when they move to the right-hand side.
          ro: Aduni termenii $a_{ij} x_j$ la $b_i$. Ei își schimbă semnul când trec în membrul drept.
      - code: diagonal-in-sum
        answer: repeated(v -> solve(D(A)/omega + L(A), b - (U(A) + (2 - 1/omega)*D(A))*v), x0, sweeps)
        message:
          en: Your sum includes the diagonal term $a_{ii} x_i$. Leave it out, since that is the term you solve for.
          ro: 'Suma ta cuprinde și termenul diagonal $a_{ii} x_i$. Lasă-l deoparte: din el afli necunoscuta.'
      - code: sum-alone-divided
        answer: sor(A, D(A)*b, x0, omega, sweeps).value
        message:
          en: You divide the sum by $a_{ii}$, but not $b_i$. Check your brackets.
          ro: Împarți suma la $a_{ii}$, dar nu și pe $b_i$. Verifică parantezele.
    solutions:
      javascript: |
        function sor(A, b, x0, omega, sweeps) {
          const x = [...x0];
          for (let k = 0; k < sweeps; k++) {
            for (let i = 0; i < x.length; i++) {
              let sum = b[i];
              for (let j = 0; j < x.length; j++) if (j !== i) sum -= A[i][j] * x[j];
              x[i] = (1 - omega) * x[i] + (omega * sum) / A[i][i];
            }
          }
          return x;
        }
      typescript: |
        function sor(A: number[][], b: number[], x0: number[], omega: number, sweeps: number): number[] {
          const x = [...x0];
          for (let k = 0; k < sweeps; k++) {
            for (let i = 0; i < x.length; i++) {
              let sum = b[i];
              for (let j = 0; j < x.length; j++) if (j !== i) sum -= A[i][j] * x[j];
              x[i] = (1 - omega) * x[i] + (omega * sum) / A[i][i];
            }
          }
          return x;
        }
      python: |
        import numpy as np

        def sor(A, b, x0, omega, sweeps):
            x = np.array(x0)
            for _ in range(sweeps):
                for i in range(len(x)):
                    x[i] += omega * (b[i] - A[i] @ x) / A[i, i]
            return x
    right:
      - name: recursive, with the triangular splitting
        language: python
        source: |
          import numpy as np

          def sor(A, b, x0, omega, sweeps):
              M = np.diag(np.diag(A)) / omega + np.tril(A, -1)
              x = np.linalg.solve(M, b + (M - A) @ x0)
              return x if sweeps == 1 else sor(A, b, x, omega, sweeps - 1)
      - name: overwrites the start
        language: javascript
        replace: { '[...x0]': 'x0' }
    wrong:
      - name: reads the previous iterate only
        language: javascript
        diagnosis: relaxed-jacobi
        replace: { 'for (let i': 'const old = [...x]; for (let i', '* x[j]': '* old[j]' }
      - name: relaxes after the sweep
        language: python
        diagnosis: relaxed-after-sweep
        replace: { 'for i in': "old = x.copy()\n        for i in", 'omega * (b': '(b', 'A[i, i]': "A[i, i]\n        x = old + omega * (x - old)" }
      - name: drops the old value
        language: javascript
        diagnosis: old-value-dropped
        replace: { '(1 - omega) * x[i] +': '' }
      - name: the weights the other way round
        language: python
        diagnosis: weights-swapped
        replace: { 'omega * (b': '(1 - omega) * (b' }
      - name: ignores the factor
        language: python
        diagnosis: argument-ignored
        replace: { 'omega * (b': '(b' }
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
    For $i = 1, \dots, n$ in turn, compute the Gauss–Seidel value $g = (b_i - \sum_{j \ne i} a_{ij} x_j)/a_{ii}$
    and set $x_i \leftarrow (1 - \omega) x_i + \omega g$ at once. The component moves $\omega$ times as far as
    Gauss–Seidel would move it, and the later components of the sweep see the relaxed value.
  ro: |
    Pe rând pentru $i = 1, \dots, n$, calculează valoarea Gauss–Seidel $g = (b_i - \sum_{j \ne i} a_{ij} x_j)/a_{ii}$
    și pune imediat $x_i \leftarrow (1 - \omega) x_i + \omega g$. Componenta se deplasează de $\omega$ ori mai mult
    decât la Gauss–Seidel, iar componentele următoare folosesc valoarea relaxată.

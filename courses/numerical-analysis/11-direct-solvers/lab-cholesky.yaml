id: lab-cholesky
title: { en: "Lab: Cholesky's factorisation", ro: 'Laborator: factorizarea Cholesky' }
chapter: direct-solvers
methods: [cholesky]
statement:
  en: |
    Write `cholesky(A)`, which returns the lower triangular $L$ with a positive diagonal and $LL^T = A$. The
    matrix is symmetric and positive definite, and the entries of $L$ above the diagonal must be 0.

    $LL^T$ must give back $A$ to working precision, even when $A$ is ill-conditioned. Do not call the library's factorisation.
  ro: |
    Scrie funcția `cholesky(A)`, care returnează matricea inferior triunghiulară $L$, cu diagonala pozitivă, pentru care
    $LL^T = A$. Matricea este simetrică și pozitiv definită, iar elementele lui $L$ de deasupra diagonalei trebuie să fie 0.

    $LL^T$ trebuie să redea $A$ cu precizia de lucru, chiar dacă $A$ este rău condiționată. Nu apela factorizarea din bibliotecă.
define:
  # The largest error in A = L L' among the chosen entries, with L's lower triangle alone.
  misfit: (A, L, chosen) -> max(matrix(rows(A), rows(A), (r, c) -> if(r >= c and chosen(r, c), abs(A[r, c] - dot(L[r][1:c], L[c][1:c])), 0)))/norm(A, 1)
parts:
  - id: code
    type: code
    signature:
      name: cholesky
      parameters:
        - { name: A, type: matrix, rows: n, columns: n }
      results:
        - { name: L, type: matrix, rows: n, columns: n }
    forbid:
      python: [numpy.linalg.cholesky, scipy]
      octave: [chol, ichol, cholupdate, cholinsert, builtin]
    answer: cholesky(A)
    property: { type: cholesky, matrix: A }
    defaults:
      B: matrix(n, n, (r, c) -> random_real(-1, 1))
      A: B + B' + (2*n + 1)*identity(n)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { n: 2, A: '[4, 6; 6, 25]' }
          - { n: 3, A: '[4, 6, -2; 6, 25, 5; -2, 5, 14]' }
      - id: small
        title: { en: Orders 1 and 2, ro: Ordinele 1 și 2 }
        repeat: 2
        each: [{ n: 1 }, { n: 2 }]
      - id: general
        title: { en: Larger matrices, ro: Matrice mai mari }
        weight: 4
        repeat: 7
        with: { n: index + 2 }
      - id: zeros
        title: { en: Zeros that fill in, ro: Zerouri care se completează }
        each: [{ n: 4 }, { n: 6 }]
        with: { A: 'matrix(n, n, (r, c) -> if(r == c, n + random_real(0, 1), if(min(r, c) == 1, -1, 0)))' }
      - id: ill-conditioned
        title: { en: Ill-conditioned matrices and small entries, ro: Matrice rău condiționate și elemente mici }
        weight: 2
        each:
          - { n: 5, A: 'hilbert(5)*random_real(1, 2)' }
          - { n: 7, A: 'hilbert(7)*random_real(1, 2)' }
          - { n: 3, A: 'random_positive_definite(3)/7000' }
    mistakes:
      - code: upper-triangle-left
        holds: misfit(A, L, (r, c) -> true) < 1e-13
        message:
          en: Your lower triangle is right, but there are entries left above the diagonal. Set them to 0.
          ro: Triunghiul inferior este corect, dar au rămas elemente deasupra diagonalei. Pune-le pe 0.
      - code: unit-factor
        answer: ldl(A).L
        message:
          en: This is the $L$ of $LDL^T$, with ones on its diagonal. Cholesky's factor takes in $\sqrt D$.
          ro: Acesta este factorul $L$ din $LDL^T$, cu 1 pe diagonală. Factorul Cholesky îl include și pe $\sqrt D$.
      - code: wrong-diagonal
        holds: misfit(A, L, (r, c) -> r > c) < 1e-13 and misfit(A, L, (r, c) -> r == c) > 1e-5
        message:
          en: Your formula below the diagonal is right, but the one on it is not. The squares of row $i$ of $L$ must add up to $a_{ii}$.
          ro: Formula de sub diagonală este corectă, dar cea de pe diagonală nu. Pătratele elementelor de pe linia $i$ a lui $L$ trebuie să aibă suma $a_{ii}$.
      - code: wrong-below-diagonal
        holds: misfit(A, L, (r, c) -> r == c) < 1e-13 and misfit(A, L, (r, c) -> r > c) > 1e-5
        message:
          en: Your formula on the diagonal is right, but the one below it is not. Rows $i$ and $j$ of $L$ must have the inner product $a_{ij}$. Check the indices in the sum, and the divisor.
          ro: Formula de pe diagonală este corectă, dar cea de sub ea nu. Liniile $i$ și $j$ ale lui $L$ trebuie să aibă produsul scalar $a_{ij}$. Verifică indicii din sumă și împărțitorul.
      - code: wrong-sum
        holds: misfit(A, L, (r, c) -> c == 1) < 1e-13 and misfit(A, L, (r, c) -> c > 1) > 1e-5
        message:
          en: Your first column is right, so the fault is in the sum that the later ones subtract. It runs over all the earlier columns, along rows $i$ and $j$ of $L$.
          ro: Prima coloană este corectă, deci greșeala este în suma pe care o scad celelalte. Ea parcurge toate coloanele anterioare, pe liniile $i$ și $j$ ale lui $L$.
    solutions:
      javascript: |
        function cholesky(A) {
          const L = A.map((row) => row.map(() => 0));
          for (let i = 0; i < A.length; i++)
            for (let j = 0; j <= i; j++) {
              let rest = A[i][j];
              for (let k = 0; k < j; k++) rest -= L[i][k] * L[j][k];
              L[i][j] = i === j ? Math.sqrt(rest) : rest / L[j][j];
            }
          return L;
        }
      python: |
        import numpy as np

        def cholesky(A):
            L = np.zeros_like(A)
            for j in range(len(A)):
                L[j, j] = np.sqrt(A[j, j] - L[j, :j] @ L[j, :j])
                L[j + 1:, j] = (A[j + 1:, j] - L[j + 1:, :j] @ L[j, :j]) / L[j, j]
            return L
    right:
      - name: outer products, in place
        language: python
        source: |
          import numpy as np

          def cholesky(A):
              for k in range(len(A)):
                  A[k:, k] /= A[k, k] ** 0.5
                  A[k + 1:, k + 1:] -= np.outer(A[k + 1:, k], A[k + 1:, k])
              return np.tril(A)
      - name: from Gaussian elimination
        language: javascript
        source: |
          function cholesky(A) {
            for (let k = 0; k < A.length; k++)
              for (let i = k + 1; i < A.length; i++) A[i] = A[i].map((x, j) => x - (A[i][k] / A[k][k]) * A[k][j]);
            return A.map((row, i) => row.map((_, j) => (j > i ? 0 : A[j][i] / Math.sqrt(A[j][j]))));
          }
    wrong:
      - { name: a column for a row in the sum, language: javascript, replace: { 'L[j][k]': 'L[k][j]' }, diagnosis: wrong-sum }
      - { name: one row shared by all, language: javascript, replace: { 'A.map((row) => row.map(() => 0))': 'Array(A.length).fill(A[0].map(() => 0))' }, diagnosis: shared-rows }
      - { name: the upper factor, language: python, replace: { 'return L': 'return L.T' }, diagnosis: transposed }
      - { name: in place and not cleared, language: javascript, replace: { 'A.map((row) => row.map(() => 0))': A }, diagnosis: upper-triangle-left }
      - { name: no square root, language: javascript, replace: { 'Math.sqrt(rest)': rest }, diagnosis: wrong-diagonal }
      - { name: the entries are not squared, language: python, replace: { '- L[j, :j] @ L[j, :j]': '- L[j, :j].sum()' }, diagnosis: wrong-diagonal }
      - { name: divided by the entry of A, language: javascript, replace: { '/ L[j][j]': '/ A[j][j]' }, diagnosis: wrong-below-diagonal }
      - { name: no sum below the diagonal, language: python, replace: { ' - L[j + 1:, :j] @ L[j, :j]': '' }, diagnosis: wrong-below-diagonal }
      - { name: the library's routine, language: python, replace: { 'return L': 'return np.linalg.cholesky(A)' }, diagnosis: forbidden-call }
solution:
  en: |
    Entry $(i, j)$ of $LL^T = A$, for $j \le i$, reads $a_{ij} = \sum_{k \le j} l_{ik}l_{jk}$. Solving it for its last term gives
    $l_{jj} = \sqrt{a_{jj} - \sum_{k<j} l_{jk}^2}$ and $l_{ij} = \big(a_{ij} - \sum_{k<j} l_{ik}l_{jk}\big)/l_{jj}$,
    by rows or by columns. No entry of row $i$ exceeds $\sqrt{a_{ii}}$, so the method is stable without pivoting.
  ro: |
    Elementul $(i, j)$ din $LL^T = A$, pentru $j \le i$, este $a_{ij} = \sum_{k \le j} l_{ik}l_{jk}$. Din ultimul termen rezultă
    $l_{jj} = \sqrt{a_{jj} - \sum_{k<j} l_{jk}^2}$ și $l_{ij} = \big(a_{ij} - \sum_{k<j} l_{ik}l_{jk}\big)/l_{jj}$,
    pe linii sau pe coloane. Niciun element al liniei $i$ nu depășește $\sqrt{a_{ii}}$, deci metoda este stabilă fără pivotare.

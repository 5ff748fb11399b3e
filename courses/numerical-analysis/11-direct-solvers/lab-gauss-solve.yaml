id: lab-gauss-solve
title: { en: 'Lab: Gaussian elimination', ro: 'Laborator: eliminarea gaussiană' }
chapter: direct-solvers
methods: [gauss-elimination, partial-pivoting]
define:
  # One exact step of elimination, with no exchange, takes bordered(B) to B.
  bordered: B -> matrix(rows(B) + 1, rows(B) + 1, (r, c) -> 2^(1 - r)*if(c == 1, 16, c) + if(r > 1 and c > 1, B[r - 1, c - 1], 0))
  led_by: v -> matrix(length(v), length(v), (r, c) -> if(c == 1, v[r], sin(3*r*c + r) + if(c == mod(r, length(v) - 1) + 2, 2 + r, 0)))
  # Without exchanges every pivot is d, and the last column grows by below/d at each step.
  chain: (n, d, below) -> matrix(n, n, (r, c) -> if(c == n, below*(2 + sin(r))/3, if(r == c, d, if(r == c + 1, below, 0))))
  # Elimination on [A | b] that changes only the pivot's column and, if `also` is 1, the last one.
  pivot_row: (M, k) -> fold((p, r) -> if(abs(M[r, k]) > abs(M[p, k]), r, p), k, k:rows(M))
  exchanged: (M, k, p) -> matrix(rows(M), rows(M) + 1, (r, c) -> M[if(r == k, p, if(r == p, k, r)), c])
  cleared: (M, k, also) -> matrix(rows(M), rows(M) + 1, (r, c) -> if(r > k and c == k, 0, M[r, c] - if(r > k and c > rows(M), also*M[r, k]/M[k, k]*M[k, c], 0)))
  finished: M -> back_substitution(matrix(rows(M), rows(M), (r, c) -> M[r, c]), map(r -> M[r, rows(M) + 1], 1:rows(M)))
  column_only: (A, b, also) -> finished(fold((M, k) -> cleared(exchanged(M, k, pivot_row(M, k)), k, also), matrix(rows(A), rows(A) + 1, (r, c) -> if(c > rows(A), b[r], A[r, c])), 1:rows(A)))
statement:
  en: |
    Write `gauss_solve(A, b)`, which solves $Ax = b$ by Gaussian elimination with partial pivoting and
    returns $x$. The matrix is regular, of order $n \ge 1$. You may overwrite `A` and `b`.

    Your $x$ must leave a residual $b - Ax$ as small as rounding allows, even where a pivot would be zero
    or tiny without an exchange of rows. Library solvers, inverses and factorisations, Octave's `\`
    among them, are not allowed.
  ro: |
    Scrie funcția `gauss_solve(A, b)`, care rezolvă sistemul $Ax = b$ prin eliminare gaussiană cu pivotare
    parțială și returnează $x$. Matricea este nesingulară, de ordin $n \ge 1$. Poți suprascrie `A` și `b`.

    Reziduul $b - Ax$ trebuie să fie de ordinul erorilor de rotunjire, chiar și acolo unde, fără o schimbare
    de linii, un pivot ar fi nul sau foarte mic. Nu sunt permise funcțiile de bibliotecă pentru sisteme,
    inverse sau factorizări, nici operatorul `\` din Octave.
parts:
  - id: code
    type: code
    signature:
      name: gauss_solve
      parameters:
        - { name: A, type: matrix, rows: n, columns: n }
        - { name: b, type: vector, size: n }
      results:
        - { name: x, type: vector, size: n }
    forbid:
      python: [scipy, numpy.linalg.solve, numpy.linalg.tensorsolve, numpy.linalg.inv, numpy.linalg.pinv, numpy.linalg.lstsq, numpy.linalg.matrix_power, numpy.linalg.qr, numpy.linalg.svd]
      octave: ['\', mrdivide, linsolve, inv, inverse, pinv, lu, qr, svd, rref, gmres]
    answer: solve(A, b)
    property: { type: linear-system, matrix: A, rhs: b }
    defaults:
      b: A*map(k -> random_real(1, 3)*(-1)^k, 1:rows(A))
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { A: '[4, 1; 2, 3]', b: '[6, 8]' }
          - { A: '[6, -1, 2; 3, 5, 1; -2, 1, 7]', b: '[1, -4, 10]' }
      - id: no-exchange
        title: { en: Systems that need no exchange, ro: Sisteme care nu cer schimbări de linii }
        weight: 2
        repeat: 5
        with: { A: 'matrix(index, index, (r, c) -> random_real(-1, 1) + if(r == c, index + 2, 0))' }
      - id: exchange-example
        title: { en: An example with exchanges, ro: Un exemplu cu schimbări de linii }
        visible: true
        each: [{ A: '[1, 2, 3; 4, 5, 6; 7, 8, 10]', b: '[5, 11, 19]' }]
        reveals: &exchange
          code: wrong-exchange
          message:
            en: Your elimination is right until rows must be exchanged. Look for the pivot from the diagonal down only, exchange the entries of `b` too, and make sure that the first row is not overwritten before it is copied.
            ro: Eliminarea ta este corectă până când trebuie schimbate linii. Caută pivotul doar de la diagonală în jos, schimbă și elementele lui `b` și ai grijă să nu suprascrii prima linie înainte de a o copia.
      - id: general
        title: { en: General matrices, ro: Matrice oarecare }
        weight: 2
        repeat: 4
        with: { A: 'matrix(index + 1, index + 1, (r, c) -> random_real(-5, 5))' }
        reveals: *exchange
      - id: zero-pivot
        title: { en: Zeros on the diagonal, ro: Zerouri pe diagonală }
        weight: 2
        each:
          - A: '[0, 2; 3, 1]'
          - A: led_by([0, 3, 2])
          - A: bordered([0, 1, 2; 3, 1, 1; 1, 5, 2])
        reveals:
          code: missing-pivoting
          message:
            en: Your program fails when a zero reaches the diagonal. At every step, after the earlier columns are eliminated, bring up the row with the largest entry in the column.
            ro: Programul tău dă greș când pe diagonală ajunge un zero. La fiecare pas, după eliminarea coloanelor anterioare, adu sus linia cu cel mai mare element din coloană.
      - id: small-pivot
        title: { en: Small entries on the diagonal, ro: Elemente mici pe diagonală }
        weight: 2
        each:
          - A: '[1e-17, 1; 1, 1]'
          - A: led_by([1e-5, 1, 2, 3])
          - A: led_by([1e-13, 2, 1e-8])
          - A: led_by([1e-13, 1e-8, 2])
          - A: led_by([0, 1e-9, 0, 1e-8, 3])
          - A: bordered(led_by([1e-9, 1, 2]))
          - A: 8*bordered([1e-10, 1; 0.25, 1])
          - A: chain(9, 0.3, 2.9)
          - A: bordered(bordered([1e-10, 1; 2, 1]))
        reveals:
          code: weak-pivoting
          message:
            en: You avoid zero pivots but accept small ones, whose huge multipliers wipe out digits. At every step search the whole column from the diagonal down, and take the entry of largest modulus.
            ro: Eviți pivoții nuli, dar îi accepți pe cei mici, ai căror multiplicatori uriași distrug cifre. La fiecare pas, parcurge toată coloana de la diagonală în jos și ia elementul cu cel mai mare modul.
      - id: negative-pivot
        title: { en: The best pivot is negative, ro: Cel mai bun pivot este negativ }
        each:
          - A: led_by([1e-11, -2, -3])
          - A: led_by([-3, 1e-10, -1, 0])
          - A: '[0, 1; -2, 1]'
          - A: bordered(led_by([-2, -1, 1e-9]))
        reveals:
          code: pivot-without-modulus
          message:
            en: You choose a poor pivot when the large entries of the column are negative. Compare absolute values, on both sides of the comparison.
            ro: Alegi un pivot slab când elementele mari din coloană sunt negative. Compară valorile absolute, în ambii membri ai comparației.
      - id: below-one
        title: { en: All entries below 1, ro: Toate elementele sub 1 }
        each: [{ A: 'chain(4, 0.001, 0.7)' }]
        reveals:
          code: integer-modulus
          message:
            en: Your search for the pivot cannot tell apart entries below 1. Keep the moduli as reals; in C, `abs` is for integers and `fabs` for reals.
            ro: Căutarea pivotului nu deosebește elementele mai mici decât 1. Păstrează modulele ca numere reale; în C, `abs` este pentru întregi, iar `fabs` pentru numere reale.
      - id: nearly-singular
        title: { en: Nearly singular matrices, ro: Matrice aproape singulare }
        each:
          - A: '[3.1, 1.3, 2.7; 1.9, -4.3, 1.1; 5, -3, 3.8000001]'
          - A: '[1.7, 2.3; 3.4, 4.600001]'
        reveals:
          code: unstable-when-ill-conditioned
          message:
            en: Your residual is large only for nearly singular matrices, as happens with an inverse or with determinants. Elimination keeps it small, if you accept a last pivot that is small but not 0.
            ro: Reziduul tău este mare doar pentru matrice aproape singulare, cum se întâmplă când folosești inversa sau determinanți. Eliminarea îl păstrează mic, dacă accepți un ultim pivot mic, dar nenul.
      - id: larger
        title: { en: 'Larger systems, sparse or badly scaled', ro: 'Sisteme mai mari, rare sau prost scalate' }
        each:
          - A: matrix(12, 12, (r, c) -> random_real(-5, 5))
          - A: matrix(8, 8, (r, c) -> 1e9*random_real(-5, 5))
          - A: matrix(6, 6, (r, c) -> if(c == mod(r + 1, 6) + 1 or r == c + 1, random_real(1, 2)*(-1)^r*if(r == c + 1, 1, 3), 0))
          - A: matrix(4, 4, (r, c) -> random_real(1, 2)*if(r > c, 1e-10, if(r == c, 3, 1)))
        reveals:
          code: extreme-entries
          message:
            en: Your program fails only on the larger, sparse or badly scaled systems. Do not fix the size, stop at a zero below the pivot, or treat small entries as zeros.
            ro: Programul tău dă greș doar la sistemele mai mari, rare sau prost scalate. Nu fixa dimensiunea, nu te opri la un zero de sub pivot și nu trata elementele mici ca zerouri.
    mistakes:
      - code: rhs-not-eliminated
        answer: back_substitution(lu(A).U, lu(A).P*b)
        message:
          en: You subtract multiples of the pivot row in `A` but not in `b`. If you compute the multiplier again for `b`, the entry that it comes from is already 0.
          ro: Scazi multipli ai liniei pivot în `A`, dar nu și în `b`. Dacă recalculezi multiplicatorul pentru `b`, elementul din care provine este deja 0.
      - code: wrong-back-substitution
        holds: abs(last(x) - last(solve(A, b))) < 1e-6 and backward_error(A, x, b) > 1e-6
        message:
          en: The last unknown is right, so the elimination works, but the back substitution does not. Go up from the last row, subtract every known term, and then divide by the diagonal entry.
          ro: Ultima necunoscută este corectă, deci eliminarea merge, dar substituția inversă nu. Urcă de la ultima linie, scade toți termenii cunoscuți, apoi împarte la elementul de pe diagonală.
      - code: not-divided
        answer: back_substitution(lu(A).U - diag(diag(lu(A).U)) + identity(rows(A)), forward_substitution(lu(A).L, lu(A).P*b))
        message:
          en: Your back substitution does not divide by the diagonal entries.
          ro: Substituția ta inversă nu împarte la elementele de pe diagonală.
      - code: no-back-substitution
        answer: forward_substitution(lu(A).L, lu(A).P*b)
        message:
          en: You return the right-hand side of the triangular system. That system still has to be solved.
          ro: Returnezi membrul drept al sistemului triunghiular. Acest sistem mai trebuie și rezolvat.
      - code: multiplier-overwritten
        holds: any([0, 1], also -> norm(x - column_only(A, b, also)) <= 1e-6*norm(x))
        message:
          en: You clear the entry below the pivot, but leave the rest of its row as it was. Keep the multiplier in a variable, since the entry that it comes from is 0 after the first subtraction.
          ro: Anulezi elementul de sub pivot, dar lași restul liniei neschimbat. Păstrează multiplicatorul într-o variabilă, căci elementul din care provine este 0 după prima scădere.
    solutions:
      javascript: |
        function gauss_solve(A, b) {
          const n = b.length;
          for (let k = 0; k < n - 1; k++) {
            let p = k;
            for (let i = k + 1; i < n; i++) if (Math.abs(A[i][k]) > Math.abs(A[p][k])) p = i;
            [A[k], A[p]] = [A[p], A[k]];
            [b[k], b[p]] = [b[p], b[k]];
            for (let i = k + 1; i < n; i++) {
              const m = A[i][k] / A[k][k];
              for (let j = k; j < n; j++) A[i][j] -= m * A[k][j];
              b[i] -= m * b[k];
            }
          }
          const x = [...b];
          for (let i = n - 1; i >= 0; i--) {
            for (let j = i + 1; j < n; j++) x[i] -= A[i][j] * x[j];
            x[i] /= A[i][i];
          }
          return x;
        }
      typescript: |
        function gauss_solve(A: number[][], b: number[]): number[] {
          const n = b.length;
          for (let k = 0; k < n - 1; k++) {
            let p = k;
            for (let i = k + 1; i < n; i++) if (Math.abs(A[i][k]) > Math.abs(A[p][k])) p = i;
            [A[k], A[p]] = [A[p], A[k]];
            [b[k], b[p]] = [b[p], b[k]];
            for (let i = k + 1; i < n; i++) {
              const m = A[i][k] / A[k][k];
              for (let j = k; j < n; j++) A[i][j] -= m * A[k][j];
              b[i] -= m * b[k];
            }
          }
          const x = [...b];
          for (let i = n - 1; i >= 0; i--) {
            for (let j = i + 1; j < n; j++) x[i] -= A[i][j] * x[j];
            x[i] /= A[i][i];
          }
          return x;
        }
      python: |
        import numpy as np

        def gauss_solve(A, b):
            n = len(b)
            M = np.column_stack([A, b])
            for k in range(n - 1):
                p = k + np.argmax(np.abs(M[k:, k]))
                M[[k, p]] = M[[p, k]]
                M[k + 1:] -= np.outer(M[k + 1:, k] / M[k, k], M[k])
            x = np.zeros(n)
            for i in reversed(range(n)):
                x[i] = (M[i, n] - M[i, i + 1:n] @ x[i + 1:]) / M[i, i]
            return x
      c: |
        #include <math.h>

        static void swap(double *u, double *v) {
          double kept = *u;
          *u = *v;
          *v = kept;
        }

        void gauss_solve(int n, double A[n][n], double b[n], double x[n]) {
          for (int k = 0; k < n - 1; k++) {
            int p = k;
            for (int i = k + 1; i < n; i++)
              if (fabs(A[i][k]) > fabs(A[p][k])) p = i;
            for (int j = k; j < n; j++) swap(&A[k][j], &A[p][j]);
            swap(&b[k], &b[p]);
            for (int i = k + 1; i < n; i++) {
              double m = A[i][k] / A[k][k];
              for (int j = k; j < n; j++) A[i][j] -= m * A[k][j];
              b[i] -= m * b[k];
            }
          }
          for (int i = n - 1; i >= 0; i--) {
            for (int j = i + 1; j < n; j++) b[i] -= A[i][j] * x[j];
            x[i] = b[i] / A[i][i];
          }
        }
      java: |
        class Solution {
          static double[] gauss_solve(double[][] A, double[] b) {
            int n = b.length;
            for (int k = 0; k < n - 1; k++) {
              int p = k;
              for (int i = k + 1; i < n; i++) if (Math.abs(A[i][k]) > Math.abs(A[p][k])) p = i;
              double[] row = A[k];
              A[k] = A[p];
              A[p] = row;
              double entry = b[k];
              b[k] = b[p];
              b[p] = entry;
              for (int i = k + 1; i < n; i++) {
                double m = A[i][k] / A[k][k];
                for (int j = k; j < n; j++) A[i][j] -= m * A[k][j];
                b[i] -= m * b[k];
              }
            }
            double[] x = b.clone();
            for (int i = n - 1; i >= 0; i--) {
              for (int j = i + 1; j < n; j++) x[i] -= A[i][j] * x[j];
              x[i] /= A[i][i];
            }
            return x;
          }
        }
      octave: |
        function x = gauss_solve(A, b)
          n = numel(b);
          M = [A, b];
          for k = 1:n-1
            [~, p] = max(abs(M(k:n, k)));
            p = p + k - 1;
            M([k, p], :) = M([p, k], :);
            M(k+1:n, :) = M(k+1:n, :) - M(k+1:n, k) / M(k, k) * M(k, :);
          end
          x = zeros(n, 1);
          for i = n:-1:1
            x(i) = (M(i, n+1) - M(i, 1:n) * x) / M(i, i);
          end
        end
    right:
      - name: recursive, on the Schur complement
        language: python
        source: |
          import numpy as np

          def gauss_solve(A, b):
              if len(b) == 0:
                  return b
              p = np.abs(A[:, 0]).argmax()
              rest = np.arange(len(b)) != p
              m = A[rest, 0] / A[p, 0]
              tail = gauss_solve(A[rest, 1:] - np.outer(m, A[p, 1:]), b[rest] - m * b[p])
              return np.append((b[p] - A[p, 1:] @ tail) / A[p, 0], tail)
      - name: eliminates above the pivot too
        language: javascript
        replace: { 'k < n - 1': 'k < n', 'let i = k + 1; i < n; i++) {': 'let i = 0; i < n; i++) { if (i === k) continue;' }
      - name: scaled pivoting
        language: python
        replace: { 'np.abs(M[k:, k])': 'np.abs(M[k:, k]) / np.abs(M[k:, k:n]).max(axis=1)' }
      - name: refuses a pivot near zero
        language: javascript
        replace: { 'const m': 'if (Math.abs(A[k][k]) < 1e-12) throw new Error("singular"); const m' }
    wrong:
      - name: back substitution stops before the first row
        language: javascript
        replace: { 'i >= 0': 'i > 0' }
        diagnosis: first-entry-wrong
      - name: the multiplier computed again for each entry
        language: javascript
        replace: { 'm * A[k][j]': 'A[i][k] / A[k][k] * A[k][j]' }
        diagnosis: multiplier-overwritten
      - name: no pivoting
        language: javascript
        diagnosis: missing-pivoting
        replace: { 'p = i;': 'p = k;' }
      - name: exchanges only at a zero
        language: javascript
        diagnosis: weak-pivoting
        replace: { 'Math.abs(A[i][k]) > Math.abs(A[p][k])': 'A[p][k] === 0' }
      - name: compares with the diagonal, not with the best so far
        language: javascript
        diagnosis: weak-pivoting
        replace: { 'Math.abs(A[p][k])': 'Math.abs(A[k][k])' }
      - name: no absolute value
        language: python
        diagnosis: pivot-without-modulus
        replace: { 'np.abs(M[k:, k])': 'M[k:, k]' }
      - name: b is not exchanged
        language: javascript
        diagnosis: wrong-exchange
        replace: { '[b[k], b[p]] = [b[p], b[k]];': '' }
      - name: exchanges two views of the array
        language: python
        diagnosis: wrong-exchange
        replace: { 'M[[k, p]] = M[[p, k]]': 'M[k], M[p] = M[p], M[k]' }
      - name: b is not eliminated
        language: javascript
        diagnosis: rhs-not-eliminated
        replace: { 'b[i] -= m * b[k];': '' }
      - name: adds the known terms
        language: javascript
        diagnosis: wrong-back-substitution
        replace: { 'x[i] -= A': 'x[i] += A' }
      - name: keeps any pivot above 0.01
        language: javascript
        diagnosis: weak-pivoting
        replace: { 'let p = k;': 'let p = k; if (Math.abs(A[k][k]) < 0.01)' }
      - name: the integer abs
        language: c
        diagnosis: integer-modulus
        replace: { '<math.h>': '<stdlib.h>', 'fabs(A[i][k]) > fabs': 'abs(A[i][k]) > abs' }
      - name: multiplies by the inverse
        language: python
        diagnosis: unstable-when-ill-conditioned
        replace: { 'return x': 'return np.asarray(np.matrix(A).I) @ b' }
      - name: the library's routine
        language: python
        diagnosis: forbidden-call
        replace: { 'return x': 'return np.linalg.solve(A, b)' }
solution:
  en: |
    At step $k$, find the entry of largest modulus in column $k$ from the diagonal down, and exchange its row
    with row $k$, in $b$ as well. Subtract $m_{ik} = a_{ik}/a_{kk}$ times row $k$ from each row below. Since
    $|m_{ik}| \le 1$, no row is swamped by a huge multiple of another. Then, from the last row up,
    $x_i = (b_i - \sum_{j > i} a_{ij} x_j)/a_{ii}$.
  ro: |
    La pasul $k$, caută elementul cu cel mai mare modul din coloana $k$, de la diagonală în jos, și schimbă
    linia lui cu linia $k$, inclusiv în $b$. Din fiecare linie de dedesubt scade linia $k$ înmulțită cu
    $m_{ik} = a_{ik}/a_{kk}$. Cum $|m_{ik}| \le 1$, nicio linie nu este acoperită de un multiplu uriaș al
    alteia. Apoi, de la ultima linie în sus, $x_i = (b_i - \sum_{j > i} a_{ij} x_j)/a_{ii}$.

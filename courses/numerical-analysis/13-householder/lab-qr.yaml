id: lab-qr
title: { en: 'Lab: QR by Householder reflections', ro: 'Laborator: factorizarea QR prin reflexii Householder' }
chapter: householder
methods: [householder-reflection, full-qr]
statement:
  en: |
    Write `qr(A)`, which factors a regular square matrix by Householder reflections and returns $Q$ and
    $R$, in that order: $Q$ is orthogonal, $R$ is upper triangular, and $QR = A$.

    Any signs are accepted on the diagonal of $R$. The three properties must hold to working precision,
    even when the columns of $A$ are nearly dependent or $A$ is nearly triangular already.
  ro: |
    Scrie funcția `qr(A)`, care factorizează o matrice pătratică nesingulară prin reflexii Householder și
    returnează $Q$ și $R$, în această ordine: $Q$ este ortogonală, $R$ este superior triunghiulară și $QR = A$.

    Pe diagonala lui $R$ sunt acceptate orice semne. Cele trei proprietăți trebuie să aibă loc cu precizia
    de lucru, chiar dacă $A$ are coloane aproape dependente sau este deja aproape triunghiulară.
parts:
  - id: code
    type: code
    signature:
      name: qr
      parameters:
        - { name: A, type: matrix, rows: n, columns: n }
      results:
        - { name: Q, type: matrix, rows: n, columns: n }
        - { name: R, type: matrix, rows: n, columns: n }
    forbid:
      python: [numpy.linalg.qr, scipy]
      octave: [builtin, orth, mgorth, qrinsert, qrupdate]
    answer: '[qr(A).Q, qr(A).R]'
    property: { type: qr, matrix: A }
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - A: '[6, 6, 1; 3, 6, 1; 2, 1, 1]'
          - A: '[3, 1; 4, 2]'
      - id: general
        title: { en: General matrices, ro: Matrice oarecare }
        weight: 3
        repeat: 6
        with: { A: 'matrix(index + 1, index + 1, (r, c) -> random_real(-5, 5))' }
      - id: dependent
        title: { en: Nearly dependent columns, ro: Coloane aproape dependente }
        each:
          - A: hilbert(8)*random_real(1, 2)
          - A: vandermonde(linspace(1, random_real(2, 3), 8))
          - A: matrix(4, 4, (r, c) -> r + 1e-9*random_real(-1, 1))
        reveals:
          code: orthogonality-lost
          message:
            en: Your factors are right for well-conditioned matrices, but fail as the columns become nearly dependent. Gram–Schmidt loses orthogonality in just this way; a product of reflections does not.
            ro: Factorii tăi sunt corecți pentru matrice bine condiționate, dar nu și când coloanele devin aproape dependente. Procedeul Gram–Schmidt pierde ortogonalitatea exact așa; un produs de reflexii nu o pierde.
      - id: nearly-triangular
        title: { en: Nearly triangular matrices, ro: Matrice aproape triunghiulare }
        each: [{ s: 1 }, { s: -1 }]
        with: { A: 'matrix(4, 4, (r, c) -> s*random_real(1, 2)*if(r > c, 1e-8, 1))' }
        reveals:
          code: cancelling-sign
          message:
            en: 'You lose accuracy when a column already lies near the axis. In $v = x \pm \|x\| e_1$, choose the sign that adds to $x_1$ instead of cancelling it.'
            ro: 'Pierzi precizie când o coloană este deja aproape de axă. În $v = x \pm \|x\| e_1$, alege semnul care se adună cu $x_1$, nu pe cel care îl anulează.'
      - id: zero-corner
        title: { en: A zero in the first place, ro: Un zero pe prima poziție }
        repeat: 2
        with: { A: 'matrix(index + 2, index + 2, (r, c) -> if(r + c == 2, 0, random_real(1, 5)))' }
        reveals:
          code: sign-of-zero
          message:
            en: Your reflection fails when the first entry of the column is 0. The library's `sign(0)` is 0, and you need 1 or −1.
            ro: Reflexia ta dă greș când primul element al coloanei este 0. Funcția de bibliotecă `sign(0)` dă 0, iar ție îți trebuie 1 sau −1.
    mistakes:
      - code: column-left
        holds: factorisation_error(A, Q, R) < 1e-12 and orthogonality_loss(Q) < 1e-12 and norm(matrix(rows(A), rows(A), (r, c) -> if(r > c and c < rows(A) - 1, R[r, c], 0)), 1) < 1e-12*norm(A, 1)
        message:
          en: One entry is left below the diagonal of $R$, in the last row. A matrix of order $n$ needs $n - 1$ reflections.
          ro: Sub diagonala lui $R$ rămâne un element, pe ultima linie. O matrice de ordin $n$ are nevoie de $n - 1$ reflexii.
      - code: not-a-reflection
        holds: orthogonality_loss(Q) > 0.01 and orthogonality_loss(R) > 0.01 and norm(Q, 1) > 0
        message:
          en: '$Q$ is far from orthogonal, so it is no product of reflections. Check $H = I - 2vv^T/(v^Tv)$: the factor 2, the division, the outer product, and that matrices are multiplied as matrices.'
          ro: '$Q$ este departe de a fi ortogonală, deci nu este un produs de reflexii. Verifică $H = I - 2vv^T/(v^Tv)$: factorul 2, împărțirea, produsul exterior și dacă matricele sunt înmulțite ca matrice.'
    solutions:
      javascript: |
        function qr(A) {
          const n = A.length;
          const R = A.map((row) => [...row]);
          const Q = A.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
          for (let k = 0; k < n - 1; k++) {
            const v = R.map((row, i) => (i < k ? 0 : row[k]));
            v[k] += (v[k] < 0 ? -1 : 1) * Math.hypot(...v);
            const beta = 2 / v.reduce((sum, x) => sum + x * x, 0);
            for (let j = 0; j < n; j++) {
              let [r, q] = [0, 0];
              for (let i = k; i < n; i++) {
                r += v[i] * R[i][j];
                q += Q[j][i] * v[i];
              }
              for (let i = k; i < n; i++) {
                R[i][j] -= beta * r * v[i];
                Q[j][i] -= beta * q * v[i];
              }
            }
          }
          return [Q, R];
        }
      typescript: |
        function qr(A: number[][]): [number[][], number[][]] {
          const n = A.length;
          const R = A.map((row) => [...row]);
          const Q: number[][] = A.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
          for (let k = 0; k < n - 1; k++) {
            const v = R.map((row, i) => (i < k ? 0 : row[k]));
            v[k] += (v[k] < 0 ? -1 : 1) * Math.hypot(...v);
            const beta = 2 / v.reduce((sum, x) => sum + x * x, 0);
            for (let j = 0; j < n; j++) {
              let [r, q] = [0, 0];
              for (let i = k; i < n; i++) {
                r += v[i] * R[i][j];
                q += Q[j][i] * v[i];
              }
              for (let i = k; i < n; i++) {
                R[i][j] -= beta * r * v[i];
                Q[j][i] -= beta * q * v[i];
              }
            }
          }
          return [Q, R];
        }
      python: |
        import numpy as np

        def qr(A):
            n = len(A)
            Q, R = np.eye(n), A.copy()
            for k in range(n - 1):
                v = R[k:, k].copy()
                v[0] += np.copysign(1, v[0]) * np.linalg.norm(v)
                v /= np.linalg.norm(v)
                R[k:, :] -= 2 * np.outer(v, v @ R[k:, :])
                Q[:, k:] -= 2 * np.outer(Q[:, k:] @ v, v)
            return Q, R
      c: |
        #include <math.h>

        void qr(int n, double A[n][n], double Q[n][n], double R[n][n]) {
          for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++) {
              Q[i][j] = i == j;
              R[i][j] = A[i][j];
            }
          for (int k = 0; k < n - 1; k++) {
            double v[n], norm = 0;
            for (int i = k; i < n; i++) {
              v[i] = R[i][k];
              norm = hypot(norm, v[i]);
            }
            v[k] += copysign(norm, v[k]);
            double beta = 1 / (norm * fabs(v[k]));
            for (int j = 0; j < n; j++) {
              double r = 0, q = 0;
              for (int i = k; i < n; i++) {
                r += v[i] * R[i][j];
                q += Q[j][i] * v[i];
              }
              for (int i = k; i < n; i++) {
                R[i][j] -= beta * r * v[i];
                Q[j][i] -= beta * q * v[i];
              }
            }
          }
        }
      java: |
        class Solution {
          static double[][][] qr(double[][] A) {
            int n = A.length;
            double[][] Q = new double[n][n], R = new double[n][];
            for (int i = 0; i < n; i++) {
              Q[i][i] = 1;
              R[i] = A[i].clone();
            }
            for (int k = 0; k < n - 1; k++) {
              double[] v = new double[n];
              double norm = 0;
              for (int i = k; i < n; i++) {
                v[i] = R[i][k];
                norm = Math.hypot(norm, v[i]);
              }
              v[k] += Math.copySign(norm, v[k]);
              double beta = 1 / (norm * Math.abs(v[k]));
              for (int j = 0; j < n; j++) {
                double r = 0, q = 0;
                for (int i = k; i < n; i++) {
                  r += v[i] * R[i][j];
                  q += Q[j][i] * v[i];
                }
                for (int i = k; i < n; i++) {
                  R[i][j] -= beta * r * v[i];
                  Q[j][i] -= beta * q * v[i];
                }
              }
            }
            return new double[][][] {Q, R};
          }
        }
      octave: |
        function [Q, R] = qr(A)
          n = rows(A);
          Q = eye(n);
          R = A;
          for k = 1:n-1
            v = R(k:n, k);
            v(1) = v(1) + (1 - 2 * (v(1) < 0)) * norm(v);
            v = v / norm(v);
            R(k:n, :) = R(k:n, :) - 2 * v * (v' * R(k:n, :));
            Q(:, k:n) = Q(:, k:n) - 2 * (Q(:, k:n) * v) * v';
          end
        end
    right:
      - name: whole reflection matrices, and a positive diagonal
        language: python
        source: |
          import numpy as np

          def qr(A):
              n = len(A)
              Q = np.eye(n)
              for k in range(n):
                  v = np.concatenate([np.zeros(k), A[k:, k]])
                  v[k] += np.linalg.norm(v) if v[k] >= 0 else -np.linalg.norm(v)
                  H = np.eye(n) - 2 * np.outer(v, v) / (v @ v)
                  Q, A = Q @ H, H @ A
              D = np.diag(np.sign(np.diag(A)))
              return (Q @ D).tolist(), np.triu(D @ A).tolist()
      - name: recursive, with Parlett's formula for the other sign
        language: python
        source: |
          import numpy as np

          def qr(A):
              n = len(A)
              if n == 1:
                  return np.eye(1), A
              v, norm = A[:, 0].copy(), np.linalg.norm(A[:, 0])
              v[0] = v[0] - norm if v[0] <= 0 else -(v[1:] @ v[1:]) / (v[0] + norm)
              H = np.eye(n) - 2 * np.outer(v, v) / (v @ v) if v.any() else np.eye(n)
              Q, R = np.eye(n), H @ A
              Q[1:, 1:], R[1:, 1:] = qr(R[1:, 1:])
              return H @ Q, R
      - name: R recomputed from Q
        language: python
        replace: { 'return Q, R': 'return Q, np.triu(Q.T @ A)' }
    wrong:
      - name: modified Gram–Schmidt
        language: python
        source: |
          import numpy as np

          def qr(A):
              n = len(A)
              R = np.zeros((n, n))
              for k in range(n):
                  R[k, k] = np.linalg.norm(A[:, k])
                  A[:, k] /= R[k, k]
                  R[k, k + 1:] = A[:, k] @ A[:, k + 1:]
                  A[:, k + 1:] -= np.outer(A[:, k], R[k, k + 1:])
              return A, R
        diagnosis: orthogonality-lost
      - name: always the same sign
        language: javascript
        replace: { '(v[k] < 0 ? -1 : 1)': '-1' }
        diagnosis: cancelling-sign
      - name: sign(0) is 0
        language: python
        replace: { 'np.copysign(1, v[0])': 'np.sign(v[0])' }
        diagnosis: sign-of-zero
      - name: the reflections multiplied in the other order
        language: python
        replace: { 'Q[:, k:] -= 2 * np.outer(Q[:, k:] @ v, v)': 'Q[k:, :] -= 2 * np.outer(v, v @ Q[k:, :])' }
        diagnosis: transposed
      - name: one reflection too few
        language: javascript
        replace: { 'k < n - 1': 'k < n - 2' }
        diagnosis: column-left
      - name: the factor 2 forgotten
        language: javascript
        replace: { 'beta = 2 /': 'beta = 1 /' }
        diagnosis: not-a-reflection
      - name: R before Q
        language: javascript
        replace: { '[Q, R]': '[R, Q]' }
        diagnosis: results-swapped
      - name: single precision
        language: python
        replace: { 'np.eye(n), A.copy()': 'np.eye(n, dtype=np.float32), A.astype(np.float32)' }
        diagnosis: single-precision
      - name: the library's routine
        language: python
        replace: { 'return Q, R': 'return np.linalg.qr(A)' }
        diagnosis: forbidden-call
solution:
  en: |
    At step $k$, let $x$ be column $k$ from the diagonal down, and $v = x + \operatorname{sign}(x_1)\|x\|e_1$,
    with the sign of 0 taken as 1. The reflection $H_k = I - 2vv^T/(v^Tv)$ takes $x$ onto the first axis,
    and this sign avoids cancellation in $v_1$. After $n - 1$ steps, $R = H_{n-1} \cdots H_1 A$ and
    $Q = H_1 \cdots H_{n-1}$. Each $H_k$ is orthogonal to rounding whatever $A$ is, and so is $Q$.
  ro: |
    La pasul $k$, fie $x$ coloana $k$ de la diagonală în jos și $v = x + \operatorname{sign}(x_1)\|x\|e_1$,
    cu semnul lui 0 luat 1. Reflexia $H_k = I - 2vv^T/(v^Tv)$ îl duce pe $x$ pe prima axă, iar acest semn
    evită anularea în $v_1$. După $n - 1$ pași, $R = H_{n-1} \cdots H_1 A$ și $Q = H_1 \cdots H_{n-1}$.
    Fiecare $H_k$ este ortogonală până la rotunjiri, oricare ar fi $A$, deci la fel este și $Q$.

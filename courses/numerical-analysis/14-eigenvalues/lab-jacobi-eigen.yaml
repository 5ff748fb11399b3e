id: lab-jacobi-eigen
title: { en: "Lab: eigenvalues by Jacobi's rotations", ro: 'Laborator: valori proprii prin rotații Jacobi' }
chapter: eigenvalues
methods: [jacobi-rotations]
statement:
  en: |
    Write `jacobi_eigen(A, tol)`, which diagonalises a symmetric matrix of order $n \ge 2$ by Jacobi's rotations. It
    returns the vector of eigenvalues and then a matrix whose column $k$ is an eigenvector for value $k$. Any
    order and any signs are accepted.

    Rotate at the largest entry off the diagonal, or at each in turn. Stop when those entries are below `tol` in
    absolute value; you may test the largest or their norm. Each pair must satisfy
    $\|Av - \lambda v\| \le n \cdot \mathrm{tol} \cdot \|A\|_F \|v\|$. Do not call a library routine for eigenvalues.
  ro: |
    Scrie funcția `jacobi_eigen(A, tol)`, care diagonalizează o matrice simetrică de ordin $n \ge 2$ prin rotații Jacobi.
    Ea returnează vectorul valorilor proprii, apoi o matrice a cărei coloană $k$ este un vector propriu pentru valoarea
    $k$. Sunt acceptate orice ordine și orice semne.

    Rotește la cel mai mare element din afara diagonalei sau la fiecare, pe rând. Oprește-te când aceste elemente sunt
    sub `tol` în modul; poți testa maximul sau norma lor. Fiecare pereche trebuie să verifice
    $\|Av - \lambda v\| \le n \cdot \mathrm{tol} \cdot \|A\|_F \|v\|$. Nu apela funcții de bibliotecă pentru valori proprii.
define:
  spectrum: (A, values, tol) -> norm(sort(values) - eig_symmetric(A).values) < 10*tol*norm(A, "fro")
  # The size of what the columns of V leave off the diagonal of A.
  left: (A, V) -> (D -> norm(D - diag(diag(D)), "fro")/norm(A, "fro"))(V'*A*V)
parts:
  - id: code
    type: code
    signature:
      name: jacobi_eigen
      parameters:
        - { name: A, type: matrix, rows: n, columns: n }
        - { name: tol, type: real }
      results:
        - { name: values, type: vector, size: n }
        - { name: vectors, type: matrix, rows: n, columns: n }
    forbid:
      python: [scipy, numpy.linalg.eig, numpy.linalg.eigh, numpy.linalg.eigvals, numpy.linalg.eigvalsh, numpy.linalg.svd, numpy.linalg.qr, numpy.roots]
      octave: [eig, eigs, svd, svds, schur, qr, roots]
    answer: '[eig_symmetric(A).values, eig_symmetric(A).vectors]'
    property: { type: eigenpairs, matrix: A }
    within: rows(A)*tol
    defaults:
      B: matrix(n, n, (r, c) -> random_real(-2, 2))
      A: B + B'
      tol: 1e-10
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { n: 2, A: '[5, 2; 2, 2]' }
          - { n: 3, A: '[4, 1, -2; 1, 2, 0; -2, 0, 3]' }
      - id: general
        title: { en: General symmetric matrices, ro: Matrice simetrice oarecare }
        weight: 4
        repeat: 6
        with: { n: index + 1 }
      - id: tolerances
        title: { en: Other tolerances, ro: Alte toleranțe }
        weight: 2
        repeat: 2
        each: [{ n: 4, tol: 1e-6 }, { n: 5, tol: 1e-12 }, { n: 6, tol: 1e-12 }]
      - id: negative
        title: { en: Negative entries off the diagonal, ro: Elemente negative în afara diagonalei }
        each: [{ n: 3 }, { n: 4 }]
        with: { A: 'matrix(n, n, (r, c) -> if(r == c, random_real(1, 9), -3/(r + c)))' }
      - id: nearly-diagonal
        title: { en: Nearly diagonal matrices, ro: Matrice aproape diagonale }
        each: [{ n: 3, s: 1e-6 }, { n: 4, s: 3e-8 }]
        with: { A: 'matrix(n, n, (r, c) -> if(r == c, r/2 + random_real(0, 0.2), s*(1 + 1/(r + c))))' }
      - id: equal-diagonal
        title: { en: Equal entries on the diagonal, ro: Elemente egale pe diagonală }
        each:
          - { n: 2, A: '[3, -2; -2, 3]' }
          - { n: 3, A: '[1, 2, 3; 2, 1, -1; 3, -1, 1]' }
          - { n: 4, A: 'ones(4, 4) + identity(4)' }
        reveals:
          code: equal-diagonal
          message: &equal-diagonal
            en: Your rotation fails when $a_{pp} = a_{qq}$. The angle is then $\pm\pi/4$. Beware of dividing by the difference, and of `sign(0)`, which is 0.
            ro: Rotația ta dă greș când $a_{pp} = a_{qq}$. Unghiul este atunci $\pm\pi/4$. Ai grijă la împărțirea cu diferența și la `sign(0)`, care este 0.
      - id: zeros
        title: { en: Zeros off the diagonal, ro: Zerouri în afara diagonalei }
        each:
          - { n: 3, A: 'diag([3, -1, 2])' }
          - { n: 4, A: '[2, 0, 0, 0; 0, 2, 0, 0; 0, 0, 5, 1; 0, 0, 1, -3]' }
          - { n: 4, A: '[1, 0, 0, 2; 0, 3, 0, 0; 0, 0, -2, 0; 2, 0, 0, 6]' }
        reveals:
          code: zero-entry
          message:
            en: You fail when entries off the diagonal are 0 already. Look at all of them before you stop, and do not rotate at a zero.
            ro: Greșești când unele elemente din afara diagonalei sunt deja 0. Verifică-le pe toate înainte să te oprești și nu roti la un zero.
    mistakes:
      - code: equal-diagonal
        holds: min(diag(A)) == max(diag(A))
        message: *equal-diagonal
      - code: pairs-mismatched
        holds: spectrum(A, values, tol) and orthogonality_loss(vectors) < 1e-9 and left(A, vectors) < 10*tol
        message:
          en: Your values and your vectors are right, but they are not in the same order. If you sort the values, move the columns with them.
          ro: Valorile și vectorii tăi sunt corecți, dar nu sunt în aceeași ordine. Dacă sortezi valorile, mută și coloanele odată cu ele.
      - code: stopped-early
        holds: orthogonality_loss(vectors) < 1e-9 and norm(diag(vectors'*A*vectors) - values) < 1e-12*norm(A, "fro")
        message:
          en: Your rotations are applied correctly, but you stop while entries off the diagonal are still above `tol`. Test the absolute values of all of them, unsquared, and check that each rotation does make its entry 0.
          ro: Aplici corect rotațiile, dar te oprești când în afara diagonalei mai sunt elemente peste `tol`. Testează modulele tuturor, nu pătratele lor, și verifică dacă fiecare rotație chiar își anulează elementul.
      - code: rotations-not-accumulated
        holds: spectrum(A, values, tol) and (orthogonality_loss(vectors) > 1e-5 or norm(A*vectors' - vectors'*diag(values), "fro") > 10*tol*norm(A, "fro"))
        message:
          en: Your eigenvalues are right, but the vectors are not. Multiply the matrix of vectors on the right by each rotation, and compute both new columns from the old ones.
          ro: Valorile proprii sunt corecte, dar vectorii nu. Înmulțește la dreapta matricea vectorilor cu fiecare rotație și calculează ambele coloane noi din cele vechi.
      - code: not-a-similarity
        holds: abs(norm(values) - norm(A, "fro")) > 1e-5*norm(A, "fro") and abs(total(values) - trace(A)) > 1e-5*norm(A, "fro")
        message:
          en: Your values do not add up to the trace, so your update is not $J^TAJ$. Rotate both the rows and the columns, and compute each new pair of entries from the old pair.
          ro: Suma valorilor tale nu este urma matricei, deci actualizarea ta nu este $J^TAJ$. Rotește și liniile, și coloanele și calculează fiecare pereche nouă de elemente din perechea veche.
      - code: wrong-update
        holds: orthogonality_loss(vectors) < 1e-9 and abs(total(values) - trace(A)) < 1e-12*norm(A, "fro") and not spectrum(A, values, tol)
        message:
          en: Your rotations are orthogonal and keep the trace, but the eigenvalues change. Check the other entries of rows and columns $p$ and $q$, and compute each new pair from the old pair.
          ro: Rotațiile tale sunt ortogonale și păstrează urma, dar valorile proprii se schimbă. Verifică celelalte elemente ale liniilor și coloanelor $p$ și $q$ și calculează fiecare pereche nouă din perechea veche.
    solutions:
      javascript: |
        function jacobi_eigen(A, tol) {
          const n = A.length;
          const V = A.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
          for (let step = 0; step < 20 * n * n; step++) {
            let [p, q] = [0, 1];
            for (let i = 0; i < n; i++)
              for (let j = i + 1; j < n; j++) if (Math.abs(A[i][j]) > Math.abs(A[p][q])) [p, q] = [i, j];
            if (Math.abs(A[p][q]) < tol) break;
            const theta = (A[q][q] - A[p][p]) / (2 * A[p][q]);
            const t = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.hypot(theta, 1));
            const c = 1 / Math.hypot(t, 1);
            const turn = (u, v) => [c * (u - t * v), c * (t * u + v)];
            for (const row of [...A, ...V]) [row[p], row[q]] = turn(row[p], row[q]);
            for (let j = 0; j < n; j++) [A[p][j], A[q][j]] = turn(A[p][j], A[q][j]);
          }
          return [A.map((row, i) => row[i]), V];
        }
      python: |
        import numpy as np

        def jacobi_eigen(A, tol):
            n = len(A)
            V = np.eye(n)
            for step in range(20 * n * n):
                off = np.abs(np.triu(A, 1))
                if off.max() < tol:
                    break
                p, q = np.unravel_index(off.argmax(), off.shape)
                angle = np.pi / 4 if A[p, p] == A[q, q] else np.arctan(2 * A[p, q] / (A[q, q] - A[p, p])) / 2
                J = np.eye(n)
                J[p, p] = J[q, q] = np.cos(angle)
                J[p, q], J[q, p] = np.sin(angle), -np.sin(angle)
                A, V = J.T @ A @ J, V @ J
            return np.diag(A), V
      c: |
        #include <math.h>

        static void turn(double *u, double *v, double c, double s) {
          double old = *u;
          *u = c * old - s * *v;
          *v = s * old + c * *v;
        }

        void jacobi_eigen(int n, double A[n][n], double tol, double values[n], double vectors[n][n]) {
          for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++) vectors[i][j] = i == j;
          for (int rotated = 1; rotated;) {
            rotated = 0;
            for (int p = 0; p < n; p++)
              for (int q = p + 1; q < n; q++) {
                if (fabs(A[p][q]) < tol) continue;
                double theta = (A[q][q] - A[p][p]) / (2 * A[p][q]);
                double t = copysign(1, theta) / (fabs(theta) + hypot(theta, 1));
                double c = 1 / hypot(t, 1), s = t * c;
                for (int k = 0; k < n; k++) turn(&A[k][p], &A[k][q], c, s);
                for (int k = 0; k < n; k++) turn(&A[p][k], &A[q][k], c, s);
                for (int k = 0; k < n; k++) turn(&vectors[k][p], &vectors[k][q], c, s);
                rotated = 1;
              }
          }
          for (int i = 0; i < n; i++) values[i] = A[i][i];
        }
    right:
      - name: sorted, with a test relative to the norm
        language: python
        replace:
          'off.max() < tol': 'off.max() < tol * np.linalg.norm(A)'
          'return np.diag(A), V': 'k = np.argsort(-np.diag(A)); return np.diag(A)[k], -V[:, k]'
      - name: cyclic sweeps until the norm is small
        language: javascript
        source: &cyclic |
          function jacobi_eigen(A, tol) {
            const V = A.map((row, i) => row.map((_, j) => +(i === j)));
            const off = () => Math.hypot(...A.flatMap((row, i) => row.filter((_, j) => j !== i)));
            for (let sweep = 0; sweep < 50 && off() > tol; sweep++)
              for (let p = 0; p < A.length; p++)
                for (let q = p + 1; q < A.length; q++) {
                  if (A[p][q] === 0) continue;
                  const angle = Math.atan((2 * A[p][q]) / (A[p][p] - A[q][q])) / 2;
                  const turn = (u, v) => [Math.cos(angle) * u + Math.sin(angle) * v, Math.cos(angle) * v - Math.sin(angle) * u];
                  for (const row of [...A, ...V]) [row[p], row[q]] = turn(row[p], row[q]);
                  A.forEach((_, j) => ([A[p][j], A[q][j]] = turn(A[p][j], A[q][j])));
                }
            return [A.map((row, i) => row[i]), V];
          }
    wrong:
      - { name: only the corner is rotated, language: python, replace: { 'A, V = J.T @ A @ J, V @ J': 'k = np.ix_([p, q], [p, q]); A[k], V = J[k].T @ A[k] @ J[k], V @ J' }, diagnosis: wrong-update }
      - { name: vectors as rows, language: python, replace: { 'np.diag(A), V': 'np.diag(A), V.T' }, diagnosis: transposed }
      - { name: only the values are sorted, language: python, replace: { 'return np.diag(A)': 'return np.sort(np.diag(A))' }, diagnosis: pairs-mismatched }
      - { name: multiplied on the left, language: python, replace: { 'V @ J': 'J @ V' }, diagnosis: rotations-not-accumulated }
      - { name: a square is tested, language: javascript, replace: { 'Math.abs(A[p][q]) < tol': 'A[p][q] ** 2 < tol' }, diagnosis: stopped-early }
      - { name: a single sweep, language: javascript, source: *cyclic, replace: { 'sweep < 50': 'sweep < 1' }, diagnosis: stopped-early }
      - { name: sign(0) is 0, language: javascript, replace: { '(theta < 0 ? -1 : 1)': 'Math.sign(theta)' }, diagnosis: equal-diagonal }
      - { name: rotates at a zero, language: javascript, source: *cyclic, replace: { 'if (A[p][q] === 0) continue;': '' }, diagnosis: zero-entry }
      - { name: only the columns are rotated, language: python, replace: { 'J.T @ A @ J': 'A @ J' }, diagnosis: not-a-similarity }
      - { name: the library's routine, language: python, replace: { 'return np.diag(A), V': 'return np.linalg.eigh(A)' }, diagnosis: forbidden-call }
solution:
  en: |
    A rotation $J$ in the plane $(p, q)$, with $J_{pq} = \sin\varphi$, makes entry $(p, q)$ of $J^TAJ$ zero when
    $\cot 2\varphi = \theta = (a_{qq} - a_{pp})/(2a_{pq})$. Take the smaller angle,
    $\tan\varphi = \pm 1/(|\theta| + \sqrt{\theta^2 + 1})$ with the sign of $\theta$, and 1 if $\theta = 0$. Each rotation lowers
    the sum of squares off the diagonal by $2a_{pq}^2$, so the matrix tends to a diagonal $D$. The product
    $V = J_1J_2\cdots$ satisfies $AV = VD$, so its columns are the eigenvectors.
  ro: |
    O rotație $J$ în planul $(p, q)$, cu $J_{pq} = \sin\varphi$, anulează elementul $(p, q)$ al lui $J^TAJ$ când
    $\operatorname{ctg} 2\varphi = \theta = (a_{qq} - a_{pp})/(2a_{pq})$. Alege unghiul mai mic,
    $\operatorname{tg}\varphi = \pm 1/(|\theta| + \sqrt{\theta^2 + 1})$ cu semnul lui $\theta$, respectiv 1 dacă $\theta = 0$. Fiecare
    rotație scade cu $2a_{pq}^2$ suma pătratelor din afara diagonalei, deci matricea tinde la o matrice diagonală $D$. Produsul
    $V = J_1J_2\cdots$ verifică $AV = VD$, deci coloanele lui sunt vectorii proprii.

id: lab-lu
title: { en: 'Lab: PA = LU', ro: 'Laborator: factorizarea PA = LU' }
chapter: direct-solvers
methods: [plu, partial-pivoting]
statement:
  en: |
    Write `lu(A)`, which factors a regular square matrix by elimination with partial pivoting and returns the
    matrices $P$, $L$ and $U$, in that order, with $PA = LU$. $P$ is a permutation matrix, $L$ is lower triangular
    with ones on its diagonal, and $U$ is upper triangular.

    Each pivot is an entry of largest absolute value in its column, from the diagonal down. Break ties as you like.
  ro: |
    Scrie funcția `lu(A)`, care factorizează o matrice pătratică nesingulară prin eliminare cu pivotare parțială și
    returnează matricele $P$, $L$ și $U$, în această ordine, cu $PA = LU$. $P$ este o matrice de permutare, $L$ este
    inferior triunghiulară, cu 1 pe diagonală, iar $U$ este superior triunghiulară.

    Fiecare pivot este un element de modul maxim din coloana lui, de la diagonală în jos. La egalitate, alege cum vrei.
parts:
  - id: code
    type: code
    signature:
      name: lu
      parameters:
        - { name: A, type: matrix, rows: n, columns: n }
      results:
        - { name: P, type: matrix, rows: n, columns: n }
        - { name: L, type: matrix, rows: n, columns: n }
        - { name: U, type: matrix, rows: n, columns: n }
    forbid:
      python: [scipy]
      octave: [builtin, luupdate, ilu]
    answer: '[lu(A).P, lu(A).L, lu(A).U]'
    property: { type: plu, matrix: A }
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - A: '[1, 2; 4, 3]'
          - A: '[1, 5, 2; 2, 1, 1; -4, 2, 6]'
      - id: in-order
        title: { en: No exchange is needed, ro: Nu este nevoie de interschimbări }
        repeat: 4
        with: { A: 'matrix(index, index, (r, c) -> random_real(-1, 1) + if(r == c, 6, 0))' }
      - id: general
        title: { en: General matrices, ro: Matrice oarecare }
        weight: 4
        repeat: 7
        with: { A: 'matrix(index + 2, index + 2, (r, c) -> random_real(-5, 5))' }
      - id: cycles
        title: { en: An exchange at every step, ro: O interschimbare la fiecare pas }
        weight: 2
        each: [{ n: 2, s: -1 }, { n: 3, s: 1 }, { n: 4, s: -1 }, { n: 6, s: 1 }]
        with: { A: 'matrix(n, n, (r, c) -> random_real(-1, 1) + if(mod(r - c - 1, n) == 0, 8*s, 0))' }
      - id: zeros
        title: { en: Zero and tiny entries on the diagonal, ro: Elemente nule sau foarte mici pe diagonală }
        weight: 2
        each:
          - A: matrix(4, 4, (r, c) -> if(r == c, 0, random_real(1, 5)))
          - A: matrix(3, 3, (r, c) -> random_real(1, 5)*if(r == c, 1e-17, 1))
          - A: '[0, 0, 2, 0; 3, 0, 0, 1; 0, 0, 0, -5; 0, 7, 1, 0]'
      - id: small
        title: { en: Small entries and nearly dependent rows, ro: Elemente mici și linii aproape dependente }
        each:
          - A: matrix(4, 4, (r, c) -> random_real(-0.01, 0.01))
          - A: hilbert(6)*random_real(1, 2)
    mistakes:
      - code: no-pivoting
        holds: P == identity(rows(A)) and lu(A).swaps > 0 and U[1] == A[1] and not U == lu(A).U
        message:
          en: You never exchange rows. Before each step, bring the largest entry of the column up to the diagonal.
          ro: Nu interschimbi niciodată liniile. Înainte de fiecare pas, adu pe diagonală cel mai mare element al coloanei.
      - code: exchanges-not-recorded
        holds: P == identity(rows(A)) and factorisation_error(lu(A).P*A, L, U) < 1e-12
        message:
          en: Your $L$ and $U$ are right, but $P$ is still the identity. Exchange its rows along with those of the matrix.
          ro: $L$ și $U$ sunt corecte, dar $P$ a rămas matricea unitate. Interschimbă-i liniile odată cu ale matricei.
      - code: multipliers-not-exchanged
        holds: P == lu(A).P and norm(U - lu(A).U, 1) < 1e-9*norm(A, 1) and all(1:rows(A), c -> norm(sort(column(L, c)) - sort(column(lu(A).L, c))) < 1e-7)
        message:
          en: Your multipliers are right, but in the wrong rows of $L$. When you exchange two rows, exchange the multipliers already found in them, and only those.
          ro: Multiplicatorii tăi sunt corecți, dar stau pe linii greșite în $L$. Când interschimbi două linii, interschimbă și multiplicatorii deja găsiți pe ele, și numai pe aceștia.
      - code: multipliers-negated
        holds: factorisation_error(P*A, 2*identity(rows(A)) - L, U) < 1e-12
        message:
          en: The entries of $L$ below the diagonal have the wrong sign. $L$ undoes the elimination, so it holds the multiples that you subtracted.
          ro: Elementele lui $L$ de sub diagonală au semnul greșit. $L$ inversează eliminarea, deci conține multiplii pe care i-ai scăzut.
    solutions:
      javascript: |
        function lu(A) {
          const n = A.length;
          const U = A.map((row) => [...row]);
          const L = A.map((row) => row.map(() => 0));
          const P = A.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
          for (let k = 0; k < n; k++) {
            let p = k;
            for (let i = k + 1; i < n; i++) if (Math.abs(U[i][k]) > Math.abs(U[p][k])) p = i;
            for (const M of [P, L, U]) [M[k], M[p]] = [M[p], M[k]];
            L[k][k] = 1;
            for (let i = k + 1; i < n; i++) {
              L[i][k] = U[i][k] / U[k][k];
              for (let j = k + 1; j < n; j++) U[i][j] -= L[i][k] * U[k][j];
              U[i][k] = 0;
            }
          }
          return [P, L, U];
        }
      python: |
        import numpy as np

        def lu(A):
            n = len(A)
            A, P = A.copy(), np.eye(n)
            for k in range(n - 1):
                p = k + np.argmax(np.abs(A[k:, k]))
                A[[k, p]], P[[k, p]] = A[[p, k]], P[[p, k]]
                A[k + 1:, k] /= A[k, k]
                A[k + 1:, k + 1:] -= np.outer(A[k + 1:, k], A[k, k + 1:])
            return P, np.tril(A, -1) + np.eye(n), np.triu(A)
    right:
      - { name: rounding left below the diagonal and the last of equal pivots, language: javascript, replace: { 'j = k + 1': 'j = 0', 'U[i][k] = 0;': '', ') > Math': ') >= Math' } }
      - name: recursive
        language: python
        source: |
          import numpy as np

          def lu(A):
              n = len(A)
              if n == 1:
                  return np.eye(1), np.eye(1), A
              order = np.argsort(-abs(A[:, 0]))
              P, L, U = np.eye(n)[order], np.eye(n), np.triu(A[order])
              m = A[order[1:], 0] / U[0, 0]
              Q, L[1:, 1:], U[1:, 1:] = lu(A[order[1:], 1:] - np.outer(m, U[0, 1:]))
              P[1:], L[1:, 0] = Q @ P[1:], Q @ m
              return P, L, U
    wrong:
      - { name: rows exchanged through views, language: python, replace: { 'A[[k, p]], P[[k, p]] = A[[p, k]], P[[p, k]]': 'A[k], A[p], P[k], P[p] = A[p], A[k], P[p], P[k]' }, diagnosis: row-overwritten }
      - { name: no pivoting, language: javascript, replace: { ') p = i': ') p = k' }, diagnosis: no-pivoting }
      - { name: no absolute value, language: javascript, replace: { 'Math.abs(U[i][k]) > Math.abs(U[p][k])': 'U[i][k] > U[p][k]' }, diagnosis: weak-pivoting }
      - { name: exchanges only at a zero, language: javascript, replace: { 'Math.abs(U[i][k]) > Math.abs(U[p][k])': 'U[p][k] === 0' }, diagnosis: weak-pivoting }
      - { name: L is not exchanged, language: javascript, replace: { 'of [P, L, U]': 'of [P, U]' }, diagnosis: multipliers-not-exchanged }
      - { name: P is not exchanged, language: javascript, replace: { 'of [P, L, U]': 'of [L, U]' }, diagnosis: exchanges-not-recorded }
      - { name: A = PLU, language: python, replace: { 'return P,': 'return P.T,' }, diagnosis: transposed }
      - { name: the order of Octave's lu, language: javascript, replace: { 'return [P, L, U]': 'return [L, U, P]' }, diagnosis: results-swapped }
      - { name: no ones on the diagonal, language: javascript, replace: { 'L[k][k] = 1;': '' }, diagnosis: not-unit-diagonal }
      - { name: negated multipliers, language: python, replace: { 'np.tril(A, -1)': '-np.tril(A, -1)' }, diagnosis: multipliers-negated }
solution:
  en: |
    At step $k$, find the row $p \ge k$ with the largest $|u_{pk}|$, and exchange rows $k$ and $p$ in $U$, in $P$
    and in the columns of $L$ already filled. Then store $l_{ik} = u_{ik}/u_{kk}$ and subtract $l_{ik}$ times
    row $k$ from each row $i > k$. The multipliers travel with their rows, so the result is that of elimination
    without exchanges on $PA$, and every $|l_{ik}| \le 1$.
  ro: |
    La pasul $k$, găsește linia $p \ge k$ cu $|u_{pk}|$ maxim și interschimbă liniile $k$ și $p$ în $U$, în $P$ și în
    coloanele deja completate ale lui $L$. Apoi memorează $l_{ik} = u_{ik}/u_{kk}$ și scade din fiecare linie $i > k$
    linia $k$ înmulțită cu $l_{ik}$. Multiplicatorii se mută odată cu liniile lor, deci rezultatul este cel al eliminării
    fără interschimbări pentru $PA$, iar $|l_{ik}| \le 1$.

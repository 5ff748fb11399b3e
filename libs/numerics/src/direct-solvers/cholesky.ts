import { rationals } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { type Entry, exactMatrix } from '../matrices/entries';
import { ExactWork, integerMatrix, timesSquareRoot, widestBits } from '../matrices/integers';
import { pack, unpack } from '../matrices/packed';
import { isPositiveDefinite } from '../matrices/properties';
import type { Matrix } from '../matrices/shape';
import { requireSymmetric, symmetrised } from '../matrices/symmetry';
import { ldl } from './ldl';

function notPositiveDefinite(): NumericalFailure {
  return new NumericalFailure('not-positive-definite', 'The matrix is not positive definite.');
}

/** The lower L with A = L Lᵀ and a positive diagonal, in n³/3 operations. Backward stable. */
export function cholesky(A: Matrix): number[][] {
  requireSymmetric(A);
  const n = A.length;
  const a = pack(A, n, 1);
  for (let j = 0; j < n; j++) {
    const top = j * n;
    let square = a[top + j];
    for (let k = 0; k < j; k++) square -= a[top + k] * a[top + k];
    if (!(square > 0)) throw notPositiveDefinite();
    const pivot = (a[top + j] = Math.sqrt(square));
    // Two rows at a time, which halves the reads of row j. An odd last row pairs with itself.
    for (let row = top + n; row < a.length; row += 2 * n) {
      const next = Math.min(row + n, a.length - n);
      let first = a[row + j];
      let second = a[next + j];
      for (let k = 0; k < j; k++) {
        const above = a[top + k];
        first -= a[row + k] * above;
        second -= a[next + k] * above;
      }
      a[row + j] = first / pivot;
      a[next + j] = second / pivot;
    }
  }
  return unpack(a, [n, n], [n, 1], -n, 0);
}

/** The same factor from the exact L D Lᵀ: each entry is a fraction or is rounded once. */
export function exactCholesky(A: Matrix<Entry>): Entry[][] {
  const S = exactMatrix(symmetrised(A));
  if (!isPositiveDefinite(S)) throw notPositiveDefinite();
  const bits = S.length * widestBits(integerMatrix(S).rows.flat());
  new ExactWork('The exact Cholesky factor').chargeReductions(S.length ** 3 / 2, bits);
  const { L, d } = ldl(rationals, S);
  return L.map((row) => row.map((entry, j) => timesSquareRoot(entry, d[j])));
}

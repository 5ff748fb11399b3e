import { pack, requireFinite, unpack } from '../matrices/packed';
import { type Matrix, matrixOrder } from '../matrices/shape';

/** Row i of L U is row rowOrder[i] of A. */
export interface LuFactors {
  L: number[][];
  U: number[][];
  rowOrder: number[];
  swaps: number;
}

/**
 * P A = L U with partial pivoting, for singular matrices too: the dense kernel, which rounds just
 * as `eliminate` does in doubles. The backward error is n eps times the growth of the entries.
 */
export function luFactor(A: Matrix): LuFactors {
  const n = matrixOrder(A);
  const a = pack(A, n, 1);
  const rowOrder = A.map((_, i) => i);
  let swaps = 0;
  for (let k = 0; k < n - 1; k++) {
    const top = k * n;
    let p = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(a[i * n + k]) > Math.abs(a[p * n + k])) p = i;
    if (p !== k) {
      for (let j = 0; j < n; j++) {
        const entry = a[top + j];
        a[top + j] = a[p * n + j];
        a[p * n + j] = entry;
      }
      [rowOrder[k], rowOrder[p]] = [rowOrder[p], rowOrder[k]];
      swaps++;
    }
    if (a[top + k] !== 0) eliminateBelow(a, n, k);
  }
  requireFinite(a);
  const L = unpack(a, [n, n], [n, 1], -n, -1);
  for (let i = 0; i < n; i++) L[i][i] = 1;
  return { L, U: unpack(a, [n, n], [n, 1], 0), rowOrder, swaps };
}

/** Takes two rows at a time, which halves the reads of the pivot row. */
function eliminateBelow(a: Float64Array, n: number, k: number): void {
  const top = k * n;
  let row = top + n;
  for (; row + n < a.length; row += 2 * n) {
    const next = row + n;
    const first = (a[row + k] /= a[top + k]);
    const second = (a[next + k] /= a[top + k]);
    for (let j = k + 1; j < n; j++) {
      const above = a[top + j];
      a[row + j] -= first * above;
      a[next + j] -= second * above;
    }
  }
  if (row === a.length) return;
  const last = (a[row + k] /= a[top + k]);
  for (let j = k + 1; j < n; j++) a[row + j] -= last * a[top + j];
}

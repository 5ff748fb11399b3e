import { overflowFailure } from './entries';
import type { Matrix } from './shape';

/** One typed array with entry (i, j) at i down + j across. Fails unless all are finite. */
export function pack(A: Matrix, down: number, across: number): Float64Array {
  const packed = new Float64Array(A.length * A[0].length);
  for (let i = 0; i < A.length; i++) {
    const row = A[i];
    for (let j = 0; j < row.length; j++) packed[i * down + j * across] = row[j];
  }
  requireFinite(packed);
  return packed;
}

export function requireFinite(packed: Float64Array): void {
  for (let k = 0; k < packed.length; k++) if (!Number.isFinite(packed[k])) throw overflowFailure();
}

/** The m by n matrix of the entries with lowest ≤ j - i ≤ highest, and zeros elsewhere. */
export function unpack(
  packed: Float64Array,
  [m, n]: [number, number],
  [down, across]: [number, number],
  lowest: number = -m,
  highest: number = n,
): number[][] {
  const rows = new Array<number[]>(m);
  for (let i = 0; i < m; i++) {
    const row = new Array<number>(n);
    for (let j = 0; j < n; j++) {
      row[j] = j - i >= lowest && j - i <= highest ? packed[i * down + j * across] : 0;
    }
    rows[i] = row;
  }
  return rows;
}

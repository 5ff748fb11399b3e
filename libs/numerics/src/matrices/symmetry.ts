import { NumericalFailure } from '../failure';
import { overflowFailure } from './entries';
import { type Matrix, matrixOrder } from './shape';

/** How far doubles may miss an identity, relative to its terms, and still count as meeting it. */
export const ROUNDING_ALLOWANCE = 1e-13;

/** The first (i, j) below the diagonal that differs from its mirror image by more than rounding. */
export function findAsymmetry(A: Matrix): [number, number] | undefined {
  const n = matrixOrder(A);
  for (let i = 0; i < n; i++) {
    const row = A[i];
    for (let j = 0; j <= i; j++) {
      const gap = row[j] - A[j][i];
      if (gap === 0) continue;
      if (!Number.isFinite(row[j]) || !Number.isFinite(A[j][i])) throw overflowFailure();
      const scale = Math.abs(row[j]) + Math.sqrt(Math.abs(row[i])) * Math.sqrt(Math.abs(A[j][j]));
      if (Math.abs(gap) > ROUNDING_ALLOWANCE * scale) return [i, j];
    }
  }
  return undefined;
}

export function requireSymmetric(A: Matrix): void {
  const found = findAsymmetry(A);
  if (found === undefined) return;
  const [i, j] = [found[0] + 1, found[1] + 1];
  const message = `The matrix is not symmetric: entries (${i}, ${j}) and (${j}, ${i}) differ.`;
  throw new NumericalFailure('not-symmetric', message);
}

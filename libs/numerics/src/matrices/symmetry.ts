import { NumericalFailure } from '../failure';
import { type Entry, exactEntry, overflowFailure, roundedMatrix } from './entries';
import { buildMatrix, type Matrix, matrixOrder } from './shape';

/** How far doubles may miss an identity, relative to its terms, and still count as meeting it. */
export const ROUNDING_ALLOWANCE = 1e-13;

/** The first (i, j) below the diagonal that differs from its mirror image by more than rounding. */
function findAsymmetry(A: Matrix): [number, number] | undefined {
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

function refuseAsymmetry(found: [number, number] | undefined): void {
  if (found === undefined) return;
  const [i, j] = [found[0] + 1, found[1] + 1];
  const message = `The matrix is not symmetric: entries (${i}, ${j}) and (${j}, ${i}) differ.`;
  throw new NumericalFailure('not-symmetric', message);
}

export function requireSymmetric(A: Matrix): void {
  refuseAsymmetry(findAsymmetry(A));
}

/** Fractions must agree exactly, and doubles up to rounding. */
function findEntryAsymmetry(A: Matrix<Entry>): [number, number] | undefined {
  if (A.flat().some((x) => typeof x === 'number')) return findAsymmetry(roundedMatrix(A));
  for (let i = 0, n = matrixOrder(A); i < n; i++) {
    const j = A[i].findIndex((x, k) => k < i && !exactEntry(x).equals(exactEntry(A[k][i])));
    if (j >= 0) return [i, j];
  }
  return undefined;
}

export function isSymmetric(A: Matrix<Entry>): boolean {
  return A.length === A[0]?.length && findEntryAsymmetry(A) === undefined;
}

/** The lower triangle and its mirror image. Fails unless A is symmetric. */
export function symmetrised<T extends Entry>(A: Matrix<T>): T[][] {
  refuseAsymmetry(findEntryAsymmetry(A));
  return buildMatrix(A.length, A.length, (i, j) => (i < j ? A[j][i] : A[i][j]));
}

import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { finiteEntries } from '../matrices/entries';
import { augment, mapMatrix, type Matrix, matrixOrder } from '../matrices/shape';
import { identityMatrix } from '../matrices/special';
import { backSubstitution } from './substitution';

export type Pivoting = 'none' | 'partial' | 'complete';

/** A with its rows and columns put in the given orders is L U. */
export interface Elimination<T> {
  L: T[][];
  /** Followed by the columns that were carried along. */
  U: T[][];
  rowOrder: number[];
  columnOrder: number[];
  swaps: number;
}

function swap(items: unknown[], i: number, j: number): void {
  [items[i], items[j]] = [items[j], items[i]];
}

/** The first of the largest entries, reading by rows. */
function findPivot<T>(field: Field<T>, U: T[][], k: number, pivoting: Pivoting): [number, number] {
  const rows = pivoting === 'none' ? k + 1 : U.length;
  const columns = pivoting === 'complete' ? U.length : k + 1;
  let [p, q] = [k, k];
  for (let i = k; i < rows; i++) {
    for (let j = k; j < columns; j++) {
      if (field.compare(field.abs(U[i][j]), field.abs(U[p][q])) > 0) [p, q] = [i, j];
    }
  }
  return [p, q];
}

/**
 * Gaussian elimination on the leading square of A, in 2n³/3 operations. A column that is already
 * zero is passed over, so singular matrices factor too. Fails only without pivoting, at a zero
 * pivot that has something below it.
 */
export function eliminate<T>(
  field: Field<T>,
  A: Matrix<T>,
  pivoting: Pivoting,
  afterStep?: (stage: Matrix<T>) => void,
): Elimination<T> {
  const n = A.length;
  const U = A.map((row) => [...row]);
  const L = identityMatrix(field, n);
  const [rowOrder, columnOrder] = [[...A.keys()], [...A.keys()]];
  let swaps = 0;
  for (let k = 0; k < n - 1; k++) {
    const [p, q] = findPivot(field, U, k, pivoting);
    for (const items of [U, rowOrder]) swap(items, k, p);
    for (const items of [...U, columnOrder]) swap(items, k, q);
    for (let j = 0; j < k; j++) [L[k][j], L[p][j]] = [L[p][j], L[k][j]];
    swaps += Number(p !== k) + Number(q !== k);

    for (let i = k + 1; i < n; i++) {
      if (field.isZero(U[i][k])) continue;
      if (field.isZero(U[k][k])) {
        throw new NumericalFailure('singular', `Pivot ${k + 1} is zero: rows must be exchanged.`);
      }
      L[i][k] = field.div(U[i][k], U[k][k]);
      U[i][k] = field.zero;
      for (let j = k + 1; j < U[i].length; j++) {
        U[i][j] = field.sub(U[i][j], field.mul(L[i][k], U[k][j]));
      }
    }
    afterStep?.(U);
  }
  for (const row of [...L, ...U]) finiteEntries(field, row);
  return { L, U, rowOrder, columnOrder, swaps };
}

function finish<T>(field: Field<T>, { U, columnOrder }: Elimination<T>): T[] {
  const square = U.map((row) => row.slice(0, -1));
  const rightSide = U.map((row) => row[U.length]);
  const y = backSubstitution(field, square, rightSide);
  return y.map((_, j) => y[columnOrder.indexOf(j)]);
}

/** Solves A x = b in the field's own arithmetic, with partial pivoting. */
export function solveLinear<T>(field: Field<T>, A: Matrix<T>, b: readonly T[]): T[] {
  matrixOrder(A);
  return finish(field, eliminate(field, augment(A, b), 'partial'));
}

export interface GaussResult<T> extends Elimination<T> {
  value: T[];
  pivots: T[];
  /** [A | b] after each of the n - 1 steps. */
  stages: T[][][];
}

/** Solves A x = b and keeps the working. */
export function gaussElimination<T>(
  field: Field<T>,
  A: Matrix<T>,
  b: readonly T[],
  pivoting: Pivoting,
): GaussResult<T> {
  matrixOrder(A);
  const stages: T[][][] = [];
  const result = eliminate(field, augment(A, b), pivoting, (stage) =>
    stages.push(mapMatrix(stage, (entry) => entry)),
  );
  const pivots = result.U.map((row, k) => row[k]);
  return { ...result, value: finish(field, result), pivots, stages };
}

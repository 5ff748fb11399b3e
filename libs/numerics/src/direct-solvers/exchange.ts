import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { finiteEntries } from '../matrices/entries';
import { type Matrix, matrixShape } from '../matrices/shape';

/** A Gauss–Jordan step: in the table of y = A x, y[r] and x[s] change places. */
export function exchangeStep<T>(field: Field<T>, A: Matrix<T>, r: number, s: number): T[][] {
  const pivot = A[r][s];
  if (field.isZero(pivot)) {
    throw new NumericalFailure('singular', `The pivot at (${r + 1}, ${s + 1}) is zero.`);
  }
  const solved = A[r].map((entry, j) => field.div(j === s ? field.one : field.neg(entry), pivot));
  const substituted = (row: readonly T[]): T[] =>
    row.map((entry, j) => field.add(j === s ? field.zero : entry, field.mul(row[s], solved[j])));
  return A.map((row, i) => finiteEntries(field, i === r ? solved : substituted(row)));
}

export interface Exchanges<T> {
  /** The table after each step. */
  tables: T[][][];
  positions: [number, number][];
  pivots: T[];
}

/**
 * Exchanges each row in turn at its first non-zero entry in an unused column. In exact arithmetic
 * the steps number the rank, and if all pivots lie on the diagonal the last table is the inverse.
 */
export function gaussJordan<T>(field: Field<T>, A: Matrix<T>): Exchanges<T> {
  const result: Exchanges<T> = { tables: [], positions: [], pivots: [] };
  const used = new Set<number>();
  for (let r = 0, [m] = matrixShape(A); r < m; r++) {
    const table = result.tables.at(-1) ?? A;
    const s = table[r].findIndex((entry, j) => !used.has(j) && !field.isZero(entry));
    if (s < 0) continue;
    used.add(s);
    result.positions.push([r, s]);
    result.pivots.push(table[r][s]);
    result.tables.push(exchangeStep(field, table, r, s));
  }
  return result;
}

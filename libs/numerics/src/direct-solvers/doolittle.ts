import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { finiteEntries } from '../matrices/entries';
import { subtractMultiple } from '../matrices/products';
import { type Matrix, matrixOrder, transpose } from '../matrices/shape';
import { identityMatrix } from '../matrices/special';

export interface TriangularFactors<T> {
  L: T[][];
  U: T[][];
}

/** A row, with the weights that combine the rows of U into it. */
interface Combination<T> {
  row: T[];
  weights: T[];
}

/**
 * A = L U with a unit diagonal in L and no exchanges, whenever such factors exist. A zero pivot
 * need not end the search: any combination of earlier rows that starts in its column stands in for
 * it. Entries of L that are free are 0.
 */
export function doolittle<T>(field: Field<T>, A: Matrix<T>): TriangularFactors<T> {
  const n = matrixOrder(A);
  const units = identityMatrix(field, n);
  const startingAt = new Map<number, Combination<T>>();

  /** Clears the columns before `end`, and returns the first that it cannot. */
  const clear = (x: Combination<T>, end: number): number => {
    for (let j = 0; j < end; j++) {
      if (field.isZero(x.row[j])) continue;
      const pivot = startingAt.get(j);
      if (pivot === undefined) return j;
      const factor = field.div(x.row[j], pivot.row[j]);
      x.row = subtractMultiple(field, x.row, factor, pivot.row).with(j, field.zero);
      x.weights = subtractMultiple(field, x.weights, factor, pivot.weights);
    }
    return end;
  };

  const [L, U]: T[][][] = [[], []];
  for (let i = 0; i < n; i++) {
    const reduced = { row: [...A[i]], weights: A[i].map(() => field.zero) };
    const stuck = clear(reduced, i);
    if (stuck < i) {
      const message = `Pivot ${stuck + 1} is zero, and there are no such factors without exchanges.`;
      throw new NumericalFailure('singular', message);
    }
    L.push(finiteEntries(field, subtractMultiple(field, units[i], field.one, reduced.weights)));
    U.push(finiteEntries(field, reduced.row));
    const spare = { row: reduced.row, weights: units[i] };
    startingAt.set(clear(spare, n), spare);
  }
  return { L, U };
}

/** A = L U with a unit diagonal in U. */
export function crout<T>(field: Field<T>, A: Matrix<T>): TriangularFactors<T> {
  const { L, U } = doolittle(field, transpose(A));
  return { L: transpose(U), U: transpose(L) };
}

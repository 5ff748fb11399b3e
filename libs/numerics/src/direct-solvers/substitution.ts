import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { finiteEntries } from '../matrices/entries';
import { type Matrix, matrixOrder, requireLength } from '../matrices/shape';

export function singularFailure(): NumericalFailure {
  return new NumericalFailure('singular', 'The matrix is singular.');
}

function substitute<T>(field: Field<T>, A: Matrix<T>, b: readonly T[], forward: boolean): T[] {
  const n = matrixOrder(A);
  requireLength(b, n, 'The right-hand side');
  const x = [...b];
  for (let step = 0; step < n; step++) {
    const i = forward ? step : n - 1 - step;
    if (field.isZero(A[i][i])) throw singularFailure();
    const [from, to] = forward ? [0, i] : [i + 1, n];
    for (let j = from; j < to; j++) x[i] = field.sub(x[i], field.mul(A[i][j], x[j]));
    x[i] = field.div(x[i], A[i][i]);
  }
  return finiteEntries(field, x);
}

/** Solves L x = b in n² operations, reading only the lower triangle. */
export function forwardSubstitution<T>(field: Field<T>, L: Matrix<T>, b: readonly T[]): T[] {
  return substitute(field, L, b, true);
}

/** Solves U x = b in n² operations, reading only the upper triangle. */
export function backSubstitution<T>(field: Field<T>, U: Matrix<T>, b: readonly T[]): T[] {
  return substitute(field, U, b, false);
}

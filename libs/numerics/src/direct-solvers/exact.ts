import { Rational, rationals } from '../arithmetic';
import { integerEchelon } from '../matrices/echelon';
import type { Entry } from '../matrices/entries';
import { augment, type Matrix, matrixOrder } from '../matrices/shape';
import { identityMatrix } from '../matrices/special';
import { singularFailure } from './substitution';

/** From the rows of [A | B], the X with A X = B. */
function solveAugmented(augmented: Matrix<Entry>): Rational[][] {
  const n = augmented.length;
  const { rows, divisor, pivotColumns } = integerEchelon(augmented);
  if (pivotColumns[n - 1] !== n - 1) throw singularFailure();
  return rows.map((row) => row.slice(n).map((entry) => Rational.of(entry, divisor)));
}

export function exactSolve(A: Matrix<Entry>, b: readonly Entry[]): Rational[] {
  matrixOrder(A);
  return solveAugmented(augment(A, b)).flat();
}

export function exactInverse(A: Matrix<Entry>): Rational[][] {
  const units = identityMatrix(rationals, matrixOrder(A));
  return solveAugmented(A.map((row, i) => [...row, ...units[i]]));
}

export function exactDeterminant(A: Matrix<Entry>): Rational {
  const n = matrixOrder(A);
  const { pivotColumns, minor } = integerEchelon(A);
  return pivotColumns.length === n ? minor : Rational.ZERO;
}

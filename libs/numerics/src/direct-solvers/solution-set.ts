import { Rational } from '../arithmetic';
import { freeDirections, integerEchelon } from '../matrices/echelon';
import type { Entry } from '../matrices/entries';
import { augment, type Matrix } from '../matrices/shape';

/** The points `particular` + any combination of `directions`. */
export interface SolutionSet {
  /** The solution whose free unknowns are 0. */
  particular: Rational[];
  directions: Rational[][];
}

/** Every solution of A x = b, exactly, for A of any shape and rank; null when there is none. */
export function solutionSet(A: Matrix<Entry>, b: readonly Entry[]): SolutionSet | null {
  const echelon = integerEchelon(augment(A, b));
  const { rows, divisor, pivotColumns } = echelon;
  const n = A[0].length;
  if (pivotColumns.includes(n)) return null;
  const particular = A[0].map(() => Rational.ZERO);
  pivotColumns.forEach((j, i) => (particular[j] = Rational.of(rows[i][n], divisor)));
  return { particular, directions: freeDirections(echelon, n) };
}

import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { runSweeps } from '../iterative-solvers/splitting';
import { maxNorm } from '../matrices/norms';
import { dotProduct, matrixVectorProduct } from '../matrices/products';
import { type Matrix, matrixOrder } from '../matrices/shape';
import type { RootIteration, RootStopping } from '../roots/iteration';

export interface PowerIteration<T> extends Omit<RootIteration<T[]>, 'value'> {
  /** The last of the estimates. */
  value: T;
  vector: T[];
  /** (A x)[p] / x[p] at the largest entry p of the x that each step starts from. */
  estimates: T[];
  /** xᵀ A x / xᵀ x for the same x. For a symmetric A its error is the square of the other's. */
  rayleigh: T[];
}

/**
 * x ← A x, scaled so that its largest entry is 1. The error shrinks by |λ2/λ1| a step; with two
 * dominant eigenvalues the vectors never settle, and the result says so.
 */
export function powerMethod<T>(
  field: Field<T>,
  A: Matrix<T>,
  start: readonly T[],
  stopping: RootStopping,
): PowerIteration<T> {
  matrixOrder(A);
  const largest = (x: readonly T[]): number => {
    const size = maxNorm(field, x);
    if (field.isZero(size)) throw new NumericalFailure('singular', 'An iterate is zero.');
    return Math.max(
      0,
      x.findIndex((entry) => field.compare(field.abs(entry), size) === 0),
    );
  };
  const [estimates, rayleigh]: T[][] = [[], []];
  const step = (x: readonly T[]): T[] => {
    const y = matrixVectorProduct(field, A, x);
    const [p, q] = [largest(x), largest(y)];
    estimates.push(field.div(y[p], x[p]));
    rayleigh.push(field.div(dotProduct(field, x, y), dotProduct(field, x, x)));
    return y.map((entry) => field.div(entry, y[q]));
  };
  // When the largest entries tie, as in (1, -1), the scaling can flip a settled vector's sign.
  const run = runSweeps(field, step, start, start, stopping, (from, to) =>
    Math.min(
      ...[1, -1].map((sign) => Math.max(...to.map((entry, i) => Math.abs(entry - sign * from[i])))),
    ),
  );
  return { ...run, value: estimates[run.steps - 1], vector: run.value, estimates, rayleigh };
}

import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { type Matrix, matrixOrder, requireLength, transpose } from '../matrices/shape';
import { identityMatrix } from '../matrices/special';
import { Evaluations, iterateToRoot } from '../roots/iteration';
import type { RootIteration, RootStopping } from '../roots/iteration';

/** One sweep of a stationary method for a given A: the iterate that follows x. */
export type Sweep<T> = (x: readonly T[], b: readonly T[]) => T[];

export function requireNonZeroDiagonal<T>(field: Field<T>, A: Matrix<T>): void {
  matrixOrder(A);
  const i = A.findIndex((row, k) => field.isZero(row[k]));
  if (i >= 0) {
    const message = `Diagonal entry ${i + 1} is zero: put the equations in another order.`;
    throw new NumericalFailure('division-by-zero', message);
  }
}

/** Solves equation i for unknown i, with the others taken from x. */
export function isolate<T>(
  field: Field<T>,
  row: readonly T[],
  i: number,
  x: readonly T[],
  b: T,
): T {
  let rest = b;
  for (let j = 0; j < row.length; j++) {
    if (j !== i) rest = field.sub(rest, field.mul(row[j], x[j]));
  }
  return field.div(rest, row[i]);
}

/** Repeats a sweep. A tolerance applies to the ∞-norm of the move; each sweep is one evaluation. */
export function runSweeps<T>(
  field: Field<T>,
  sweep: Sweep<T>,
  b: readonly T[],
  start: readonly T[],
  stopping: RootStopping,
  distance?: (from: number[], to: number[]) => number,
): RootIteration<T[]> {
  requireLength(start, b.length, 'The start');
  const rounded = (x: readonly T[]): number[] => x.map((entry) => field.toNumber(entry));
  const iterates: T[][] = [];
  const step = (): number[] => {
    iterates.push(sweep(iterates.at(-1) ?? start, b));
    return rounded(iterates[iterates.length - 1]);
  };
  const run = iterateToRoot(rounded(start), step, stopping, new Evaluations(), distance);
  return { ...run, evaluations: run.steps, iterates, value: iterates[iterates.length - 1] };
}

/** The T of x ← T x + c. The method converges from every start exactly when ρ(T) < 1. */
export function iterationMatrix<T>(field: Field<T>, sweep: Sweep<T>, n: number): T[][] {
  const zeros = new Array<T>(n).fill(field.zero);
  return transpose(identityMatrix(field, n).map((unit) => sweep(unit, zeros)));
}

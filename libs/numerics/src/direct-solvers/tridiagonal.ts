import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { finiteEntries } from '../matrices/entries';
import { requireLength } from '../matrices/shape';

export interface TridiagonalSweep<T> {
  value: T[];
  pivots: T[];
  /** The forward sweep leaves x[i] = alpha[i] x[i + 1] + beta[i]; alpha has n - 1 entries. */
  alpha: T[];
  beta: T[];
}

/**
 * The sweep (Thomas's algorithm): elimination without pivoting in 8n operations. `lower` and
 * `upper` have n - 1 entries. Stable for diagonally dominant and for positive definite matrices;
 * fails at a zero pivot.
 */
export function tridiagonalSweep<T>(
  field: Field<T>,
  lower: readonly T[],
  diagonal: readonly T[],
  upper: readonly T[],
  b: readonly T[],
): TridiagonalSweep<T> {
  const n = diagonal.length;
  if (n === 0) throw new NumericalFailure('wrong-shape', 'The diagonal is empty.');
  requireLength(lower, n - 1, 'The lower diagonal');
  requireLength(upper, n - 1, 'The upper diagonal');
  requireLength(b, n, 'The right-hand side');
  const [pivots, alpha, beta]: T[][] = [[], [], []];
  for (let i = 0; i < n; i++) {
    const pivot =
      i === 0 ? diagonal[0] : field.add(diagonal[i], field.mul(lower[i - 1], alpha[i - 1]));
    if (field.isZero(pivot)) {
      throw new NumericalFailure('singular', `Pivot ${i + 1} of the sweep is zero.`);
    }
    const rest = i === 0 ? b[0] : field.sub(b[i], field.mul(lower[i - 1], beta[i - 1]));
    pivots.push(pivot);
    beta.push(field.div(rest, pivot));
    if (i < n - 1) alpha.push(field.neg(field.div(upper[i], pivot)));
  }
  const x = [...beta];
  for (let i = n - 2; i >= 0; i--) x[i] = field.add(field.mul(alpha[i], x[i + 1]), beta[i]);
  return { value: finiteEntries(field, x), pivots, alpha, beta };
}

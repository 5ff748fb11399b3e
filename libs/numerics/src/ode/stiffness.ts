import { eigenvalues } from '../eigenvalues';
import { NumericalFailure } from '../failure';
import type { Entry } from '../matrices/entries';
import type { Matrix } from '../matrices/shape';

/** The fastest rate of decay, −Re λ, over the slowest. Modes that do not decay are left out. */
export function stiffnessRatio(jacobian: Matrix<Entry>): number {
  const rates = eigenvalues(jacobian)
    .map((lambda) => -lambda.re)
    .filter((rate) => rate > 0);
  if (rates.length > 0) return Math.max(...rates) / Math.min(...rates);
  throw new NumericalFailure('bad-argument', 'No eigenvalue has a negative real part.');
}

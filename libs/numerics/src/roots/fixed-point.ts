/**
 * Fixed-point iteration x_(n+1) = g(x_n), for a number or a vector. For a contraction with
 * constant q it is linear, and |x_n − x*| ≤ q^n/(1 − q) |x_1 − x_0|.
 */
import { NumericalFailure } from '../failure';
import { Evaluations, iterateToRoot, type RootIteration, type RootStopping } from './iteration';

export function fixedPoint<X extends number | number[]>(
  g: (x: X) => X,
  x0: X,
  stopping: RootStopping,
): RootIteration<X> {
  const evaluations = new Evaluations();
  const at = evaluations.of(g);
  const step = (x: X): X => {
    const next = at(x);
    if ([next].flat().length === [x].flat().length) return next;
    throw new NumericalFailure('wrong-shape', 'The function must return one value per unknown.');
  };
  return iterateToRoot(x0, step, stopping, evaluations);
}

/** The a-priori bound on the error of x_n. */
export function contractionBound(q: number, firstMove: number, n: number): number {
  if (!(q >= 0 && q < 1)) {
    throw new NumericalFailure('bad-argument', 'A contraction constant lies in [0, 1).');
  }
  return (q ** n / (1 - q)) * Math.abs(firstMove);
}

/** The least n whose a-priori bound is at most the tolerance. */
export function contractionSteps(q: number, firstMove: number, tolerance: number): number {
  if (!(tolerance > 0) || !Number.isFinite(firstMove)) {
    throw new NumericalFailure('bad-argument', 'Give a finite move and a positive tolerance.');
  }
  // Round data such as q = 0.1 meet the tolerance exactly, which rounding must not undo.
  const excess = contractionBound(q, firstMove, 0) / (tolerance * (1 + 1e-13));
  return excess <= 1 ? 0 : Math.max(Math.ceil(-Math.log(excess) / Math.log(q)), 1);
}

/**
 * The secant method: x_(n+1) is where the line through the last two points meets the axis.
 * Order (1 + √5)/2, one evaluation a step. Fails when that line is level.
 */
import { NumericalFailure } from '../failure';
import { Evaluations, indistinguishable, iterateToRoot } from './iteration';
import type { RealFunction, RootIteration, RootStopping } from './iteration';

/** The zero of the line through (x, fx) and (y, fy), as a correction to x. */
export function secantZero(x: number, fx: number, y: number, fy: number): number {
  if (fx === 0) return x;
  if (fx !== fy) return x - (x - y) * (fx / (fx - fy));
  if (indistinguishable(x, y)) return x;
  throw new NumericalFailure('division-by-zero', `The secant through ${y} and ${x} is level.`);
}

export function checkDistinctStarts(x0: number, x1: number): void {
  if (x0 === x1) throw new NumericalFailure('bad-argument', 'The two starting points must differ.');
}

/** The iterates are the new points x2, x3, ... */
export function secant(
  f: RealFunction,
  x0: number,
  x1: number,
  stopping: RootStopping,
): RootIteration {
  checkDistinctStarts(x0, x1);
  const evaluations = new Evaluations();
  const at = evaluations.of(f);
  let [before, fBefore] = [x0, at(x0)];
  const step = (x: number): number => {
    const fx = at(x);
    const next = secantZero(x, fx, before, fBefore);
    [before, fBefore] = [x, fx];
    return next;
  };
  return iterateToRoot(x1, step, stopping, evaluations);
}

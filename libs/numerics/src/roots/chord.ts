/**
 * The chord method with the end c held fixed ("Lagrange's method"):
 * x_(n+1) = x_n − f(x_n)(x_n − c)/(f(x_n) − f(c)). Linear, one evaluation a step. It is monotone
 * when f(c) f'' > 0 on the bracket, and fails when a chord is level.
 */
import { Evaluations, iterateToRoot } from './iteration';
import type { RealFunction, RootIteration, RootStopping } from './iteration';
import { checkDistinctStarts, secantZero } from './secant';

export function chord(
  f: RealFunction,
  x0: number,
  fixed: number,
  stopping: RootStopping,
): RootIteration {
  checkDistinctStarts(x0, fixed);
  const evaluations = new Evaluations();
  const at = evaluations.of(f);
  const fFixed = at(fixed);
  const step = (x: number): number => secantZero(x, at(x), fixed, fFixed);
  return iterateToRoot(x0, step, stopping, evaluations);
}

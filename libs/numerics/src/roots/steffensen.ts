/**
 * Steffensen's method for x = g(x): each step is Aitken's Δ² on x, g(x), g(g(x)). Order 2 where
 * g' ≠ 1, even if g is no contraction. Two evaluations a step.
 */
import { doubles } from '../arithmetic';
import { aitkenAcceleration } from './aitken';
import { Evaluations, iterateToRoot } from './iteration';
import type { RealFunction, RootIteration, RootStopping } from './iteration';

export function steffensen(g: RealFunction, x0: number, stopping: RootStopping): RootIteration {
  const evaluations = new Evaluations();
  const at = evaluations.of(g);
  const step = (x: number): number => {
    const image = at(x);
    return aitkenAcceleration(doubles, [x, image, at(image)])[0];
  };
  return iterateToRoot(x0, step, stopping, evaluations);
}

/**
 * Newton's method for F(x) = 0: solve J(x_n) d = F(x_n), then x_(n+1) = x_n − d. Order 2 at a
 * solution where J is regular. Fails at a singular Jacobian.
 */
import { doubles } from '../arithmetic';
import { solveLinear } from '../direct-solvers';
import { requireLength } from '../matrices/shape';
import { Evaluations, iterateToRoot, type RootIteration, type RootStopping } from './iteration';

export type VectorFunction = (x: number[]) => number[];
export type JacobianFunction = (x: number[]) => number[][];

export function newtonSystem(
  F: VectorFunction,
  jacobian: JacobianFunction,
  x0: number[],
  stopping: RootStopping,
): RootIteration<number[]> {
  const evaluations = new Evaluations();
  const [at, jacobianAt] = [evaluations.of(F), evaluations.of(jacobian)];
  const step = (x: number[]): number[] => {
    const residual = at(x);
    requireLength(residual, x.length, 'The value of the function');
    if (residual.every((r) => r === 0)) return x;
    return solveLinear(doubles, jacobianAt(x), residual).map((d, i) => x[i] - d);
  };
  return iterateToRoot(x0, step, stopping, evaluations);
}

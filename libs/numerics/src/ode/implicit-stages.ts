/**
 * Solves the stage equations Z_i = h Σ a_ij f(t + c_j h, y + Z_j) to rounding by Newton's method,
 * with a difference Jacobian that is renewed only when convergence is slow.
 */
import { doubles } from '../arithmetic';
import { differenceJacobian } from '../differentiation';
import { backSubstitution, eliminate, forwardSubstitution } from '../direct-solvers';
import { NumericalFailure } from '../failure';
import { maxNorm } from '../matrices/norms';
import type { Tableau } from './tableau';
import { advance, type OdeFunction } from './trajectory';

/** A correction this small that has stopped shrinking is the noise of f. */
const NOISE = 1e-11;

export interface StageOptions {
  /** The size that the solution has had, against which noise is judged. */
  scale?: number;
  maxIterations?: number;
}

/** Factors I − h (a_ij J_j), and returns its solver. */
function newtonSolver(A: number[][], h: number, J: number[][][]): (r: number[]) => number[] {
  const matrix = A.flatMap((row, i) =>
    J[0].map((_, p) =>
      row.flatMap((a, j) => J[j][p].map((entry, q) => Number(i === j && p === q) - h * a * entry)),
    ),
  );
  const { L, U, rowOrder } = eliminate(doubles, matrix, 'partial');
  return (r) => {
    const permuted = rowOrder.map((i) => r[i]);
    return backSubstitution(doubles, U, forwardSubstitution(doubles, L, permuted));
  };
}

/** Returns the increments Z_i, which keep more digits than the stage values would. */
export function implicitStages(
  f: OdeFunction,
  { A, c }: Pick<Tableau, 'A' | 'c'>,
  t: number,
  y: number[],
  h: number,
  { scale = 0, maxIterations = 100 }: StageOptions = {},
): number[][] {
  let Z = c.map(() => y.map(() => 0));
  const stage = (j: number): number[] => y.map((v, p) => v + Z[j][p]);
  const jacobian = (j: number): number[][] =>
    differenceJacobian((v) => f(t + c[j] * h, v), stage(j));
  const first = jacobian(c.length >> 1);
  let solve = newtonSolver(A, h, new Array<number[][]>(c.length).fill(first));
  let previous = Infinity;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const slopes = c.map((node, j) => f(t + node * h, stage(j)));
    const correction = solve(Z.flatMap((z, i) => advance(z, -h, A[i], slopes)));
    const corrected = Z.map((z, i) => z.map((v, p) => v - correction[i * y.length + p]));
    const size = maxNorm(doubles, correction);
    const magnitude = Math.max(maxNorm(doubles, y), maxNorm(doubles, Z.flat()));
    if (size <= Number.EPSILON * magnitude) return corrected;
    if (size > previous / 2 && size <= NOISE * Math.max(magnitude, scale)) return corrected;
    // A stale Jacobian can throw the iterate towards another solution, so such a step is dropped.
    if (size < previous) Z = corrected;
    const slow = size > previous / 4;
    if (slow) solve = newtonSolver(A, h, [...c.keys()].map(jacobian));
    previous = slow ? Infinity : size;
  }
  const message = `The implicit equation of the step from t = ${t} has no solution near y.`;
  throw new NumericalFailure('diverged', message);
}

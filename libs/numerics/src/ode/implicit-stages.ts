/**
 * Solves the stage equations Z_i = h Σ a_ij f(t + c_j h, y + Z_j) to rounding by Newton's method,
 * with a difference Jacobian that is renewed only when convergence is slow.
 */
import { doubles } from '../arithmetic';
import { differenceJacobian } from '../differentiation';
import { backSubstitution, forwardSubstitution, luFactor } from '../direct-solvers';
import { NumericalFailure } from '../failure';
import { maxNorm } from '../matrices/norms';
import { buildMatrix } from '../matrices/shape';
import type { Tableau } from './tableau';
import { advance, type OdeFunction } from './trajectory';

/** A correction this small that has stopped shrinking is the noise of f. */
const NOISE = 1e-11;

export interface StageOptions {
  /** The size that the solution has had, against which noise is judged. */
  scale?: number;
  maxIterations?: number;
}

/** Both are kept: an increment has more digits in a short step, a value in a steep decay. */
export interface Stages {
  values: number[][];
  increments: number[][];
}

/** Factors I − h (a_ij J_j), and returns its solver. */
function newtonSolver(A: number[][], h: number, J: number[][][]): (r: number[]) => number[] {
  const m = J[0].length;
  const matrix = buildMatrix(A.length * m, A.length * m, (row, column) => {
    const j = Math.floor(column / m);
    return (row === column ? 1 : 0) - h * A[Math.floor(row / m)][j] * J[j][row % m][column % m];
  });
  const { L, U, rowOrder } = luFactor(matrix);
  return (r) => {
    const permuted = rowOrder.map((i) => r[i]);
    return backSubstitution(doubles, U, forwardSubstitution(doubles, L, permuted));
  };
}

export function implicitStages(
  f: OdeFunction,
  { A, c }: Pick<Tableau, 'A' | 'c'>,
  t: number,
  y: number[],
  h: number,
  { scale = 0, maxIterations = 100 }: StageOptions = {},
): Stages {
  let stages: Stages = { values: c.map(() => y), increments: c.map(() => y.map(() => 0)) };
  const jacobian = (j: number): number[][] =>
    differenceJacobian((v) => f(t + c[j] * h, v), stages.values[j], scale);
  let solve = newtonSolver(A, h, new Array<number[][]>(c.length).fill(jacobian(c.length >> 1)));
  let previous = Infinity;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const slopes = stages.values.map((value, j) => f(t + c[j] * h, value));
    const residual = stages.increments.map((z, i) => advance(z, -h, A[i], slopes));
    const correction = solve(([] as number[]).concat(...residual));
    const [values, increments] = [stages.values, stages.increments].map((rows) =>
      rows.map((row, i) => row.map((v, p) => v - correction[i * y.length + p])),
    );
    const size = maxNorm(doubles, correction);
    const magnitude = Math.max(...values.map((value) => maxNorm(doubles, value)));
    const noise = NOISE * Math.max(magnitude, scale, maxNorm(doubles, y));
    if (size <= Number.EPSILON * magnitude || (size > previous / 2 && size <= noise)) {
      return { values, increments };
    }
    // A stale Jacobian can throw the iterate towards another solution, so such a step is dropped.
    if (size < previous) stages = { values, increments };
    const slow = size > previous / 4;
    if (slow) solve = newtonSolver(A, h, [...c.keys()].map(jacobian));
    previous = slow ? Infinity : size;
  }
  const message = `The implicit equation of the step from t = ${t} has no solution near y.`;
  throw new NumericalFailure('diverged', message);
}

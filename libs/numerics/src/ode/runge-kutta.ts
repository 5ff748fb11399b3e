/**
 * Runge–Kutta methods from a tableau: k_i = f(t + c_i h, y + h Σ a_ij k_j), y ← y + h Σ b_i k_i.
 * Euler, backward Euler and classical RK4 are tableaus too. An explicit method costs one evaluation
 * a stage and blows up outside its region of stability; an implicit one solves for its stages.
 */
import { implicitStages } from './implicit-stages';
import type { Tableau } from './tableau';
import {
  advance,
  type InitialValueProblem,
  type OdeFunction,
  OdeRun,
  type Trajectory,
} from './trajectory';

export function rungeKuttaStep(
  f: OdeFunction,
  tableau: Tableau,
  t: number,
  y: number[],
  h: number,
): { next: number[]; slopes: number[][] } {
  const { A, b, c } = tableau;
  if (A.every((row, i) => row.every((a, j) => j < i || a === 0))) {
    const slopes: number[][] = [];
    A.forEach((row, i) => slopes.push(f(t + c[i] * h, advance(y, h, row, slopes))));
    return { next: advance(y, h, b, slopes), slopes };
  }
  const stages = implicitStages(f, tableau, t, y, h).values;
  const slopes = stages.map((stage, i) => f(t + c[i] * h, stage));
  // Going through f multiplies the rounding of a stage by the stiffness, so avoid it if possible.
  const last = A.length - 1;
  const endsAtLastStage = b.every((weight, j) => weight === A[last][j]);
  return { next: endsAtLastStage ? stages[last] : advance(y, h, b, slopes), slopes };
}

export function rungeKutta(
  problem: InitialValueProblem,
  tableau: Tableau,
  steps: number,
): Trajectory & { /** The k_i of the first step. */ stages: number[][] } {
  const run = new OdeRun(problem);
  let stages: number[][] = [];
  const trajectory = run.march(steps, (h, n) => {
    const { next, slopes } = rungeKuttaStep(run.f, tableau, run.t, run.y, h);
    if (n === 0) stages = slopes;
    return next;
  });
  return { ...trajectory, stages };
}

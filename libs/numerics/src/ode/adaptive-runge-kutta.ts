/**
 * An embedded pair with step control. A step is kept when its two results differ by at most
 * tolerance × max(1, |y|) in each component; the next is 0.9 (allowed/found)^(1/(p+1)) times as
 * long, within a factor of 5, where p is the lower order. Stiffness forces short steps.
 */
import { NumericalFailure } from '../failure';
import { rungeKuttaStep } from './runge-kutta';
import { type Tableau, tableauOrder } from './tableau';
import { advance, attempt, type InitialValueProblem, OdeRun, type Trajectory } from './trajectory';

const MAX_ATTEMPTS = 100_000;

export interface AdaptiveTrajectory extends Trajectory {
  rejected: number;
  /** The sum of the local error estimates. */
  error: number;
}

export function adaptiveRungeKutta(
  problem: InitialValueProblem,
  tableau: Tableau,
  tolerance: number,
  firstStep = Math.abs(problem.t1 - problem.t0) / 100,
): AdaptiveTrajectory {
  const { embedded } = tableau;
  if (!embedded) throw new NumericalFailure('bad-argument', 'The tableau has no embedded weights.');
  if (!(tolerance > 0) || firstStep < 0) {
    throw new NumericalFailure(
      'bad-argument',
      'The tolerance and the first step must be positive.',
    );
  }
  const order = Math.min(tableauOrder(tableau), tableauOrder({ ...tableau, b: embedded }));
  const run = new OdeRun(problem);
  let [length, rejected, error] = [firstStep, 0, 0];
  while (run.t !== problem.t1) {
    if (run.times.length + rejected >= MAX_ATTEMPTS) {
      const message = `${MAX_ATTEMPTS} steps reach only t = ${run.t}: the problem may be stiff.`;
      throw new NumericalFailure('out-of-budget', message);
    }
    const end = run.reach(length);
    const h = end - run.t;
    const step = attempt(() => rungeKuttaStep(run.f, tableau, run.t, run.y, h));
    let excess = Infinity;
    if (step) {
      const gaps = advance(step.next, -h, embedded, step.slopes).map((v, i) =>
        Math.abs(v - run.y[i]),
      );
      excess = Math.max(
        ...gaps.map((gap, i) => gap / (tolerance * Math.max(1, Math.abs(run.y[i])))),
      );
      if (excess <= 1) {
        run.record(end, step.next);
        error += Math.max(...gaps);
      }
    }
    if (!(excess <= 1)) rejected++;
    length =
      Math.min(length, Math.abs(h)) *
      Math.min(5, Math.max(0.2, 0.9 * excess ** (-1 / (order + 1)) || 0));
  }
  return { ...run.trajectory(), rejected, error };
}

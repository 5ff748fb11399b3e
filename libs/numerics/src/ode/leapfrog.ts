/**
 * The leapfrog (explicit midpoint) rule, y_(n+1) = y_(n−1) + 2h f(t_n, y_n), started by one step of
 * Euler's method unless y_1 is given. Order 2, but on a decaying solution a parasitic one grows.
 */
import { requireLength } from '../matrices/shape';
import { advance, type InitialValueProblem, OdeRun, type Trajectory } from './trajectory';

export function leapfrog(problem: InitialValueProblem, steps: number, y1?: number[]): Trajectory {
  if (y1) requireLength(y1, problem.y0.length, 'The second starting value');
  const run = new OdeRun(problem);
  return run.march(steps, (h, n) => {
    if (n === 0) return y1 ?? advance(run.y, h, [1], [run.f(run.t, run.y)]);
    return advance(run.iterates[n - 2] ?? problem.y0, h, [2], [run.f(run.t, run.y)]);
  });
}

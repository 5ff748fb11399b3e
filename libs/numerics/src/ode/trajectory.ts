/** What the methods for y' = f(t, y) share. A single equation is a system of one. */
import { NumericalFailure } from '../failure';
import { requireLength } from '../matrices/shape';

export type OdeFunction = (t: number, y: number[]) => number[];

export interface InitialValueProblem {
  f: OdeFunction;
  t0: number;
  y0: number[];
  t1: number;
}

export interface Trajectory {
  /** y at t1. */
  value: number[];
  /** t_1..t_n and y_1..y_n, without the start. */
  times: number[];
  iterates: number[][];
  steps: number;
  evaluations: number;
}

const MAX_STEPS = 1_000_000;

/** y + h Σ weights_j slopes_j, over as many terms as there are slopes. */
export function advance(y: number[], h: number, weights: number[], slopes: number[][]): number[] {
  return y.map((v, i) => v + h * slopes.reduce((sum, k, j) => sum + weights[j] * k[i], 0));
}

/** Keeps the record of a run, and is the only way to f, so that no NaN passes unseen. */
export class OdeRun {
  readonly times: number[] = [];
  readonly iterates: number[][] = [];
  t: number;
  y: number[];
  private evaluations = 0;

  constructor(private readonly problem: InitialValueProblem) {
    if (![problem.t0, problem.t1, ...problem.y0].every(Number.isFinite)) {
      throw new NumericalFailure('bad-argument', 'The times and the initial value must be finite.');
    }
    [this.t, this.y] = [problem.t0, problem.y0];
  }

  readonly f: OdeFunction = (t, y) => {
    this.evaluations++;
    const slope = this.problem.f(t, finite(t, y));
    requireLength(slope, y.length, 'The value of f');
    return finite(t, slope);
  };

  record(t: number, y: number[]): void {
    this.iterates.push((this.y = finite(t, y)));
    this.times.push((this.t = t));
  }

  /** Takes equal steps to t1; `step` gives the next y. */
  march(steps: number, step: (h: number, n: number) => number[]): Trajectory {
    if (!Number.isInteger(steps) || steps < 1 || steps > MAX_STEPS) {
      throw new NumericalFailure('bad-argument', `Take from 1 to ${MAX_STEPS} steps.`);
    }
    const { t0, t1 } = this.problem;
    for (let n = 1; n <= steps; n++) {
      this.record(n === steps ? t1 : t0 + (n * (t1 - t0)) / steps, step((t1 - t0) / steps, n - 1));
    }
    return this.trajectory();
  }

  /** Where a step of this length ends, without passing t1. Fails once steps no longer move t. */
  reach(length: number): number {
    const left = this.problem.t1 - this.t;
    const end =
      1.01 * length >= Math.abs(left) ? this.problem.t1 : this.t + Math.sign(left) * length;
    if (end !== this.t) return end;
    const message = `The step shrank to nothing at t = ${this.t}: the solution may end there.`;
    throw new NumericalFailure('diverged', message);
  }

  trajectory(): Trajectory {
    const { y: value, times, iterates, evaluations } = this;
    return { value, times, iterates, steps: times.length, evaluations };
  }
}

/** The result of a trial step, or nothing if it was too long to be taken at all. */
export function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (failure) {
    const kind = failure instanceof NumericalFailure ? failure.kind : undefined;
    if (kind === 'diverged' || kind === 'singular' || kind === 'not-finite') return undefined;
    throw failure;
  }
}

function finite(t: number, values: number[]): number[] {
  if (values.every(Number.isFinite)) return values;
  throw new NumericalFailure('diverged', `The solution or its slope is not finite at t = ${t}.`);
}

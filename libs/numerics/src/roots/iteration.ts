/** The stopping rule and the record of working that all methods for equations share. */
import { NumericalFailure } from '../failure';

/** Exactly so many steps, or up to and including the first that moves less than the tolerance. */
export type RootStopping = { steps: number } | { tolerance: number; maxSteps?: number };

export interface RootIteration<X = number> {
  /** The last iterate. */
  value: X;
  /** x1..xn, without the start. */
  iterates: X[];
  steps: number;
  evaluations: number;
  /** The size of the last move; for bisection, a bound on the error. */
  error: number;
  stopped: 'steps' | 'tolerance' | 'out-of-budget';
  /** The tolerance was met or, with none given, the iterates stand still to rounding. */
  converged: boolean;
}

export type RealFunction = (x: number) => number;

const DEFAULT_STEPS = 1000;
const MAX_STEPS = 100_000;

/** Wraps the functions of one run, to count their calls and refuse values that are not finite. */
export class Evaluations {
  count = 0;

  of<A extends unknown[], R extends number | number[] | number[][]>(
    f: (...args: A) => R,
  ): (...args: A) => R {
    return (...args) => {
      this.count++;
      const value = f(...args);
      if (typeof value === 'number' ? Number.isFinite(value) : value.flat().every(Number.isFinite))
        return value;
      throw new NumericalFailure('not-finite', `The function is not finite at ${args.join(', ')}.`);
    };
  }
}

function stepLimit(stopping: RootStopping): number {
  const limit = 'steps' in stopping ? stopping.steps : (stopping.maxSteps ?? DEFAULT_STEPS);
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_STEPS) {
    throw new NumericalFailure('bad-argument', `Take from 1 to ${MAX_STEPS} steps.`);
  }
  if ('tolerance' in stopping && !(stopping.tolerance > 0)) {
    throw new NumericalFailure('bad-argument', 'The tolerance must be positive.');
  }
  return limit;
}

function maximumNorm(x: number | number[]): number {
  return typeof x === 'number' ? Math.abs(x) : x.reduce((m, v) => Math.max(m, Math.abs(v)), 0);
}

function move(from: number | number[], to: number | number[]): number {
  const start = [from].flat();
  return maximumNorm([to].flat().map((v, i) => v - start[i]));
}

/** Whether two points are so near that a difference quotient between them is only noise. */
export function indistinguishable(x: number, y: number): boolean {
  return Math.abs(x - y) <= Math.sqrt(Number.EPSILON) * Math.abs(x);
}

/** Runs x ← step(x). A method that lands on a zero stays there, so n steps give n iterates. */
export function iterateToRoot<X extends number | number[]>(
  start: X,
  step: (x: X) => X,
  stopping: RootStopping,
  evaluations: Evaluations,
  errorOf: (from: X, to: X) => number = move,
): RootIteration<X> {
  const limit = stepLimit(stopping);
  const tolerance = 'tolerance' in stopping ? stopping.tolerance : undefined;
  const iterates: X[] = [];
  let value = start;
  let error = Infinity;
  let converged = false;
  while (iterates.length < limit && !(converged && tolerance !== undefined)) {
    const next = guardedStep(step, value, iterates.length + 1);
    error = errorOf(value, next);
    converged = error < (tolerance ?? 0) || error <= 2 * Number.EPSILON * maximumNorm(next);
    iterates.push((value = next));
  }
  const stopped = tolerance === undefined ? 'steps' : converged ? 'tolerance' : 'out-of-budget';
  const steps = iterates.length;
  return { value, iterates, steps, evaluations: evaluations.count, error, stopped, converged };
}

function guardedStep<X extends number | number[]>(step: (x: X) => X, x: X, index: number): X {
  let cause = 'The iterate is not finite.';
  try {
    const next = step(x);
    if (Number.isFinite(maximumNorm(next))) return next;
  } catch (failure) {
    if (!(failure instanceof NumericalFailure && failure.kind === 'not-finite')) throw failure;
    cause = failure.message;
  }
  throw new NumericalFailure('diverged', `The iteration diverged at step ${index}. ${cause}`);
}

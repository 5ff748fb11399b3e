/** Integrals in several variables. */
import { Random } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { requireLength } from '../matrices/shape';
import {
  finiteTotal,
  MAX_SUBINTERVALS,
  type QuadratureResult,
  requireCount,
  requireFiniteLimits,
} from './rule';

/** Any method in one variable. */
export type Integrator = (f: (x: number) => number, a: number, b: number) => number;

/** The integral over a ≤ x ≤ b, low(x) ≤ y ≤ high(x). Its order is the lower of the two methods'. */
export function iteratedIntegral(
  f: (x: number, y: number) => number,
  [a, b]: [number, number],
  [low, high]: [(x: number) => number, (x: number) => number],
  outer: Integrator,
  inner: Integrator = outer,
): number {
  return outer((x) => inner((y) => f(x, y), low(x), high(x)), a, b);
}

/**
 * The mean of f at uniform points of a box, times its volume. `error` is the standard error, which
 * falls as 1/√samples in any dimension.
 */
export function monteCarlo(
  f: (point: number[]) => number,
  lower: readonly number[],
  upper: readonly number[],
  samples: number,
  seed: number | string,
): QuadratureResult {
  requireLength(upper, lower.length, 'The upper corner');
  requireCount('number of samples', samples, 2, MAX_SUBINTERVALS);
  lower.forEach((low, i) => requireFiniteLimits(low, upper[i]));
  const random = new Random(seed);
  let [mean, squares] = [0, 0];
  for (let count = 1; count <= samples; count++) {
    const point = lower.map((low, i) => random.real(low, upper[i]));
    const y = f(point);
    if (!Number.isFinite(y))
      throw new NumericalFailure(
        'not-finite',
        `The integrand has no finite value at (${point.join(', ')}).`,
      );
    // Welford's update, which does not cancel when the mean is large beside the spread.
    const deviation = y - mean;
    mean += deviation / count;
    squares += deviation * (y - mean);
  }
  const volume = lower.reduce((product, low, i) => product * (upper[i] - low), 1);
  const error = Math.abs(volume) * Math.sqrt(squares / (samples - 1) / samples);
  return { value: finiteTotal(volume * mean), error, evaluations: samples };
}

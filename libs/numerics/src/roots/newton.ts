/**
 * Newton's method, x_(n+1) = x_n − m f(x_n)/f'(x_n). Order 2 when m is the multiplicity of the
 * zero, and linear when m is smaller. Two evaluations a step. Fails at a level tangent.
 */
import { NumericalFailure } from '../failure';
import { Evaluations, iterateToRoot } from './iteration';
import type { RealFunction, RootIteration, RootStopping } from './iteration';

function levelTangent(x: number): never {
  throw new NumericalFailure('division-by-zero', `The derivative is zero at ${x}.`);
}

export function newton(
  f: RealFunction,
  derivative: RealFunction,
  x0: number,
  stopping: RootStopping,
  multiplicity = 1,
): RootIteration {
  if (!(multiplicity > 0)) {
    throw new NumericalFailure('bad-argument', 'The multiplicity must be positive.');
  }
  const evaluations = new Evaluations();
  const [at, slopeAt] = [evaluations.of(f), evaluations.of(derivative)];
  const step = (x: number): number => {
    const value = at(x);
    return value === 0 ? x : x - (multiplicity * value) / (slopeAt(x) || levelTangent(x));
  };
  return iterateToRoot(x0, step, stopping, evaluations);
}

/** Newton's method on f/f', whose zeros are all simple: order 2 at any multiplicity. */
export function newtonOnQuotient(
  f: RealFunction,
  derivative: RealFunction,
  secondDerivative: RealFunction,
  x0: number,
  stopping: RootStopping,
): RootIteration {
  const evaluations = new Evaluations();
  const [at, slopeAt, bendAt] = [f, derivative, secondDerivative].map((g) => evaluations.of(g));
  const step = (x: number): number => {
    const value = at(x);
    if (value === 0) return x;
    const slope = slopeAt(x) || levelTangent(x);
    const quotient = value / slope;
    return x - quotient / (1 - (quotient * bendAt(x)) / slope || levelTangent(x));
  };
  return iterateToRoot(x0, step, stopping, evaluations);
}

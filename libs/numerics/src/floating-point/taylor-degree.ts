import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';

const MAX_DEGREE = 1000;

/**
 * The least n whose Lagrange remainder M r^(n+1)/(n+1)! is at most the tolerance, where r is the
 * distance from the centre and M = derivativeBound(n + 1) bounds the derivative of that order.
 */
export function taylorDegree<T>(
  field: Field<T>,
  derivativeBound: (order: number) => T,
  distance: T,
  tolerance: T,
): number {
  if (field.compare(tolerance, field.zero) <= 0) {
    throw new NumericalFailure('bad-argument', 'The tolerance must be positive.');
  }
  let term = field.one;
  for (let n = 0; n <= MAX_DEGREE; n++) {
    term = field.div(field.mul(term, distance), field.fromNumber(n + 1));
    if (field.compare(field.abs(field.mul(derivativeBound(n + 1), term)), tolerance) <= 0) return n;
  }
  throw new NumericalFailure('out-of-budget', `No degree up to ${MAX_DEGREE} meets the tolerance.`);
}

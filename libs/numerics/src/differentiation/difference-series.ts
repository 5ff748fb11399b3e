/** h f'(a) = Δ − Δ²/2 + Δ³/3 − ... = ∇ + ∇²/2 + ∇³/3 + ..., applied to f at a. n terms have order n. */
import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { edgeDifferences } from '../finite-differences';
import { dotProduct } from '../matrices/products';

export interface DifferenceSeries<T> {
  /** The estimate of f'(a). */
  value: T;
  /** Both from order 1. */
  coefficients: T[];
  differences: T[];
}

export function differenceSeries<T>(
  field: Field<T>,
  kind: 'forward' | 'backward',
  f: (x: T) => T,
  a: T,
  h: T,
  terms: number,
): DifferenceSeries<T> {
  if (field.isZero(h)) throw new NumericalFailure('bad-argument', 'The step cannot be zero.');
  const [first, sign] = kind === 'forward' ? [0, -1] : [-terms, 1];
  const values = Array.from({ length: terms + 1 }, (_, k) =>
    f(field.add(a, field.mul(field.fromNumber(first + k), h))),
  );
  const differences = edgeDifferences(field, values, kind).slice(1);
  const coefficients = differences.map((_, k) =>
    field.div(field.fromNumber(sign ** k), field.fromNumber(k + 1)),
  );
  return {
    value: field.div(dotProduct(field, coefficients, differences), h),
    coefficients,
    differences,
  };
}

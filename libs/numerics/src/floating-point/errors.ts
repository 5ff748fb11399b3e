import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';

/** As many decimal digits as always survive in a double, and the one that mostly does. */
const DOUBLE_DIGITS = 16;

export function absoluteError<T>(field: Field<T>, approximation: T, exact: T): T {
  return field.abs(field.sub(approximation, exact));
}

export function relativeError<T>(field: Field<T>, approximation: T, exact: T): T {
  if (field.isZero(exact)) {
    throw new NumericalFailure('division-by-zero', 'There is no error relative to zero.');
  }
  return field.div(absoluteError(field, approximation, exact), field.abs(exact));
}

/**
 * The largest d, from 0 to 16, such that the error is at most half a unit in the d-th significant
 * digit of the exact value. So 3.14 has three correct digits of π, and 0.9999 has four of 1.0002.
 */
export function correctDigits(approximation: number, exact: number): number {
  if (approximation === exact) return DOUBLE_DIGITS;
  const error = Math.abs(approximation - exact);
  if (exact === 0 || !Number.isFinite(error)) return 0;
  const exponent = Number(exact.toExponential().split('e')[1]);
  // Half a unit exactly, as in 1.25 against 1.3, must not be lost to binary rounding.
  const slack = Math.min(Number.EPSILON * Math.abs(exact), error / 16);
  const digits = Math.floor(exponent + 1 - Math.log10(2 * (error - slack)));
  return Math.min(Math.max(digits, 0), DOUBLE_DIGITS);
}

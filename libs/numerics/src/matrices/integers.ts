import { bitLength, Rational } from '../arithmetic';

/** Writes fractions as integers over their least common denominator. */
export function overCommonDenominator(values: readonly Rational[]): {
  integers: bigint[];
  denominator: bigint;
} {
  let denominator = 1n;
  for (const value of values) {
    if (denominator % value.denominator !== 0n) {
      denominator *= Rational.of(denominator, value.denominator).denominator;
    }
  }
  const integers = values.map((value) => value.numerator * (denominator / value.denominator));
  return { integers, denominator };
}

/** The binary digits of the largest in size. */
export function widestBits(integers: readonly bigint[]): number {
  return bitLength(integers.reduce((bits, x) => bits | (x < 0n ? -x : x), 0n));
}

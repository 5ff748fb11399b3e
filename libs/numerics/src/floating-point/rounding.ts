/** Rounding to t digits in base b, done on fractions so that a tie is really a tie. */
import { bitLength, Rational } from '../arithmetic';
import { NumericalFailure } from '../failure';

/** `even` and `away` round to nearest and say where ties go; `chop` cuts towards zero. */
export const ROUNDING_MODES = ['even', 'away', 'chop'] as const;
export type RoundingMode = (typeof ROUNDING_MODES)[number];

export interface NumberSystem {
  digits: number;
  base: number;
  mode: RoundingMode;
}

const MAX_DIGITS = 1000;
const MAX_BASE = 1024;

function checkSystem({ digits, base }: NumberSystem): void {
  if (!Number.isInteger(digits) || digits < 1 || digits > MAX_DIGITS) {
    throw new NumericalFailure('bad-argument', `Use from 1 to ${MAX_DIGITS} digits.`);
  }
  if (!Number.isInteger(base) || base < 2 || base > MAX_BASE) {
    throw new NumericalFailure('bad-argument', `Use a base from 2 to ${MAX_BASE}.`);
  }
}

/** The e with base^e ≤ |x| < base^(e+1), for x other than zero. */
export function leadingExponent(x: Rational, base: number): number {
  const size = x.abs();
  const bits = bitLength(size.numerator) - bitLength(size.denominator);
  let exponent = Math.ceil((bits + 1) / Math.log2(base));
  while (Rational.of(base).pow(exponent).compare(size) > 0) exponent--;
  return exponent;
}

/** The multiple of a positive unit that x rounds to. */
export function roundToMultiple(x: Rational, unit: Rational, mode: RoundingMode): Rational {
  const { numerator, denominator } = x.abs().div(unit);
  const whole = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  const tieGoesUp = mode === 'away' || whole % 2n === 1n;
  const up = mode !== 'chop' && (excess > 0n || (excess === 0n && tieGoesUp));
  const size = Rational.of(up ? whole + 1n : whole).mul(unit);
  return x.numerator < 0n ? size.neg() : size;
}

/** fl(x) in a system whose exponent has no bounds. */
export function roundToDigits(x: Rational, system: NumberSystem): Rational {
  checkSystem(system);
  if (x.isZero()) return x;
  const { digits, base, mode } = system;
  return roundToMultiple(x, Rational.of(base).pow(leadingExponent(x, base) + 1 - digits), mode);
}

/** The bound on the relative error of one rounding. */
export function unitRoundoff(system: NumberSystem): Rational {
  checkSystem(system);
  const spacing = Rational.of(system.base).pow(1 - system.digits);
  return system.mode === 'chop' ? spacing : spacing.div(Rational.of(2));
}

// The two kinds of floating-point number that a ball can have at its middle.
import type { Rational } from '@cotes/numerics';
import Decimal from 'decimal.js';
import { NoValue } from './arithmetic';

export type Primitive = 'sqrt' | 'exp' | 'ln' | 'sin' | 'cos' | 'atan';

export interface Floats<T> {
  /** Every operation is right to this many bits. */
  readonly bits: number;
  /** log2 of the least number that keeps them all. */
  readonly least: number;
  /** The steps of budget that an operation costs, and a `Primitive`. */
  readonly cost: readonly [number, number];
  /** What a result that overflows is. */
  readonly overflow: NoValue;
  readonly pi: T;
  number(x: number): T;
  fraction(x: Rational): T;
  toNumber(a: T): number;
  /** log2 |a|. */
  size(a: T): number;
  isNegative(a: T): boolean;
  isInteger(a: T): boolean;
  add(a: T, b: T): T;
  neg(a: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  floor(a: T): T;
  apply(name: Primitive, a: T): T;
}

export const doubleFloats: Floats<number> = {
  bits: 51,
  least: -1020,
  cost: [2, 4],
  overflow: NoValue.UNSURE,
  pi: Math.PI,
  number: (x) => x,
  fraction: (x) => x.toNumber(),
  toNumber: (a) => a,
  size: (a) => Math.log2(Math.abs(a)),
  isNegative: (a) => a < 0,
  isInteger: Number.isInteger,
  add: (a, b) => a + b,
  neg: (a) => -a,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  floor: Math.floor,
  apply: (name, a) => Math[name === 'ln' ? 'log' : name](a),
};

const BITS_PER_DIGIT = Math.log2(10);
const MAX_EXPONENT = 1e6;
/** decimal.js knows 1025 digits of π, and needs more of them the larger an angle is. */
const MAX_ANGLE_DIGITS = 150;

function makeDecimalFloats(digits: number): Floats<Decimal> {
  const Wide = Decimal.clone({ precision: digits, maxE: MAX_EXPONENT, minE: -MAX_EXPONENT });
  const growth = digits / 40;
  return {
    bits: Math.floor((digits - 2) * BITS_PER_DIGIT),
    least: -(MAX_EXPONENT - 1) * BITS_PER_DIGIT,
    cost: [30 * growth ** 1.5, 5000 * growth ** 2],
    overflow: NoValue.TOO_LARGE,
    pi: Wide.acos(-1),
    number: (x) => new Wide(x),
    fraction: (x) => Wide.div(x.numerator.toString(), x.denominator.toString()),
    toNumber: (a) => a.toNumber(),
    size(a) {
      if (!a.isFinite()) return Infinity;
      // The digits come in words of seven, of which the first may be shorter.
      const [first, second = 0] = a.d;
      const leading = (first + second / 1e7) / 10 ** (String(first).length - 1);
      return Math.log2(leading) + a.e * BITS_PER_DIGIT;
    },
    isNegative: (a) => a.isNegative() && !a.isZero(),
    isInteger: (a) => a.isInteger(),
    add: (a, b) => a.plus(b),
    neg: (a) => a.negated(),
    mul: (a, b) => a.times(b),
    div: (a, b) => a.dividedBy(b),
    floor: (a) => a.floor(),
    apply(name, a) {
      if (name === 'sqrt' || name === 'ln') return a[name]();
      // decimal.js is slow at the extremes, where the first term of a series is enough.
      if (a.e < -digits) return name === 'sin' || name === 'atan' ? a : new Wide(1);
      if (name === 'exp' && a.e > 6) return new Wide(a.isNegative() ? 0 : Infinity);
      if (name === 'atan' && a.e > digits) return this.pi.times(a.s / 2);
      if (name !== 'atan' && a.e > MAX_ANGLE_DIGITS) throw NoValue.TOO_LARGE;
      return a[name]();
    },
  };
}

const made = new Map<number, Floats<Decimal>>();

export function decimalFloats(digits: number): Floats<Decimal> {
  const floats = made.get(digits) ?? makeDecimalFloats(digits);
  made.set(digits, floats);
  return floats;
}

import type { Field } from './field';
import { Rational } from './rational';

const SPLITTER = 2 ** 27 + 1;
const SPLIT_LIMIT = 2 ** 995;

/** What rounding took from `sum = a + b`, exactly (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** What rounding took from `product = a * b`, exactly unless it underflows (Dekker). */
export function productError(a: number, b: number, product: number): number {
  if (Math.abs(a) > SPLIT_LIMIT || Math.abs(b) > SPLIT_LIMIT || Math.abs(product) > SPLIT_LIMIT) {
    if (!Number.isFinite(product)) return 0;
    // Splitting would overflow, so the larger factor is scaled down first.
    const [large, small] = Math.abs(a) > Math.abs(b) ? [a, b] : [b, a];
    return productError(large / 2 ** 32, small, product / 2 ** 32) * 2 ** 32;
  }
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * The unevaluated sum hi + lo of two doubles: about 31 digits, with a double's range.
 * Overflow and division by zero give infinities, as they do in doubles.
 */
export class DoubleDouble {
  static readonly ZERO = new DoubleDouble(0, 0);
  static readonly ONE = new DoubleDouble(1, 0);
  static readonly PI = new DoubleDouble(Math.PI, 1.2246467991473532e-16);
  static readonly LN2 = new DoubleDouble(Math.LN2, 2.3190468138462996e-17);

  private constructor(
    readonly hi: number,
    readonly lo: number,
  ) {}

  /** The exact sum of one or two doubles. */
  static of(a: number, b = 0): DoubleDouble {
    const sum = a + b;
    return new DoubleDouble(sum, Number.isFinite(sum) ? sumError(a, b, sum) : 0);
  }

  /** The exact product of two doubles. */
  static product(a: number, b: number): DoubleDouble {
    const product = a * b;
    return new DoubleDouble(product, productError(a, b, product));
  }

  static fromRational(x: Rational): DoubleDouble {
    const hi = x.toNumber();
    return DoubleDouble.of(hi, Number.isFinite(hi) ? x.sub(Rational.fromDouble(hi)).toNumber() : 0);
  }

  add(other: DoubleDouble): DoubleDouble {
    const high = this.hi + other.hi;
    if (!Number.isFinite(high)) return new DoubleDouble(high, 0);
    const low = this.lo + other.lo;
    const carry = sumError(this.hi, other.hi, high) + low;
    const sum = high + carry;
    return DoubleDouble.of(sum, sumError(high, carry, sum) + sumError(this.lo, other.lo, low));
  }

  sub(other: DoubleDouble): DoubleDouble {
    return this.add(other.neg());
  }

  mul(other: DoubleDouble): DoubleDouble {
    const product = this.hi * other.hi;
    if (!Number.isFinite(product)) return new DoubleDouble(product, 0);
    const cross = this.hi * other.lo + this.lo * other.hi;
    return DoubleDouble.of(product, productError(this.hi, other.hi, product) + cross);
  }

  div(other: DoubleDouble): DoubleDouble {
    const quotient = this.hi / other.hi;
    if (!Number.isFinite(quotient) || quotient === 0) return new DoubleDouble(quotient, 0);
    return DoubleDouble.of(quotient, this.sub(other.times(quotient)).hi / other.hi);
  }

  /** Adds a double. */
  plus(x: number): DoubleDouble {
    return this.add(new DoubleDouble(x, 0));
  }

  /** Multiplies by a double. */
  times(x: number): DoubleDouble {
    return this.mul(new DoubleDouble(x, 0));
  }

  /** Divides by a double. */
  over(x: number): DoubleDouble {
    return this.div(new DoubleDouble(x, 0));
  }

  neg(): DoubleDouble {
    return new DoubleDouble(-this.hi, -this.lo);
  }

  abs(): DoubleDouble {
    return this.hi < 0 ? this.neg() : this;
  }

  sqrt(): DoubleDouble {
    const root = Math.sqrt(this.hi);
    if (root === 0 || !Number.isFinite(root)) return new DoubleDouble(root, 0);
    return DoubleDouble.of(root, this.sub(DoubleDouble.product(root, root)).hi / (2 * root));
  }

  exp(): DoubleDouble {
    if (!(Math.abs(this.hi) < 750)) return new DoubleDouble(Math.exp(this.hi), 0);
    // e^x = 2^k (e^r)^64 with a small r. Squaring e^r - 1 rather than e^r keeps its digits.
    const k = Math.round(this.hi / Math.LN2);
    const r = this.sub(DoubleDouble.LN2.times(k)).times(1 / 64);
    let excess = DoubleDouble.ZERO;
    for (let n = 11; n >= 1; n--) excess = excess.plus(1).mul(r).over(n);
    for (let i = 0; i < 6; i++) excess = excess.mul(excess.plus(2));
    const half = Math.trunc(k / 2);
    const scaled = excess.plus(1).times(2 ** half);
    return scaled.times(2 ** (k - half));
  }

  log(): DoubleDouble {
    const guess = new DoubleDouble(Math.log(this.hi), 0);
    if (!Number.isFinite(guess.hi)) return guess;
    // One Newton step, with e^-guess in two factors so that neither leaves the range.
    const factor = guess.times(-0.5).exp();
    const excess = this.mul(factor).mul(factor).plus(-1);
    return guess.add(excess).plus((-excess.hi * excess.hi) / 2);
  }

  /** Negative, zero or positive, as this is below, equal to or above the other. */
  compare(other: DoubleDouble): number {
    return Math.sign(this.hi === other.hi ? this.lo - other.lo : this.hi - other.hi);
  }

  /** The nearest double. */
  toNumber(): number {
    return this.hi;
  }
}

export const doubleDoubles: Field<DoubleDouble> = {
  exact: false,
  zero: DoubleDouble.ZERO,
  one: DoubleDouble.ONE,
  fromNumber: (x) => DoubleDouble.of(x),
  toNumber: (a) => a.hi,
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  div: (a, b) => a.div(b),
  neg: (a) => a.neg(),
  abs: (a) => a.abs(),
  compare: (a, b) => a.compare(b),
  isZero: (a) => a.hi === 0,
};

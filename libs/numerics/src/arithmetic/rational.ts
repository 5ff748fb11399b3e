import { NumericalFailure } from '../failure';

const DECIMAL = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;
const MAX_DECIMAL_EXPONENT = 10_000;

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a < 0n ? -a : a;
}

/** The number of binary digits of |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  const hex = (n < 0n ? -n : n).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const p = BigInt(numerator);
    const q = BigInt(denominator);
    if (q === 1n) return new Rational(p, q);
    if (q === 0n) throw new NumericalFailure('division-by-zero', 'Division by zero.');
    const divisor = q < 0n ? -gcd(p, q) : gcd(p, q);
    return new Rational(p / divisor, q / divisor);
  }

  /** The exact value of a double: 0.1 gives 3602879701896397/2^55. */
  static fromDouble(x: number): Rational {
    if (!Number.isFinite(x))
      throw new NumericalFailure('not-finite', `${x} is not a finite number.`);
    let doublings = 0n;
    for (; !Number.isInteger(x); doublings++) x *= 2;
    return new Rational(BigInt(x), 1n << doublings);
  }

  /** Reads `-1.25e-3` or `7/33` exactly. */
  static parse(text: string): Rational {
    const slash = text.indexOf('/');
    if (slash >= 0)
      return Rational.parse(text.slice(0, slash)).div(Rational.parse(text.slice(slash + 1)));
    const [, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text.trim()) ?? [];
    if (whole + fraction === '')
      throw new NumericalFailure('bad-argument', `"${text}" is not a number.`);
    const shift = Number(exponent) - fraction.length;
    if (Math.abs(shift) > MAX_DECIMAL_EXPONENT) {
      throw new NumericalFailure('out-of-budget', `The exponent of ${text} is too large.`);
    }
    const digits = BigInt(sign + whole + fraction);
    const scale = 10n ** BigInt(Math.abs(shift));
    return shift < 0 ? Rational.of(digits, scale) : new Rational(digits * scale, 1n);
  }

  add(other: Rational): Rational {
    const { numerator: p, denominator: q } = other;
    if (q === this.denominator) return Rational.of(this.numerator + p, q);
    return Rational.of(this.numerator * q + p * this.denominator, this.denominator * q);
  }

  sub(other: Rational): Rational {
    return this.add(other.neg());
  }

  mul(other: Rational): Rational {
    return Rational.of(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  div(other: Rational): Rational {
    return Rational.of(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  neg(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.neg() : this;
  }

  /** Raises to an integer power. */
  pow(exponent: number): Rational {
    if (exponent < 0) return Rational.ONE.div(this).pow(-exponent);
    const k = BigInt(exponent);
    return new Rational(this.numerator ** k, this.denominator ** k);
  }

  floor(): bigint {
    const quotient = this.numerator / this.denominator;
    return this.numerator < 0n && this.denominator !== 1n ? quotient - 1n : quotient;
  }

  /** Negative, zero or positive, as this is below, equal to or above the other. */
  compare(other: Rational): number {
    const difference = this.numerator * other.denominator - other.numerator * this.denominator;
    return difference < 0n ? -1 : difference > 0n ? 1 : 0;
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  isZero(): boolean {
    return this.numerator === 0n;
  }

  isInteger(): boolean {
    return this.denominator === 1n;
  }

  /** The nearest double, ties to even, subnormals and overflow included. */
  toNumber(): number {
    const p = Number(this.numerator);
    const q = Number(this.denominator);
    if (q === 1 || (Number.isSafeInteger(p) && Number.isSafeInteger(q))) return p / q;

    const size = this.numerator < 0n ? -this.numerator : this.numerator;
    const scaled = (unit: number): [bigint, bigint] =>
      unit < 0
        ? [size << BigInt(-unit), this.denominator]
        : [size, this.denominator << BigInt(unit)];
    const estimate = bitLength(size) - bitLength(this.denominator);
    const [a, b] = scaled(estimate);
    const unit = Math.max((a < b ? estimate - 1 : estimate) - 52, -1074);
    const [top, bottom] = scaled(unit);
    const quotient = top / bottom;
    const excess = 2n * (top % bottom) - bottom;
    const up = excess > 0n || (excess === 0n && quotient % 2n === 1n);
    // In two factors, because 2 ** unit alone is not exact on every engine near the range's end.
    const half = Math.trunc(unit / 2);
    return Math.sign(p) * Number(up ? quotient + 1n : quotient) * 2 ** half * 2 ** (unit - half);
  }

  toString(): string {
    return this.isInteger() ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}

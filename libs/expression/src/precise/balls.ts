// Real arithmetic with a running error bound: each value is a ball that holds the true one.
// Radii are kept as logarithms, so that one double serves any precision and any magnitude.
import type { Budget } from '../budget';
import { NoValue, subtract, wholePower, type Arithmetic, type Literal } from './arithmetic';
import { derivedFunction } from './derived';
import type { Floats, Primitive } from './floats';
import { realFunction } from './real-functions';

export interface Ball<T> {
  readonly middle: T;
  /** log2 |middle|. */
  readonly size: number;
  /** log2 of the radius; -Infinity where the middle is exact. */
  readonly error: number;
}

/** log2(2^a + 2^b). */
function logSum(a: number, b: number): number {
  const [low, high] = a < b ? [a, b] : [b, a];
  return low === -Infinity || high - low > 30 ? high : high + Math.log2(1 + 2 ** (low - high));
}

/** Whether the ball keeps well clear of zero. */
export function isNonzero({ size, error }: Ball<unknown>): boolean {
  return size > error + 1;
}

/** From this precision on, a ball that still holds zero, or an integer, is taken to be it. */
const DECISIVE_BITS = 350;
const MAX_ROOT = 99;

export class Balls<T> implements Arithmetic<Ball<T>> {
  /** The most bits by which one term of a sum has been smaller than the other. */
  widestGap = 0;

  constructor(
    readonly floats: Floats<T>,
    readonly budget: Budget,
    /** Literals that are known only roughly, each with its relative error. */
    private readonly rough?: ReadonlyMap<Literal, number>,
  ) {}

  literal(node: Literal): Ball<T> {
    const { value } = node;
    if (value.isZero()) return this.number(0);
    const ball = this.rounded(this.floats.fraction(value), -Infinity, value.isInteger());
    const relative = this.rough?.get(node);
    return relative ? this.widened(ball, ball.size + Math.log2(relative)) : ball;
  }

  number(x: number): Ball<T> {
    return this.rounded(this.floats.number(x), -Infinity, true);
  }

  constant(name: string): Ball<T> {
    if (name === 'pi') return this.rounded(this.floats.pi, -Infinity);
    if (name === 'e') return this.primitive('exp', this.number(1));
    throw NoValue.UNDEFINED;
  }

  widened(a: Ball<T>, error: number): Ball<T> {
    return { ...a, error: logSum(a.error, error) };
  }

  add(a: Ball<T>, b: Ball<T>): Ball<T> {
    if (isNonzero(a) && isNonzero(b))
      this.widestGap = Math.max(this.widestGap, Math.abs(a.size - b.size));
    const sum = this.floats.add(a.middle, b.middle);
    return this.rounded(sum, logSum(a.error, b.error), this.areWhole(a, b));
  }

  neg(a: Ball<T>): Ball<T> {
    return { middle: this.floats.neg(a.middle), size: a.size, error: a.error };
  }

  mul(a: Ball<T>, b: Ball<T>): Ball<T> {
    if (isZero(a) || isZero(b)) return this.number(0);
    const error = logSum(logSum(a.size, a.error) + b.error, b.size + a.error);
    return this.rounded(this.floats.mul(a.middle, b.middle), error, this.areWhole(a, b));
  }

  div(a: Ball<T>, b: Ball<T>): Ball<T> {
    if (this.sign(b) === 0) throw NoValue.UNDEFINED;
    if (isZero(a)) return a;
    const error = logSum(a.error, a.size - b.size + b.error) - b.size + 1;
    const quotient = this.floats.div(a.middle, b.middle);
    const whole = this.areWhole(a, b) && a.size < this.floats.bits && a.size >= b.size;
    return this.rounded(quotient, error, whole);
  }

  pow(base: Ball<T>, exponent: Ball<T>): Ball<T> {
    if (
      exponent.error === -Infinity &&
      exponent.size < 50 &&
      this.floats.isInteger(exponent.middle)
    )
      return wholePower(this, base, this.floats.toNumber(exponent.middle));
    const y = this.floats.toNumber(exponent.middle);
    if (y === 0.5 && exponent.error < 4 - this.floats.bits) return this.primitive('sqrt', base);
    const sign = this.sign(base);
    if (sign === 0) {
      if (this.sign(exponent) < 0) throw NoValue.UNDEFINED;
      return this.number(this.sign(exponent) === 0 ? 1 : 0);
    }
    if (sign > 0) return this.primitive('exp', this.mul(exponent, this.primitive('ln', base)));
    // A negative base has a real power only where the exponent has an odd denominator.
    if (exponent.size > 40) throw this.floats.overflow;
    for (let q = 1; q <= MAX_ROOT; q += 2) {
      if (Math.abs(q * y - Math.round(q * y)) > 1e-6 + q * 2 ** exponent.error) continue;
      const p = this.whole(this.mul(exponent, this.number(q)));
      if (p === undefined) continue;
      const size = this.pow(this.neg(base), exponent);
      return p % 2 === 0 ? size : this.neg(size);
    }
    throw NoValue.UNDEFINED;
  }

  call(name: string, args: Ball<T>[]): Ball<T> {
    return realFunction(this, name, args) ?? derivedFunction(this, name, args);
  }

  whole(a: Ball<T>): number | undefined {
    if (a.size > 50) throw NoValue.TOO_LARGE;
    const nearest = Math.round(this.floats.toNumber(a.middle));
    const rest = subtract(this, a, this.number(nearest));
    if (isNonzero(rest)) return undefined;
    if (rest.error > -30) throw NoValue.UNSURE;
    return nearest + 0;
  }

  sign(a: Ball<T>): number {
    if (isNonzero(a)) return this.floats.isNegative(a.middle) ? -1 : 1;
    if (isZero(a)) return 0;
    // What underflowed is small, but not for that reason zero.
    if (a.error < this.floats.least / 2) throw this.floats.overflow;
    if (this.floats.bits >= DECISIVE_BITS && a.error < -this.floats.bits / 2) return 0;
    throw NoValue.UNSURE;
  }

  floor(a: Ball<T>): Ball<T> {
    if (a.size > this.floats.bits - 2) return this.widened(a, 0);
    const half = this.floats.add(a.middle, this.floats.number(0.5));
    const nearest = this.rounded(this.floats.floor(half), -Infinity, true);
    const below = this.sign(subtract(this, a, nearest)) < 0;
    return below ? this.add(nearest, this.number(-1)) : nearest;
  }

  primitive(name: Primitive, a: Ball<T>): Ball<T> {
    this.budget.charge(this.floats.cost[name === 'sqrt' ? 0 : 1]);
    if (name === 'sqrt' || name === 'ln') {
      const sign = this.sign(a);
      if (sign < 0 || (sign === 0 && name === 'ln')) throw NoValue.UNDEFINED;
      if (sign === 0) return this.number(0);
    } else if (isZero(a)) return this.number(name === 'exp' || name === 'cos' ? 1 : 0);
    else if (a.error > -1 && name !== 'atan') throw NoValue.UNSURE;
    const value = this.floats.apply(name, a.middle);
    // log2 of a bound on the derivative within the ball.
    let slope = 0;
    if (name === 'exp') slope = this.floats.size(value) + 1;
    else if (name === 'sqrt') slope = -a.size / 2;
    else if (name === 'ln') slope = 1 - a.size;
    else if (name === 'atan' && isNonzero(a)) slope = Math.min(0, 2 - 2 * a.size);
    // Near a zero of these, decimal.js promises only an absolute accuracy.
    const periodic = (name === 'sin' || name === 'cos') && a.size > 0;
    return this.rounded(value, logSum(a.error + slope, periodic ? -this.floats.bits : -Infinity));
  }

  /** Only whole numbers are ever exact. */
  private areWhole(a: Ball<T>, b: Ball<T>): boolean {
    return a.error === -Infinity && b.error === -Infinity;
  }

  /** Adds the rounding of one operation. A small whole result from whole operands has none. */
  private rounded(middle: T, error: number, fromWhole = false): Ball<T> {
    const { floats } = this;
    this.budget.charge(floats.cost[0]);
    const size = floats.size(middle);
    if (!(size < Infinity)) throw floats.overflow;
    if (fromWhole && size < floats.bits && floats.isInteger(middle)) return { middle, size, error };
    return { middle, size, error: logSum(error, Math.max(size - floats.bits, floats.least)) };
  }
}

function isZero({ size, error }: Ball<unknown>): boolean {
  return size === -Infinity && error === -Infinity;
}

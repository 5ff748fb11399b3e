// The tolerance test. Doubles settle the clear cases; near an edge, fractions decide on the decimal
// as typed. Edges are inclusive.
import { leadingExponent, Rational, ulp, ulpDistance } from '@cotes/numerics';
import type { Tolerance } from '@cotes/problems';
import { distance, isFiniteNumeric, modulus, numeric, type Numeric } from './numeric';

/** A double this small beside the largest entry of its vector is a zero spoiled by rounding. */
export const NOISE = 2 ** -45;
/** How far apart, relatively, two routes to one number may end when either runs in doubles. */
const ROUNDING = 4 * Number.EPSILON;
const TEN = Rational.of(10);

/** The short decimal that a double misses by a few ulps, such as 419.5675; else the double. */
export function intended(x: number): Numeric {
  const short = x.toPrecision(12);
  const near = Math.abs(Number(short) - x) <= NOISE * Math.abs(x);
  return numeric(near ? Rational.parse(short) : x);
}

function halfUnit(place: number): Rational {
  return TEN.pow(place).div(Rational.of(2));
}

function larger(a: Rational, b: Rational): Rational {
  return a.compare(b) < 0 ? b : a;
}

/**
 * What is forgiven where key or answer came through doubles. Exactness can then only mean "up to
 * rounding"; a tolerance as fine as the rounding asks for one particular double, and gets none.
 */
function slackFor(size: number, allowance: number, { ulps }: Tolerance): number {
  if (ulps !== undefined || size === Infinity) return 0;
  if (allowance === 0) return 4 * ROUNDING * size;
  return allowance < ROUNDING * size ? ulp(size) / 2 : ROUNDING * size;
}

/** The real or the imaginary part of a key, with the error allowed in it. */
class Interval {
  readonly radius: number;
  readonly isZero: boolean;
  private readonly middle: number;
  private readonly centre: Numeric;
  private readonly exactRadius: Rational;

  constructor(key: Numeric, tolerance: Tolerance, scale: number) {
    const isZero = key.isExact ? key.exactRe.isZero() : Math.abs(key.re) <= NOISE * scale;
    const sized = isZero ? intended(scale) : key.isExact ? key : intended(key.re);
    const size = sized.exactRe.abs();
    const { absolute, relative, decimals, significant, ulps } = tolerance;
    let radius = absolute ?? Rational.ZERO;
    if (relative) radius = larger(radius, relative.mul(size));
    if (decimals !== undefined) radius = larger(radius, halfUnit(-decimals));
    if (significant !== undefined && !size.isZero())
      radius = larger(radius, halfUnit(leadingExponent(size, 10) - significant + 1));
    if (ulps !== undefined && isZero && scale > 0)
      radius = larger(radius, Rational.fromDouble(ulps * ulp(scale)));
    this.isZero = isZero;
    this.exactRadius = radius;
    this.radius = radius.toNumber();
    // A tolerance as fine as the rounding itself asks about the double, not the decimal beside it.
    const isCoarse = this.radius >= NOISE * Math.abs(key.re);
    this.centre = isZero ? numeric(Rational.ZERO) : isCoarse ? sized : key;
    this.middle = this.centre.re;
  }

  /** The verdict of doubles, or undefined where they are too near the edge to give one. */
  quickly(x: number, slack: number): boolean | undefined {
    const excess = Math.abs(x - this.middle) - this.radius;
    const doubt = 2 * ROUNDING * (Math.abs(this.middle) + this.radius) + slack + 1e-300;
    return excess < -doubt ? true : excess > doubt && excess < Infinity ? false : undefined;
  }

  exactly(x: Rational, isExact: boolean, slack: number): boolean {
    const error = x.sub(this.centre.exactRe).abs();
    if (error.compare(this.exactRadius) <= 0) return true;
    if (isExact && this.centre.isExact) return false;
    return error.compare(this.exactRadius.add(Rational.fromDouble(slack))) <= 0;
  }
}

/** One number of a key with its tolerance: build it once, then test any number of answers. */
export class Target {
  private readonly real: Interval;
  private readonly imaginary: Interval | undefined;
  /** The radius of the disc that an absolute or relative tolerance allows round a complex key. */
  private readonly disc: number;
  private readonly slack: number;

  /** `scale` is the largest modulus in the vector or matrix; a zero takes its size from there. */
  constructor(
    readonly key: Numeric,
    private readonly tolerance: Tolerance,
    scale = 0,
  ) {
    const size = modulus(key);
    const { absolute, relative, ...places } = tolerance;
    const isNoise = !key.isExact && size <= NOISE * scale;
    if (key.im === 0 || isNoise) {
      this.real = new Interval(key, tolerance, scale);
      this.disc = this.real.radius;
    } else {
      // Digits are counted in each component, since that is how a complex number is rounded.
      this.real = new Interval(numeric(key.re), places, size);
      this.imaginary = new Interval(numeric(key.im), places, size);
      this.disc = Math.max(absolute?.toNumber() ?? 0, (relative?.toNumber() ?? 0) * size);
    }
    this.slack = slackFor(size === 0 || isNoise ? scale : size, this.allowance, tolerance);
  }

  /** Whether the key is zero, or rounding noise that stands for zero. */
  get isZero(): boolean {
    return !this.imaginary && this.real.isZero;
  }

  /** A bound, good to a few ulps, on the distance from the key of an answer that passes. */
  get allowance(): number {
    const box = Math.hypot(this.real.radius, this.imaginary?.radius ?? 0);
    return Math.max(
      box,
      this.disc,
      this.tolerance.ulps ? this.tolerance.ulps * ulp(modulus(this.key)) : 0,
    );
  }

  accepts(typed: Numeric): boolean {
    if (!typed.isExact && !isFiniteNumeric(typed)) return false;
    const { key, real, imaginary, slack } = this;
    const { ulps } = this.tolerance;
    if (ulps !== undefined && !this.isZero && isFiniteNumeric(typed)) {
      const apart = Math.max(ulpDistance(typed.re, key.re), ulpDistance(typed.im, key.im));
      if (apart <= ulps) return true;
    }
    if (!imaginary && typed.im === 0)
      return real.quickly(typed.re, slack) ?? real.exactly(typed.exactRe, typed.isExact, slack);
    if (distance(typed, key) <= this.disc * (1 + ROUNDING) + slack) return true;
    if (!imaginary) return false;
    return (
      (real.quickly(typed.re, slack) ?? real.exactly(typed.exactRe, typed.isExact, slack)) &&
      (imaginary.quickly(typed.im, slack) ?? imaginary.exactly(typed.exactIm, typed.isExact, slack))
    );
  }
}

import { Complex, Rational } from '@cotes/numerics';

/** A number in two forms: doubles for speed, and fractions for the cases that doubles leave open. */
export interface Numeric {
  readonly re: number;
  readonly im: number;
  readonly exactRe: Rational;
  readonly exactIm: Rational;
  /** False for the result of a computation in doubles, whose last bits mean nothing. */
  readonly isExact: boolean;
}

class Rounded implements Numeric {
  readonly isExact = false;

  constructor(
    readonly re: number,
    readonly im: number,
  ) {}

  get exactRe(): Rational {
    return Rational.fromDouble(this.re);
  }

  get exactIm(): Rational {
    return Rational.fromDouble(this.im);
  }
}

export function numeric(value: Rational | number | Complex): Numeric {
  if (typeof value === 'number') return new Rounded(value, 0);
  if (value instanceof Complex) return new Rounded(value.re, value.im);
  return { re: value.toNumber(), im: 0, exactRe: value, exactIm: Rational.ZERO, isExact: true };
}

export function modulus({ re, im }: Numeric): number {
  return im === 0 ? Math.abs(re) : Math.hypot(re, im);
}

export function distance(a: Numeric, b: Numeric): number {
  return a.im === b.im ? Math.abs(a.re - b.re) : Math.hypot(a.re - b.re, a.im - b.im);
}

/** The largest modulus. */
export function scaleOf(entries: readonly Numeric[]): number {
  return entries.reduce((largest, entry) => Math.max(largest, modulus(entry)), 0);
}

export function isFiniteNumeric({ re, im }: Numeric): boolean {
  return Number.isFinite(re) && Number.isFinite(im);
}

import { Complex, type Field, Rational } from '../arithmetic';
import { magnitude, widestBits } from '../matrices/integers';

/** A complex number with integer parts. Over a power of two, it has any precision wanted. */
export interface Gaussian {
  readonly re: bigint;
  readonly im: bigint;
}

function plus(a: Gaussian, b: Gaussian): Gaussian {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function minus(a: Gaussian, b: Gaussian): Gaussian {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function times(a: Gaussian, b: Gaussian): Gaussian {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** a 2^bits, rounded down if bits is negative. */
export function shifted(a: Gaussian, bits: number): Gaussian {
  const by = BigInt(bits);
  return { re: a.re << by, im: a.im << by };
}

/** a / b to the unit. */
export function quotient(a: Gaussian, b: Gaussian): Gaussian {
  const { re, im } = times(a, { re: b.re, im: -b.im });
  const square = b.re * b.re + b.im * b.im;
  return { re: re / square, im: im / square };
}

/** Within 1 of log2 |a|. */
export function bitsOf(a: Gaussian): number {
  return widestBits([a.re, a.im]);
}

/** The integers nearest to z 2^bits, where z is of moderate size. */
export function fromComplex(z: Complex, bits: number): Gaussian {
  const [re, im] = [z.re, z.im].map((part) => BigInt(Math.round(part * 2 ** 60)));
  return shifted({ re, im }, bits - 60);
}

/** a / 2^bits in doubles, to about 2^-60. */
export function toComplex(a: Gaussian, bits: number): Complex {
  const { re, im } = shifted(a, 60 - bits);
  return new Complex(Number(re) / 2 ** 60, Number(im) / 2 ** 60);
}

/** Complex arithmetic with so many binary places. Sizes are |re| + |im|, as suits pivoting. */
export function fixedPoint(bits: number): Field<Gaussian> {
  const unit = 1n << BigInt(bits);
  return {
    exact: false,
    zero: { re: 0n, im: 0n },
    one: { re: unit, im: 0n },
    fromNumber: (x) => ({ re: Rational.fromDouble(x).mul(Rational.of(unit)).floor(), im: 0n }),
    toNumber: (a) => toComplex(a, bits).re,
    add: plus,
    sub: minus,
    mul: (a, b) => shifted(times(a, b), -bits),
    div: (a, b) => quotient(shifted(a, bits), b),
    neg: (a) => ({ re: -a.re, im: -a.im }),
    abs: (a) => ({ re: magnitude(a.re) + magnitude(a.im), im: 0n }),
    compare: (a, b) => (a.re < b.re ? -1 : a.re > b.re ? 1 : 0),
    isZero: (a) => a.re === 0n && a.im === 0n,
  };
}

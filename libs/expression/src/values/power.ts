import { bitLength, Complex, Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import {
  chargeRounding,
  checked,
  divisionByZero,
  isZero,
  MAX_EXACT_BITS,
  overflow,
} from './arithmetic';
import { exp, ln, reciprocal, sqrt } from './complex-functions';
import { type Scalar, toComplex, toDouble, wholeNumber } from './value';

/** The k-th root of n ≥ 0, if it is an integer. Newton's method, from above. */
function integerRoot(n: bigint, k: bigint, budget: Budget): bigint | undefined {
  if (n < 2n) return n;
  const bits = bitLength(n);
  if (k >= bits) return undefined;
  for (let x = 1n << BigInt(Math.ceil(bits / Number(k))); ;) {
    budget.charge(2 + bits / 4);
    const next = ((k - 1n) * x + n / x ** (k - 1n)) / k;
    if (next >= x) return x ** k === n ? x : undefined;
    x = next;
  }
}

function exactPower(base: Rational, exponent: Rational, budget: Budget): Rational | undefined {
  const { numerator: p, denominator: q } = exponent;
  if (q !== 1n) {
    const negative = base.numerator < 0n;
    if (negative && q % 2n === 0n) return undefined;
    const top = integerRoot(base.abs().numerator, q, budget);
    const bottom = top === undefined ? undefined : integerRoot(base.denominator, q, budget);
    if (top === undefined || bottom === undefined) return undefined;
    base = Rational.of(negative ? -top : top, bottom);
  }
  if (base.isZero()) return base;
  const length = Math.max(bitLength(base.numerator), bitLength(base.denominator));
  if (length === 1) return p % 2n === 0n ? Rational.ONE : base;
  const bits = (length - 1) * Math.abs(Number(p));
  if (bits > MAX_EXACT_BITS) return undefined;
  budget.charge(bits / 16);
  return base.pow(Number(p));
}

/** p/q as m 2^shift, with m near 1. Shifts alone do it: reducing a long fraction is slow. */
function scaledRatio(p: bigint, q: bigint): [m: number, shift: number] {
  const shift = bitLength(p) - bitLength(q);
  const quotient = shift > 96 ? p / (q << BigInt(shift - 96)) : (p << BigInt(96 - shift)) / q;
  return [Number(quotient) / 2 ** 96, shift];
}

/** ln |x| for a fraction that may lie outside the range of doubles, or very near 1. */
export function logOfFraction(x: Rational): number {
  const { numerator: p, denominator: q } = x.abs();
  const size = Math.abs(x.toNumber());
  const nearOne = size > 0.5 && size < 2;
  if (!nearOne && size > 1e-300 && size < 1e300) return Math.log(size);
  const [m, shift] = scaledRatio(nearOne ? p - q : p, q);
  return nearOne ? Math.log1p(m * 2 ** shift) : Math.log(m) + shift * Math.LN2;
}

/** |base|^y, without first rounding a fraction where the power would magnify that. */
function magnitude(base: Rational | number, y: number): number {
  const x = Math.abs(toDouble(base));
  if (x === 1 && typeof base === 'number') return 1;
  const delicate = x < 1e-300 || x > 1e300 || (Math.abs(y) > 100 && Math.abs(x - 1) < 0.25);
  return base instanceof Rational && delicate ? Math.exp(y * logOfFraction(base)) : x ** y;
}

/** The sign of a negative number to this power, where the result is real. */
export function signOfPower(exponent: Rational | number): 1 | -1 | undefined {
  if (typeof exponent === 'number')
    return Number.isInteger(exponent) ? (exponent % 2 === 0 ? 1 : -1) : undefined;
  if (exponent.denominator % 2n === 0n) return undefined;
  return exponent.numerator % 2n === 0n ? 1 : -1;
}

function complexPower(z: Complex, exponent: Scalar): Complex {
  const w = toComplex(exponent);
  if (w.im === 0 && !Number.isInteger(w.re) && Number.isInteger(2 * w.re))
    return complexPower(sqrt(z), 2 * w.re);
  const n = wholeNumber(exponent);
  if (n === undefined || !Number.isSafeInteger(n)) return exp(w.mul(ln(z)));
  // Repeated squaring keeps i^2 at exactly -1.
  let result = new Complex(1, 0);
  for (let k = Math.abs(n), square = n < 0 ? reciprocal(z) : z; k > 0; k = Math.floor(k / 2)) {
    if (k % 2 === 1) result = result.mul(square);
    square = square.mul(square);
  }
  return result;
}

/** The principal power, except that odd roots of negative numbers are real. 0^0 is 1. */
export function power(base: Scalar, exponent: Scalar, budget: Budget): Scalar {
  chargeRounding(base, budget);
  chargeRounding(exponent, budget);
  if (isZero(exponent)) return base instanceof Rational ? Rational.ONE : 1;
  if (isZero(base)) {
    const positive =
      exponent instanceof Rational ? exponent.numerator > 0n : toComplex(exponent).re > 0;
    if (positive) return base;
    throw divisionByZero();
  }
  if (base instanceof Rational && exponent instanceof Rational) {
    const exact = exactPower(base, exponent, budget);
    if (exact) return exact;
  }
  if (!(base instanceof Complex) && !(exponent instanceof Complex)) {
    const negative = typeof base === 'number' ? base < 0 : base.numerator < 0n;
    const sign = negative ? signOfPower(exponent) : 1;
    const y = toDouble(exponent);
    if (exponent instanceof Rational && !Number.isFinite(y)) throw overflow();
    if (sign) return checked(sign * magnitude(base, y), '^', base, exponent);
  }
  return checked(complexPower(toComplex(base), exponent), '^');
}

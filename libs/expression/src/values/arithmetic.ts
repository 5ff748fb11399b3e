/** Scalar arithmetic: exact while both sides are and the digits fit, and never a quiet NaN. */
import { bitLength, Complex, Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import { ExpressionError } from '../error';
import { type Real, type Scalar, toComplex, toDouble } from './value';

/** A fraction with a longer numerator or denominator is rounded to a double. */
export const MAX_EXACT_BITS = 8192;
/** So is one with both this long: reducing it takes milliseconds. Any double is shorter. */
const MAX_SHORTER_PART = 1n << 2400n;
const WORD = 1n << 64n;

export function divisionByZero(): ExpressionError {
  return new ExpressionError('division-by-zero', {
    en: 'Division by zero.',
    ro: 'Împărțire la zero.',
  });
}

export function overflow(): ExpressionError {
  return new ExpressionError('overflow', {
    en: 'The result is too large to compute.',
    ro: 'Rezultatul este prea mare pentru a fi calculat.',
  });
}

export function undefinedResult(operation: string): ExpressionError {
  return new ExpressionError('undefined', {
    en: `The result of ${operation} is not defined here.`,
    ro: `Rezultatul operației ${operation} nu este definit aici.`,
  });
}

/** The length of a fraction in bits; 64 for any short one. */
export function sizeOf({ numerator: p, denominator: q }: Rational): number {
  return p < WORD && p > -WORD && q < WORD ? 64 : Math.max(bitLength(p), bitLength(q));
}

/** Pays for reducing a fraction, which takes time quadratic in its length. Returns the length. */
export function chargeExact(a: Rational, b: Rational, budget: Budget): number {
  const bits = sizeOf(a) + sizeOf(b);
  if (bits === 128) budget.charge(2);
  else if (a.isInteger() && b.isInteger()) budget.charge(bits / 16);
  else budget.charge(bits / 2 + (bits * bits) / 8192);
  return bits;
}

/** Pays for reading a long fraction through, as rounding it does. */
export function chargeRounding(a: Scalar, budget: Budget): void {
  const bits = a instanceof Rational ? sizeOf(a) : 0;
  if (bits > 64) budget.charge(bits / 8);
}

function staysExact(x: Rational): boolean {
  const bothLong = x.denominator > MAX_SHORTER_PART && x.abs().numerator > MAX_SHORTER_PART;
  return !bothLong && sizeOf(x) <= MAX_EXACT_BITS;
}

export function isZero(a: Scalar): boolean {
  if (a instanceof Complex) return a.re === 0 && a.im === 0;
  return typeof a === 'number' ? a === 0 : a.isZero();
}

function isInfinite(a: Scalar): boolean {
  return a === Infinity || a === -Infinity;
}

/** Vets a rounded result. Infinity may only come from an operand that was `inf` already. */
export function checked(result: number | Complex, operation: string, ...from: Scalar[]): Scalar {
  if (result instanceof Complex) {
    if (result.im === 0) return checked(result.re, operation, ...from);
    if (Number.isFinite(result.re) && Number.isFinite(result.im)) return result;
    throw Math.hypot(result.re, result.im) === Infinity ? overflow() : undefinedResult(operation);
  }
  if (Number.isFinite(result)) return result;
  if (Number.isNaN(result)) throw undefinedResult(operation);
  if (from.some(isInfinite)) return result;
  throw overflow();
}

function operation(
  symbol: string,
  method: 'add' | 'sub' | 'mul' | 'div',
  rounded: (x: number, y: number) => number,
): (a: Scalar, b: Scalar, budget: Budget) => Scalar {
  return (a, b, budget) => {
    if (method === 'div' && isZero(b)) throw divisionByZero();
    if (a instanceof Rational && b instanceof Rational) {
      const bits = chargeExact(a, b, budget);
      if (method === 'div' && bits > 128) budget.charge(Math.min(sizeOf(a), sizeOf(b)) * 2);
      const result = a[method](b);
      if (bits === 128 || staysExact(result)) return result;
      return checked(result.toNumber(), symbol);
    }
    chargeRounding(a instanceof Rational ? a : b, budget);
    if (a instanceof Complex || b instanceof Complex)
      return checked(toComplex(a)[method](toComplex(b)), symbol);
    const result = rounded(toDouble(a), toDouble(b));
    return Number.isFinite(result) ? result : checked(result, symbol, a, b);
  };
}

export const add = operation('+', 'add', (x, y) => x + y);
export const subtract = operation('-', 'sub', (x, y) => x - y);
export const multiply = operation('*', 'mul', (x, y) => x * y);
export const divide = operation('/', 'div', (x, y) => x / y);

export function negate(a: Scalar): Scalar {
  return typeof a === 'number' ? -a : a.neg();
}

/** Compares exactly when both are exact, and as doubles otherwise. */
export function compare(a: Real, b: Real): number {
  if (a instanceof Rational && b instanceof Rational) return a.compare(b);
  const x = toDouble(a);
  const y = toDouble(b);
  return x < y ? -1 : x > y ? 1 : 0;
}

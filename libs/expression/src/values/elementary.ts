/** The elementary functions on scalars: exact where the result is rational, else rounded. */
import { Complex, erf, erfc, Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import type { UnaryFunction } from '../elementary-names';
import {
  add,
  chargeRounding,
  checked,
  compare,
  divide,
  isZero,
  multiply,
  subtract,
  undefinedResult,
} from './arithmetic';
import * as complex from './complex-functions';
import { doubleFactorial, factorial, realGamma } from './counting';
import { logOfFraction, power } from './power';
import { type Real, type Scalar, toComplex, toDouble } from './value';

interface Unary {
  /** In doubles, with NaN outside the real domain. */
  real?: (x: number) => number;
  complex?: (z: Complex) => Complex | number;
  /** Tried first, on fractions. */
  exact?: (x: Rational, budget: Budget) => Scalar | undefined;
  /** Replaces the other three. */
  general?: (x: Scalar, budget: Budget) => Scalar;
  /** Steps that a call costs, where that is more than one. */
  cost?: number;
}

const { ZERO, ONE } = Rational;
const HALF = Rational.of(1, 2);

const only =
  (at: Rational, value: Rational) =>
  (x: Rational): Rational | undefined =>
    x.equals(at) ? value : undefined;
const keepsZero = only(ZERO, ZERO);
const oneAtZero = only(ZERO, ONE);
const zeroAtOne = only(ONE, ZERO);

function logarithm(real: (x: number) => number, base?: number): Unary {
  const scale = base ? Math.log(base) : 1;
  return {
    real,
    complex: (z) => complex.ln(z).div(new Complex(scale, 0)),
    exact: (x) => {
      if (x.numerator <= 0n) return undefined;
      if (x.equals(ONE)) return ZERO;
      const result = logOfFraction(x) / scale;
      const k = Math.round(result);
      return base && Rational.of(base).pow(k).equals(x) ? Rational.of(k) : result;
    },
  };
}

type Analytic = Pick<Unary, 'exact'> & {
  real: (x: number) => number;
  complex: (z: Complex) => Complex;
};
const analytic = (name: keyof typeof complex & keyof Math, exact: Unary['exact']): Analytic => ({
  real: Math[name].bind(Math),
  complex: complex[name],
  exact,
});
const oneOver = (f: Analytic, exact?: Unary['exact']): Unary => ({
  real: (x) => 1 / f.real(x),
  complex: (z) => complex.reciprocal(f.complex(z)),
  exact,
});
const ofReciprocal = (f: Analytic, exact?: Unary['exact']): Unary => ({
  real: (x) => f.real(1 / x),
  complex: (z) => f.complex(complex.reciprocal(z)),
  exact,
});

const [sin, tan, asin, atan, sinh, tanh, asinh, atanh] = (
  ['sin', 'tan', 'asin', 'atan', 'sinh', 'tanh', 'asinh', 'atanh'] as const
).map((name) => analytic(name, keepsZero));
const [cos, cosh, exp] = (['cos', 'cosh', 'exp'] as const).map((f) => analytic(f, oneAtZero));
const [acos, acosh] = (['acos', 'acosh'] as const).map((name) => analytic(name, zeroAtOne));

export function roundFraction(x: Rational): bigint {
  const { numerator: p, denominator: q } = x;
  return (2n * p + (p < 0n ? -q : q)) / (2n * q);
}

export const UNARY: Record<UnaryFunction, Unary> = {
  ...{ sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, exp },
  cot: oneOver(tan),
  sec: oneOver(cos, oneAtZero),
  csc: oneOver(sin),
  coth: oneOver(tanh),
  sech: oneOver(cosh, oneAtZero),
  csch: oneOver(sinh),
  acot: ofReciprocal(atan),
  asec: ofReciprocal(acos, zeroAtOne),
  acsc: ofReciprocal(asin),
  acoth: ofReciprocal(atanh),
  asech: ofReciprocal(acosh, zeroAtOne),
  acsch: ofReciprocal(asinh),
  sqrt: {
    real: Math.sqrt,
    complex: complex.sqrt,
    exact: (x, budget) => {
      const root = power(x, HALF, budget);
      const rounded = Math.sqrt(x.toNumber());
      // Math.sqrt is correctly rounded and a general power is not.
      return typeof root === 'number' && rounded > 1e-150 && rounded < 1e150 ? rounded : root;
    },
  },
  cbrt: {
    real: Math.cbrt,
    complex: (z) => complex.exp(complex.ln(z).div(new Complex(3, 0))),
    exact: (x, budget) => {
      const root = power(x, Rational.of(1, 3), budget);
      return root instanceof Rational ? root : undefined;
    },
  },
  expm1: {
    real: Math.expm1,
    complex: (z) => complex.exp(z).sub(new Complex(1, 0)),
    exact: keepsZero,
  },
  log1p: {
    real: Math.log1p,
    complex: (z) => complex.ln(z.add(new Complex(1, 0))),
    exact: keepsZero,
  },
  ln: logarithm(Math.log),
  log10: logarithm(Math.log10, 10),
  log2: logarithm(Math.log2, 2),
  abs: { real: Math.abs, complex: (z) => z.abs(), exact: (x) => x.abs() },
  sign: {
    real: Math.sign,
    complex: (z) => z.div(new Complex(z.abs(), 0)),
    exact: (x) => Rational.of(x.compare(ZERO)),
  },
  floor: { real: Math.floor, exact: (x) => Rational.of(x.floor()) },
  ceil: { real: Math.ceil, exact: (x) => Rational.of(-x.neg().floor()) },
  round: {
    real: (x) => Math.sign(x) * Math.round(Math.abs(x)),
    exact: (x) => Rational.of(roundFraction(x)),
  },
  erf: { real: erf, exact: keepsZero, cost: 300 },
  erfc: { real: erfc, exact: oneAtZero, cost: 300 },
  gamma: {
    real: realGamma,
    exact: (x, budget) =>
      x.isInteger() && x.numerator > 0n ? factorial(x.sub(ONE), budget) : undefined,
    cost: 400,
  },
  factorial: { general: factorial },
  factorial2: { general: doubleFactorial },
  re: { real: (x) => x, complex: (z) => z.re, exact: (x) => x },
  im: { real: () => 0, complex: (z) => z.im, exact: () => ZERO },
  conj: { real: (x) => x, complex: (z) => z.conjugate(), exact: (x) => x },
  arg: {
    real: (x) => (x < 0 ? Math.PI : 0),
    complex: complex.arg,
    exact: (x) => (x.numerator < 0n ? undefined : ZERO),
  },
};

const ROUNDINGS: readonly UnaryFunction[] = ['floor', 'ceil', 'round', 'sign'];

export function applyUnary(name: UnaryFunction, x: Scalar, budget: Budget): Scalar {
  const f = UNARY[name];
  chargeRounding(x, budget);
  if (f.general) return f.general(x, budget);
  const exact = x instanceof Rational ? f.exact?.(x, budget) : undefined;
  if (exact !== undefined) return exact;
  budget.charge(f.cost ?? 1);
  if (!(x instanceof Complex && f.complex)) {
    const t = toDouble(x);
    const y = f.real?.(t) ?? NaN;
    if (Number.isFinite(y)) return ROUNDINGS.includes(name) ? Rational.of(y) : y;
    // An infinity at 0 or ±1 is a pole, not an overflow.
    if (!Number.isNaN(y) && Math.abs(t) <= 1) throw undefinedResult(name);
    if (!Number.isNaN(y) || !f.complex) return checked(y, name, x);
  }
  return checked(f.complex?.(toComplex(x)) ?? NaN, name);
}

/** The remainder with the sign of the divisor. */
export function modulo(a: Real, b: Real, budget: Budget): Scalar {
  if (isZero(b)) throw undefinedResult('mod');
  if (a instanceof Rational && b instanceof Rational) {
    const quotient = applyUnary('floor', divide(a, b, budget), budget);
    return subtract(a, multiply(b, quotient, budget), budget);
  }
  const rest = toDouble(a) % toDouble(b);
  const wrongSide = rest !== 0 && rest < 0 !== compare(b, 0) < 0;
  return checked(wrongSide ? rest + toDouble(b) : rest, 'mod');
}

export function hypot(a: Real, b: Real, budget: Budget): Scalar {
  if (typeof a === 'number' || typeof b === 'number')
    return checked(Math.hypot(toDouble(a), toDouble(b)), 'hypot', a, b);
  const squares = add(multiply(a, a, budget), multiply(b, b, budget), budget);
  return applyUnary('sqrt', squares, budget);
}

/** Factorials and binomial coefficients: exact for whole numbers, through Γ for the rest. */
import { gamma, NumericalFailure, Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import { add, checked, divide, multiply, overflow, subtract, undefinedResult } from './arithmetic';
import { type Scalar, toDouble, wholeNumber } from './value';

const MAX_FACTORIAL = 1000;

/** Γ(x), with NaN at the poles and infinity past the range of doubles. */
export function realGamma(x: number): number {
  if (x > 171.7) return Infinity;
  if (Number.isNaN(x) || (x <= 0 && Number.isInteger(x))) return NaN;
  try {
    return gamma(x);
  } catch (error) {
    if (error instanceof NumericalFailure) return NaN;
    throw error;
  }
}

function descendingProduct(n: number, stride: number, budget: Budget): Rational {
  if (n > MAX_FACTORIAL) throw overflow();
  budget.charge(Math.max(n, 0));
  let product = 1n;
  for (let k = n; k > 1; k -= stride) product *= BigInt(k);
  return Rational.of(product);
}

export function factorial(x: Scalar, budget: Budget): Scalar {
  const n = wholeNumber(x);
  if (n !== undefined && n >= 0) return descendingProduct(n, 1, budget);
  budget.charge(400);
  return checked(realGamma(toDouble(x) + 1), 'factorial', x);
}

export function doubleFactorial(x: Scalar, budget: Budget): Scalar {
  const n = wholeNumber(x);
  if (n === undefined || n < -1) throw undefinedResult('factorial2');
  return descendingProduct(n, 2, budget);
}

/** x (x - 1) ... (x - k + 1) / k! for a whole k, and so 0 for k < 0. */
export function binomial(x: Scalar, lower: Scalar, budget: Budget): Scalar {
  let k = wholeNumber(lower);
  if (k === undefined) {
    const rest = subtract(x, lower, budget);
    if ((wholeNumber(rest) ?? 0) < 0) return Rational.ZERO;
    const divisor = multiply(factorial(lower, budget), factorial(rest, budget), budget);
    return divide(factorial(x, budget), divisor, budget);
  }
  const n = wholeNumber(x);
  if (n !== undefined && n >= 0 && Number.isSafeInteger(n)) k = Math.min(k, n - k);
  if (k < 0) return Rational.ZERO;
  budget.charge(k);
  let result: Scalar = Rational.ONE;
  for (let j = 0; j < k; j++) {
    const factor = add(x, Rational.of(-j), budget);
    result = divide(multiply(result, factor, budget), Rational.of(j + 1), budget);
  }
  return result;
}

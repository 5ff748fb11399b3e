import { Complex, Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import { ExpressionError } from '../error';
import type { BinaryOperator } from '../tree';
import {
  add,
  chargeRounding,
  compare,
  divide,
  isZero,
  multiply,
  subtract,
} from '../values/arithmetic';
import { type Arithmetic, combine } from '../values/arrays';
import { power } from '../values/power';
import {
  isMatrix,
  isReal,
  isScalar,
  type Real,
  RecordValue,
  toDouble,
  toScalar,
  type Value,
  wholeNumber,
} from '../values/value';
import { callLibrary } from './library-call';

const SCALAR = { '+': add, '-': subtract, '*': multiply, '/': divide, '^': power };
const MAX_LIST_NESTING = 32;

export function isArithmetic(operator: BinaryOperator): operator is Arithmetic {
  return operator in SCALAR;
}

export function toReal(value: Value): Real {
  return isReal(value) ? value : toDouble(value);
}

function matrixPower(a: Value[], exponent: Value, budget: Budget): Value {
  const n = wholeNumber(exponent);
  if (n === undefined || !isMatrix(a) || a.length !== a[0].length)
    throw new ExpressionError('wrong-shape', 'Only a square matrix has powers, and whole ones.');
  let result = callLibrary('identity', [a.length], budget);
  let square = n < 0 ? callLibrary('inv', [a], budget) : a;
  for (let k = Math.abs(n); k > 0; k = Math.floor(k / 2)) {
    if (k % 2 === 1) result = operate('*', result, square, budget);
    if (k > 1) square = operate('*', square, square, budget);
  }
  return result;
}

export function operate(
  operator: Arithmetic,
  a: Value,
  b: Value,
  budget: Budget,
  rightTransposed: boolean = false,
): Value {
  if (!Array.isArray(a) && !Array.isArray(b))
    return SCALAR[operator](toScalar(a), toScalar(b), budget);
  if (operator === '^' && Array.isArray(a) && Array.isArray(a[0])) return matrixPower(a, b, budget);
  const algebra = {
    budget,
    operate: (op: Arithmetic, x: Value, y: Value) => operate(op, x, y, budget),
  };
  return combine<Value>(operator, a, b, algebra, rightTransposed);
}

function equal(a: Value, b: Value, budget: Budget): boolean {
  budget.charge(1);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, k) => equal(item, b[k], budget));
  if (isReal(a) && isReal(b)) return compare(a, b) === 0;
  if (a instanceof Complex && isScalar(b)) return isZero(subtract(a, b, budget));
  return a === b;
}

export function test(operator: BinaryOperator, a: Value, b: Value, budget: Budget): boolean {
  if (operator === '==' || operator === '!=') return equal(a, b, budget) === (operator === '==');
  const [x, y] = [toReal(a), toReal(b)];
  chargeRounding(x, budget);
  chargeRounding(y, budget);
  const order = compare(x, y);
  if (order === 0) return operator === '<=' || operator === '>=';
  return order < 0 === (operator === '<' || operator === '<=');
}

/** from, from + step, ... as far as `to`. */
export function steps(from: Real, to: Real, step: Real, budget: Budget): Value[] {
  const span = toReal(divide(subtract(to, from, budget), step, budget));
  // In doubles, 0.3/0.1 falls just short of 3.
  const last = span instanceof Rational ? Number(span.floor()) : Math.floor(span + 1e-10);
  const length = Math.max(0, last + 1);
  budget.allocate(length);
  return Array.from({ length }, (_, k) =>
    add(from, multiply(Rational.of(k), step, budget), budget),
  );
}

/** Pays for a new list. Lists may share parts, so `[v, v]` repeated would double for free. */
export function paidFor(value: Value, budget: Budget): Value {
  let entries = 0;
  const count = (item: Value, depth: number): void => {
    const parts = item instanceof RecordValue ? [...item.fields.values()] : item;
    if (!Array.isArray(parts)) return;
    if (depth > MAX_LIST_NESTING)
      throw new ExpressionError('too-deep', 'Lists are nested too deeply.');
    budget.checkSize((entries += parts.length));
    for (const part of parts) count(part, depth + 1);
  };
  count(value, 1);
  budget.charge(entries);
  return value;
}

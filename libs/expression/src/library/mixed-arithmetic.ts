import { doubles, type Field, Rational } from '@cotes/numerics';
import { add, compare, divide, isZero, multiply, negate, subtract } from '../values/arithmetic';
import { FunctionValue, isReal, type Real, toDouble, type Value } from '../values/value';
import type { Arguments } from './arguments';

const MAX_POINTS = 500;

/**
 * The language's own arithmetic as a field: each result is a fraction as long as its operands are.
 * It suits methods that call a function, where exactness is known only from the values it returns.
 */
export function mixedField({ budget }: Arguments): Field<Real> {
  const lift = (operation: typeof add) => (a: Real, b: Real) => {
    budget.charge(1);
    return operation(a, b, budget) as Real;
  };
  return {
    exact: false,
    zero: Rational.ZERO,
    one: Rational.ONE,
    fromNumber: (x) => Rational.fromDouble(x),
    toNumber: toDouble,
    add: lift(add),
    sub: lift(subtract),
    mul: lift(multiply),
    div: lift(divide),
    neg: (a) => negate(a) as Real,
    abs: (a) => (a instanceof Rational ? a.abs() : doubles.abs(a)),
    compare,
    isZero,
  };
}

function isFiniteReal(value: Value): value is Real {
  return value instanceof Rational || (isReal(value) && Number.isFinite(value));
}

/** A finite real argument, left as exact as it came. */
export function real(args: Arguments, index: number, fallback?: Real): Real {
  return fallback !== undefined && !args.has(index) ? fallback : args.field(index).number(index);
}

/** A vector of nodes or values, each left as exact as it came. */
export function reals(args: Arguments, index: number, length?: number): Real[] {
  if (args.vector(index, length).length <= MAX_POINTS) return args.value(index) as Real[];
  throw args.wrong(index, `a vector of at most ${MAX_POINTS} numbers`);
}

/** A real function that keeps fractions exact. */
export function realFunction(
  args: Arguments,
  index: number,
  f: FunctionValue = args.functionValue(index),
): (x: Real) => Real {
  return (x) => {
    const value = f.apply([x], args.budget);
    if (isFiniteReal(value)) return value;
    throw args.wrong(index, `real and finite at ${toDouble(x)}`);
  };
}

/** One value for each node, given as a vector or as a function to tabulate. */
export function valuesAt(args: Arguments, index: number, xs: Real[]): Real[] {
  const given = args.value(index);
  if (given instanceof FunctionValue) return xs.map(realFunction(args, index));
  return reals(args, index, xs.length);
}

/** For each node, a list of its value and derivatives; a bare number is a list of one. */
export function derivativeLists(args: Arguments, index: number): Real[][] {
  const lists = args.list(index).map((item) => (Array.isArray(item) ? item : [item]));
  if (lists.flat().length <= MAX_POINTS && lists.every((list) => list.every(isFiniteReal)))
    return lists;
  throw args.wrong(index, `lists of real numbers, at most ${MAX_POINTS} in all`);
}

/**
 * Functions for the truth routines. Near a zero, doubles cancel to noise; there a formula is
 * evaluated again with more digits, until its sign and leading bits are certain.
 */
import { Complex, differenceJacobian, Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import { isOutsideDomain } from '../evaluation/plain-function';
import {
  type Ball,
  Balls,
  computeIn,
  decimalFloats,
  doubleFloats,
  type Floats,
  NoValue,
} from '../precise';
import { literal } from '../symbolic/build';
import { derivativeOfOrder } from '../symbolic/higher-derivative';
import type { Node } from '../tree';
import { toDouble } from '../values/value';
import type { Arguments } from './arguments';
import { componentsOf, formulaArgument, ifFormula } from './derivatives';

/** The last is enough for 16 digits of a zero of multiplicity 8. */
const DIGITS = [40, 130];
const CERTAIN_BITS = 8;

/** Nothing where the tree has no real value; 0 where no precision here can tell it from zero. */
function preciseValue(
  node: Node,
  names: string[],
  point: number[],
  budget: Budget,
): number | undefined {
  if (!point.every(Number.isFinite)) return undefined;
  const attempt = <T>(floats: Floats<T>, last: boolean): number | undefined => {
    const balls = new Balls(floats, budget);
    const exact = point.map((x) =>
      computeIn(balls, literal(Rational.fromDouble(x)), new Map<string, Ball<T>>()),
    );
    if (!exact.every((x) => !(x instanceof NoValue))) return undefined;
    const ball = computeIn(balls, node, new Map(names.map((name, k) => [name, exact[k]])));
    if (ball instanceof NoValue) return undefined;
    if (ball.size - ball.error > CERTAIN_BITS) {
      // A value below the range of doubles keeps its sign.
      return floats.toNumber(ball.middle) || balls.sign(ball) * Number.MIN_VALUE;
    }
    return last || ball.error === -Infinity ? 0 : undefined;
  };
  return DIGITS.reduce(
    (found, digits) => found ?? attempt(decimalFloats(digits), digits === DIGITS.at(-1)),
    attempt(doubleFloats, false),
  );
}

export function preciseFn(args: Arguments, index: number): (x: number) => number {
  const plain = args.fn(index);
  const formula = ifFormula(() => formulaArgument(args, index));
  if (!formula) return plain;
  return (x) => preciseValue(formula.body, [formula.x], [x], args.budget) ?? plain(x);
}

/** Outside its domain the function gives NaN, so that a damped step can retreat. */
export function preciseVectorFn(
  args: Arguments,
  index: number,
  length: number,
): (x: number[]) => number[] {
  const plain = args.callback(index);
  const formula = ifFormula(() => componentsOf(args, index, length));
  return (x) => {
    const values = formula?.components.map((f) => preciseValue(f, formula.names, x, args.budget));
    if (values?.every((value) => value !== undefined)) return values;
    try {
      const result = plain(x);
      if (Array.isArray(result))
        return result.map((y) => (y instanceof Complex ? NaN : toDouble(y)));
    } catch (error) {
      if (isOutsideDomain(error)) return x.map(() => NaN);
      throw error;
    }
    throw args.wrong(index, 'a function that returns a vector');
  };
}

/** Near a multiple zero the Jacobian cancels too. Without a formula it comes from differences. */
export function preciseJacobianFn(
  args: Arguments,
  index: number,
  length: number,
): (x: number[]) => number[][] {
  const F = preciseVectorFn(args, index, length);
  const formula = ifFormula(() => {
    const { components, names } = componentsOf(args, index, length);
    return {
      names,
      rows: components.map((f) => names.map((name) => derivativeOfOrder(f, name, 1, args.budget))),
    };
  });
  return (x) => {
    const J = formula?.rows.map((row) =>
      row.map((entry) => preciseValue(entry, formula.names, x, args.budget) ?? NaN),
    );
    return J?.flat().every(Number.isFinite) ? J : differenceJacobian(F, x);
  };
}

/** Function values for library routines to return. */
import { Rational } from '@cotes/numerics';
import { ExpressionError } from '../error';
import { binary, call, chain, literal, name, realNode } from '../symbolic/build';
import type { Node } from '../tree';
import { add, compare, isZero, multiply, subtract } from '../values/arithmetic';
import {
  FunctionValue,
  isReal,
  type Real,
  type Scalar,
  toDouble,
  toScalar,
  type Value,
} from '../values/value';
import type { Budget } from '../budget';
import { toValue } from './entry';

function ofOneNumber(f: (x: Scalar, budget: Budget) => Value, body?: Node): FunctionValue {
  const apply = (args: Value[], budget: Budget): Value => {
    if (args.length !== 1)
      throw new ExpressionError('wrong-arguments', 'This function takes one argument.');
    const [x] = args;
    return Array.isArray(x) ? x.map((each) => apply([each], budget)) : f(toScalar(x), budget);
  };
  return new FunctionValue(apply, body && { parameters: ['x'], body, scope: new Map() });
}

function polynomialTree(ascending: readonly Real[], centre: Real): Node {
  const x = isZero(centre) ? name('x') : binary('-', name('x'), realNode(centre));
  const terms = ascending.flatMap((c, k) => {
    if (isZero(c)) return [];
    if (k === 0) return [realNode(c)];
    return [binary('*', realNode(c), k === 1 ? x : binary('^', x, literal(k)))];
  });
  return terms.length === 0 ? literal(0) : chain(terms.reverse(), (a, b) => binary('+', a, b));
}

/**
 * c0 + c1 (x - centre) + c2 (x - centre)^2 + ..., exact where its coefficients and x are.
 * `stable`, such as the barycentric formula, replaces Horner's rule wherever there is rounding.
 */
export function polynomial(
  ascending: readonly Real[],
  { centre = Rational.ZERO, stable }: { centre?: Real; stable?: (x: number) => number } = {},
): FunctionValue {
  const exact = ascending.every((c) => c instanceof Rational);
  return ofOneNumber(
    (x, budget) => {
      budget.charge(ascending.length);
      if (stable && isReal(x) && !(exact && x instanceof Rational))
        return toValue(stable(toDouble(x)), budget);
      const h = subtract(x, centre, budget);
      return ascending.reduceRight<Scalar>(
        (sum, c) => add(multiply(sum, h, budget), c, budget),
        Rational.ZERO,
      );
    },
    polynomialTree(ascending, centre),
  );
}

/** `pieces[k]`, a `polynomial`, holds from `breaks[k]` to `breaks[k + 1]`; the end ones go on. */
export function piecewise(breaks: readonly Real[], pieces: FunctionValue[]): FunctionValue {
  const tree = (from: number, to: number): Node => {
    if (to - from === 1) return pieces[from].definition?.body ?? name('undefined');
    const middle = (from + to) >> 1;
    const before = binary('<', name('x'), realNode(breaks[middle]));
    return call('if', before, tree(from, middle), tree(middle, to));
  };
  return ofOneNumber(
    (x, budget) => {
      const at = isReal(x) ? x : toDouble(x);
      let k = 0;
      while (k + 1 < pieces.length && compare(at, breaks[k + 1]) >= 0) k++;
      budget.charge(k);
      return pieces[k].apply([x], budget);
    },
    tree(0, pieces.length),
  );
}

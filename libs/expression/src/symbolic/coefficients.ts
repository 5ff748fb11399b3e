import { Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import { ExpressionError } from '../error';
import { evaluate } from '../evaluation/evaluate';
import type { Node } from '../tree';
import { add, divide, isZero, multiply, negate } from '../values/arithmetic';
import { type Scalar, toScalar, wholeNumber } from '../values/value';
import { freeNames } from './walk';

const { ZERO, ONE } = Rational;
const MAX_DEGREE = 1000;

function notPolynomial(x: string): ExpressionError {
  const message = `Expected a polynomial in ${x} of degree at most ${MAX_DEGREE}.`;
  return new ExpressionError('not-a-formula', message);
}

/** c0, c1, ... of a formula that is a polynomial in x, without trailing zeros; [0] for zero. */
export function coefficientsOf(formula: Node, x: string, budget: Budget): Scalar[] {
  const sum = (p: Scalar[], q: Scalar[]): Scalar[] =>
    (p.length > q.length ? p : q).map((_, k) => add(p[k] ?? ZERO, q[k] ?? ZERO, budget));
  const product = (p: Scalar[], q: Scalar[]): Scalar[] => {
    if (p.length + q.length - 2 > MAX_DEGREE) throw notPolynomial(x);
    budget.charge(p.length * q.length);
    const r = new Array<Scalar>(p.length + q.length - 1).fill(ZERO);
    p.forEach((a, i) => {
      if (!isZero(a))
        q.forEach((b, j) => (r[i + j] = add(r[i + j], multiply(a, b, budget), budget)));
    });
    return r;
  };
  const expand = (node: Node): Scalar[] => {
    if (!freeNames(node).has(x)) return [toScalar(evaluate(node, undefined, budget))];
    if (node.kind === 'name') return [ZERO, ONE];
    if (node.kind === 'unary' && node.operator === '-') return expand(node.operand).map(negate);
    if (node.kind !== 'binary') throw notPolynomial(x);
    const [p, q] = [expand(node.left), expand(node.right)];
    if (node.operator === '+') return sum(p, q);
    if (node.operator === '-') return sum(p, q.map(negate));
    if (node.operator === '*') return product(p, q);
    if (node.operator === '/' && q.length === 1) return p.map((c) => divide(c, q[0], budget));
    const n = node.operator === '^' && q.length === 1 ? wholeNumber(q[0]) : undefined;
    if (n === undefined || n < 0 || n > MAX_DEGREE) throw notPolynomial(x);
    return new Array<Scalar[]>(n).fill(p).reduce((r, factor) => product(r, factor), [ONE]);
  };
  const all = expand(formula);
  return all.slice(
    0,
    Math.max(
      0,
      all.findLastIndex((c) => !isZero(c)),
    ) + 1,
  );
}

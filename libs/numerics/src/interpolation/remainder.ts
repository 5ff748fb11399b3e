/** |f(x) − L(x)| ≤ M |u(x)|/n!, for n nodes, counted with multiplicity, and |f^(n)| ≤ M. */
import { doubles, type Field } from '../arithmetic';
import { root } from '../roots';

export function remainderBound<T>(field: Field<T>, xs: readonly T[], M: T, x: T): T {
  const bound = xs.reduce(
    (product, node, k) =>
      field.div(field.mul(product, field.sub(x, node)), field.fromNumber(k + 1)),
    M,
  );
  return field.abs(bound);
}

/** The largest bound on [a, b]. Between two nodes |u| has one peak, where u'/u vanishes. */
export function uniformRemainderBound(xs: number[], M: number, a: number, b: number): number {
  const distinct = [...new Set(xs)].sort((x, y) => x - y);
  const peaks = distinct.slice(1).map((right, k) => {
    const left = distinct[k];
    const logSlope = (x: number): number => {
      if (x === left || x === right) return x === left ? Infinity : -Infinity;
      return xs.reduce((sum, node) => sum + 1 / (x - node), 0);
    };
    return root(logSlope, left, right).value;
  });
  const inside = peaks.filter((x) => x > Math.min(a, b) && x < Math.max(a, b));
  return Math.max(...[a, b, ...inside].map((x) => remainderBound(doubles, xs, M, x)));
}

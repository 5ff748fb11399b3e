/**
 * Difference formulas, f^(m)(x) ≈ Σ w_k f(x + s_k h)/h^m, whose weights are the derivatives of the
 * Lagrange basis. n points give order n − m at least; rounding grows like eps/h^m.
 */
import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { lagrangePolynomials } from '../interpolation';
import { finiteEntries } from '../matrices/entries';
import { dotProduct } from '../matrices/products';

/** The offsets s_k of the usual formulas. */
export const STENCILS = {
  central: [-1, 0, 1],
  forward: [0, 1],
  backward: [-1, 0],
  forward3: [0, 1, 2],
  backward3: [-2, -1, 0],
  central5: [-2, -1, 0, 1, 2],
} as const;

/** The w_k with f^(order)(x) ≈ Σ w_k f(nodes_k). */
export function differenceWeights<T>(
  field: Field<T>,
  nodes: readonly T[],
  order: number,
  x: T,
): T[] {
  if (!Number.isInteger(order) || order < 0 || order >= nodes.length) {
    const message = `A derivative of order ${order} cannot come from ${nodes.length} points.`;
    throw new NumericalFailure('bad-argument', message);
  }
  let factorial = field.one;
  for (let k = 2; k <= order; k++) factorial = field.mul(factorial, field.fromNumber(k));
  const offsets = nodes.map((node) => field.sub(node, x));
  return lagrangePolynomials(field, offsets).map((p) => field.mul(factorial, p[order]));
}

export function differenceFormula<T>(
  field: Field<T>,
  f: (x: T) => T,
  x: T,
  h: T,
  offsets: readonly T[],
  order = 1,
): T {
  if (field.isZero(h)) throw new NumericalFailure('bad-argument', 'The step cannot be zero.');
  const weights = differenceWeights(field, offsets, order, field.zero);
  // A point without weight is not visited: sin(x)/x has a central difference at 0.
  const values = offsets.map((s, k) =>
    field.isZero(weights[k]) ? field.zero : f(field.add(x, field.mul(s, h))),
  );
  let value = dotProduct(field, weights, values);
  for (let k = 0; k < order; k++) value = field.div(value, h);
  return finiteEntries(field, [value])[0];
}

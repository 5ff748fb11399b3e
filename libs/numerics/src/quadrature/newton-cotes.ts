/** Weights that integrate the interpolating polynomial, exact when the field is. */
import { type Field, Rational, rationals } from '../arithmetic';
import { checkNodes } from '../interpolation/nodes';
import { polynomialFromRoots, polynomialValue } from '../polynomials';
import { requireLength } from '../matrices/shape';
import { requireCount } from './rule';

export const MAX_NEWTON_COTES = 40;

/** The integrals of 1, x, ..., x^(count-1) over [a, b]. */
export function powerMoments<T>(field: Field<T>, count: number, a: T, b: T): T[] {
  let [low, high] = [field.one, field.one];
  return Array.from({ length: count }, (_, k) => {
    [low, high] = [field.mul(low, a), field.mul(high, b)];
    return field.div(field.sub(high, low), field.fromNumber(k + 1));
  });
}

/** The weights on these nodes that give 1, x, x², ... the integrals `moments`. */
export function interpolatoryWeights<T>(
  field: Field<T>,
  nodes: readonly T[],
  moments: readonly T[],
): T[] {
  checkNodes(field, nodes);
  requireLength(moments, nodes.length, 'The list of moments');
  return nodes.map((node, i) => {
    const basis = polynomialFromRoots(field, nodes.toSpliced(i, 1));
    const integral = basis.reduce(
      (sum, c, k) => field.add(sum, field.mul(c, moments[k])),
      field.zero,
    );
    return field.div(integral, polynomialValue(field, basis, node));
  });
}

/** Whole nodes keep the arithmetic in integers until the last step. */
function equallySpacedWeights(count: number, first: number, length: number): Rational[] {
  const nodes = Array.from({ length: count }, (_, i) => Rational.of(first + i));
  const moments = powerMoments(rationals, count, Rational.ZERO, Rational.of(length));
  return interpolatoryWeights(rationals, nodes, moments).map((w) => w.div(Rational.of(length)));
}

/** The n + 1 weights on [0, 1] for the nodes i/n. Exact to degree n, or n + 1 for even n. */
export function newtonCotes(n: number): Rational[] {
  requireCount('degree', n, 1, MAX_NEWTON_COTES);
  return equallySpacedWeights(n + 1, 0, n);
}

/** The n + 1 weights on [0, 1] for the nodes (i + 1)/(n + 2). n = 0 is the midpoint rule. */
export function openNewtonCotes(n: number): Rational[] {
  requireCount('degree', n, 0, MAX_NEWTON_COTES);
  return equallySpacedWeights(n + 1, 1, n + 2);
}

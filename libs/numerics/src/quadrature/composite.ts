/** Composite rules on n equal subintervals, with their a-priori error bounds. */
import { CompensatedSum, type Field, Rational } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { finiteTotal, MAX_SUBINTERVALS, requireCount, requireFiniteLimits, sampleAt } from './rule';

export interface CompositeRule {
  /** How many subintervals one panel covers. */
  span: number;
  /** Where a panel's first node lies, in subintervals. The others follow one subinterval apart. */
  offset: number;
  /** In proportion; they are scaled to sum to the panel's width. */
  weights: number[];
  /** The error is at most constant · (b - a) · h^order · max |f^(order)|. */
  order: number;
  constant: Rational;
}

export const compositeRules = {
  left: { span: 1, offset: 0, weights: [1], order: 1, constant: Rational.of(1, 2) },
  right: { span: 1, offset: 1, weights: [1], order: 1, constant: Rational.of(1, 2) },
  midpoint: { span: 1, offset: 0.5, weights: [1], order: 2, constant: Rational.of(1, 24) },
  trapezoid: { span: 1, offset: 0, weights: [1, 1], order: 2, constant: Rational.of(1, 12) },
  simpson: { span: 2, offset: 0, weights: [1, 4, 1], order: 4, constant: Rational.of(1, 180) },
  simpson38: { span: 3, offset: 0, weights: [1, 3, 3, 1], order: 4, constant: Rational.of(1, 80) },
  boole: {
    span: 4,
    offset: 0,
    weights: [7, 32, 12, 32, 7],
    order: 6,
    constant: Rational.of(2, 945),
  },
} satisfies Record<string, CompositeRule>;

function requireSubintervals({ span }: CompositeRule, n: number, most: number): void {
  requireCount('number of subintervals', n, 1, most);
  if (n % span === 0) return;
  const wanted = span === 2 ? 'even' : `a multiple of ${span}`;
  throw new NumericalFailure(
    'bad-argument',
    `The number of subintervals must be ${wanted}, not ${n}.`,
  );
}

/** Visits each node once, with its place in subintervals and its weight; returns the weights' sum. */
function visitNodes(
  { span, offset, weights }: CompositeRule,
  n: number,
  visit: (place: number, weight: number) => void,
): number {
  const closed = weights.length > span;
  for (let i = 0; i < (closed ? n + 1 : n); i++) {
    const shared = closed && i % span === 0 && i > 0 && i < n;
    visit(i + offset, (shared ? 2 : 1) * weights[i % span]);
  }
  return (n / span) * weights.reduce((sum, weight) => sum + weight);
}

export function compositeIntegral(
  rule: CompositeRule,
  f: (x: number) => number,
  a: number,
  b: number,
  n: number,
): number {
  requireSubintervals(rule, n, MAX_SUBINTERVALS);
  requireFiniteLimits(a, b);
  const sum = new CompensatedSum();
  const total = visitNodes(rule, n, (place, weight) =>
    sum.addProduct(weight, sampleAt(f, place === n ? b : a + ((b - a) * place) / n)),
  );
  return finiteTotal((sum.value * (b - a)) / total);
}

/** The rule written out, exactly if the field is exact. */
export function compositeNodes<T>(
  field: Field<T>,
  rule: CompositeRule,
  a: T,
  b: T,
  n: number,
): { nodes: T[]; weights: T[] } {
  requireSubintervals(rule, n, MAX_SUBINTERVALS);
  const part = (p: number, q: number): T =>
    field.div(field.mul(field.sub(b, a), field.fromNumber(p)), field.fromNumber(q));
  const nodes: T[] = [];
  const shares: number[] = [];
  const total = visitNodes(rule, n, (place, weight) => {
    nodes.push(place === n ? b : field.add(a, part(place, n)));
    shares.push(weight);
  });
  return { nodes, weights: shares.map((share) => part(share, total)) };
}

/** `bound` is at least |f^(order)| over a range of this `length`. */
export function compositeErrorBound(
  rule: CompositeRule,
  length: Rational,
  n: number,
  bound: Rational,
): Rational {
  requireSubintervals(rule, n, Number.MAX_SAFE_INTEGER);
  const h = length.abs().div(Rational.of(n));
  return rule.constant.mul(length.abs()).mul(h.pow(rule.order)).mul(bound.abs());
}

/** The least n that the rule allows whose bound is within the tolerance; a tie is decided exactly. */
export function subintervalsNeeded(
  rule: CompositeRule,
  length: Rational,
  bound: Rational,
  tolerance: Rational,
): number {
  if (tolerance.compare(Rational.ZERO) <= 0)
    throw new NumericalFailure('bad-argument', 'The tolerance must be positive.');
  const errorWith = (panels: number): Rational =>
    compositeErrorBound(rule, length, panels * rule.span, bound);
  const estimate = errorWith(1).div(tolerance).toNumber() ** (1 / rule.order);
  if (estimate > 1e14)
    throw new NumericalFailure('out-of-budget', 'This takes more than 10^14 subintervals.');
  let panels = Math.max(1, Math.floor(estimate) - 1);
  while (errorWith(panels).compare(tolerance) > 0) panels++;
  return panels * rule.span;
}

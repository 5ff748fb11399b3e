import { CompensatedSum } from '../arithmetic';
import { NumericalFailure } from '../failure';

export const MAX_RULE_NODES = 500;
export const MAX_SUBINTERVALS = 10_000_000;

/** The approximation of an integral by the sum of weights[i] f(nodes[i]). Nodes ascend. */
export interface QuadratureRule {
  nodes: number[];
  weights: number[];
}

/** What a method that works to a tolerance did. */
export interface QuadratureResult {
  value: number;
  /** The method's own estimate, which can be wrong. */
  error: number;
  evaluations: number;
}

export function requireCount(what: string, n: number, least: number, most: number): void {
  if (Number.isInteger(n) && n >= least && n <= most) return;
  throw new NumericalFailure(
    'bad-argument',
    `The ${what} must be a whole number from ${least} to ${most}, not ${n}.`,
  );
}

export function requireFiniteLimits(a: number, b: number): void {
  if (!Number.isFinite(b - a))
    throw new NumericalFailure(
      'bad-argument',
      `This method needs finite limits, not ${a} and ${b}.`,
    );
}

export function requireTolerance(tolerance: number): void {
  if (!(tolerance > 0))
    throw new NumericalFailure('bad-argument', `The tolerance must be positive, not ${tolerance}.`);
}

/** f(x), for the rules that have no way round a singular node. */
export function sampleAt(f: (x: number) => number, x: number): number {
  const y = f(x);
  if (Number.isFinite(y)) return y;
  throw new NumericalFailure('not-finite', `The integrand has no finite value at the node ${x}.`);
}

export function finiteTotal(sum: number): number {
  if (Number.isFinite(sum)) return sum;
  throw new NumericalFailure('not-finite', 'The sum is too large for a double.');
}

export function applyRule({ nodes, weights }: QuadratureRule, f: (x: number) => number): number {
  if (nodes.length !== weights.length)
    throw new NumericalFailure('wrong-shape', 'A rule needs as many weights as nodes.');
  const sum = new CompensatedSum();
  nodes.forEach((x, i) => sum.addProduct(weights[i], sampleAt(f, x)));
  return finiteTotal(sum.value);
}

/** Moves a rule from [-1, 1] to [a, b]. */
export function ruleOn({ nodes, weights }: QuadratureRule, a: number, b: number): QuadratureRule {
  requireFiniteLimits(a, b);
  const half = (b - a) / 2;
  return {
    // The ends are kept exact, since f may be undefined just beyond them.
    nodes: nodes.map((t) => (t === -1 ? a : t === 1 ? b : a + half + half * t)),
    weights: weights.map((w) => half * w),
  };
}

/**
 * The trapezoid rule after the change x = tanh(π/2 sinh t) (Takahasi and Mori, 1974). Halving the
 * step about doubles the digits, end-point singularities or not. Nodes that round onto an end are
 * dropped, so a singularity at an end other than 0 limits it: to 8 digits for 1/√(1 - x).
 */
import { CompensatedSum } from '../arithmetic';
import { NumericalFailure } from '../failure';
import {
  finiteTotal,
  type QuadratureResult,
  type QuadratureRule,
  requireCount,
  requireFiniteLimits,
  requireTolerance,
  sampleAt,
} from './rule';

const MAX_LEVEL = 12;
/** Here a node is within 1e-275 of its end. */
const LAST_T = 6;

/** The node for t, measured from the nearer end so that it keeps its digits, and dx/dt there. */
function substitute(t: number, a: number, b: number): { x: number; slope: number } {
  const gap = 1 / (1 + Math.exp(Math.PI * Math.sinh(Math.abs(t))));
  return {
    x: t < 0 ? a + (b - a) * gap : b - (b - a) * gap,
    slope: (b - a) * Math.PI * Math.cosh(t) * gap * (1 - gap),
  };
}

/** The 2n + 1 nodes for t = -n h, ..., n h on [-1, 1]. */
export function tanhSinhRule(h: number, n: number): QuadratureRule {
  requireCount('number of nodes on each side', n, 0, 100_000);
  if (!(h > 0 && n * h <= LAST_T))
    throw new NumericalFailure(
      'bad-argument',
      `The step h must be positive, and n h at most ${LAST_T}.`,
    );
  const points = Array.from({ length: 2 * n + 1 }, (_, k) => substitute((k - n) * h, -1, 1));
  return { nodes: points.map(({ x }) => x), weights: points.map(({ slope }) => h * slope) };
}

/** Halves the step from 1 until two values agree. `levels` holds the value for each step. */
export function tanhSinh(
  f: (x: number) => number,
  a: number,
  b: number,
  tolerance: number,
): QuadratureResult & { levels: number[] } {
  requireFiniteLimits(a, b);
  requireTolerance(tolerance);
  const sum = new CompensatedSum();
  const levels: number[] = [];
  let evaluations = 0;
  for (let level = 0; level <= MAX_LEVEL; level++) {
    const h = 2 ** -level;
    const [first, stride] = level === 0 ? [-LAST_T, h] : [h - LAST_T, 2 * h];
    for (let t = first; t <= LAST_T; t += stride) {
      const { x, slope } = substitute(t, a, b);
      if (x === a || x === b) continue;
      sum.addProduct(slope, sampleAt(f, x));
      evaluations++;
    }
    const value = finiteTotal(h * sum.value);
    const error = Math.abs(value - (levels.at(-1) ?? Infinity));
    levels.push(value);
    if (level >= 2 && error <= tolerance) return { value, error, evaluations, levels };
  }
  throw new NumericalFailure(
    'out-of-budget',
    `The tolerance is not reached in ${MAX_LEVEL} halvings.`,
  );
}

/**
 * Nyström's method for u(x) = g(x) + λ ∫ K(x, t) u(t) dt. The rule turns the equation into a linear
 * system at its nodes, and the equation itself then gives u between them, to the rule's order.
 * It fails as singular when 1/λ is an eigenvalue of the discrete operator.
 */
import { compensatedDot, doubles } from '../arithmetic';
import { solveLinear } from '../direct-solvers';
import { NumericalFailure } from '../failure';
import { requireLength } from '../matrices/shape';
import { type QuadratureRule, sampleAt } from './rule';

export interface NystromSolution {
  nodes: number[];
  /** u at the nodes. */
  values: number[];
  /** I - λ K(x_i, x_j) w_j. */
  matrix: number[][];
  solution: (x: number) => number;
}

export function nystrom(
  kernel: (x: number, t: number) => number,
  g: (x: number) => number,
  lambda: number,
  { nodes, weights }: QuadratureRule,
): NystromSolution {
  requireLength(weights, nodes.length, 'The list of weights');
  const row = (x: number): number[] =>
    nodes.map((node, j) => lambda * weights[j] * sampleAt((t) => kernel(x, t), node));
  const matrix = nodes.map((x, i) => row(x).map((entry, j) => (i === j ? 1 : 0) - entry));
  const rightSide = nodes.map((x) => sampleAt(g, x));
  const values = solveLinear(doubles, matrix, rightSide);
  // The rule's own rounding keeps a singular system just off singular, with a meaningless solution.
  const size = (v: number[]): number => Math.max(...v.map(Math.abs));
  if (size(values) > 1e13 * size(rightSide))
    throw new NumericalFailure(
      'singular',
      `The equation has no unique solution for λ = ${lambda}.`,
    );
  return { nodes, values, matrix, solution: (x) => compensatedDot(row(x), values, sampleAt(g, x)) };
}

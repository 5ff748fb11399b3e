/**
 * Interpolatory rules on Chebyshev points of [-1, 1]. With m nodes, each is exact to degree m - 1,
 * and to degree m for odd m and a symmetric weight. The weights cost O(m²).
 */
import { compensatedSum } from '../arithmetic';
import { cosPi, sinPi } from '../special/cos-pi';
import { MAX_RULE_NODES, type QuadratureRule, requireCount } from './rule';

const indices = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
/** The integral of T_k over [-1, 1]. */
const plainMoment = (k: number): number => (k % 2 === 0 ? 2 / (1 - k * k) : 0);

/**
 * The rule on the n + 1 extrema of T_n. For a weight function w, `moment(k)` is the integral of
 * w T_k.
 */
export function clenshawCurtis(
  n: number,
  moment: (k: number) => number = plainMoment,
): QuadratureRule {
  requireCount('number of subintervals', n, 1, MAX_RULE_NODES);
  const halved = (k: number): number => (k % n === 0 ? 0.5 : 1);
  const moments = indices(n + 1).map((k) => halved(k) * moment(k));
  return {
    nodes: indices(n + 1).map((j) => cosPi(n - j, n)),
    weights: indices(n + 1).map(
      (j) => (2 * halved(j) * compensatedSum(moments.map((m, k) => m * cosPi(k * (n - j), n)))) / n,
    ),
  };
}

/** Fejér's first rule, on the n zeros of T_n. */
export function fejerFirst(n: number): QuadratureRule {
  requireCount('number of nodes', n, 1, MAX_RULE_NODES);
  const angles = indices(n).map((j) => 2 * (n - j) - 1);
  const term = (k: number, p: number): number =>
    k === 0 ? 1 : plainMoment(k) * cosPi(k * p, 2 * n);
  return {
    nodes: angles.map((p) => cosPi(p, 2 * n)),
    weights: angles.map((p) => (2 * compensatedSum(indices(n).map((k) => term(k, p)))) / n),
  };
}

/** Fejér's second rule, on the n zeros of U_n: the extrema of T_(n+1) without the ends. */
export function fejerSecond(n: number): QuadratureRule {
  requireCount('number of nodes', n, 1, MAX_RULE_NODES);
  const angles = indices(n).map((j) => n - j);
  const odd = indices(Math.ceil(n / 2)).map((k) => 2 * k + 1);
  return {
    nodes: angles.map((p) => cosPi(p, n + 1)),
    weights: angles.map(
      (p) =>
        (4 * sinPi(p, n + 1) * compensatedSum(odd.map((k) => sinPi(k * p, n + 1) / k))) / (n + 1),
    ),
  };
}

/** Gauss rules: n nodes, exact to degree 2n - 1 against the family's weight. */
import { legendreFamily, type OrthogonalFamily } from '../orthogonal';
import { orthogonalZeros } from '../orthogonal/zeros';
import { finiteTotal, MAX_RULE_NODES, type QuadratureRule, requireCount, ruleOn } from './rule';

export function gaussRule(family: OrthogonalFamily, n: number): QuadratureRule {
  requireCount('number of nodes', n, 1, MAX_RULE_NODES);
  finiteTotal(family.mass.toNumber());
  const zeros = orthogonalZeros(family, n);
  return {
    nodes: zeros.map(({ zero }) => zero),
    weights: zeros.map(({ christoffel }) => christoffel),
  };
}

export function gaussLegendre(n: number, a = -1, b = 1): QuadratureRule {
  return ruleOn(gaussRule(legendreFamily, n), a, b);
}

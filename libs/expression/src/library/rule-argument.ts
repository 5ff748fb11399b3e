import { type CompositeRule, compositeRules, type QuadratureRule } from '@cotes/numerics';
import { isReal, RecordValue, toDouble } from '../values/value';
import type { Arguments } from './arguments';

/** The composite rules by their names in the language. */
export const COMPOSITE = {
  left_rectangle: compositeRules.left,
  right_rectangle: compositeRules.right,
  midpoint: compositeRules.midpoint,
  trapezoid: compositeRules.trapezoid,
  simpson: compositeRules.simpson,
  simpson38: compositeRules.simpson38,
  boole: compositeRules.boole,
};

export type CompositeName = keyof typeof COMPOSITE;

export function compositeAt(args: Arguments, index: number): CompositeRule {
  return COMPOSITE[args.choice(index, Object.keys(COMPOSITE) as CompositeName[])];
}

export function ruleAt(args: Arguments, index: number): QuadratureRule {
  const rule = args.value(index);
  const vector = (field: string): number[] => {
    const list = rule instanceof RecordValue ? rule.fields.get(field) : undefined;
    if (!Array.isArray(list) || !list.every(isReal))
      throw args.wrong(index, 'a rule with nodes and weights, such as gauss_legendre(4)');
    args.budget.charge(list.length);
    return list.map(toDouble);
  };
  return { nodes: vector('nodes'), weights: vector('weights') };
}

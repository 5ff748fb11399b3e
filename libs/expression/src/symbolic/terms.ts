/** What partial evaluation computes with: formulas, lists of them, and values that are neither. */
import { Complex } from '@cotes/numerics';
import { ExpressionError } from '../error';
import type { Node } from '../tree';
import type { Nested } from '../values/arrays';
import { describe, isReal, type Value } from '../values/value';
import { complexNode, name, realNode } from './build';

/** A function, record or text. Its value is only computed if it is asked for. */
export class Held {
  constructor(
    readonly value: () => Value,
    /** How to call it on formulas. */
    readonly apply?: (args: Term[]) => Term,
  ) {}
}

export type Term = Nested<Node | Held>;

export function notAFormula(reason: string): ExpressionError {
  return new ExpressionError('not-a-formula', `This cannot be written as a formula: ${reason}.`);
}

export function treeOf(term: Term): Node {
  if (Array.isArray(term)) return { kind: 'list', items: term.map(treeOf) };
  if (term instanceof Held) throw notAFormula(`it holds ${describe(term.value())}`);
  return term;
}

export function scalarOf(term: Term): Node {
  if (Array.isArray(term)) throw notAFormula('a list stands where a number is needed');
  return treeOf(term);
}

export function listOf(term: Term): Term[] {
  if (Array.isArray(term)) return term;
  throw notAFormula('a list is needed');
}

export function applyTerm(f: Term, args: Term[]): Term {
  if (f instanceof Held && f.apply) return f.apply(args);
  throw notAFormula('something that is no function is called');
}

/** Numbers and truth values as trees; undefined for any other value. */
export function constantTree(value: Value, unit: Node): Node | undefined {
  if (isReal(value)) return realNode(value);
  if (value instanceof Complex) return complexNode(value, unit);
  return typeof value === 'boolean' ? name(String(value)) : undefined;
}

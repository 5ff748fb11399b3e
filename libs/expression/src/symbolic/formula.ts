import { Budget } from '../budget';
import { ExpressionError } from '../error';
import { located } from '../evaluation/evaluate';
import type { Node } from '../tree';
import type { FunctionValue, Names } from '../values/value';
import { name } from './build';
import { Reducer } from './reducer';
import { Held, type Term, treeOf } from './terms';
import { checkTree } from './walk';

/**
 * A closed elementary tree in these variables: names from the scope become numbers, functions are
 * inlined and polynomials are written out. A function is applied to the variables, in order.
 */
export function toFormula(
  node: Node,
  scope: Names,
  variables: readonly string[],
  budget: Budget = Budget.author(),
): Node {
  const unknowns = variables.map(name);
  const bound = new Map<string, Term>(variables.map((variable, k) => [variable, unknowns[k]]));
  try {
    const term = new Reducer(variables, budget).reduce(node, { bound, scope });
    const formula = treeOf(term instanceof Held && term.apply ? term.apply(unknowns) : term);
    checkTree(formula);
    return formula;
  } catch (error) {
    throw located(error, node.at);
  }
}

/** The formula of a function value, in its own parameters. */
export function formulaOf(f: FunctionValue, budget?: Budget): Node {
  if (!f.definition)
    throw new ExpressionError('not-a-formula', 'This function has no formula, only values.');
  const { body, scope, parameters } = f.definition;
  return toFormula(body, scope, parameters, budget);
}

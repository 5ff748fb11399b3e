/** What methods need of a function beyond its values, taken from its formula. */
import { ExpressionError } from '../error';
import { lambdaValue } from '../evaluation/evaluate';
import { toReal } from '../evaluation/operators';
import { plainFunction } from '../evaluation/plain-function';
import { coefficientsOf } from '../symbolic/coefficients';
import { formulaOf } from '../symbolic/formula';
import { derivativeOfOrder } from '../symbolic/higher-derivative';
import type { Node } from '../tree';
import type { Real } from '../values/value';
import type { Arguments } from './arguments';
import { vectorFormula } from './formulas';

export function formulaArgument(args: Arguments, index: number): { body: Node; x: string } {
  const f = args.functionValue(index);
  const body = formulaOf(f, args.budget);
  if (f.definition?.parameters.length === 1) return { body, x: f.definition.parameters[0] };
  throw args.wrong(index, 'a function of one variable');
}

/** The result, or nothing for a function that has only values. */
export function ifFormula<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ExpressionError && error.code === 'not-a-formula') return undefined;
    throw error;
  }
}

export function derivativeFn(args: Arguments, index: number, order: number): (x: number) => number {
  const { body: formula, x } = formulaArgument(args, index);
  const body = derivativeOfOrder(formula, x, order, args.budget);
  return plainFunction(lambdaValue({ parameters: [x], body, scope: new Map() }), 1, args.budget);
}

/** The components of a function of a vector of this length, in the variables `names`. */
export function componentsOf(
  args: Arguments,
  index: number,
  length: number,
): { components: Node[]; names: string[] } {
  const { formula, names } = vectorFormula(args, index, length);
  if (formula.kind === 'list') return { components: formula.items, names };
  throw args.wrong(index, 'a function that returns a vector');
}

export function jacobianFn(
  args: Arguments,
  index: number,
  length: number,
): (x: number[]) => number[][] {
  const { components, names } = componentsOf(args, index, length);
  const entries = components.map((f) =>
    names.map((x) => {
      const entry = lambdaValue({
        parameters: names,
        body: derivativeOfOrder(f, x, 1, args.budget),
        scope: new Map(),
      });
      return plainFunction(entry, length, args.budget);
    }),
  );
  return (x) => entries.map((row) => row.map((entry) => entry(...x)));
}

export function polynomialArgument(args: Arguments, index: number): Real[] {
  const { body, x } = formulaArgument(args, index);
  return coefficientsOf(body, x, args.budget).map(toReal);
}

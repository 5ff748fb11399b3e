import { evaluate, lambdaValue } from '../evaluation/evaluate';
import { toReal } from '../evaluation/operators';
import { name } from '../symbolic/build';
import { coefficientsOf } from '../symbolic/coefficients';
import { formulaOf, toFormula } from '../symbolic/formula';
import { derivativeOfOrder } from '../symbolic/higher-derivative';
import type { Node } from '../tree';
import type { FunctionValue, Scalar, Value } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';
import { polynomial } from './function-results';

const MAX_ORDER = 100;

function derivative(args: Arguments): FunctionValue {
  const f = args.functionValue(0);
  const formula = formulaOf(f, args.budget);
  const parameters = f.definition?.parameters ?? [];
  if (parameters.length === 0 || (parameters.length > 1 && !args.has(2)))
    throw args.wrong(0, 'a function of one variable, unless a third argument chooses one');
  const x = parameters[args.integer(2, 1, parameters.length, 1) - 1];
  const body = derivativeOfOrder(formula, x, args.integer(1, 0, MAX_ORDER, 1), args.budget);
  return lambdaValue({ parameters, body, scope: new Map() });
}

/** The formula of a function of a vector, in one name for each entry. */
export function vectorFormula(
  args: Arguments,
  index: number,
  length: number,
): { formula: Node; names: string[] } {
  const names = Array.from({ length }, (_, k) => `x${k + 1}`);
  const vector: Node = { kind: 'list', items: names.map(name) };
  const applied: Node = { kind: 'call', callee: name('F'), args: [vector] };
  const formula = toFormula(
    applied,
    new Map([['F', args.functionValue(index)]]),
    names,
    args.budget,
  );
  return { formula, names };
}

function jacobian(args: Arguments): Value {
  const point = args.list(1);
  const { formula, names } = vectorFormula(args, 0, point.length);
  const scope = new Map(names.map((x, k) => [x, point[k]]));
  const gradient = (f: Node): Value =>
    names.map((x) => evaluate(derivativeOfOrder(f, x, 1, args.budget), scope, args.budget));
  return formula.kind === 'list' ? formula.items.map(gradient) : gradient(formula);
}

function coefficients(args: Arguments): Scalar[] {
  const f = args.functionValue(0);
  if (f.definition?.parameters.length !== 1) throw args.wrong(0, 'a polynomial of one variable');
  return coefficientsOf(formulaOf(f, args.budget), f.definition.parameters[0], args.budget);
}

export const formulas: Chapter = {
  title: 'Derivatives and polynomials',
  entries: [
    {
      name: 'derivative',
      parameters: ['f', 'order?', 'parameter?'],
      summary:
        "The derivative of a formula, found symbolically. `f'` is `derivative(f)`. For a function of several variables, `parameter` says which, counting from 1.",
      example: 'derivative(x -> 1/(1 + x), 3)(1)',
      value: -3 / 8,
      run: derivative,
    },
    {
      name: 'jacobian',
      parameters: ['F', 'v'],
      summary:
        'The Jacobian matrix at v of a function of a vector, found symbolically; the gradient if F gives a number.',
      example: 'jacobian(v -> [v[1]^2 - v[2], v[1]*v[2]], [3, 2])',
      value: [
        [6, -1],
        [2, 3],
      ],
      run: jacobian,
    },
    {
      name: 'polynomial',
      parameters: ['coefficients'],
      summary: 'The function c0 + c1 x + c2 x^2 + ..., from its coefficients, constant first.',
      example: 'polynomial([1, 0, 2])(3)',
      value: 19,
      run: (args) => polynomial(args.field(0).vector(0)),
    },
    {
      name: 'coefficients',
      parameters: ['p'],
      summary: 'The coefficients of a polynomial function, constant first.',
      example: 'coefficients(x -> (x - 2)^3)',
      value: [-8, 12, -6, 1],
      run: coefficients,
    },
    {
      name: 'degree',
      parameters: ['p'],
      summary: 'The degree of a polynomial function; 0 for any constant.',
      example: 'degree(x -> (x + 1)^2 - x^2)',
      value: 1,
      run: (args) => BigInt(coefficients(args).length - 1),
    },
    {
      name: 'expand',
      parameters: ['p'],
      summary: 'The same polynomial function, written in falling powers of x.',
      example: 'expand(x -> (x - 1)*(x + 3))',
      value: 'x -> x^2 + 2*x - 3',
      run: (args) => polynomial(coefficients(args).map(toReal)),
    },
  ],
};

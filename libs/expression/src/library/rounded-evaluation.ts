/** A function seen as the operations written in it: to round each of them, or to count them. */
import {
  exactEntry,
  type NumberSystem,
  type OperationCount,
  Rational,
  roundToDigits,
} from '@cotes/numerics';
import type { Budget } from '../budget';
import { lambdaValue } from '../evaluation/evaluate';
import { binary, call, literal, name } from '../symbolic/build';
import { asSeries, childrenOf, mapChildren } from '../symbolic/walk';
import type { Node } from '../tree';
import { type Definition, FunctionValue, isReal, type Value, wholeNumber } from '../values/value';
import type { Arguments } from './arguments';

/** No text can spell these names, so they shadow nothing. */
const [ROUND, FOLD, SO_FAR] = ['round to digits', 'fold in order', 'result so far'];

function definitionOf(args: Arguments): Definition {
  const { definition } = args.functionValue(0);
  if (definition) return definition;
  throw args.wrong(0, 'a function written as a formula');
}

function rounded(node: Node): Node {
  const series = asSeries(node);
  if (series) {
    // Each partial sum is rounded, in the order of the index.
    const { operation, term, index, from, to } = series;
    const body = call(ROUND, binary(operation === 'sum' ? '+' : '*', name(SO_FAR), rounded(term)));
    return call(
      FOLD,
      { kind: 'lambda', parameters: [SO_FAR, index], body },
      literal(operation === 'sum' ? 0 : 1),
      from,
      to,
    );
  }
  if (node.kind === 'index') return call(ROUND, node);
  if (node.kind === 'call') return call(ROUND, { ...node, args: node.args.map(rounded) });
  if (node.kind === 'binary' && node.operator === '^')
    return call(ROUND, { ...node, left: rounded(node.left) });
  return call(ROUND, mapChildren(node, rounded));
}

export function withRounding(args: Arguments, system: NumberSystem): FunctionValue {
  const { parameters, body, scope } = definitionOf(args);
  const roundEach = (x: Value, budget: Budget): Value => {
    budget.charge(50 + system.digits);
    if (Array.isArray(x)) return x.map((entry) => roundEach(entry, budget));
    return isReal(x) ? roundToDigits(exactEntry(x), system) : x;
  };
  const round = new FunctionValue(([x], budget) => roundEach(x, budget));
  const fold = new FunctionValue(([step, start, from, to], budget) => {
    const [first, last] = [from, to].map(wholeNumber);
    if (first === undefined || last === undefined || !(step instanceof FunctionValue)) {
      throw args.wrong(0, 'a function whose sums and products have whole limits');
    }
    let result = start;
    for (let k = first; k <= last; k++) result = step.apply([result, Rational.of(k)], budget);
    return result;
  });
  const own = new Map<string, Value>([
    [ROUND, round],
    [FOLD, fold],
  ]);
  const f = lambdaValue({
    parameters,
    body: rounded(body),
    scope: { get: (text) => own.get(text) ?? scope.get(text) },
  });
  // Without a tree, so that nobody takes the rounded function for a formula.
  return new FunctionValue(f.apply);
}

export function countOperations(args: Arguments): OperationCount {
  const count = { additions: 0, multiplications: 0, divisions: 0 };
  const visit = (node: Node): void => {
    if (asSeries(node)) throw args.wrong(0, 'a function without sum or prod');
    childrenOf(node).forEach(visit);
    if (node.kind !== 'binary') return;
    if (node.operator === '+' || node.operator === '-') count.additions++;
    if (node.operator === '*') count.multiplications++;
    if (node.operator === '/') count.divisions++;
    if (node.operator !== '^') return;
    const power = node.right.kind === 'number' ? wholeNumber(node.right.value) : undefined;
    if (power === undefined || power < 1)
      throw args.wrong(0, 'a function whose powers are written as 2, 3, ...');
    count.multiplications += power - 1;
  };
  visit(definitionOf(args).body);
  return { ...count, total: count.additions + count.multiplications + count.divisions };
}

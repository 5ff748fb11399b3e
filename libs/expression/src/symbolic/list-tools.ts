/** The library's list functions on formulas, so that `total(map(...))` can be written out. */
import type { Budget } from '../budget';
import type { Node } from '../tree';
import { type Algebra, combine } from '../values/arrays';
import { chain, literal, name } from './build';
import { applyTerm, Held, listOf, scalarOf, type Term, treeOf } from './terms';
import { constantOf, plus, tidyOperation, times } from './tidy';
import { checkTree } from './walk';

export function formulaAlgebra(budget: Budget): Algebra<Node | Held> {
  return { budget, operate: (operator, a, b) => tidyOperation(operator, treeOf(a), treeOf(b)) };
}

/** Inlining shares subtrees, so the size as written out must be checked as it grows. */
export function sized<T extends Term>(term: T, budget: Budget): T {
  const shape = (t: Term): Node =>
    Array.isArray(t) ? { kind: 'list', items: t.map(shape) } : t instanceof Held ? name('f') : t;
  budget.charge(checkTree(shape(term)));
  return term;
}

export function joined(operation: 'sum' | 'prod', terms: Term[], budget: Budget): Term {
  const isSum = operation === 'sum';
  if (terms.length === 0) return literal(isSum ? 0 : 1);
  if (!terms.some(Array.isArray))
    return sized(chain(terms.map(scalarOf), isSum ? plus : times), budget);
  const algebra = formulaAlgebra(budget);
  return terms.reduce((a, b) => sized(combine(isSum ? '+' : '*', a, b, algebra), budget));
}

/** Gives undefined for arguments that it cannot take, and the library then says why. */
type Tool = (args: Term[], budget: Budget) => Term | undefined;

const total: Tool = (args, budget) =>
  args.length === 1 ? joined('sum', listOf(args[0]), budget) : undefined;

const product: Tool = (args, budget) =>
  args.length === 1 ? joined('prod', listOf(args[0]), budget) : undefined;

const dot: Tool = (args, budget) =>
  args.length === 2
    ? combine('*', listOf(args[0]), listOf(args[1]), formulaAlgebra(budget))
    : undefined;

const map: Tool = (args, budget) => {
  const f = args.find((term) => term instanceof Held);
  const lists = args.filter(Array.isArray) as Term[][];
  const fits = lists.length === args.length - 1 && lists.every((l) => l.length === lists[0].length);
  if (!f || !fits || lists.length === 0) return undefined;
  const entries = (k: number): Term[] => lists.map((list) => list[k]);
  return sized(
    lists[0].map((_, k) => applyTerm(f, entries(k))),
    budget,
  );
};

const fold: Tool = (args) =>
  args.length === 3
    ? listOf(args[2]).reduce((a, b) => applyTerm(args[0], [a, b]), args[1])
    : undefined;

const iterate: Tool = (args, budget) => {
  const count = args.length === 3 ? constantOf(scalarOf(args[2])) : undefined;
  if (!count?.isInteger() || count.numerator < 0n) return undefined;
  const length = count.toNumber();
  budget.allocate(length);
  let x = args[1];
  return Array.from({ length }, () => (x = applyTerm(args[0], [x])));
};

const end =
  (index: number): Tool =>
  (args) =>
    args.length === 1 ? listOf(args[0]).at(index) : undefined;

export const LIST_TOOLS: ReadonlyMap<string, Tool> = new Map(
  Object.entries({
    total,
    sum: total,
    product,
    prod: product,
    dot,
    map,
    fold,
    iterate,
    first: end(0),
    last: end(-1),
  }),
);

/** Partial evaluation: runs all that does not depend on the variables, and writes out the rest. */
import type { Budget } from '../budget';
import { elementaryName, UNARY_FUNCTIONS } from '../elementary-names';
import { evaluate, isTransposed, located, positions, wrongCount } from '../evaluation/evaluate';
import { CONSTANTS, findEntry, libraryValue } from '../evaluation/library-call';
import { isArithmetic } from '../evaluation/operators';
import type { Node } from '../tree';
import { combine, mapEntries, select, transpose } from '../values/arrays';
import { FunctionValue, type Names, toBoolean, type Value, wholeNumber } from '../values/value';
import { binary, call, literal, minus, name } from './build';
import { derivativeOfOrder } from './higher-derivative';
import { formulaAlgebra, joined, LIST_TOOLS, sized } from './list-tools';
import { applyTerm, constantTree, Held, notAFormula, scalarOf, type Term, treeOf } from './terms';
import { tidy, tidyTop } from './tidy';
import { asSeries, freeNames, freshName, type Series, substitute, visitFreeNames } from './walk';

interface Context {
  bound: ReadonlyMap<string, Term>;
  scope: Names;
}

const MAX_UNROLLED = 1000;
const NOTHING_BOUND = new Map<string, Term>();

export class Reducer {
  /** The names that stand for themselves: the variables, and the indices of open sums. */
  private readonly unknowns: Set<string>;

  constructor(
    variables: readonly string[],
    private readonly budget: Budget,
  ) {
    this.unknowns = new Set(variables);
  }

  reduce(node: Node, context: Context): Term {
    this.budget.enter();
    try {
      this.budget.charge(10);
      return this.step(node, context);
    } catch (error) {
      throw located(error, node.at);
    } finally {
      this.budget.leave();
    }
  }

  termOf(value: Value): Term {
    this.budget.charge(10);
    if (Array.isArray(value)) return value.map((item) => this.termOf(item));
    const unit = this.unknowns.has('i') ? call('sqrt', minus(literal(1))) : name('i');
    const tree = constantTree(value, unit);
    if (tree || !(value instanceof FunctionValue)) return tree ?? new Held(() => value);
    const { definition } = value;
    return new Held(
      () => value,
      (args) =>
        definition
          ? this.inline(definition, args, { bound: NOTHING_BOUND, scope: definition.scope })
          : this.termOf(value.apply(args.map(this.known), this.budget)),
    );
  }

  private step(node: Node, context: Context): Term {
    const inner = (child: Node): Term => this.reduce(child, context);
    switch (node.kind) {
      case 'number':
        return tidyTop({ kind: 'number', value: node.value, text: node.text });
      case 'name':
        return this.name(node.name, context);
      case 'list':
        return sized(node.items.map(inner), this.budget);
      case 'unary':
        return this.unary(node, context);
      case 'binary':
        return this.binary(node, context);
      case 'call':
        return this.call(node, context);
      case 'lambda':
        return new Held(
          () => this.run(node, context),
          (args) => this.inline(node, args, context),
        );
      case 'index': {
        const target = inner(node.target);
        const indices = node.indices.map(inner);
        const isVariable =
          !Array.isArray(target) && !(target instanceof Held) && !this.isKnown(target);
        if (isVariable) return { kind: 'index', target, indices: indices.map(treeOf) };
        return select(target, indices.map(this.known).map(positions), this.budget);
      }
      default:
        return this.termOf(this.run(node, context));
    }
  }

  private name(text: string, { bound, scope }: Context): Term {
    const term = bound.get(text);
    if (term) return term;
    const value = scope.get(text);
    if (value !== undefined) return this.termOf(value);
    const symbolic = CONSTANTS.has(text) && text !== 'eps' && !this.unknowns.has(text);
    if (text === 'eps') return binary('^', literal(2), minus(literal(52)));
    return symbolic ? name(text) : this.termOf(libraryValue(text));
  }

  private unary(node: Node & { kind: 'unary' }, context: Context): Term {
    const { operator } = node;
    const term = this.reduce(node.operand, context);
    if (operator === "'")
      return term instanceof Held
        ? this.derivative(node, term, 1, context)
        : transpose(term, this.budget);
    return mapEntries(term, (u) => tidyTop({ kind: 'unary', operator, operand: treeOf(u) }));
  }

  private binary(node: Node & { kind: 'binary' }, context: Context): Term {
    const { operator } = node;
    const a = this.reduce(node.left, context);
    if ((operator === 'and' || operator === 'or') && this.isKnown(a))
      return toBoolean(this.known(a)) === (operator === 'or')
        ? a
        : this.reduce(node.right, context);
    const b = this.reduce(node.right, context);
    const needsValues = !isArithmetic(operator) || (operator === '^' && Array.isArray(a));
    if (needsValues && this.isKnown([a, b])) return this.termOf(this.run(node, context));
    if (!isArithmetic(operator)) return binary(operator, scalarOf(a), scalarOf(b));
    return combine(operator, a, b, formulaAlgebra(this.budget), isTransposed(node.right));
  }

  private call(node: Node & { kind: 'call' }, context: Context): Term {
    const { callee } = node;
    const args = (): Term[] => node.args.map((arg) => this.reduce(arg, context));
    const f = callee.kind === 'name' ? callee.name : '';
    const own = context.bound.get(f) ?? context.scope.get(f);
    const entry = own instanceof Held || own instanceof FunctionValue ? undefined : findEntry(f);
    if (!entry) return applyTerm(this.reduce(callee, context), args());
    const series = asSeries(node);
    if (series) return this.series(series, context);
    if (f === 'if' && node.args.length === 3) {
      const [condition, ...arms] = node.args;
      const test = this.reduce(condition, context);
      if (this.isKnown(test))
        return this.reduce(arms[toBoolean(this.known(test)) ? 0 : 1], context);
      return call('if', scalarOf(test), ...arms.map((arm) => treeOf(this.reduce(arm, context))));
    }
    const elementary = elementaryName(f);
    if (elementary && elementary !== 'sum' && elementary !== 'prod') {
      const terms = args();
      const isUnary = (UNARY_FUNCTIONS as readonly string[]).includes(elementary);
      const isExtreme = elementary === 'min' || elementary === 'max';
      if (isUnary && terms.length === 1)
        return mapEntries(terms[0], (u) => tidyTop(call(elementary, treeOf(u))));
      const operands = isExtreme ? terms.flat(2) : terms;
      if (isExtreme && operands.length === 1) return operands[0];
      if (!isUnary && (isExtreme ? operands.length > 1 : operands.length === 2))
        return tidyTop(call(elementary, ...operands.map(scalarOf)));
    }
    if (f === 'derivative' && (node.args.length === 1 || node.args.length === 2)) {
      const [g, order = literal(1)] = args();
      return this.derivative(node, g, wholeNumber(this.known(order)) ?? -1, context);
    }
    const tool = LIST_TOOLS.get(f);
    const isLoop = f === 'fold' || f === 'iterate';
    // A loop over known numbers is run, because written out it would be too long.
    const written =
      tool && (!isLoop || this.usesUnknown(node, context)) ? tool(args(), this.budget) : undefined;
    return written ?? this.termOf(this.run(node, context));
  }

  private derivative(node: Node, f: Term, order: number, context: Context): Held {
    if (order < 0) throw notAFormula('the order of a derivative is a whole number from 0');
    return new Held(
      () => this.run(node, context),
      (args) => {
        if (args.length !== 1) throw wrongCount(['x'], args.length);
        const at = scalarOf(args[0]);
        return this.withUnknown('x', (x) =>
          mapEntries(applyTerm(f, [name(x)]), (entry) => {
            const tree = derivativeOfOrder(treeOf(entry), x, order, this.budget);
            return tidy(sized(substitute(tree, new Map([[x, at]])), this.budget));
          }),
        );
      },
    );
  }

  private series({ operation, term, index, from, to }: Series, context: Context): Term {
    const limits = [from, to].map((limit) => scalarOf(this.reduce(limit, context)));
    const at = (k: Node): Term => this.inline({ parameters: [index], body: term }, [k], context);
    const [first, last] = this.isKnown(limits) ? limits.map(this.known).map(wholeNumber) : [];
    if (first === undefined || last === undefined || last - first >= MAX_UNROLLED)
      return this.withUnknown(index, (k) =>
        call(operation, scalarOf(at(name(k))), name(k), ...limits),
      );
    const length = Math.max(0, last - first + 1);
    return joined(
      operation,
      Array.from({ length }, (_, k) => at(tidyTop(literal(first + k)))),
      this.budget,
    );
  }

  private withUnknown(wanted: string, use: (fresh: string) => Term): Term {
    const fresh = freshName(wanted, new Set([...this.unknowns, ...CONSTANTS.keys()]));
    this.unknowns.add(fresh);
    try {
      return use(fresh);
    } finally {
      this.unknowns.delete(fresh);
    }
  }

  private inline(f: { parameters: string[]; body: Node }, args: Term[], outer: Context): Term {
    if (args.length !== f.parameters.length) throw wrongCount(f.parameters, args.length);
    const bound = new Map(outer.bound);
    f.parameters.forEach((parameter, k) => bound.set(parameter, args[k]));
    return sized(this.reduce(f.body, { bound, scope: outer.scope }), this.budget);
  }

  /** Whether a tree mentions a variable, or a local function that might. */
  private usesUnknown(node: Node, { bound }: Context): boolean {
    return [...freeNames(node)].some((used) => {
      const term = bound.get(used);
      return term !== undefined && (term instanceof Held || !this.isKnown(term));
    });
  }

  private unknownIn(term: Term): string | undefined {
    let found: string | undefined;
    mapEntries(term, (entry) => {
      if (entry instanceof Held) return;
      visitFreeNames(entry, (use, called) => {
        if (!called && this.unknowns.has(use.name)) found ??= use.name;
      });
    });
    return found;
  }

  private isKnown(term: Term): boolean {
    return this.unknownIn(term) === undefined;
  }

  private readonly known = (term: Term): Value => {
    if (Array.isArray(term)) return term.map(this.known);
    if (term instanceof Held) return term.value();
    const unknown = this.unknownIn(term);
    if (unknown) throw notAFormula(`${unknown} is used where a number must be known`);
    return evaluate(term, undefined, this.budget);
  };

  /** Evaluates in the ordinary way, which fails if it comes upon a variable. */
  private run(node: Node, { bound, scope }: Context): Value {
    const get = (text: string): Value | undefined => {
      const term = bound.get(text);
      return term ? this.known(term) : scope.get(text);
    };
    return evaluate(node, { get }, this.budget);
  }
}

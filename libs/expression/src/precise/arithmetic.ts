// One walk over an elementary tree serves every arithmetic: balls, residues and polynomials.
import type { Budget } from '../budget';
import type { Node } from '../tree';

/** Why an arithmetic has no value to give. */
export class NoValue extends Error {
  /** There is none, as for ln(-1). */
  static readonly UNDEFINED = new NoValue('undefined');
  /** This arithmetic cannot tell; a finer one may. */
  static readonly UNSURE = new NoValue('unsure');
  /** Beyond every arithmetic here, as 9^9^9^9 is. */
  static readonly TOO_LARGE = new NoValue('too large');
}

export type Literal = Extract<Node, { kind: 'number' }>;

/** Any operation may throw a `NoValue`. */
export interface Arithmetic<T> {
  readonly budget: Budget;
  literal(node: Literal): T;
  /** A double stands for its shortest decimal. */
  number(x: number): T;
  constant(name: string): T;
  add(a: T, b: T): T;
  neg(a: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  pow(base: T, exponent: T): T;
  call(name: string, args: T[]): T;
  /** The value as a whole number, if it is one. */
  whole(a: T): number | undefined;
  sign(a: T): number;
}

/** The most terms of one sum, product or factorial. */
export const MAX_TERMS = 5000;

export function subtract<T>(arithmetic: Arithmetic<T>, a: T, b: T): T {
  return arithmetic.add(a, arithmetic.neg(b));
}

export function wholePower<T>(arithmetic: Arithmetic<T>, base: T, exponent: number): T {
  if (exponent === 0) return arithmetic.number(1);
  if (exponent === 1) return base;
  if (exponent < 0)
    return arithmetic.div(arithmetic.number(1), wholePower(arithmetic, base, -exponent));
  const half = wholePower(arithmetic, base, Math.floor(exponent / 2));
  const square = arithmetic.mul(half, half);
  return exponent % 2 === 0 ? square : arithmetic.mul(square, base);
}

const RELATIONS = new Map([
  ['<', [-1]],
  ['<=', [-1, 0]],
  ['>', [1]],
  ['>=', [0, 1]],
  ['==', [0]],
  ['!=', [-1, 1]],
]);

class Walk<T> {
  constructor(
    private readonly arithmetic: Arithmetic<T>,
    private readonly names: ReadonlyMap<string, T>,
  ) {}

  value(node: Node): T {
    const { arithmetic } = this;
    arithmetic.budget.charge(1);
    if (node.kind === 'number') return arithmetic.literal(node);
    if (node.kind === 'name') return this.names.get(node.name) ?? arithmetic.constant(node.name);
    if (node.kind === 'unary' && node.operator === '-')
      return arithmetic.neg(this.value(node.operand));
    if (node.kind === 'unary' && node.operator === '!')
      return arithmetic.call('factorial', [this.value(node.operand)]);
    if (node.kind === 'call' && node.callee.kind === 'name')
      return this.call(node.callee.name, node.args);
    if (node.kind !== 'binary') throw NoValue.UNDEFINED;
    const left = this.value(node.left);
    const right = this.value(node.right);
    switch (node.operator) {
      case '+':
        return arithmetic.add(left, right);
      case '-':
        return subtract(arithmetic, left, right);
      case '*':
        return arithmetic.mul(left, right);
      case '/':
        return arithmetic.div(left, right);
      case '^':
        return arithmetic.pow(left, right);
      default:
        throw NoValue.UNDEFINED;
    }
  }

  private call(name: string, args: Node[]): T {
    if (name === 'if') return this.value(args[this.holds(args[0]) ? 1 : 2]);
    if (name === 'sum' || name === 'prod') return this.series(name, args);
    const values = args.map((argument) => this.value(argument));
    return this.arithmetic.call(name, values);
  }

  private series(name: 'sum' | 'prod', [term, index, ...ends]: Node[]): T {
    const { arithmetic } = this;
    const [from, to] = ends.map((end) => arithmetic.whole(this.value(end)));
    if (index.kind !== 'name' || from === undefined || to === undefined) throw NoValue.UNDEFINED;
    if (to - from >= MAX_TERMS) throw NoValue.TOO_LARGE;
    const names = new Map(this.names);
    const inner = new Walk(arithmetic, names);
    let result = arithmetic.number(name === 'sum' ? 0 : 1);
    for (let k = from; k <= to; k++) {
      names.set(index.name, arithmetic.number(k));
      result = arithmetic[name === 'sum' ? 'add' : 'mul'](result, inner.value(term));
    }
    return result;
  }

  private holds(node: Node): boolean {
    if (node.kind === 'name') return node.name === 'true';
    if (node.kind === 'unary') return !this.holds(node.operand);
    if (node.kind !== 'binary') throw NoValue.UNDEFINED;
    if (node.operator === 'and') return this.holds(node.left) && this.holds(node.right);
    if (node.operator === 'or') return this.holds(node.left) || this.holds(node.right);
    const difference = subtract(this.arithmetic, this.value(node.left), this.value(node.right));
    return RELATIONS.get(node.operator)?.includes(this.arithmetic.sign(difference)) ?? false;
  }
}

/** The value of a tree, or why it has none. Throws `ExpressionError` when the budget runs out. */
export function computeIn<T>(
  arithmetic: Arithmetic<T>,
  node: Node,
  names: ReadonlyMap<string, T>,
): T | NoValue {
  return orNoValue(() => new Walk(arithmetic, names).value(node));
}

export function orNoValue<T>(compute: () => T): T | NoValue {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NoValue) return error;
    throw error;
  }
}

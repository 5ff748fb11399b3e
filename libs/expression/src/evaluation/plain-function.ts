/** Functions as closures over doubles, for methods that call them thousands of times. */
import { Complex, Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import { elementaryName, type UnaryFunction } from '../elementary-names';
import { ExpressionError } from '../error';
import { freeNames } from '../symbolic/walk';
import type { Node } from '../tree';
import { UNARY } from '../values/elementary';
import { signOfPower } from '../values/power';
import { type Definition, FunctionValue, isReal, toDouble, type Value } from '../values/value';
import { evaluate, isLambda } from './evaluate';

type Compiled = (args: number[]) => number;

const MAX_INLINING = 6;
const NODES_PER_STEP = 4;

export function isOutsideDomain(error: unknown): boolean {
  if (!(error instanceof ExpressionError)) return false;
  return ['division-by-zero', 'undefined', 'overflow'].includes(error.code);
}

/** Turns a tree into nested closures, or gives up where it is more than real arithmetic. */
class Compiler {
  steps = 1;

  constructor(private readonly budget: Budget) {}

  lambda(f: FunctionValue, arity: number, depth: number): Compiled | undefined {
    const { definition } = f;
    if (!isLambda(f) || definition?.parameters.length !== arity || depth > MAX_INLINING)
      return undefined;
    return this.node(definition.body, definition, depth);
  }

  private constant(node: Node, { parameters, scope }: Definition): Value | undefined {
    const used = freeNames(node);
    this.budget.charge(1 + used.size);
    if (parameters.some((parameter) => used.has(parameter))) return undefined;
    try {
      return evaluate(node, scope, this.budget);
    } catch (error) {
      if (isOutsideDomain(error)) return NaN;
      throw error;
    }
  }

  private node(node: Node, within: Definition, depth: number): Compiled | undefined {
    this.steps += 1 / NODES_PER_STEP;
    const constant = this.constant(node, within);
    if (constant !== undefined) {
      const c = isReal(constant) ? toDouble(constant) : undefined;
      return c === undefined ? undefined : () => c;
    }
    if (node.kind === 'name') {
      const k = within.parameters.indexOf(node.name);
      return (args) => args[k];
    }
    if (node.kind === 'unary' && node.operator === '-') {
      const a = this.node(node.operand, within, depth);
      return a && ((args) => -a(args));
    }
    if (node.kind === 'binary') return this.binary(node, within, depth);
    return node.kind === 'call' ? this.call(node, within, depth) : undefined;
  }

  private binary(
    { operator, left, right }: Node & { kind: 'binary' },
    within: Definition,
    depth: number,
  ): Compiled | undefined {
    if (!'+-*/^'.includes(operator)) return undefined;
    const a = this.node(left, within, depth);
    const b = a && this.node(right, within, depth);
    if (!a || !b) return undefined;
    if (operator === '+') return (args) => a(args) + b(args);
    if (operator === '-') return (args) => a(args) - b(args);
    if (operator === '*') return (args) => a(args) * b(args);
    if (operator === '/') return (args) => a(args) / b(args);
    if (left.kind === 'name' && this.constant(left, within) === Math.E)
      return (args) => Math.exp(b(args));
    const exponent = this.constant(right, within);
    if (!(exponent instanceof Rational) || exponent.isInteger())
      return (args) => a(args) ** b(args);
    const [y, sign] = [exponent.toNumber(), signOfPower(exponent) ?? NaN];
    return (args) => {
      const x = a(args);
      return x < 0 ? sign * (-x) ** y : x ** y;
    };
  }

  private call(
    node: Node & { kind: 'call' },
    within: Definition,
    depth: number,
  ): Compiled | undefined {
    const { callee } = node;
    if (callee.kind !== 'name' || within.parameters.includes(callee.name)) return undefined;
    const own = within.scope.get(callee.name);
    if (own instanceof FunctionValue) {
      const body = this.lambda(own, node.args.length, depth + 1);
      const inner = body && node.args.map((arg) => this.node(arg, within, depth));
      if (!body || !inner?.every((arg) => arg !== undefined)) return undefined;
      return (args) => body(inner.map((arg) => arg(args)));
    }
    const name = elementaryName(callee.name);
    const unary = name && name in UNARY ? UNARY[name as UnaryFunction] : undefined;
    const real = node.args.length === 1 ? unary?.real : undefined;
    const a = real && this.node(node.args[0], within, depth);
    this.steps += unary?.cost ?? 0;
    return real && a && ((args) => real(a(args)));
  }
}

/**
 * A function value as a closure over doubles that charges the budget at every call. Outside the
 * real domain it gives NaN or an infinity, and the numerical method decides what that means.
 */
export function plainFunction(
  f: FunctionValue,
  arity: number,
  budget: Budget,
): (...args: number[]) => number {
  const general = (args: number[]): number => {
    try {
      const result = f.apply(args.slice(0, arity), budget);
      return result instanceof Complex ? NaN : toDouble(result);
    } catch (error) {
      if (isOutsideDomain(error)) return NaN;
      throw error;
    }
  };
  const compiler = new Compiler(budget);
  const compiled = compiler.lambda(f, arity, 0);
  if (!compiled) return (...args) => general(args);
  const { steps } = compiler;
  return (...args) => {
    budget.charge(steps);
    const y = compiled(args);
    // A complex value on the way can still lead to a real result, as in abs(sqrt(x)).
    return Number.isNaN(y) ? general(args) : y;
  };
}

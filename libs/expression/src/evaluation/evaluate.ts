import { NumericalFailure, Rational } from '@cotes/numerics';
import { Budget } from '../budget';
import { ExpressionError } from '../error';
import { closureToNode } from '../printing/value-source';
import { asSeries, type Series, tooDeep } from '../symbolic/walk';
import type { Node } from '../tree';
import { add, negate, subtract } from '../values/arithmetic';
import { mapEntries, type Nested, select, transpose } from '../values/arrays';
import { applyUnary } from '../values/elementary';
import {
  type Definition,
  FunctionValue,
  type Names,
  RecordValue,
  type Scalar,
  toBoolean,
  toDouble,
  toScalar,
  type Value,
  wholeNumber,
  wrongType,
} from '../values/value';
import { callEntry, callLibrary, findEntry, libraryValue } from './library-call';
import { isArithmetic, operate, paidFor, steps, test, toReal } from './operators';

const EMPTY: Names = new Map();

/** A scope with a few more names, which shadow the outer ones. */
class Frame implements Names {
  constructor(
    private readonly names: string[],
    private readonly values: Value[],
    private readonly outer: Names,
  ) {}

  get(name: string): Value | undefined {
    const k = this.names.indexOf(name);
    return k < 0 ? this.outer.get(name) : this.values[k];
  }
}

const lambdas = new WeakSet<FunctionValue>();

/** Whether a function is nothing but its tree. A library's polynomial has its own way to run. */
export function isLambda(f: FunctionValue): boolean {
  return lambdas.has(f);
}

export function wrongCount(parameters: string[], given: number): ExpressionError {
  const message = `A function of (${parameters.join(', ')}) cannot take ${given} argument${given === 1 ? '' : 's'}.`;
  return new ExpressionError('wrong-arguments', message);
}

export function lambdaValue(definition: Definition): FunctionValue {
  const { parameters, body, scope } = definition;
  const f = new FunctionValue((args, budget) => {
    if (args.length !== parameters.length) throw wrongCount(parameters, args.length);
    return walk(body, new Frame(parameters, args, scope), budget);
  }, definition);
  f.origin = () => closureToNode(definition);
  lambdas.add(f);
  return f;
}

function series({ operation, term, index, from, to }: Series, scope: Names, budget: Budget): Value {
  const [first, last] = [from, to].map((limit) => toReal(walk(limit, scope, budget)));
  const span = wholeNumber(subtract(last, first, budget));
  if (span === undefined || wholeNumber(first) === undefined) {
    throw new ExpressionError('undefined', {
      en: `The limits of ${operation} must be whole numbers.`,
      ro: `Limitele din ${operation} trebuie să fie numere întregi.`,
    });
  }
  budget.charge(4 * Math.max(span, 0));
  let k: Scalar = typeof first === 'number' ? Rational.of(first) : first;
  let result: Value = operation === 'sum' ? Rational.ZERO : Rational.ONE;
  for (let done = 0; done <= span; done++, k = add(k, Rational.ONE, budget)) {
    const next = walk(term, new Frame([index], [k], scope), budget);
    result = operate(operation === 'sum' ? '+' : '*', result, next, budget);
  }
  return result;
}

function call(node: Node & { kind: 'call' }, scope: Names, budget: Budget): Value {
  const { callee } = node;
  const args = (): Value[] => node.args.map((arg) => walk(arg, scope, budget));
  // A number called `root` or `gamma` cannot be called, so it does not hide the function.
  if (callee.kind === 'name' && !(scope.get(callee.name) instanceof FunctionValue)) {
    if (callee.name === 'if' && node.args.length === 3) {
      const [condition, then, otherwise] = node.args;
      return walk(toBoolean(walk(condition, scope, budget)) ? then : otherwise, scope, budget);
    }
    const loop = asSeries(node);
    if (loop) return series(loop, scope, budget);
    const entry = findEntry(callee.name);
    if (entry) return callEntry(entry, args(), budget);
  }
  const f = walk(callee, scope, budget);
  if (f instanceof FunctionValue) return f.apply(args(), budget);
  throw wrongType('a function before "(" (a product needs *, and an entry needs [ ])', f);
}

function unary(
  { operator, operand }: Node & { kind: 'unary' },
  scope: Names,
  budget: Budget,
): Value {
  const value = walk(operand, scope, budget);
  if (operator === 'not') return !toBoolean(value);
  if (operator === "'" && value instanceof FunctionValue)
    return callLibrary('derivative', [value], budget);
  const each = (entry: Value): Value => {
    budget.charge(1);
    if (operator === '-') return negate(toScalar(entry));
    return applyUnary(operator === '!' ? 'factorial' : 'conj', toScalar(entry), budget);
  };
  return mapEntries<Value, Value>(operator === "'" ? transpose<Value>(value, budget) : value, each);
}

export function isTransposed(node: Node): boolean {
  return node.kind === 'unary' && node.operator === "'";
}

function binary(node: Node & { kind: 'binary' }, scope: Names, budget: Budget): Value {
  const { operator, left, right } = node;
  const a = walk(left, scope, budget);
  if (operator === 'and') return toBoolean(a) && toBoolean(walk(right, scope, budget));
  if (operator === 'or') return toBoolean(a) || toBoolean(walk(right, scope, budget));
  const b = walk(right, scope, budget);
  if (!isArithmetic(operator)) return test(operator, a, b, budget);
  // Rounding e first would cost e^x about log10 |x| digits.
  if (operator === '^' && left.kind === 'name' && a === Math.E)
    return callLibrary('exp', [b], budget);
  return operate(operator, a, b, budget, isTransposed(right));
}

export function positions(index: Value): Nested<number> {
  return mapEntries<Value, number>(index, toDouble);
}

function field(target: Value, name: string): Value {
  const value = target instanceof RecordValue ? target.fields.get(name) : undefined;
  if (value === undefined) throw wrongType(`a record with the field ${name}`, target);
  return value;
}

function step(node: Node, scope: Names, budget: Budget): Value {
  switch (node.kind) {
    case 'number':
    case 'string':
      return node.value;
    case 'name':
      return scope.get(node.name) ?? libraryValue(node.name);
    case 'unary':
      return unary(node, scope, budget);
    case 'binary':
      return binary(node, scope, budget);
    case 'call':
      return call(node, scope, budget);
    case 'lambda':
      return lambdaValue({ parameters: node.parameters, body: node.body, scope });
    case 'list':
      return paidFor(
        node.items.map((item) => walk(item, scope, budget)),
        budget,
      );
    case 'range': {
      const [from, to] = [node.from, node.to].map((end) => toReal(walk(end, scope, budget)));
      return steps(from, to, Rational.ONE, budget);
    }
    case 'index': {
      const target = walk(node.target, scope, budget);
      const indices = node.indices.map((index) => positions(walk(index, scope, budget)));
      const selected = select<Value>(target, indices, budget);
      return indices.some(Array.isArray) ? paidFor(selected, budget) : selected;
    }
    case 'field':
      return field(walk(node.target, scope, budget), node.name);
  }
}

function walk(node: Node, scope: Names, budget: Budget): Value {
  budget.enter();
  try {
    return step(node, scope, budget);
  } catch (error) {
    throw located(error, node.at);
  } finally {
    budget.leave();
  }
}

/** Gives an error the position of the innermost node that has one. */
export function located(error: unknown, at: number | undefined): unknown {
  if (error instanceof ExpressionError) error.position ??= at;
  if (error instanceof NumericalFailure)
    return new ExpressionError('numerical-failure', error.message, at);
  // The depth limit counts nodes; library calls between them can still exhaust a small stack.
  if (error instanceof RangeError && error.message.includes('call stack')) return tooDeep(at);
  return error;
}

/** The value of a tree. Names in `scope` shadow the library's. */
export function evaluate(
  node: Node,
  scope: Names = EMPTY,
  budget: Budget = Budget.author(),
): Value {
  return walk(node, scope, budget);
}

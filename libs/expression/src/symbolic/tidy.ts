/** Constructors that leave out what a person would: `1*x`, `+ -3`, `0*x`. Terms keep their order. */
import { Rational } from '@cotes/numerics';
import { Budget } from '../budget';
import { elementaryName } from '../elementary-names';
import { ExpressionError } from '../error';
import { evaluate } from '../evaluation/evaluate';
import type { Node } from '../tree';
import { sizeOf } from '../values/arithmetic';
import type { Arithmetic } from '../values/arrays';
import { binary, literal, minus, realNode } from './build';
import { mapChildren } from './walk';

const { ZERO, ONE } = Rational;
const MAX_FOLDED_BITS = 512;
/** 2^10 and 5! become numbers; 2^52 and 20! read better as they are. */
const MAX_FOLDED_POWER = 10n ** 9n;

/** The value of a number with or without a sign. */
export function constantOf(node: Node): Rational | undefined {
  if (node.kind === 'unary' && node.operator === '-') return constantOf(node.operand)?.neg();
  return node.kind === 'number' ? node.value : undefined;
}

const is = (node: Node, value: Rational): boolean => constantOf(node)?.equals(value) ?? false;

function isDecimal(node: Node): boolean {
  if (node.kind === 'unary') return isDecimal(node.operand);
  return node.kind === 'number' && /[.e]/i.test(node.text ?? '');
}

/** The result of arithmetic on numbers, as a decimal if it came from one and is one. */
function folded(value: Rational, ...from: Node[]): Node {
  const x = value.toNumber();
  const decimal = from.some(isDecimal) && Number.isFinite(x);
  return realNode(decimal && Rational.parse(String(x)).equals(value) ? x : value);
}

function fold(method: 'add' | 'sub' | 'mul' | 'div', a: Node, b: Node): Node | undefined {
  const [x, y] = [constantOf(a), constantOf(b)];
  if (!x || !y || (method === 'div' && y.isZero())) return undefined;
  return sizeOf(x) + sizeOf(y) > MAX_FOLDED_BITS ? undefined : folded(x[method](y), a, b);
}

const isProduct = (node: Node): node is Node & { kind: 'binary' } =>
  node.kind === 'binary' && (node.operator === '*' || node.operator === '/');

/** The term without its leading minus, if it has one. */
function withoutSign(node: Node): Node | undefined {
  if (node.kind === 'unary' && node.operator === '-') return node.operand;
  if (!isProduct(node)) return undefined;
  const left = withoutSign(node.left);
  return left && binary(node.operator, left, node.right);
}

export function negative(a: Node): Node {
  if (is(a, ZERO)) return a;
  return (
    withoutSign(a) ?? (isProduct(a) ? binary(a.operator, negative(a.left), a.right) : minus(a))
  );
}

export function plus(a: Node, b: Node): Node {
  if (is(a, ZERO)) return b;
  if (is(b, ZERO)) return a;
  const size = withoutSign(b);
  return fold('add', a, b) ?? (size ? binary('-', a, size) : binary('+', a, b));
}

export function less(a: Node, b: Node): Node {
  if (is(a, ZERO)) return negative(b);
  if (is(b, ZERO)) return a;
  const size = withoutSign(b);
  return fold('sub', a, b) ?? (size ? binary('+', a, size) : binary('-', a, b));
}

function signed(a: Node, b: Node, join: (a: Node, b: Node) => Node): Node | undefined {
  const [x, y] = [withoutSign(a), withoutSign(b)];
  if (!x && !y) return undefined;
  const size = join(x ?? a, y ?? b);
  return x && y ? size : negative(size);
}

export function times(a: Node, b: Node): Node {
  if (is(a, ZERO) || is(b, ONE)) return a;
  if (is(b, ZERO) || is(a, ONE)) return b;
  const simple = fold('mul', a, b) ?? signed(a, b, times);
  if (simple) return simple;
  if (isProduct(a) && a.operator === '/' && is(a.left, ONE)) return over(b, a.right);
  if (isProduct(b) && b.operator === '*') return times(times(a, b.left), b.right);
  if (isProduct(b) && (constantOf(a) || is(b.left, ONE))) return over(times(a, b.left), b.right);
  if (!constantOf(b) || constantOf(a)) return binary('*', a, b);
  // A number moves to the front, where it meets any other.
  if (!isProduct(a)) return binary('*', b, a);
  const left = times(a.left, b);
  if (a.operator === '/') return over(left, a.right);
  return is(left, ONE) ? a.right : binary('*', left, a.right);
}

export function over(a: Node, b: Node): Node {
  if (is(b, ONE) || (is(a, ZERO) && !is(b, ZERO))) return a;
  const simple = fold('div', a, b) ?? signed(a, b, over);
  if (simple) return simple;
  const divisor = constantOf(b);
  if (divisor?.numerator === 1n && !isDecimal(b)) return times(literal(ONE.div(divisor)), a);
  const factor = isProduct(a) && a.operator === '*' ? fold('div', a.left, b) : undefined;
  if (factor && isProduct(a) && constantOf(factor)?.isInteger()) return times(factor, a.right);
  return binary('/', a, b);
}

/** A power or function of numbers as a number, if that is exact and short. */
function evaluated(node: Node, operands: Node[]): Node {
  if (!operands.every(constantOf)) return node;
  try {
    const value = evaluate(node, undefined, Budget.student());
    const short = (x: Rational): boolean =>
      x.abs().numerator < MAX_FOLDED_POWER && x.denominator < MAX_FOLDED_POWER;
    return value instanceof Rational && short(value) ? folded(value, ...operands) : node;
  } catch (error) {
    if (error instanceof ExpressionError) return node;
    throw error;
  }
}

export function raised(a: Node, b: Node): Node {
  if (is(b, ZERO)) return literal(1);
  if (is(b, ONE) || is(a, ONE)) return a;
  return evaluated(binary('^', a, b), [a, b]);
}

export function tidyOperation(operator: Arithmetic, a: Node, b: Node): Node {
  return { '+': plus, '-': less, '*': times, '/': over, '^': raised }[operator](a, b);
}

/** Tidies the top of a tree whose children are tidy already. */
export function tidyTop(node: Node): Node {
  if (node.kind === 'binary' && '+-*/^'.includes(node.operator))
    return tidyOperation(node.operator as Arithmetic, node.left, node.right);
  if (node.kind === 'unary' && node.operator === '-') return negative(node.operand);
  if (node.kind === 'unary' && node.operator === '!') return evaluated(node, [node.operand]);
  if (node.kind === 'call' && node.callee.kind === 'name' && elementaryName(node.callee.name))
    return evaluated(node, node.args);
  return node.kind === 'number' && node.value.numerator < 0n ? realNode(node.value) : node;
}

export function tidy(node: Node): Node {
  return tidyTop(mapChildren(node, tidy));
}

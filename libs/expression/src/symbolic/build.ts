/** Short constructors for trees. They build what they are told; `tidy` simplifies. */
import { type Complex, Rational } from '@cotes/numerics';
import type { BinaryOperator, Node } from '../tree';

export function name(text: string): Node {
  return { kind: 'name', name: text };
}

export function literal(value: Rational | number): Node {
  return { kind: 'number', value: typeof value === 'number' ? Rational.of(value) : value };
}

export function binary(operator: BinaryOperator, left: Node, right: Node): Node {
  return { kind: 'binary', operator, left, right };
}

export function minus(operand: Node): Node {
  return { kind: 'unary', operator: '-', operand };
}

export function call(callee: string, ...args: Node[]): Node {
  return { kind: 'call', callee: name(callee), args };
}

/** A real number as a formula shows it: a double becomes its shortest decimal. */
export function realNode(x: Rational | number): Node {
  if (typeof x !== 'number') return x.numerator < 0n ? minus(literal(x.neg())) : literal(x);
  if (x < 0) return minus(realNode(-x));
  if (x === Infinity) return name('inf');
  return { kind: 'number', value: Rational.parse(String(x)), text: String(x) };
}

export function complexNode({ re, im }: Complex, unit: Node = name('i')): Node {
  const imaginary = (y: number): Node =>
    Math.abs(y) === 1 ? (y < 0 ? minus(unit) : unit) : binary('*', realNode(y), unit);
  if (re === 0) return imaginary(im);
  return binary(im < 0 ? '-' : '+', realNode(re), imaginary(Math.abs(im)));
}

/** Joins many terms, pairing those of a long chain so that the tree stays low. */
export function chain(nodes: Node[], join: (a: Node, b: Node) => Node): Node {
  if (nodes.length <= 64) return nodes.reduce((a, b) => join(a, b));
  const half = nodes.length >> 1;
  return join(chain(nodes.slice(0, half), join), chain(nodes.slice(half), join));
}

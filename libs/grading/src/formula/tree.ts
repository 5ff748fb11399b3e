import { childrenOf, freeNames, type Literal, type Node } from '@cotes/expression';

/** Every node of an elementary tree, parents first. */
export function nodesOf(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesOf(child, found);
  return found;
}

function literalsOf(node: Node): Literal[] {
  return nodesOf(node).filter((part) => part.kind === 'number');
}

/** The literals with a fractional part, which may stand for longer numbers. */
export function decimalsOf(node: Node): Literal[] {
  return literalsOf(node).filter(({ value, text }) => !value.isInteger() || text?.includes('.'));
}

const SMOOTH = /^(?:sin|cos|tan|cot|exp|sinh|cosh|tanh|atan|factorial|binomial|sum|prod)$/;
const MAX_CORNERS = 8;

/** The numbers in a formula that has a corner or an edge: likely places for it. */
export function cornersOf(node: Node): number[] {
  const hasCorner = nodesOf(node).some((part) =>
    part.kind === 'call'
      ? part.callee.kind === 'name' && !SMOOTH.test(part.callee.name)
      : part.kind === 'binary' && part.operator === '^' && !isWholeLiteral(part.right),
  );
  if (!hasCorner) return [];
  const sizes = new Set(literalsOf(node).map(({ value }) => Math.abs(value.toNumber())));
  return [...sizes]
    .filter((size) => size > 0 && size < Infinity)
    .sort((a, b) => b - a)
    .slice(0, MAX_CORNERS);
}

function isWholeLiteral(node: Node): boolean {
  return node.kind === 'number' && node.value.isInteger();
}

/** Whether the imaginary unit appears. */
export function isComplex(node: Node, variables: readonly string[]): boolean {
  return !variables.includes('i') && freeNames(node).has('i');
}

/** A double written out has many digits over a high power of ten, whatever else divides it. */
const MANY_DIGITS = 10n ** 12n;
const MANY_PLACES = 5n ** 6n;

/** The literals of a key that came from a computation in doubles, and not from its source text. */
export function computedLiterals(key: Node, source: string): Literal[] {
  return literalsOf(key).filter(({ value, text }) => {
    const isLong = value.abs().numerator >= MANY_DIGITS && value.denominator % MANY_PLACES === 0n;
    return isLong && !(text !== undefined && source.includes(text));
  });
}

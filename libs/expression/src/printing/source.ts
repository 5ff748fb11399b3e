import type { BinaryOperator, Node } from '../tree';

/** How tightly each form binds, loosest first. */
export const Level = {
  lambda: 0,
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  range: 5,
  sum: 6,
  product: 7,
  sign: 8,
  power: 9,
  postfix: 10,
  atom: 11,
} as const;

export function operatorLevel(operator: BinaryOperator): number {
  if (operator === 'or' || operator === 'and') return Level[operator];
  if (operator === '+' || operator === '-') return Level.sum;
  if (operator === '*' || operator === '/') return Level.product;
  return operator === '^' ? Level.power : Level.comparison;
}

/** A computed number that is written with a slash. */
function isFraction(node: Node): boolean {
  return node.kind === 'number' && node.text === undefined && !node.value.isInteger();
}

function levelOf(node: Node): number {
  switch (node.kind) {
    case 'number':
      if (isFraction(node)) return Level.product;
      return node.value.numerator < 0n ? Level.sign : Level.atom;
    case 'unary':
      if (node.operator === 'not') return Level.not;
      if (node.operator !== '-') return Level.postfix;
      return isFraction(node.operand) ? Level.product : Level.sign;
    case 'binary':
      return operatorLevel(node.operator);
    case 'lambda':
    case 'range':
      return Level[node.kind];
    default:
      return Level.atom;
  }
}

function operand(node: Node, least: number): string {
  return levelOf(node) < least ? `(${toSource(node)})` : toSource(node);
}

function binary({ operator, left, right }: Node & { kind: 'binary' }): string {
  const level = operatorLevel(operator);
  if (operator === '^') return `${operand(left, Level.postfix)}^${operand(right, Level.atom)}`;
  const a = operand(left, level === Level.comparison ? level + 1 : level);
  const b = operand(right, level + 1);
  return level === Level.product ? `${a}${operator}${b}` : `${a} ${operator} ${b}`;
}

const commas = (nodes: Node[]): string => nodes.map(toSource).join(', ');

function list(items: Node[]): string {
  const rows = items.flatMap((row) => (row.kind === 'list' && row.items.length > 1 ? [row] : []));
  if (rows.length < 2 || rows.length < items.length) return `[${commas(items)}]`;
  return `[${rows.map((row) => commas(row.items)).join('; ')}]`;
}

/** A tree as text with few brackets. Parsing the text of a parsed tree gives that tree again. */
export function toSource(node: Node): string {
  switch (node.kind) {
    case 'number':
      return node.text ?? node.value.toString();
    case 'string':
      return `"${node.value.replace(/["\\]/g, '\\$&')}"`;
    case 'name':
      return node.name;
    case 'unary':
      if (node.operator === 'not') return `not ${operand(node.operand, Level.not)}`;
      if (node.operator === '-')
        return `-${operand(node.operand, isFraction(node.operand) ? Level.product : Level.power)}`;
      // (n!)! keeps its brackets, because n!! is the double factorial to a reader.
      return (
        operand(node.operand, node.operator === '!' ? Level.atom : Level.postfix) + node.operator
      );
    case 'binary':
      return binary(node);
    case 'call':
      return `${operand(node.callee, Level.postfix)}(${commas(node.args)})`;
    case 'lambda': {
      const { parameters, body } = node;
      const head = parameters.length === 1 ? parameters[0] : `(${parameters.join(', ')})`;
      return `${head} -> ${toSource(body)}`;
    }
    case 'list':
      return list(node.items);
    case 'range':
      return `${operand(node.from, Level.sum)}:${operand(node.to, Level.sum)}`;
    case 'index':
      return `${operand(node.target, Level.postfix)}[${commas(node.indices)}]`;
    case 'field':
      return `${operand(node.target, node.target.kind === 'number' ? Infinity : Level.postfix)}.${node.name}`;
  }
}

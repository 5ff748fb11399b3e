import { ExpressionError } from '../error';
import type { Node } from '../tree';
import { name } from './build';

/** Every tree is at most this high, so code that walks one may recurse. */
const MAX_HEIGHT = 400;

export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'call':
      return [node.callee, ...node.args];
    case 'lambda':
      return [node.body];
    case 'list':
      return node.items;
    case 'range':
      return [node.from, node.to];
    case 'index':
      return [node.target, ...node.indices];
    case 'field':
      return [node.target];
    default:
      return [];
  }
}

export function mapChildren(node: Node, f: (child: Node) => Node): Node {
  switch (node.kind) {
    case 'unary':
      return { ...node, operand: f(node.operand) };
    case 'binary':
      return { ...node, left: f(node.left), right: f(node.right) };
    case 'call':
      return { ...node, callee: f(node.callee), args: node.args.map((arg) => f(arg)) };
    case 'lambda':
      return { ...node, body: f(node.body) };
    case 'list':
      return { ...node, items: node.items.map((item) => f(item)) };
    case 'range':
      return { ...node, from: f(node.from), to: f(node.to) };
    case 'index':
      return { ...node, target: f(node.target), indices: node.indices.map((index) => f(index)) };
    case 'field':
      return { ...node, target: f(node.target) };
    default:
      return node;
  }
}

export interface Series {
  operation: 'sum' | 'prod';
  term: Node;
  index: string;
  from: Node;
  to: Node;
}

/** The parts of `sum(term, k, from, to)` or `prod(...)`, which bind their index. */
export function asSeries(node: Node): Series | undefined {
  if (node.kind !== 'call' || node.args.length !== 4 || node.callee.kind !== 'name')
    return undefined;
  const operation = node.callee.name;
  const [term, index, from, to] = node.args;
  if ((operation !== 'sum' && operation !== 'prod') || index.kind !== 'name') return undefined;
  return { operation, term, index: index.name, from, to };
}

/** Calls `visit` on each use of a name that no lambda, sum or product binds. */
export function visitFreeNames(
  node: Node,
  visit: (use: Node & { kind: 'name' }, called: boolean) => void,
  bound: readonly string[] = [],
): void {
  const series = asSeries(node);
  if (series) {
    visit({ kind: 'name', name: series.operation, at: node.at }, true);
    visitFreeNames(series.term, visit, [...bound, series.index]);
    visitFreeNames(series.from, visit, bound);
    visitFreeNames(series.to, visit, bound);
  } else if (node.kind === 'name') {
    if (!bound.includes(node.name)) visit(node, false);
  } else if (node.kind === 'call' && node.callee.kind === 'name') {
    if (!bound.includes(node.callee.name)) visit(node.callee, true);
    for (const arg of node.args) visitFreeNames(arg, visit, bound);
  } else {
    const inner = node.kind === 'lambda' ? [...bound, ...node.parameters] : bound;
    for (const child of childrenOf(node)) visitFreeNames(child, visit, inner);
  }
}

/** The names that a tree takes from outside, library functions and constants included. */
export function freeNames(node: Node): Set<string> {
  const names = new Set<string>();
  visitFreeNames(node, (use) => names.add(use.name));
  return names;
}

export function freshName(wanted: string, taken: ReadonlySet<string>): string {
  let fresh = wanted;
  for (let k = 1; taken.has(fresh); k++) fresh = `${wanted}${k}`;
  return fresh;
}

/** Replaces free names, and renames any bound one that would capture part of a replacement. */
export function substitute(node: Node, replacements: ReadonlyMap<string, Node>): Node {
  if (node.kind === 'name') return replacements.get(node.name) ?? node;
  const under = (bound: string[], body: Node): [string[], Node] => {
    const used = freeNames(body);
    const inner = new Map([...replacements].filter(([n]) => used.has(n) && !bound.includes(n)));
    const arriving = new Set([...inner.values()].flatMap((each) => [...freeNames(each)]));
    const taken = new Set([...arriving, ...used, ...bound]);
    const renamed = bound.map((old) => {
      if (!arriving.has(old)) return old;
      const fresh = freshName(old, taken);
      taken.add(fresh);
      inner.set(old, name(fresh));
      return fresh;
    });
    return [renamed, substitute(body, inner)];
  };
  if (node.kind === 'lambda') {
    const [parameters, body] = under(node.parameters, node.body);
    return { ...node, parameters, body };
  }
  const series = asSeries(node);
  if (!series || node.kind !== 'call')
    return mapChildren(node, (child) => substitute(child, replacements));
  const [[index], term] = under([series.index], series.term);
  const limits = [series.from, series.to].map((limit) => substitute(limit, replacements));
  return { ...node, args: [term, name(index), ...limits] };
}

export function tooDeep(at?: number): ExpressionError {
  return new ExpressionError(
    'too-deep',
    {
      en: 'The expression has too many terms or levels of brackets.',
      ro: 'Expresia are prea mulți termeni sau prea multe niveluri de paranteze.',
    },
    at,
  );
}

/** Counts the nodes, shared ones each time, and refuses a tree that is too high or too large. */
export function checkTree(root: Node, maxNodes: number = 50_000): number {
  let count = 0;
  const visit = (node: Node, height: number): void => {
    if (height > MAX_HEIGHT) throw tooDeep(node.at);
    if (++count > maxNodes) throw new ExpressionError('too-large', 'The formula is too large.');
    for (const child of childrenOf(node)) visit(child, height + 1);
  };
  visit(root, 1);
  return count;
}

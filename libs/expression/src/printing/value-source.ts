import { Complex, Rational } from '@cotes/numerics';
import { ExpressionError } from '../error';
import { call, name, realNode } from '../symbolic/build';
import { checkTree, mapChildren, substitute, visitFreeNames } from '../symbolic/walk';
import type { Node } from '../tree';
import { type Definition, FunctionValue, RecordValue, type Value } from '../values/value';
import { toSource } from './source';

const MAX_FUNCTION_NESTING = 50;
let nesting = 0;

const isRounded = (value: Value): boolean =>
  Array.isArray(value) ? value.length > 0 && value.every(isRounded) : typeof value === 'number';

function decimals(value: Value): Node {
  return Array.isArray(value)
    ? { kind: 'list', items: value.map(decimals) }
    : realNode(value as number);
}

function functionToNode(f: FunctionValue): Node {
  if (nesting >= MAX_FUNCTION_NESTING)
    throw new ExpressionError('too-deep', 'A function that calls itself cannot be written out.');
  nesting++;
  try {
    const node = f.origin?.() ?? (f.definition && closureToNode(f.definition));
    if (!node) throw new ExpressionError('not-a-formula', 'This function cannot be written out.');
    checkTree(node);
    return node;
  } finally {
    nesting--;
  }
}

/** A lambda with the values that it captured written into it. */
export function closureToNode({ parameters, body, scope }: Definition): Node {
  const lambda: Node = { kind: 'lambda', parameters, body };
  const captured = new Map<string, Node>();
  const hidden = new Set<string>();
  visitFreeNames(lambda, (use, called) => {
    const value = scope.get(use.name);
    if (value === undefined) return;
    if (called && !(value instanceof FunctionValue)) hidden.add(use.name);
    else if (!captured.has(use.name)) captured.set(use.name, valueToNode(value));
  });
  // In `root(f, 0, root)` only the argument is the captured number. A mark protects the callee.
  const rename = (node: Node, to: (callee: string) => string): Node =>
    node.kind === 'call' && node.callee.kind === 'name'
      ? { ...node, callee: name(to(node.callee.name)), args: node.args.map((a) => rename(a, to)) }
      : mapChildren(node, (child) => rename(child, to));
  const marked = rename(lambda, (f) => (hidden.has(f) && captured.has(f) ? `@${f}` : f));
  return rename(substitute(marked, captured), (f) => f.replace('@', ''));
}

/** A tree that evaluates to this value with an empty scope. */
export function valueToNode(value: Value): Node {
  if (value instanceof Rational) return realNode(value);
  if (isRounded(value)) return call('float', decimals(value));
  if (Array.isArray(value)) return { kind: 'list', items: value.map(valueToNode) };
  if (value instanceof Complex) return call('complex', realNode(value.re), realNode(value.im));
  if (value instanceof FunctionValue) return functionToNode(value);
  if (value instanceof RecordValue)
    return call('record', ...[...value.fields].flat().map(valueToNode));
  return typeof value === 'string' ? { kind: 'string', value } : name(String(value));
}

/** Text that evaluates back to the same value, bit for bit. */
export function valueToSource(value: Value): string {
  return toSource(valueToNode(value));
}

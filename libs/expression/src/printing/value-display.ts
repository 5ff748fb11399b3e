/** Values for people and other programs to read. Unlike their source, these forms may round. */
import { Complex, Rational } from '@cotes/numerics';
import { ExpressionError } from '../error';
import type { Json } from '../library/entry';
import { binary, call, complexNode, name, realNode } from '../symbolic/build';
import { formulaOf } from '../symbolic/formula';
import { childrenOf, mapChildren } from '../symbolic/walk';
import type { Node } from '../tree';
import { FunctionValue, isReal, RecordValue, toDouble, type Value } from '../values/value';
import { toLatex } from './latex';
import { toSource } from './source';
import { valueToNode } from './value-source';

function displayed(value: Value): Node {
  if (isReal(value)) return realNode(value);
  if (value instanceof Complex) return complexNode(value);
  if (Array.isArray(value)) return { kind: 'list', items: value.map(displayed) };
  if (value instanceof RecordValue) {
    const fields = [...value.fields].map(([key, item]) => binary('==', name(key), displayed(item)));
    return call('record', ...fields);
  }
  if (value instanceof FunctionValue && value.definition) {
    try {
      return { kind: 'lambda', parameters: value.definition.parameters, body: formulaOf(value) };
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
    }
  }
  return valueToNode(value);
}

const SHOWN_DECIMALS = 10n ** 15n;

/** 0.78 was not meant as 39/50, but 1/2 and 7/33 are fractions. One style serves a whole tree. */
function inDecimals(root: Node): Node {
  const denominators = (node: Node): bigint[] =>
    node.kind === 'number' && node.text === undefined
      ? [node.value.denominator]
      : childrenOf(node).flatMap(denominators);
  const all = denominators(root);
  if (!all.every((q) => SHOWN_DECIMALS % q === 0n) || !all.some((q) => q % 5n === 0n)) return root;
  const rewrite = (node: Node): Node => {
    if (node.kind !== 'number' || node.value.isInteger()) return mapChildren(node, rewrite);
    const decimal = realNode(node.value.toNumber());
    return decimal.kind === 'number' && decimal.value.equals(node.value) ? decimal : node;
  };
  return rewrite(root);
}

/** A function is shown by its formula alone, ready to follow `f(x) =`. Text is left as it is. */
export function valueToLatex(value: Value): string {
  if (typeof value === 'string') return value;
  const node = displayed(value);
  return toLatex(inDecimals(node.kind === 'lambda' ? node.body : node));
}

/** One line of plain text: `7/33`, `0.1`, `[1, 2; 3, 4]`, `{value: 2, steps: 5}`. */
export function valueToText(value: Value): string {
  if (typeof value === 'string') return value;
  if (value instanceof RecordValue)
    return `{${[...value.fields].map(([key, item]) => `${key}: ${valueToText(item)}`).join(', ')}}`;
  if (Array.isArray(value) && value.some((item) => item instanceof RecordValue))
    return `[${value.map(valueToText).join(', ')}]`;
  return toSource(displayed(value));
}

/** Numbers become JSON numbers. Those past the range of doubles, and functions, become text. */
export function valueToJson(value: Value): Json {
  if (isReal(value)) {
    const x = toDouble(value);
    const lost = !Number.isFinite(x) || (x === 0 && value instanceof Rational && !value.isZero());
    return lost ? valueToText(value) : x + 0;
  }
  if (value instanceof Complex) return { re: value.re + 0, im: value.im };
  if (Array.isArray(value)) return value.map(valueToJson);
  if (value instanceof RecordValue)
    return Object.fromEntries([...value.fields].map(([key, item]) => [key, valueToJson(item)]));
  return value instanceof FunctionValue ? valueToText(value) : value;
}

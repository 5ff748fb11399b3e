// From an author's value to what the program and the reference both receive.
import { readSize, sizesOf, type Parameter, type Signature } from '@cotes/contracts';
import {
  emit,
  FunctionValue,
  toFormula,
  toSource,
  wholeNumber,
  wrongType,
  type Node,
  type Value,
} from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import type { Argument, FunctionArgument } from '@cotes/sandbox';
import { gridOfValue, textOf, valueOfGrid } from './results';

type FunctionParameter = Extract<Parameter, { type: 'function' }>;

export interface Input {
  /** For the reference: rounded to doubles, as the program's is. */
  value: Value;
  argument: Argument;
}

const name = (word: string): Node => ({ kind: 'name', name: word });

function bodyOf(tree: Node, variables: string[]): FunctionArgument['body'] {
  if (tree.kind === 'list')
    return tree.items.map((item) => bodyOf(item, variables)) as Node[] | Node[][];
  // Refuses, while the author is still looking, a formula that no harness could be given.
  emit(tree, 'c', new Map(variables.map((word) => [word, word])));
  return tree;
}

function nativeOf(
  f: FunctionValue,
  { takes = 1 }: FunctionParameter,
  sizes: Sizes,
): FunctionArgument {
  const own = f.definition?.parameters;
  const variables =
    typeof takes === 'object'
      ? Array.from({ length: sizes.of(takes.size) }, (_, k) => `x${k + 1}`)
      : own?.length === takes
        ? own
        : ['x', 'y'].slice(0, takes);
  const items = variables.map(name);
  const args: Node[] = typeof takes === 'object' ? [{ kind: 'list', items }] : items;
  const call: Node = { kind: 'call', callee: name('#'), args };
  return { variables, body: bodyOf(toFormula(call, new Map([['#', f]]), variables), variables) };
}

/** The values of the names that a signature's sizes use. */
export class Sizes {
  private readonly bound = new Map<string, number>();

  constructor({ parameters }: Signature, valueOf: (name: string) => Value) {
    for (const parameter of parameters) {
      const value = valueOf(parameter.name);
      if (parameter.type === 'integer') this.bound.set(parameter.name, wholeNumber(value) ?? NaN);
      if (!Array.isArray(value)) continue;
      const lengths = [value.length, Array.isArray(value[0]) ? value[0].length : NaN];
      sizesOf(parameter)
        .map(readSize)
        .forEach(({ name: word, offset }, axis) => {
          if (word && !this.bound.has(word)) this.bound.set(word, lengths[axis] - offset);
        });
    }
  }

  of(size: Parameters<typeof readSize>[0]): number {
    const { name: word, offset } = readSize(size);
    return (word ? (this.bound.get(word) ?? NaN) : 0) + offset;
  }

  /** Rows and columns, in the way of a grid. */
  shapeOf(declared: Parameters<typeof sizesOf>[0]): number[] {
    return [1, 1, ...sizesOf(declared).map((size) => this.of(size))].slice(-2);
  }
}

/** Throws `ExpressionError` if the value is not what the signature declares. */
export function inputOf(parameter: Parameter, value: Value, sizes: Sizes): Input {
  if (parameter.type === 'function') {
    if (!(value instanceof FunctionValue)) throw wrongType('a function', value);
    return { value, argument: nativeOf(value, parameter, sizes) };
  }
  if (parameter.type === 'integer') {
    const n = wholeNumber(value);
    if (n === undefined || n !== (n | 0)) throw wrongType('an integer of 32 bits', value);
    return { value: Rational.of(n), argument: n };
  }
  const grid = gridOfValue(value, parameter.type);
  const [rows, columns] = sizes.shapeOf(parameter);
  if (grid?.length !== rows || grid[0].length !== columns) {
    const wanted = {
      real: 'number',
      vector: `vector of ${columns}`,
      matrix: `${rows} by ${columns} matrix`,
    };
    throw wrongType(`a real ${wanted[parameter.type]}`, value);
  }
  const rounded = valueOfGrid(grid, parameter.type);
  return { value: rounded, argument: rounded };
}

export function textOfArgument(argument: Argument): string {
  if (typeof argument === 'number' || Array.isArray(argument)) return textOf(argument);
  const write = (body: FunctionArgument['body']): string =>
    Array.isArray(body) ? `[${body.map(write).join(', ')}]` : toSource(body);
  const { variables, body } = argument;
  return `${variables.length > 1 ? `(${variables.join(', ')})` : variables[0]} -> ${write(body)}`;
}

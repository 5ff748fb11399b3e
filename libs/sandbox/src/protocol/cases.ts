import { type Parameter, readSize, type Signature, sizesOf } from '@cotes/contracts';
import { emit, type EmitTarget, type Node } from '@cotes/expression';
import { type Argument, type FunctionArgument, type Job, SandboxError } from '../job';

/** The first number of a block. Every harness relies on this order. */
const KINDS = ['real', 'integer', 'vector', 'matrix', 'function', 'integers'] as const;

/** One argument, with its entries by rows. A function's one entry is its place in the table. */
export interface Block {
  kind: (typeof KINDS)[number];
  rows: number;
  columns: number;
  entries: number[];
}

export interface NativeFunction {
  /** How many numbers it takes. */
  width: number;
  /** The source of its value, or of the entries of its value. */
  body: string | string[] | string[][];
}

export function isFunction(argument: Argument): argument is FunctionArgument {
  return typeof argument === 'object' && !Array.isArray(argument);
}

const isNumber = (x: unknown): x is number => typeof x === 'number';
const isVector = (x: unknown): x is number[] => Array.isArray(x) && x.every(isNumber);

/** The lengths of a value along each axis, if it has the parameter's type. */
function measure(parameter: Parameter, value: Argument): number[] | undefined {
  switch (parameter.type) {
    case 'real':
      return isNumber(value) ? [] : undefined;
    case 'integer':
      return isNumber(value) && value === (value | 0) ? [] : undefined;
    case 'vector':
      return isVector(value) ? [value.length] : undefined;
    case 'matrix': {
      if (!Array.isArray(value) || !value.every(isVector)) return undefined;
      const columns = value[0]?.length ?? 0;
      return value.every((row) => row.length === columns) ? [value.length, columns] : undefined;
    }
    case 'function': {
      if (!isFunction(value)) return undefined;
      const { takes = 1, returns } = parameter;
      const lengths = isNumber(takes) ? [] : [value.variables.length];
      let body: unknown = value.body;
      const axes = lengths.length + (returns ? sizesOf(returns).length : 0);
      for (; Array.isArray(body); body = body[0]) lengths.push(body.length);
      const fits =
        lengths.length === axes && (!isNumber(takes) || takes === value.variables.length);
      return fits ? lengths : undefined;
    }
  }
}

/** Checks a case against the signature, and gives the value of every name that a size may use. */
export function bindSizes({ name, parameters }: Signature, args: Argument[]): Map<string, number> {
  if (args.length !== parameters.length) {
    throw new SandboxError(
      `${name} takes ${parameters.length} arguments; a case has ${args.length}.`,
    );
  }
  const bound = new Map<string, number>();
  parameters.forEach(
    (each, k) => each.type === 'integer' && bound.set(each.name, args[k] as number),
  );
  parameters.forEach((parameter, k) => {
    const lengths = measure(parameter, args[k]);
    const fits = sizesOf(parameter)
      .map(readSize)
      .every((size, axis) => {
        const value = (lengths?.[axis] ?? NaN) - size.offset;
        if (size.name === undefined) return value === 0;
        if (!bound.has(size.name)) bound.set(size.name, value);
        return bound.get(size.name) === value;
      });
    if (!lengths || !fits) {
      throw new SandboxError(
        `A case's ${parameter.name} is not the ${parameter.type} that ${name} declares.`,
      );
    }
  });
  return bound;
}

/** A job's cases as blocks, and its distinct functions as source in terms of `variable(k)`. */
export function translateCases(
  { signature, cases }: Pick<Job, 'signature' | 'cases'>,
  target: EmitTarget,
  variable: (k: number) => string,
): { blocks: Block[][]; functions: NativeFunction[] } {
  const table = new Map<string, { place: number; native: NativeFunction }>();
  const placeOf = ({ variables, body }: FunctionArgument): number => {
    const names = new Map(variables.map((name, k) => [name, variable(k)]));
    const write = (tree: Node | Node[] | Node[][]): unknown =>
      Array.isArray(tree) ? tree.map(write) : emit(tree, target, names);
    const native = { width: variables.length, body: write(body) as NativeFunction['body'] };
    const key = JSON.stringify(native);
    const entry = table.get(key) ?? { place: table.size, native };
    table.set(key, entry);
    return entry.place;
  };
  const blocks = cases.map((args) =>
    args.map((value, k): Block => {
      const kind = signature.parameters[k].type;
      if (!Array.isArray(value)) return scalarBlock(kind, isNumber(value) ? value : placeOf(value));
      const columns = Array.isArray(value[0]) ? value[0].length : 1;
      return { kind, rows: value.length, columns, entries: value.flat() };
    }),
  );
  return { blocks, functions: [...table.values()].map(({ native }) => native) };
}

export function scalarBlock(kind: Block['kind'], value: number): Block {
  return { kind, rows: 1, columns: 1, entries: [value] };
}

/**
 * What every harness reads, all as little-endian doubles: the number of cases, the number of
 * blocks in each, and then each block's kind, rows, columns and entries.
 */
export function packBlocks(cases: Block[][]): Buffer {
  const numbers = cases
    .flat()
    .flatMap(({ kind, rows, columns, entries }) =>
      [KINDS.indexOf(kind), rows, columns].concat(entries),
    );
  return Buffer.from(
    Float64Array.from([cases.length, cases[0]?.length ?? 0].concat(numbers)).buffer,
  );
}

/** A body as nested lists in square brackets, as JavaScript and Python write them. */
export function bracketed(body: NativeFunction['body']): string {
  return typeof body === 'string' ? body : `[${body.map(bracketed).join(', ')}]`;
}

export const plainVariable = (k: number): string => `x${k}`;

export function plainVariables(width: number): string {
  return Array.from({ length: width }, (_, k) => plainVariable(k)).join(', ');
}

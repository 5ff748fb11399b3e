import { Complex, NumericalFailure } from '@cotes/numerics';
import type { Budget } from '../budget';
import { ALIASES } from '../elementary-names';
import { ExpressionError } from '../error';
import { chapters } from '../library';
import { Arguments } from '../library/arguments';
import { type Entry, type Routine, toValue } from '../library/entry';
import { valueToNode } from '../printing/value-source';
import { call, literal, name as nameNode } from '../symbolic/build';
import type { Node } from '../tree';
import { FunctionValue, RecordValue, type Value } from '../values/value';
import { paidFor } from './operators';

export const CONSTANTS: ReadonlyMap<string, Value> = new Map<string, Value>([
  ['pi', Math.PI],
  ['e', Math.E],
  ['i', new Complex(0, 1)],
  ['inf', Infinity],
  ['eps', Number.EPSILON],
  ['true', true],
  ['false', false],
]);

// Built on first use, because the library's functions and the evaluator import each other.
let entries: Map<string, Entry> | undefined;

export function findEntry(name: string): Entry | undefined {
  entries ??= new Map(chapters.flatMap((c) => c.entries.map((entry) => [entry.name, entry])));
  return entries.get(name) ?? entries.get(ALIASES.get(name) ?? '');
}

/** Whether the name means something with an empty scope. */
export function isBuiltIn(name: string): boolean {
  return CONSTANTS.has(name) || findEntry(name) !== undefined;
}

function checkCount({ name, parameters }: Routine, count: number): void {
  const rest = parameters.some((parameter) => parameter.startsWith('...'));
  const required = parameters.filter((parameter) => !/^\.\.\.|\?$/.test(parameter)).length;
  if (count >= required && (rest || count <= parameters.length)) return;
  const given = `${count} argument${count === 1 ? '' : 's'}`;
  const message = `${name}(${parameters.join(', ')}) cannot take ${given}.`;
  throw new ExpressionError('wrong-arguments', message);
}

/** Lets each function in a result be written as the call that made it. */
function recordOrigin(value: Value, origin: () => Node): void {
  if (value instanceof FunctionValue) value.origin ??= origin;
  else if (value instanceof RecordValue) {
    for (const [name, field] of value.fields)
      recordOrigin(field, () => ({ kind: 'field', target: origin(), name }));
  } else if (Array.isArray(value)) {
    value.forEach((item, k) => {
      if (typeof item !== 'number')
        recordOrigin(item, () => ({ kind: 'index', target: origin(), indices: [literal(k + 1)] }));
    });
  }
}

export function callEntry(entry: Routine, args: Value[], budget: Budget): Value {
  if (args.length !== entry.parameters.length) checkCount(entry, args.length);
  try {
    const result = entry.run(new Arguments(entry, args, budget));
    if (Array.isArray(result) || result instanceof RecordValue) paidFor(result as Value, budget);
    const value = toValue(result, budget);
    recordOrigin(value, () => ({ ...call(entry.name), args: args.map(valueToNode) }));
    return value;
  } catch (error) {
    if (!(error instanceof NumericalFailure)) throw error;
    throw new ExpressionError('numerical-failure', `${entry.name}: ${error.message}`);
  }
}

export function callLibrary(name: string, args: Value[], budget: Budget): Value {
  const entry = findEntry(name);
  if (!entry) throw unknownName(name);
  return callEntry(entry, args, budget);
}

/** A function for a scope, with the library's checks on its arguments and its result. */
export function libraryFunction(routine: Routine): FunctionValue {
  return new FunctionValue((args, budget) => callEntry(routine, args, budget));
}

/** A constant, or a library function as a value: `integrate(sin, 0, 1)`. */
export function libraryValue(name: string): Value {
  const constant = CONSTANTS.get(name);
  if (constant !== undefined) return constant;
  const entry = findEntry(name);
  if (!entry) throw unknownName(name);
  const body = call(entry.name, nameNode('x'));
  const definition = { parameters: ['x'], body, scope: new Map<string, Value>() };
  const f = new FunctionValue(
    (args, budget) => callEntry(entry, args, budget),
    entry.parameters.length === 1 ? definition : undefined,
  );
  f.origin = () => nameNode(entry.name);
  return f;
}

function unknownName(name: string): ExpressionError {
  const plain = (text: string): string => text.toLowerCase().replaceAll('_', '');
  const wanted = plain(name);
  const near = [...(entries?.keys() ?? [])].filter(
    (known) => wanted.length > 2 && plain(known).startsWith(wanted.slice(0, 6)),
  );
  const hint = near.length > 0 ? ` Did you mean ${near.slice(0, 4).join(', ')}?` : '';
  return new ExpressionError('unknown-name', {
    en: `The name ${name} is not defined.${hint}`,
    ro: `Numele ${name} nu este definit.`,
  });
}

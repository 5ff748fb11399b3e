import { evaluate, ExpressionError, parse, type Value, valueToText } from '..';

/** A scope from source texts, each of which sees all the others. */
export function scopeOf(definitions: Record<string, string>): Map<string, Value> {
  const scope = new Map<string, Value>();
  for (const [name, source] of Object.entries(definitions))
    scope.set(name, evaluate(parse(source), scope));
  return scope;
}

export const run = (source: string, definitions = {}) =>
  evaluate(parse(source), scopeOf(definitions));
export const show = (source: string, definitions = {}) => valueToText(run(source, definitions));

export function failure(work: () => unknown): ExpressionError {
  try {
    work();
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
  throw new Error('Expected an ExpressionError.');
}

/** Runs work that may refuse its input; any other error fails the test. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}

/** A tree as text without its positions, to compare by. */
export const shapeOf = (node: unknown) =>
  JSON.stringify(node, (key, value) => {
    if (key === 'at' || key === 'text') return undefined;
    if (typeof value === 'bigint') return `${value}`;
    return value?.kind ? Object.fromEntries(Object.entries(value).sort()) : value;
  });

import { Complex, NumericalFailure, Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import { ExpressionError } from '../error';
import { FunctionValue, RecordValue, type Value } from '../values/value';
import type { Arguments } from './arguments';

export type Json = number | boolean | string | Json[] | { [field: string]: Json };

export interface Routine {
  name: string;
  /** `steps?` may be left out, and `...rest` takes any number. */
  parameters: string[];
  /** Returns a value, or plain data: objects become records and typed arrays become lists. */
  run(args: Arguments): unknown;
}

/** One function of the authors' language. */
export interface Entry extends Routine {
  /** Markdown for docs/functions.md. */
  summary: string;
  example: string;
  /** What the example gives, known independently. A complex number is `{re, im}`. */
  value: Json;
  /** How far each number may be from `value`, relative to max(1, |value|). Default 1e-12. */
  error?: number;
}

export interface Chapter {
  title: string;
  entries: Entry[];
}

/** Turns what a routine returned into a value. Fields that are null or undefined are dropped. */
export function toValue(result: unknown, budget: Budget): Value {
  budget.charge(1);
  if (typeof result === 'number') {
    if (Number.isNaN(result)) throw new NumericalFailure('not-finite', 'The result is undefined.');
    return result;
  }
  if (typeof result === 'boolean' || typeof result === 'string') return result;
  if (typeof result === 'bigint') return Rational.of(result);
  if (result instanceof Complex) return result.im === 0 ? toValue(result.re, budget) : result;
  if (result instanceof Rational || result instanceof RecordValue) return result;
  if (result instanceof FunctionValue) return result;
  if (Array.isArray(result) || ArrayBuffer.isView(result)) {
    budget.enter();
    try {
      return Array.from(result as ArrayLike<unknown>, (item) => toValue(item, budget));
    } finally {
      budget.leave();
    }
  }
  if (typeof result !== 'object' || result === null)
    throw new ExpressionError('undefined', 'There is no result.');
  const fields = Object.entries(result).filter(
    ([, item]) => item !== undefined && item !== null && typeof item !== 'function',
  );
  return new RecordValue(new Map(fields.map(([key, item]) => [key, toValue(item, budget)])));
}

import { Complex, Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import { ExpressionError } from '../error';
import type { Node } from '../tree';

export type Real = Rational | number;
export type Scalar = Real | Complex;
export type Value = Scalar | boolean | string | Value[] | RecordValue | FunctionValue;
export type Scope = ReadonlyMap<string, Value>;

/** What evaluation needs of a scope, so that inner scopes can be chained instead of copied. */
export type Names = Pick<Scope, 'get'>;

export class RecordValue {
  constructor(readonly fields: ReadonlyMap<string, Value>) {}
}

export interface Definition {
  parameters: string[];
  body: Node;
  scope: Names;
}

export class FunctionValue {
  /** An expression that evaluates to this function, for one that came from the library. */
  origin?: () => Node;

  constructor(
    readonly apply: (args: Value[], budget: Budget) => Value,
    /** The function's tree, where it has one. */
    readonly definition?: Definition,
  ) {}
}

export function isReal(value: Value): value is Real {
  return typeof value === 'number' || value instanceof Rational;
}

export function isScalar(value: Value): value is Scalar {
  return isReal(value) || value instanceof Complex;
}

export function isVector(value: Value): value is Scalar[] {
  return Array.isArray(value) && value.every(isScalar);
}

export function isMatrix(value: Value): value is Scalar[][] {
  if (!Array.isArray(value) || !Array.isArray(value[0])) return false;
  const width = value[0].length;
  return value.every((row) => isVector(row) && row.length === width);
}

/** The kind of a value, in words for a message. */
export function describe(value: Value): string {
  if (isReal(value)) return 'a number';
  if (value instanceof Complex) return 'a complex number';
  if (typeof value === 'boolean') return 'a truth value';
  if (typeof value === 'string') return 'text';
  if (value instanceof RecordValue) return `a record (${[...value.fields.keys()].join(', ')})`;
  if (value instanceof FunctionValue) return 'a function';
  const shape = isMatrix(value)
    ? `a ${value.length} by ${value[0].length} matrix`
    : `a list of ${value.length}`;
  const isComplex = value.flat().some((entry) => entry instanceof Complex);
  return isComplex ? `${shape} with complex entries` : shape;
}

export function wrongType(wanted: string, value: Value): ExpressionError {
  return new ExpressionError('wrong-type', `Expected ${wanted}, but got ${describe(value)}.`);
}

export function toDouble(value: Value): number {
  if (typeof value === 'number') return value;
  if (value instanceof Rational) return value.toNumber();
  if (!(value instanceof Complex)) throw wrongType('a number', value);
  if (value.im === 0) return value.re;
  throw new ExpressionError('wrong-type', {
    en: 'Expected a real number, but got a complex one.',
    ro: 'Se aștepta un număr real, dar valoarea este complexă.',
  });
}

export function toComplex(value: Value): Complex {
  return value instanceof Complex ? value : new Complex(toDouble(value), 0);
}

export function toScalar(value: Value): Scalar {
  if (isScalar(value)) return value;
  throw wrongType('a number', value);
}

export function toBoolean(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType('true or false', value);
}

/** A whole number, exact or not, as a double; undefined for anything else. */
export function wholeNumber(value: Value): number | undefined {
  if (value instanceof Rational) return value.isInteger() ? value.toNumber() : undefined;
  return typeof value === 'number' && Number.isInteger(value) ? value : undefined;
}

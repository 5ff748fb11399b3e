import { type Complex, doubles, type Field, Rational, rationals } from '@cotes/numerics';
import type { Budget } from '../budget';
import { ExpressionError } from '../error';
import { plainFunction } from '../evaluation/plain-function';
import { chargeExact } from '../values/arithmetic';
import {
  describe,
  FunctionValue,
  isMatrix,
  isReal,
  isScalar,
  type Real,
  toComplex,
  toDouble,
  type Value,
  wholeNumber,
} from '../values/value';
import type { Routine } from './entry';

/** Converters into one field: every `Real` is a fraction if `field.exact`, else a double. */
export interface InField {
  field: Field<Real>;
  number: (index: number) => Real;
  vector: (index: number, length?: number) => Real[];
  matrix: (index: number) => Real[][];
  square: (index: number) => Real[][];
}

const FLOPS_PER_STEP = 25;

function isExact(value: Value): boolean {
  return Array.isArray(value) ? value.every(isExact) : value instanceof Rational;
}

/** Fractions grow during elimination, so their cost cannot be paid in advance. */
export function meteredRationals(budget: Budget): Field<Rational> {
  const metered = (method: 'add' | 'sub' | 'mul' | 'div') => (a: Rational, b: Rational) => {
    chargeExact(a, b, budget);
    return a[method](b);
  };
  const [add, sub, mul, div] = (['add', 'sub', 'mul', 'div'] as const).map(metered);
  return { ...rationals, add, sub, mul, div };
}

/** The arguments of one call, counted from 0. A converter that fails names the parameter. */
export class Arguments {
  constructor(
    private readonly entry: Routine,
    readonly values: Value[],
    readonly budget: Budget,
  ) {}

  has(index: number): boolean {
    return index < this.values.length;
  }

  value(index: number): Value {
    if (this.has(index)) return this.values[index];
    throw new ExpressionError('wrong-arguments', `${this.label(index)} is missing.`);
  }

  /** Pays in advance for floating-point operations, such as `n ** 3`. */
  work(flops: number): void {
    this.budget.charge(flops / FLOPS_PER_STEP);
  }

  /** The error for an argument that is not what is wanted: `throw args.wrong(0, 'positive')`. */
  wrong(index: number, wanted: string): ExpressionError {
    const value = this.value(index);
    const got = isReal(value) ? toDouble(value) : describe(value);
    return new ExpressionError('wrong-type', `${this.label(index)} must be ${wanted}, not ${got}.`);
  }

  /** A finite real number. */
  number(index: number, fallback?: number): number {
    if (fallback !== undefined && !this.has(index)) return fallback;
    return this.finite(index, this.value(index));
  }

  /** A real number, `inf` or `-inf`. */
  limit(index: number): number {
    const value = this.value(index);
    if (isReal(value)) return toDouble(value);
    throw this.wrong(index, 'a real number or inf');
  }

  integer(index: number, min: number, max: number, fallback?: number): number {
    if (fallback !== undefined && !this.has(index)) return fallback;
    const n = wholeNumber(this.value(index));
    if (n !== undefined && n >= min && n <= max) return n;
    throw this.wrong(index, `an integer from ${min} to ${max}`);
  }

  /** The exact value of a real number, be it a fraction or a double. */
  rational(index: number): Rational {
    const value = this.value(index);
    return value instanceof Rational ? value : Rational.fromDouble(this.number(index));
  }

  complex(index: number): Complex {
    const value = this.value(index);
    if (isScalar(value)) return toComplex(value);
    throw this.wrong(index, 'a number');
  }

  boolean(index: number, fallback?: boolean): boolean {
    const value = this.has(index) ? this.value(index) : (fallback ?? this.value(index));
    if (typeof value === 'boolean') return value;
    throw this.wrong(index, 'true or false');
  }

  text(index: number): string {
    const value = this.value(index);
    if (typeof value === 'string') return value;
    throw this.wrong(index, 'text in quotes');
  }

  /** One of a few words. The first is the default. */
  choice<const T extends string>(index: number, words: readonly T[]): T {
    const word = this.has(index) ? words.find((each) => each === this.value(index)) : words[0];
    if (word !== undefined) return word;
    throw this.wrong(index, `one of ${words.map((each) => `"${each}"`).join(', ')}`);
  }

  list(index: number): Value[] {
    const value = this.value(index);
    if (!Array.isArray(value)) throw this.wrong(index, 'a list');
    this.budget.charge(value.length);
    return value;
  }

  vector(index: number, length?: number): number[] {
    return this.reals(index, length).map((x) => this.finite(index, x));
  }

  matrix(index: number): number[][] {
    return this.rows(index).map((row) => row.map((x) => this.finite(index, x)));
  }

  square(index: number): number[][] {
    this.rows(index, true);
    return this.matrix(index);
  }

  /** Fractions if all these arguments are exact (or left out), else doubles. */
  field(...indices: number[]): InField {
    if (indices.every((index) => !this.has(index) || isExact(this.value(index)))) {
      return {
        field: meteredRationals(this.budget),
        number: (index) => this.rational(index),
        vector: (index, length) => [...this.reals(index, length)],
        matrix: (index) => this.rows(index).map((row) => [...row]),
        square: (index) => this.rows(index, true).map((row) => [...row]),
      };
    }
    return {
      field: doubles,
      number: (index) => this.number(index),
      vector: (index, length) => this.vector(index, length),
      matrix: (index) => this.matrix(index),
      square: (index) => this.square(index),
    };
  }

  functionValue(index: number): FunctionValue {
    const value = this.value(index);
    if (value instanceof FunctionValue) return value;
    throw this.wrong(index, 'a function, such as x -> x^2');
  }

  /** A function of any values, exact ones included. */
  callback(index: number): (...args: Value[]) => Value {
    const f = this.functionValue(index);
    return (...args) => f.apply(args, this.budget);
  }

  /** A real function of `arity` doubles. Outside its domain it gives NaN or an infinity. */
  fn(index: number, arity: number = 1): (...args: number[]) => number {
    return plainFunction(this.functionValue(index), arity, this.budget);
  }

  /** A function that returns a vector: `v -> [...]` or `(t, y) -> [...]`. */
  vectorFn(index: number): (...args: (number | number[])[]) => number[] {
    const f = this.callback(index);
    return (...args) => {
      const result = f(...args);
      if (Array.isArray(result)) return result.map(toDouble);
      throw this.wrong(index, 'a function that returns a vector');
    };
  }

  /** A function that returns a matrix, such as a Jacobian. */
  matrixFn(index: number): (...args: (number | number[])[]) => number[][] {
    const f = this.callback(index);
    return (...args) => {
      const result = f(...args);
      if (isMatrix(result)) return result.map((row) => row.map(toDouble));
      throw this.wrong(index, 'a function that returns a matrix');
    };
  }

  private label(index: number): string {
    const { name, parameters } = this.entry;
    const parameter = parameters[Math.min(index, parameters.length - 1)];
    return `In ${name}(${parameters.join(', ')}), ${parameter.replace(/[.?]/g, '')}`;
  }

  private finite(index: number, value: Value): number {
    const x = isReal(value) ? toDouble(value) : NaN;
    if (Number.isFinite(x)) return x;
    throw this.wrong(index, 'real and finite');
  }

  private reals(index: number, length?: number): Real[] {
    const value = this.value(index);
    if (!Array.isArray(value) || value.length === 0 || !value.every(isReal))
      throw this.wrong(index, 'a vector of real numbers');
    if (length !== undefined && value.length !== length)
      throw this.wrong(index, `a vector of ${length} numbers`);
    this.budget.charge(value.length);
    return value;
  }

  private rows(index: number, square: boolean = false): Real[][] {
    const value = this.value(index);
    if (!isMatrix(value) || value[0].length === 0 || !value.every((row) => row.every(isReal)))
      throw this.wrong(index, 'a matrix of real numbers');
    if (square && value.length !== value[0].length) throw this.wrong(index, 'a square matrix');
    this.budget.charge(value.length * value[0].length);
    return value;
  }
}

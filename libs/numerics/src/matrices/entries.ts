import { type Field, Rational } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { mapMatrix, type Matrix } from './shape';

/** What truth routines take: a fraction, or a double, which stands for its exact binary value. */
export type Entry = number | Rational;

export function exactEntry(x: Entry): Rational {
  return typeof x === 'number' ? Rational.fromDouble(x) : x;
}

export function roundedEntry(x: Entry): number {
  return typeof x === 'number' ? x : x.toNumber();
}

export function exactMatrix(A: Matrix<Entry>): Rational[][] {
  return mapMatrix(A, exactEntry);
}

export function roundedMatrix(A: Matrix<Entry>): number[][] {
  return mapMatrix(A, roundedEntry);
}

export function overflowFailure(): NumericalFailure {
  return new NumericalFailure('not-finite', 'An entry is not finite, or the result overflows.');
}

/** Passes the values on, unless one is infinite or NaN. */
export function finiteEntries<T>(field: Field<T>, values: T[]): T[] {
  if (field.exact || values.every((x) => Number.isFinite(field.toNumber(x)))) return values;
  throw overflowFailure();
}

/**
 * Richardson's table for f'(x). D(i, 0) is the central difference with step h/2^i, and
 * D(i, j) = D(i, j−1) + (D(i, j−1) − D(i−1, j−1))/(4^j − 1), of order 2j + 2.
 */
import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { differenceFormula } from './difference-formula';

export interface RichardsonTable<T> {
  value: T;
  /** Row i has i + 1 entries. */
  table: T[][];
  /** The distance between the last two entries; left out for a table of one. */
  error?: T;
}

/** Column j removes an error term that shrinks by `gain(j)` from one estimate to the next. */
export function extrapolationTable<T>(
  field: Field<T>,
  estimates: readonly T[],
  gain: (column: number) => T,
): RichardsonTable<T> {
  if (estimates.length === 0) throw new NumericalFailure('wrong-shape', 'There are no estimates.');
  const table = estimates.map((estimate) => [estimate]);
  table.forEach((row, i) => {
    for (let j = 1; j <= i; j++) {
      const change = field.sub(row[j - 1], table[i - 1][j - 1]);
      row.push(field.add(row[j - 1], field.div(change, field.sub(gain(j), field.one))));
    }
  });
  const [value, before] = table[table.length - 1].toReversed();
  const error = table.length > 1 ? field.abs(field.sub(value, before)) : undefined;
  return { value, table, error };
}

/** The table up to D(m, m). */
export function richardson<T>(
  field: Field<T>,
  f: (x: T) => T,
  x: T,
  h: T,
  m: number,
): RichardsonTable<T> & { evaluations: number } {
  const offsets = [field.neg(field.one), field.one];
  const estimates = Array.from({ length: m + 1 }, (_, i) =>
    differenceFormula(field, f, x, field.div(h, field.fromNumber(2 ** i)), offsets),
  );
  const table = extrapolationTable(field, estimates, (j) => field.fromNumber(4 ** j));
  return { ...table, evaluations: 2 * estimates.length };
}

/** Δf(x) = f(x + h) − f(x), ∇f(x) = f(x) − f(x − h), δf(x) = f(x + h/2) − f(x − h/2), and their powers. */
import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';

export type DifferenceKind = 'forward' | 'backward' | 'central';

/** The share of its span by which each operator reaches to the left of x. */
const REACH = { forward: 0, central: 0.5, backward: 1 };

/** Row k holds the differences of order k: Δ^k y_0 comes first and ∇^k y_n last. */
export function differenceTable<T>(field: Field<T>, values: readonly T[]): T[][] {
  if (values.length === 0) throw new NumericalFailure('wrong-shape', 'There are no values.');
  const table = [[...values]];
  for (let row = table[0]; row.length > 1; table.push(row)) {
    const above = row;
    row = above.slice(1).map((y, i) => field.sub(y, above[i]));
  }
  return table;
}

/** The differences of orders 0, 1, ... at the first value (forward) or the last (backward). */
export function edgeDifferences<T>(
  field: Field<T>,
  values: readonly T[],
  kind: 'forward' | 'backward',
): T[] {
  return differenceTable(field, values).map((row) => row[kind === 'forward' ? 0 : row.length - 1]);
}

/** One difference of any order, from order + 1 values of f. */
export function finiteDifference<T>(
  field: Field<T>,
  kind: DifferenceKind,
  f: (x: T) => T,
  x: T,
  h: T,
  order: number,
): T {
  if (!Number.isInteger(order) || order < 0) {
    throw new NumericalFailure('bad-argument', 'The order must be a whole number from 0 up.');
  }
  const values = Array.from({ length: order + 1 }, (_, k) =>
    f(field.add(x, field.mul(field.fromNumber(k - REACH[kind] * order), h))),
  );
  return differenceTable(field, values)[order][0];
}

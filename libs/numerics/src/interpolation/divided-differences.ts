/**
 * Divided differences, [x_i..x_(i+k)] = ([x_(i+1)..x_(i+k)] − [x_i..x_(i+k−1)])/(x_(i+k) − x_i).
 * On k + 1 copies of one node the difference is f^(k)/k!, which gives Hermite interpolation with
 * any multiplicities: Taylor's polynomial has one node, and Fejér's has zero slopes.
 */
import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { finiteEntries } from '../matrices/entries';
import type { NewtonForm } from './newton-form';
import { checkNodes } from './nodes';

export interface DividedDifferences<T> extends NewtonForm<T> {
  /** Row k holds the differences of order k. */
  table: T[][];
}

/** `data[i]` is f, f', f'', ... at `xs[i]`, as many as the node's multiplicity. */
export function hermiteDifferences<T>(
  field: Field<T>,
  xs: readonly T[],
  data: readonly (readonly T[])[],
): DividedDifferences<T> {
  checkNodes(field, xs, data);
  if (data.some((values) => values.length === 0)) {
    throw new NumericalFailure('wrong-shape', 'Each node needs a value.');
  }
  const owners = data.flatMap((values, i) => values.map(() => i));
  const nodes = owners.map((i) => xs[i]);
  const taylorCoefficient = (i: number, k: number): T => {
    let c = data[i][k];
    for (let factor = 2; factor <= k; factor++) c = field.div(c, field.fromNumber(factor));
    return c;
  };
  const table: T[][] = [];
  for (let k = 0; k < nodes.length; k++) {
    const row = owners.slice(k).map((last, i) => {
      if (last === owners[i]) return taylorCoefficient(last, k);
      const rise = field.sub(table[k - 1][i + 1], table[k - 1][i]);
      return field.div(rise, field.sub(nodes[i + k], nodes[i]));
    });
    table.push(finiteEntries(field, row));
  }
  return { nodes, coefficients: table.map((row) => row[0]), table };
}

export function dividedDifferences<T>(
  field: Field<T>,
  xs: readonly T[],
  ys: readonly T[],
): DividedDifferences<T> {
  const data = ys.map((y) => [y]);
  return hermiteDifferences(field, xs, data);
}

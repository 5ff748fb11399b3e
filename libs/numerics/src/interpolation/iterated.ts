/**
 * Aitken's and Neville's schemes: each entry joins two interpolants of lower degree linearly.
 * Row i has i + 1 entries and ends with the interpolant on x_0..x_i. O(n²) a point.
 */
import type { Field } from '../arithmetic';
import { checkNodes } from './nodes';

export interface InterpolationTable<T> {
  value: T;
  table: T[][];
}

/** `partner(i, j)` gives the row to join entry (i, j − 1) with, and the node that only it has. */
function scheme(partner: (i: number, j: number) => [row: number, node: number]) {
  return <T>(field: Field<T>, xs: readonly T[], ys: readonly T[], x: T): InterpolationTable<T> => {
    checkNodes(field, xs, ys);
    const table = ys.map((y) => [y]);
    table.forEach((row, i) => {
      for (let j = 1; j <= i; j++) {
        const [other, node] = partner(i, j);
        const share = field.div(field.sub(x, xs[i]), field.sub(xs[i], xs[node]));
        row.push(
          field.add(row[j - 1], field.mul(share, field.sub(row[j - 1], table[other][j - 1]))),
        );
      }
    });
    return { value: table[xs.length - 1][xs.length - 1], table };
  };
}

/** Entry (i, j) interpolates on x_0, ..., x_(j−1) and x_i. */
export const aitkenScheme = scheme((_, j) => [j - 1, j - 1]);

/** Entry (i, j) interpolates on x_(i−j), ..., x_i. */
export const nevilleScheme = scheme((i, j) => [i - 1, i - j]);

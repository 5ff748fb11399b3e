/**
 * The sum of a series from its first terms, by Wynn's epsilon algorithm (1956). It is exact for sums
 * of geometric terms, also times powers of the index: what x^p and log x give on halving ranges.
 * When p is plain to see, Richardson's table competes with it, as it magnifies rounding far less.
 */
import { compensatedSum, DoubleDouble, Random } from '../arithmetic';

const MAX_COLUMN = 20;

export interface Approximation {
  value: number;
  error: number;
}

/** The even columns of the table. Entry k of each uses the terms up to k, and is NaN if too few. */
function epsilonColumns(terms: number[]): number[][] {
  let sum = DoubleDouble.ZERO;
  let column = terms.map((term) => (sum = sum.add(DoubleDouble.of(term))));
  let before = terms.map(() => DoubleDouble.ZERO);
  const even = [column];
  for (let order = 1; order <= MAX_COLUMN; order++) {
    const next = column.map((entry, k) =>
      k < order
        ? DoubleDouble.of(NaN)
        : before[k - 1].add(DoubleDouble.ONE.div(entry.sub(column[k - 1]))),
    );
    [before, column] = [column, next];
    if (order % 2 === 0) even.push(column);
  }
  return even.map((entries) => entries.map((entry) => entry.toNumber()));
}

/** Richardson's table for terms whose parts shrink by 2^-p, 2^-(p+1), 2^-(p+2), ... */
function richardsonColumns(terms: number[], p: number): number[][] {
  const columns = [terms.map((_, k) => compensatedSum(terms.slice(0, k + 1)))];
  for (let order = 0; order < MAX_COLUMN; order++) {
    const column = columns[order];
    const divisor = Math.expm1((p + order) * Math.LN2);
    columns.push(
      column.map((entry, k) => (k > 0 ? entry + (entry - column[k - 1]) / divisor : NaN)),
    );
  }
  return columns;
}

/** The p for which the last terms shrink by 2^-p, if it is a simple fraction. */
function simpleExponent(terms: Approximation[]): number | undefined {
  if (terms.length < 2) return undefined;
  const [before, last] = terms.slice(-2);
  const p = Math.log2(before.value / last.value);
  const simple = Math.round(300 * p) / 300;
  return simple > 0 && Math.abs(p - simple) < 1e-4 ? simple : undefined;
}

export function seriesLimit(terms: Approximation[]): Approximation {
  const p = simpleExponent(terms);
  const tabulate = (values: number[]): number[][] => [
    ...epsilonColumns(values),
    ...(p === undefined ? [] : richardsonColumns(values, p)),
  ];
  const columns = tabulate(terms.map((term) => term.value));
  // Extrapolation magnifies the terms' errors; shaking the terms shows by how much.
  const random = new Random(0);
  const shaken = [1, 2, 3].map(() =>
    tabulate(terms.map(({ value, error }) => value + error * random.real(-1, 1))),
  );
  const rows = terms.map((_, k) => {
    let best = { value: 0, error: Infinity };
    columns.forEach((column, c) => {
      const others = [column[k - 1], column[k - 2], ...shaken.map((table) => table[c][k])];
      const error = Math.max(...others.map((other) => Math.abs(other - column[k])));
      if (error < best.error) best = { value: column[k], error };
    });
    return best;
  });
  // Early terms carry the least rounding, but count only if the later ones bear them out.
  const agree = (p: Approximation, q: Approximation): boolean =>
    Math.abs(p.value - q.value) <=
    10 * (p.error + q.error) + 4 * Number.EPSILON * Math.abs(p.value);
  return rows
    .filter((row, k) => rows.slice(k + 1).every((later) => agree(row, later)))
    .reduce((best, row) => (row.error <= best.error ? row : best), { value: 0, error: Infinity });
}

// What a function returns, in one form whether it came from the reference or from a program.
import type { Result } from '@cotes/contracts';
import { isMatrix, isReal, toDouble, type Value } from '@cotes/expression';
import type { Returned } from '@cotes/sandbox';

/** A matrix by rows. A vector is one row, and a number one entry. */
export type Grid = number[][];
/** One grid for each result of the signature. */
export type Results = Grid[];

const MAX_TEXT = 1000;

export const entriesOf = (results: Results): number[] => results.flat(2);

/** NaN if any entry is. */
export function largest(entries: readonly number[]): number {
  return entries.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
}

export function distance(xs: readonly number[], ys: readonly number[]): number {
  if (xs.length !== ys.length) return Infinity;
  return largest(xs.map((x, k) => (x === ys[k] ? 0 : x - ys[k])));
}

export function gap(one: Results, other: Results): number {
  return distance(entriesOf(one), entriesOf(other));
}

export function mapEntries(results: Results, change: (x: number) => number): Results {
  return results.map((grid) => grid.map((row) => row.map(change)));
}

export function gridOfValue(value: Value | undefined, type: Result['type']): Grid | undefined {
  if (value === undefined) return undefined;
  const rows = type === 'matrix' ? value : type === 'vector' ? [value] : [[value]];
  if (!isMatrix(rows) || !rows.every((row) => row.every(isReal))) return undefined;
  return rows.map((row) => row.map(toDouble));
}

export function resultsOfValue(value: Value, declared: Result[]): Results | undefined {
  const values = declared.length > 1 ? value : [value];
  if (!Array.isArray(values) || values.length !== declared.length) return undefined;
  const grids = declared.map(({ type }, k) => gridOfValue(values[k], type));
  return grids.every((grid) => grid !== undefined) ? grids : undefined;
}

export function valueOfGrid(grid: Grid, type: Result['type']): number | number[] | Grid {
  return type === 'matrix' ? grid : type === 'vector' ? grid[0] : grid[0][0];
}

const isNumbers = (value: Returned): value is number[] =>
  Array.isArray(value) && value.every((x) => typeof x === 'number');

/** Octave cannot tell a number from a 1 by 1 matrix, and a vector may lie or stand. */
function gridLike(value: Returned, model: Grid): Grid | undefined {
  const rows = typeof value === 'number' ? [[value]] : isNumbers(value) ? [value] : value;
  if (!Array.isArray(rows) || !rows.every(isNumbers)) return undefined;
  const [height, width] = [model.length, model[0].length];
  if (rows.length === height && rows.every((row) => row.length === width)) return rows;
  const isThin = rows.length === 1 || rows.every((row) => row.length === 1);
  const entries = rows.flat();
  if (!isThin || entries.length !== height * width) return undefined;
  return height === 1 ? [entries] : width === 1 ? entries.map((x) => [x]) : undefined;
}

/** Undefined unless it has the shape of the model. */
export function resultsLike(value: Returned, model: Results): Results | undefined {
  const values = model.length > 1 ? value : [value];
  if (!Array.isArray(values) || values.length !== model.length) return undefined;
  const grids = model.map((grid, k) => gridLike(values[k], grid));
  return grids.every((grid) => grid !== undefined) ? grids : undefined;
}

export function textOf(value: Returned): string {
  const write = (item: Returned): string => {
    if (Array.isArray(item)) return `[${item.slice(0, MAX_TEXT).map(write).join(', ')}]`;
    if (item === null || typeof item === 'number') return Object.is(item, -0) ? '-0' : String(item);
    return `<${item.other}>`;
  };
  const text = write(value);
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

export function textOfResults(results: Results, declared: Result[]): string {
  const values = results.map((grid, k) => valueOfGrid(grid, declared[k].type));
  return textOf(values.length > 1 ? values : values[0]);
}

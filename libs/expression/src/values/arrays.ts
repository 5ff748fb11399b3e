/** Vector and matrix arithmetic over any kind of entry, so that numbers and formulas share it. */
import type { Budget } from '../budget';
import { ExpressionError } from '../error';

export type Nested<T> = T | Nested<T>[];
export type Arithmetic = '+' | '-' | '*' | '/' | '^';

export interface Algebra<T> {
  budget: Budget;
  operate(operator: Arithmetic, a: T, b: T): T;
}

const isList = <T>(a: Nested<T>): a is Nested<T>[] => Array.isArray(a);
const hasRows = <T>(a: Nested<T>): boolean => isList(a) && isList(a[0]);

function shapeOf<T>(a: Nested<T>): string {
  if (!isList(a)) return 'a number';
  return isList(a[0]) ? `a ${a.length} by ${a[0].length} matrix` : `a vector of ${a.length}`;
}

function mismatch<T>(operator: string, a: Nested<T>, b: Nested<T>): ExpressionError {
  const message = `${operator} cannot combine ${shapeOf(a)} with ${shapeOf(b)}.`;
  return new ExpressionError('wrong-shape', message);
}

export function mapEntries<T, U>(a: Nested<T>, f: (entry: T) => U): Nested<U> {
  return isList(a) ? a.map((item) => mapEntries(item, f)) : f(a);
}

function rowsOf<T>(a: Nested<T>): T[][] {
  const width = isList(a) && isList(a[0]) ? a[0].length : 0;
  const isRow = (row: Nested<T>): boolean =>
    isList(row) && row.length === width && !row.some(isList);
  if (width > 0 && isList(a) && a.every(isRow)) return a as T[][];
  throw new ExpressionError('wrong-shape', 'Expected a matrix, with rows of equal length.');
}

/** A vector has no orientation, so it is its own transpose. */
export function transpose<T>(a: Nested<T>, budget: Budget): Nested<T> {
  if (!hasRows(a)) return a;
  const rows = rowsOf(a);
  budget.charge(rows.length * rows[0].length);
  return rows[0].map((_, j) => rows.map((row) => row[j]));
}

function entrywise<T>(op: Arithmetic, a: Nested<T>, b: Nested<T>, algebra: Algebra<T>): Nested<T> {
  algebra.budget.charge(1);
  if (!isList(a)) {
    return isList(b) ? b.map((item) => entrywise(op, a, item, algebra)) : algebra.operate(op, a, b);
  }
  if (!isList(b)) return a.map((item) => entrywise(op, item, b, algebra));
  if (a.length !== b.length || hasRows(a) !== hasRows(b)) throw mismatch(op, a, b);
  return a.map((item, k) => entrywise(op, item, b[k], algebra));
}

function matrixProduct<T>(a: Nested<T>[], b: Nested<T>[], algebra: Algebra<T>): Nested<T> {
  const left = rowsOf<T>(hasRows(a) ? a : [a]);
  const columns = rowsOf<T>(hasRows(b) ? transpose<T>(b, algebra.budget) : [b]);
  if (left[0].length !== b.length) throw mismatch<T>('*', a, b);
  algebra.budget.allocate(left.length * columns.length);
  algebra.budget.charge(left.length * columns.length * b.length);
  const dot = (row: T[], column: T[]): T =>
    row
      .map((x, k) => algebra.operate('*', x, column[k]))
      .reduce((sum, term) => algebra.operate('+', sum, term));
  const rows = left.map((row) => {
    const entries = columns.map((column) => dot(row, column));
    return hasRows(b) ? entries : entries[0];
  });
  return hasRows(a) ? rows : rows[0];
}

/** `*` is the matrix product; of two vectors it is the inner product, or the outer for `u*v'`. */
export function combine<T>(
  operator: Arithmetic,
  a: Nested<T>,
  b: Nested<T>,
  algebra: Algebra<T>,
  rightTransposed: boolean = false,
): Nested<T> {
  if (operator === '*' && isList(a) && isList(b)) {
    if (!rightTransposed || hasRows(a) || hasRows(b)) return matrixProduct(a, b, algebra);
    algebra.budget.allocate(a.length * b.length);
    return a.map((item) => entrywise('*', item, b, algebra));
  }
  const unclear = hasRows(b) || (isList(a) && isList(b)) || (operator === '^' && hasRows(a));
  if ((operator === '/' || operator === '^') && unclear) throw mismatch(operator, a, b);
  return entrywise(operator, a, b, algebra);
}

/** `a[i, j]`, counting from 1. A list of positions selects several entries. */
export function select<T>(a: Nested<T>, indices: Nested<number>[], budget: Budget): Nested<T> {
  if (indices.length === 0) return a;
  if (!isList(a)) throw new ExpressionError('wrong-type', 'Only a list or matrix has entries.');
  const [first, ...rest] = indices;
  return mapEntries(first, (position) => {
    budget.charge(1);
    if (Number.isInteger(position) && position >= 1 && position <= a.length)
      return select(a[position - 1], rest, budget);
    const message = `There is no entry ${position}: the entries run from 1 to ${a.length}.`;
    throw new ExpressionError('out-of-range', message);
  });
}

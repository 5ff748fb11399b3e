import { Rational } from '@cotes/numerics';
import { operate } from '../evaluation/operators';
import { select, transpose } from '../values/arrays';
import { isMatrix, isVector, type Scalar, type Value } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';

const { ZERO, ONE } = Rational;
const MAX_SIDE = 1_000_000;

function table(
  args: Arguments,
  m: number,
  n: number,
  entry: (i: number, j: number) => Value,
): Value[][] {
  args.budget.allocate(m * (n + 1));
  return Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
}

function filled(args: Arguments, value: Value): Value {
  const m = args.integer(0, 0, MAX_SIDE);
  if (!args.has(1)) return new Array<Value>(m).fill(value);
  return table(args, m, args.integer(1, 1, MAX_SIDE), () => value);
}

function rowsOf(args: Arguments): Scalar[][] {
  const value = args.value(0);
  if (!isMatrix(value)) throw args.wrong(0, 'a matrix');
  args.work(value.length * value[0].length);
  return value;
}

function diagonal(rows: Scalar[][], offset: number): Scalar[] {
  return rows.flatMap((row, i) => (i + offset in row ? [row[i + offset]] : []));
}

export const matrices: Chapter = {
  title: 'Building matrices',
  entries: [
    {
      name: 'matrix',
      parameters: ['rows', 'columns', 'f'],
      summary: 'The matrix whose entry (i, j) is f(i, j), counting from 1.',
      example: 'matrix(2, 2, (i, j) -> 1/(i + j - 1))',
      value: [
        [1, 1 / 2],
        [1 / 2, 1 / 3],
      ],
      run: (args) => {
        const [m, n] = [args.integer(0, 1, MAX_SIDE), args.integer(1, 1, MAX_SIDE)];
        const f = args.callback(2);
        return table(args, m, n, (i, j) => f(Rational.of(i + 1), Rational.of(j + 1)));
      },
    },
    {
      name: 'zeros',
      parameters: ['n', 'columns?'],
      summary: 'A vector of n zeros, or a matrix of them with n rows.',
      example: 'zeros(3)',
      value: [0, 0, 0],
      run: (args) => filled(args, ZERO),
    },
    {
      name: 'ones',
      parameters: ['n', 'columns?'],
      summary: 'A vector of n ones, or a matrix of them with n rows.',
      example: 'ones(1, 2)',
      value: [[1, 1]],
      run: (args) => filled(args, ONE),
    },
    {
      name: 'identity',
      parameters: ['n'],
      summary: 'The identity matrix.',
      example: 'identity(2)',
      value: [
        [1, 0],
        [0, 1],
      ],
      run: (args) => {
        const n = args.integer(0, 1, MAX_SIDE);
        return table(args, n, n, (i, j) => (i === j ? ONE : ZERO));
      },
    },
    {
      name: 'diag',
      parameters: ['x', 'offset?'],
      summary:
        'The diagonal of a matrix, or the matrix with a vector on its diagonal. Offset 1 is the diagonal above the main one.',
      example: 'diag([5], 1)',
      value: [
        [0, 5],
        [0, 0],
      ],
      run: (args) => {
        const x = args.value(0);
        const offset = args.integer(1, -MAX_SIDE, MAX_SIDE, 0);
        if (!isVector(x)) return diagonal(rowsOf(args), offset);
        const n = x.length + Math.abs(offset);
        return table(args, n, n, (i, j) => (j - i === offset ? x[Math.min(i, j)] : ZERO));
      },
    },
    {
      name: 'size',
      parameters: ['A'],
      summary: '[rows, columns] of a matrix, or [length] of a vector.',
      example: 'size([1, 2, 3; 4, 5, 6])',
      value: [2, 3],
      run: (args) => {
        const list = args.list(0);
        return (isMatrix(list) ? [list.length, list[0].length] : [list.length]).map(BigInt);
      },
    },
    {
      name: 'rows',
      parameters: ['A'],
      summary: 'The number of rows.',
      example: 'rows([1, 2, 3; 4, 5, 6])',
      value: 2,
      run: (args) => BigInt(args.list(0).length),
    },
    {
      name: 'columns',
      parameters: ['A'],
      summary: 'The number of columns.',
      example: 'columns([1, 2, 3; 4, 5, 6])',
      value: 3,
      run: (args) => BigInt(rowsOf(args)[0].length),
    },
    {
      name: 'row',
      parameters: ['A', 'i'],
      summary: 'Row i as a vector, the same as `A[i]`.',
      example: 'row([1, 2; 3, 4], 2)',
      value: [3, 4],
      run: (args) => args.list(0)[args.integer(1, 1, args.list(0).length) - 1],
    },
    {
      name: 'column',
      parameters: ['A', 'j'],
      summary: 'Column j as a vector. In a triangular table, shorter rows are skipped.',
      example: 'column([1, 2; 3, 4], 2)',
      value: [2, 4],
      run: (args) => {
        const rows = args.list(0);
        const lengths = rows.map((row) => (Array.isArray(row) ? row.length : 0));
        const j = args.integer(
          1,
          1,
          lengths.reduce((a, b) => Math.max(a, b), 1),
        );
        if (lengths.includes(0)) throw args.wrong(0, 'a matrix or table');
        return rows
          .filter((_, i) => lengths[i] >= j)
          .map((row) => select<Value>(row, [j], args.budget));
      },
    },
    {
      name: 'transpose',
      parameters: ['A'],
      summary: "The transpose. `A'` also conjugates complex entries.",
      example: 'transpose([1, 2; 3, 4])',
      value: [
        [1, 3],
        [2, 4],
      ],
      run: (args) => transpose<Value>(args.list(0), args.budget),
    },
    {
      name: 'trace',
      parameters: ['A'],
      summary: 'The sum of the diagonal.',
      example: 'trace([1, 2; 3, 4])',
      value: 5,
      run: (args) =>
        diagonal(rowsOf(args), 0).reduce<Value>(
          (sum, x) => operate('+', sum, x, args.budget),
          ZERO,
        ),
    },
    {
      name: 'dot',
      parameters: ['u', 'v'],
      summary: 'The sum of u[k] v[k], without conjugation.',
      example: 'dot([1, 2, 3], [4, 5, 6])',
      value: 32,
      run: (args) => operate('*', args.list(0), args.list(1), args.budget),
    },
  ],
};

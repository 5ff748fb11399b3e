// Matrices built from small factors, so that the calculation that undoes them stays pleasant.
import type { Arguments } from '@cotes/expression';
import {
  matrixProduct,
  Rational,
  rationals,
  solveLinear,
  transpose,
  type Random,
} from '@cotes/numerics';
import { bounds, repeat, type DataGenerator } from './generator';

type Matrix = Rational[][];

const MAX_ORDER = 50;
const MAX_SIZE = 1000;

function build(rows: number, columns: number, entry: (i: number, j: number) => number): Matrix {
  return repeat(rows, (i) => repeat(columns, (j) => Rational.of(entry(i, j))));
}

const product = (...factors: Matrix[]): Matrix =>
  factors.reduce((a, b) => matrixProduct(rationals, a, b));

const nonzero = (random: Random, size: number): number =>
  random.pick([-1, 1]) * random.integer(1, size);

function lower(n: number, size: number, random: Random, diagonal: () => number): Matrix {
  return build(n, n, (i, j) => (i === j ? diagonal() : i > j ? random.integer(-size, size) : 0));
}

function upper(n: number, size: number, random: Random): Matrix {
  return transpose(lower(n, size, random, () => nonzero(random, size)));
}

function unimodular(n: number, size: number, random: Random): Matrix {
  const factor = (): Matrix => lower(n, size, random, () => 1);
  return product(factor(), transpose(factor()));
}

/** A reflection in a short integer vector, rows shuffled, scaled by `scale` to integer entries. */
function scaledOrthogonal(n: number, random: Random): { rows: Matrix; scale: Rational } {
  // In the plane the shortest vectors only swap or flip the axes.
  const sizes =
    n === 2
      ? random.pick([
          [1, 2],
          [2, 1],
          [1, 3],
          [2, 3],
        ])
      : repeat(n, () => 1);
  const v = sizes.map((size) => size * random.pick([-1, 1]));
  const square = v.reduce((sum, x) => sum + x * x, 0);
  const divisor = square % 2 === 0 ? 2 : 1;
  const rows = build(n, n, (i, j) => ((i === j ? square : 0) - 2 * v[i] * v[j]) / divisor);
  return { rows: random.shuffle(rows), scale: Rational.of(square / divisor) };
}

function orthogonal(n: number, random: Random): Matrix {
  const { rows, scale } = scaledOrthogonal(n, random);
  return rows.map((row) => row.map((entry) => entry.div(scale)));
}

function order(args: Arguments, index: number): number {
  const n = args.integer(index, 1, MAX_ORDER);
  args.budget.charge(4 * n ** 3);
  return n;
}

function diagonalOf(args: Arguments): Matrix {
  const { field, vector } = args.field(0);
  const values = vector(0) as Rational[];
  if (!field.exact || values.length > 12) throw args.wrong(0, 'at most 12 exact numbers');
  return values.map((value, i) => values.map((_, j) => (i === j ? value : Rational.ZERO)));
}

/** A generator of square matrices whose factors have entries no larger than `size`. */
function square(
  name: string,
  make: (n: number, size: number, random: Random) => Matrix,
): DataGenerator {
  return {
    name,
    parameters: ['n', 'size?'],
    run: (args, random) => make(order(args, 0), args.integer(1, 1, MAX_SIZE, 3), random),
  };
}

export const matrixGenerators: DataGenerator[] = [
  {
    name: 'random_matrix',
    parameters: ['rows', 'columns', 'low', 'high'],
    run(args, random) {
      const range = bounds(args, 2);
      return build(order(args, 0), order(args, 1), () => random.integer(...range));
    },
  },
  square('random_unit_lower', (n, size, random) => lower(n, size, random, () => 1)),
  square('random_upper', upper),
  square('random_lu', (n, size, random) =>
    product(
      lower(n, size, random, () => 1),
      upper(n, size, random),
    ),
  ),
  square('random_unimodular', unimodular),
  square('random_positive_definite', (n, size, random) => {
    const factor = lower(n, size, random, () => random.integer(1, size));
    return product(factor, transpose(factor));
  }),
  square('random_dominant', (n, size, random) => {
    const rows = repeat(n, (i) => repeat(n, (j) => (i === j ? 0 : random.integer(-size, size))));
    const others = rows.map((row) => row.reduce((sum, x) => sum + Math.abs(x), 0));
    return build(n, n, (i, j) => (i === j ? others[i] + random.integer(1, size) : rows[i][j]));
  }),
  square('random_qr', (n, size, random) =>
    product(scaledOrthogonal(n, random).rows, upper(n, size, random)),
  ),
  {
    name: 'random_orthogonal',
    parameters: ['n'],
    run: (args, random) => orthogonal(order(args, 0), random),
  },
  {
    name: 'random_rank',
    parameters: ['rows', 'columns', 'rank', 'size?'],
    run(args, random) {
      const [m, n] = [order(args, 0), order(args, 1)];
      const rank = args.integer(2, 1, Math.min(m, n));
      const size = args.integer(3, 1, MAX_SIZE, 2);
      const left = lower(m, size, random, () => 1).map((row) => row.slice(0, rank));
      return product(left, upper(n, size, random).slice(0, rank));
    },
  },
  {
    name: 'random_with_eigenvalues',
    parameters: ['values'],
    run(args, random) {
      const D = diagonalOf(args);
      const S = unimodular(D.length, 1, random);
      // Row by row, A S = S D.
      return product(S, D).map((row) => solveLinear(rationals, transpose(S), row));
    },
  },
  {
    name: 'random_symmetric_with_eigenvalues',
    parameters: ['values'],
    run(args, random) {
      const D = diagonalOf(args);
      const Q = orthogonal(D.length, random);
      return product(Q, D, transpose(Q));
    },
  },
];

import {
  accurateDeterminant,
  accurateInverse,
  accurateSolve,
  backSubstitution,
  backwardError,
  exactDeterminant,
  exactInverse,
  exactSolve,
  exchangeStep,
  forwardSubstitution,
  gaussElimination,
  gaussJordan,
  matrixVectorProduct,
  Rational,
  residual,
  solutionSet,
  tridiagonalSweep,
} from '@cotes/numerics';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';
import { chargeDense, fromOne, isExactAt, matrixAt, squareAt, truth, vectorAt } from './truth';

function inDoubles(args: Arguments, cost: number): number[][] {
  const A = args.square(0);
  chargeDense(args, A, cost);
  return A;
}

function inverse(args: Arguments): unknown {
  return truth(args, [0], () =>
    isExactAt(args, 0) ? exactInverse(squareAt(args, 0)) : accurateInverse(inDoubles(args, 100)),
  );
}

export const directSolvers: Chapter = {
  title: 'Direct solvers',
  entries: [
    {
      name: 'solve',
      parameters: ['A', 'b'],
      summary:
        'The solution of A x = b: exact for exact arguments, else right to the last digit whatever the conditioning. Fails if A is singular.',
      example: 'solve([2, 1; 1, 3], [1, 2])',
      value: [1 / 5, 3 / 5],
      run: (args) =>
        truth(args, [0, 1], () =>
          isExactAt(args, 0)
            ? exactSolve(squareAt(args, 0), vectorAt(args, 1))
            : accurateSolve(inDoubles(args, 4), args.vector(1)),
        ),
    },
    {
      name: 'inverse',
      parameters: ['A'],
      summary: 'The inverse, as accurate as `solve`.',
      example: 'inverse([2, 4, 3; 0, 1, 1; 2, 2, -1])',
      value: [
        [3 / 4, -5 / 2, -1 / 4],
        [-1 / 2, 2, 1 / 2],
        [1 / 2, -1, -1 / 2],
      ],
      run: inverse,
    },
    {
      name: 'inv',
      parameters: ['A'],
      summary: 'The same as `inverse`.',
      example: 'inv(hilbert(2))',
      value: [
        [4, -6],
        [-6, 12],
      ],
      run: inverse,
    },
    {
      name: 'det',
      parameters: ['A'],
      summary: 'The determinant, as accurate as `solve`.',
      example: 'det(hilbert(3))',
      value: 1 / 2160,
      run: (args) =>
        truth(args, [0], () =>
          isExactAt(args, 0)
            ? exactDeterminant(squareAt(args, 0))
            : accurateDeterminant(inDoubles(args, 40)),
        ),
    },
    {
      name: 'solution_set',
      parameters: ['A', 'b'],
      summary:
        'Every solution of a system of any shape and rank, by exact elimination: `.consistent`, and if so `.particular`, the list `.directions` and their number `.dimension`.',
      example: 'solution_set([1, 2; 2, 4], [3, 6])',
      value: { consistent: true, particular: [3, 0], directions: [[-2, 1]], dimension: 1 },
      run: (args) =>
        truth(args, [0, 1], () => {
          const set = solutionSet(matrixAt(args, 0), vectorAt(args, 1));
          if (set === null) return { consistent: false };
          return { consistent: true, ...set, dimension: BigInt(set.directions.length) };
        }),
    },
    {
      name: 'gauss',
      parameters: ['A', 'b', 'pivoting?'],
      summary:
        'Gaussian elimination with `"partial"` (the default), `"none"` or `"complete"` pivoting: `.value`, `.pivots`, the multipliers `.L`, the final [U | c] as `.U`, [A | b] after each step in `.stages`, `.row_order`, `.column_order` and `.swaps`.',
      example: 'gauss([1, 2; 3, 4], [5, 6]).stages',
      value: [
        [
          [3, 4, 6],
          [0, 2 / 3, 3],
        ],
      ],
      run: (args) => {
        const { field, square, vector } = args.field(0, 1);
        const A = square(0);
        args.budget.allocate(A.length ** 3);
        const pivoting = args.choice(2, ['partial', 'none', 'complete']);
        const { rowOrder, columnOrder, swaps, ...working } = gaussElimination(
          field,
          A,
          vector(1),
          pivoting,
        );
        return {
          ...working,
          row_order: fromOne(rowOrder),
          column_order: fromOne(columnOrder),
          swaps: Rational.of(swaps),
        };
      },
    },
    {
      name: 'exchange',
      parameters: ['A', 'r', 's'],
      summary: 'One Gauss–Jordan step on the table of y = A x, in which y_r and x_s change places.',
      example: 'exchange([2, 1; 4, 3], 1, 1)',
      value: [
        [1 / 2, -1 / 2],
        [2, 1],
      ],
      run: (args) => {
        const { field, matrix } = args.field(0);
        const A = matrix(0);
        return exchangeStep(
          field,
          A,
          args.integer(1, 1, A.length) - 1,
          args.integer(2, 1, A[0].length) - 1,
        );
      },
    },
    {
      name: 'gauss_jordan',
      parameters: ['A'],
      summary:
        'Exchanges each row in turn at its first non-zero entry in an unused column: `.tables`, `.positions`, `.pivots`. With all pivots on the diagonal, the last table is the inverse.',
      example: 'gauss_jordan([2, 1; 4, 3]).tables[2]',
      value: [
        [3 / 2, -1 / 2],
        [-2, 1],
      ],
      run: (args) => {
        const { field, matrix } = args.field(0);
        const A = matrix(0);
        args.budget.allocate(A.length * A[0].length * Math.min(A.length, A[0].length));
        const result = gaussJordan(field, A);
        return { ...result, positions: result.positions.map(fromOne) };
      },
    },
    {
      name: 'forward_substitution',
      parameters: ['L', 'b'],
      summary: 'Solves L x = b, reading only the lower triangle.',
      example: 'forward_substitution([2, 0; 1, 4], [2, 9])',
      value: [1, 2],
      run: (args) => {
        const { field, square, vector } = args.field(0, 1);
        return forwardSubstitution(field, square(0), vector(1));
      },
    },
    {
      name: 'back_substitution',
      parameters: ['U', 'b'],
      summary: 'Solves U x = b, reading only the upper triangle.',
      example: 'back_substitution([2, 1; 0, 4], [4, 8])',
      value: [1, 2],
      run: (args) => {
        const { field, square, vector } = args.field(0, 1);
        return backSubstitution(field, square(0), vector(1));
      },
    },
    {
      name: 'tridiagonal',
      parameters: ['lower', 'diagonal', 'upper', 'b'],
      summary:
        'The tridiagonal sweep: `.value`, `.pivots`, and the `.alpha` and `.beta` of x_i = alpha_i x_(i+1) + beta_i.',
      example: 'tridiagonal([-1, -1], [2, 2, 2], [-1, -1], [1, 0, 1])',
      value: {
        value: [1, 1, 1],
        pivots: [2, 3 / 2, 4 / 3],
        alpha: [1 / 2, 2 / 3],
        beta: [1 / 2, 1 / 3, 1],
      },
      run: (args) => {
        const { field, vector } = args.field(0, 1, 2, 3);
        return tridiagonalSweep(field, vector(0), vector(1), vector(2), vector(3));
      },
    },
    {
      name: 'residual',
      parameters: ['A', 'x', 'b'],
      summary: 'b - A x, free of cancellation.',
      example: 'residual([1, 2; 3, 4], [1, 1], [3, 8])',
      value: [0, 1],
      run: (args) => {
        const { field, matrix, vector } = args.field(0, 1, 2);
        if (!field.exact) return residual(args.matrix(0), args.vector(1), args.vector(2));
        const product = matrixVectorProduct(field, matrix(0), vector(1));
        return vector(2, product.length).map((entry, i) => field.sub(entry, product[i]));
      },
    },
    {
      name: 'backward_error',
      parameters: ['A', 'x', 'b'],
      summary: '‖b - A x‖ / (‖A‖ ‖x‖ + ‖b‖) in the ∞-norm.',
      example: 'backward_error([1, 2; 3, 4], [1, 1], [3, 8])',
      value: 1 / 15,
      run: (args) => backwardError(args.matrix(0), args.vector(1), args.vector(2)),
    },
  ],
};

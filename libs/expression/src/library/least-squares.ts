import {
  gramMatrix,
  leastSquares,
  leastSquaresByQr,
  normalEquations,
  polyfit,
  Rational,
  regressionLine,
} from '@cotes/numerics';
import { FunctionValue, isReal, type Real } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';
import { chargeDense, matrixAt, truth, vectorAt } from './truth';

/** The values of the functions in argument `basisIndex` at the nodes in argument 0. */
function designMatrix(args: Arguments, basisIndex: number): Real[][] {
  const [nodes, basis] = [vectorAt(args, 0), args.list(basisIndex)];
  args.budget.allocate(nodes.length * basis.length);
  return nodes.map((x) =>
    basis.map((f) => {
      const y = f instanceof FunctionValue && f.apply([x], args.budget);
      if (isReal(y)) return y;
      throw args.wrong(basisIndex, 'a list of real functions, such as [x -> 1, x -> sin(x)]');
    }),
  );
}

function forGram(args: Arguments, A: Real[][]): Real[][] {
  const n = A[0].length;
  args.budget.allocate(n ** 2);
  args.work(4 * n ** 2 * (A.length + n));
  return A;
}

function weightsAt(args: Arguments, index: number): Real[] | undefined {
  return args.has(index) ? vectorAt(args, index) : undefined;
}

export const discreteLeastSquares: Chapter = {
  title: 'Discrete least squares',
  entries: [
    {
      name: 'polyfit',
      parameters: ['xs', 'ys', 'degree', 'weights?'],
      summary:
        'The coefficients of the least-squares polynomial, the constant first. Computed exactly, whatever the conditioning. Weights multiply the squared residuals.',
      example: 'polyfit([0, 1, 2], [0, 1, 4], 1)',
      value: [-1 / 3, 2],
      run: (args) =>
        truth(args, [0, 1, 3], () =>
          polyfit(
            vectorAt(args, 0),
            vectorAt(args, 1),
            args.integer(2, 0, 100),
            weightsAt(args, 3),
          ),
        ),
    },
    {
      name: 'fit',
      parameters: ['xs', 'ys', 'basis', 'weights?'],
      summary: 'Like `polyfit`, for a list of basis functions.',
      example: 'fit([0, 1, 2], [1, 2, 6], [x -> 1, x -> x^2])',
      value: [23 / 26, 33 / 26],
      run: (args) => {
        const A = designMatrix(args, 2);
        const exact = A.flat().every((entry) => entry instanceof Rational);
        return truth(args, [0, 1, 3], () => {
          const x = leastSquares(A, vectorAt(args, 1, A.length), weightsAt(args, 3));
          return exact ? x : x.map((entry) => entry.toNumber());
        });
      },
    },
    {
      name: 'least_squares',
      parameters: ['A', 'b', 'weights?'],
      summary:
        'The x that minimises ‖A x - b‖, computed exactly. Fails unless the columns are independent.',
      example: 'least_squares([1, 0; 0, 1; 1, 1], [1, 1, 0])',
      value: [1 / 3, 1 / 3],
      run: (args) =>
        truth(args, [0, 1, 2], () =>
          leastSquares(matrixAt(args, 0), vectorAt(args, 1), weightsAt(args, 2)),
        ),
    },
    {
      name: 'regression_line',
      parameters: ['xs', 'ys'],
      summary:
        'The least-squares line: `.intercept`, `.slope`, `.residuals`, `.sum_of_squares` and, unless the values are constant, `.correlation`.',
      example: 'regression_line([0, 1, 2], [0, 2, 1])',
      value: {
        intercept: 1 / 2,
        slope: 1 / 2,
        residuals: [-1 / 2, 1, -1 / 2],
        sum_of_squares: 3 / 2,
        correlation: 1 / 2,
      },
      run: (args) =>
        truth(args, [0, 1], () => {
          const xs = vectorAt(args, 0);
          args.budget.charge(1000 * xs.length);
          const { sumOfSquares, ...line } = regressionLine(xs, vectorAt(args, 1));
          return { ...line, sum_of_squares: sumOfSquares };
        }),
    },
    {
      name: 'design_matrix',
      parameters: ['xs', 'basis'],
      summary: 'The matrix with a row for each node and a column for each basis function.',
      example: 'design_matrix([1, 2], [x -> 1, x -> 1/x])',
      value: [
        [1, 1],
        [1, 1 / 2],
      ],
      run: (args) => designMatrix(args, 1),
    },
    {
      name: 'gram_matrix',
      parameters: ['A'],
      summary: "A' A, the inner products of the columns.",
      example: 'gram_matrix(vandermonde([0, 1, 2], 2))',
      value: [
        [3, 3],
        [3, 5],
      ],
      run: (args) => {
        const { field, matrix } = args.field(0);
        return gramMatrix(field, forGram(args, matrix(0)));
      },
    },
    {
      name: 'normal_equations',
      parameters: ['A', 'b'],
      summary:
        "Least squares by A' A x = A' b, with the rounding that this brings: `.value`, `.gram`, `.rhs`.",
      example: 'normal_equations([1, 0; 0, 1; 1, 1], [1, 1, 0])',
      value: {
        value: [1 / 3, 1 / 3],
        gram: [
          [2, 1],
          [1, 2],
        ],
        rhs: [1, 1],
      },
      run: (args) => {
        const { field, matrix, vector } = args.field(0, 1);
        return normalEquations(field, forGram(args, matrix(0)), vector(1));
      },
    },
    {
      name: 'least_squares_qr',
      parameters: ['A', 'b'],
      summary:
        "Least squares by Householder's QR in doubles: `.value`, the norm `.residual`, `.Q`, `.R`.",
      example: 'least_squares_qr([1, 0; 0, 1; 1, 1], [1, 1, 0]).residual',
      value: 2 / Math.sqrt(3),
      run: (args) => {
        const A = args.matrix(0);
        chargeDense(args, A, 10);
        return leastSquaresByQr(A, args.vector(1));
      },
    },
  ],
};

import {
  hilbertMatrix,
  isDiagonallyDominant,
  isOrthogonal,
  isPositiveDefinite,
  isSymmetric,
  pascalMatrix,
  tridiagonalMatrix,
  vandermondeMatrix,
} from '@cotes/numerics';
import type { Chapter } from './entry';
import { chargeDense, matrixAt, truth } from './truth';

const MAX_ORDER = 300;

export const matrixKinds: Chapter = {
  title: 'Kinds of matrix',
  entries: [
    {
      name: 'hilbert',
      parameters: ['n'],
      summary: 'The matrix with entries 1/(i + j - 1).',
      example: 'hilbert(2)',
      value: [
        [1, 1 / 2],
        [1 / 2, 1 / 3],
      ],
      run: (args) => hilbertMatrix(args.integer(0, 1, MAX_ORDER)),
    },
    {
      name: 'pascal',
      parameters: ['n'],
      summary:
        "The n by n lower triangular L with entries binomial(i - 1, j - 1). The symmetric Pascal matrix is `L*L'`.",
      example: 'pascal(3)',
      value: [
        [1, 0, 0],
        [1, 1, 0],
        [1, 2, 1],
      ],
      run: (args) => pascalMatrix(args.integer(0, 1, MAX_ORDER)),
    },
    {
      name: 'vandermonde',
      parameters: ['xs', 'columns?'],
      summary: 'Rows 1, x, x², ... for each node; square by default.',
      example: 'vandermonde([2, 3], 3)',
      value: [
        [1, 2, 4],
        [1, 3, 9],
      ],
      run: (args) => {
        const { field, vector } = args.field(0);
        const nodes = vector(0);
        const columns = args.integer(1, 1, MAX_ORDER, nodes.length);
        args.budget.allocate(nodes.length * columns);
        return vandermondeMatrix(field, nodes, columns);
      },
    },
    {
      name: 'tridiagonal_matrix',
      parameters: ['lower', 'diagonal', 'upper'],
      summary: 'The matrix with these three diagonals; `lower` and `upper` have n - 1 entries.',
      example: 'tridiagonal_matrix([1, 2], [3, 4, 5], [6, 7])',
      value: [
        [3, 6, 0],
        [1, 4, 7],
        [0, 2, 5],
      ],
      run: (args) => {
        const { field, vector } = args.field(0, 1, 2);
        const diagonal = vector(1);
        args.budget.allocate(diagonal.length ** 2);
        return tridiagonalMatrix(field, vector(0), diagonal, vector(2));
      },
    },
    {
      name: 'is_symmetric',
      parameters: ['A'],
      summary: "Whether A' = A: exactly, or up to rounding for an inexact matrix.",
      example: '[is_symmetric([1, 2; 2, 3]), is_symmetric([1, 2; 0, 3])]',
      value: [true, false],
      run: (args) => isSymmetric(matrixAt(args, 0)),
    },
    {
      name: 'is_orthogonal',
      parameters: ['Q'],
      summary:
        "Whether Q is square with Q' Q = I: exactly, or up to rounding for an inexact matrix.",
      example: '[is_orthogonal([1, 1; 1, -1]/sqrt(2)), is_orthogonal([1, 1; 1, -1])]',
      value: [true, false],
      run: (args) => {
        const { field, matrix } = args.field(0);
        const Q = matrix(0);
        chargeDense(args, Q, 4);
        return isOrthogonal(field, Q);
      },
    },
    {
      name: 'is_positive_definite',
      parameters: ['A'],
      summary: 'Whether A is symmetric and positive definite, decided exactly.',
      example: '[is_positive_definite(hilbert(15)), is_positive_definite([1, 1; 1, 1])]',
      value: [true, false],
      run: (args) => truth(args, [0], () => isPositiveDefinite(matrixAt(args, 0))),
    },
    {
      name: 'is_diagonally_dominant',
      parameters: ['A', 'kind?'],
      summary: 'Dominance by rows, `"strict"` (the default) or `"weak"`.',
      example:
        '[is_diagonally_dominant([1, 1; 1, 2]), is_diagonally_dominant([1, 1; 1, 2], "weak")]',
      value: [false, true],
      run: (args) => {
        const { field, square } = args.field(0);
        return isDiagonallyDominant(
          field,
          square(0),
          args.choice(1, ['strict', 'weak']) === 'strict',
        );
      },
    },
  ],
};

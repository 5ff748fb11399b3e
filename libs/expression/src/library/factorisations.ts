import {
  cholesky,
  crout,
  diagonalMatrix,
  doolittle,
  eliminate,
  exactCholesky,
  factorisationError,
  type Field,
  ldl,
  luFactor,
  permutationMatrix,
  Rational,
  rationals,
} from '@cotes/numerics';
import type { Real } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';
import { chargeDense, fromOne, squareAt, truth, worksExactly } from './truth';

function lu(args: Arguments): unknown {
  const { field, square } = args.field(0);
  const A = square(0);
  chargeDense(args, A, 1);
  const { L, U, rowOrder, swaps } = field.exact
    ? eliminate(field, A, 'partial')
    : luFactor(args.square(0));
  const P = permutationMatrix(rationals, rowOrder);
  return { P, L, U, row_order: fromOne(rowOrder), swaps: Rational.of(swaps) };
}

function unpivoted<R>(args: Arguments, method: (field: Field<Real>, A: Real[][]) => R): R {
  const { field, square } = args.field(0);
  const A = square(0);
  chargeDense(args, A, 10);
  return method(field, A);
}

export const factorisations: Chapter = {
  title: 'Triangular factorisations',
  entries: [
    {
      name: 'lu',
      parameters: ['A'],
      summary:
        'P A = L U with partial pivoting, for singular matrices too: `.P`, `.L`, `.U`, `.row_order`, `.swaps`.',
      example: 'lu([1, 2; 3, 4])',
      value: {
        P: [
          [0, 1],
          [1, 0],
        ],
        L: [
          [1, 0],
          [1 / 3, 1],
        ],
        U: [
          [3, 4],
          [0, 2 / 3],
        ],
        row_order: [2, 1],
        swaps: 1,
      },
      run: lu,
    },
    {
      name: 'doolittle',
      parameters: ['A'],
      summary:
        'A = L U without exchanges and with a unit diagonal in L, whenever such factors exist, for singular matrices too: `.L`, `.U`. Free entries of L are 0.',
      example: 'doolittle([1, 2; 3, 4])',
      value: {
        L: [
          [1, 0],
          [3, 1],
        ],
        U: [
          [1, 2],
          [0, -2],
        ],
      },
      run: (args) => unpivoted(args, doolittle),
    },
    {
      name: 'crout',
      parameters: ['A'],
      summary: 'Like `doolittle`, with the unit diagonal in U.',
      example: 'crout([1, 2; 3, 4])',
      value: {
        L: [
          [1, 0],
          [3, -2],
        ],
        U: [
          [1, 2],
          [0, 1],
        ],
      },
      run: (args) => unpivoted(args, crout),
    },
    {
      name: 'ldl',
      parameters: ['A'],
      summary: "A = L D L' for a symmetric matrix: `.L`, `.D`, and D's diagonal `.d`.",
      example: 'ldl([2, 4; 4, 5]).d',
      value: [2, -3],
      run: (args) =>
        unpivoted(args, (field, A) => {
          const { L, d } = ldl(field, A);
          return { L, D: diagonalMatrix(field, d), d };
        }),
    },
    {
      name: 'cholesky',
      parameters: ['A'],
      summary: "The lower L with A = L L'. Fails unless A is positive definite.",
      example: 'cholesky([4, 2; 2, 3])',
      value: [
        [2, 0],
        [1, Math.SQRT2],
      ],
      run: (args) => {
        const A = squareAt(args, 0);
        chargeDense(args, A, 1);
        return truth(args, [0], () =>
          worksExactly(A) ? exactCholesky(A) : cholesky(args.square(0)),
        );
      },
    },
    {
      name: 'factorisation_error',
      parameters: ['A', 'first', '...others'],
      summary: '‖A - F1 F2 ...‖ / ‖A‖ in the Frobenius norm.',
      example: 'factorisation_error([3, 0; 0, 4], [1, 0; 0, 1], [3, 0; 0, 5])',
      value: 1 / 5,
      run: (args) => {
        const factors = args.values.slice(1).map((_, k) => args.matrix(k + 1));
        for (const factor of factors) args.work(40 * factors[0].length * factor.flat().length);
        return factorisationError(args.matrix(0), factors[0], ...factors.slice(1));
      },
    },
  ],
};

import {
  columnSumNorm,
  Complex,
  conditionNumber,
  dotProduct,
  euclideanNorm,
  exactEntry,
  exactInverse,
  exactMatrix,
  exactRank,
  exactSquareRoot,
  type Field,
  maxNorm,
  nullSpace,
  numericalNullSpace,
  numericalRank,
  Rational,
  rationals,
  reducedRowEchelon,
  roundedEntry,
  rowSumNorm,
  singularValues,
  sumNorm,
  svd,
} from '@cotes/numerics';
import { isMatrix, isReal, isVector, type Real, toComplex } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';
import { chargeDense, isExactAt, matrixAt, squareAt, truth } from './truth';

/** Ten sweeps of rotations. */
const SVD_COST = 60;

function normKind(args: Arguments): 1 | 2 | 'inf' | 'fro' {
  if (!args.has(1)) return 2;
  if (typeof args.value(1) === 'string') return args.choice(1, ['fro', 'inf']);
  const p = args.limit(1);
  if (p === 1 || p === 2) return p;
  if (p === Infinity) return 'inf';
  throw args.wrong(1, '1, 2, inf or "fro"');
}

function lengthOf(field: Field<Real>, x: Real[]): Real {
  if (!field.exact) return euclideanNorm(x.map(roundedEntry));
  return exactSquareRoot(exactEntry(dotProduct(field, x, x)));
}

function matrixNorm(args: Arguments, field: Field<Real>, A: Real[][]): Real {
  const kind = normKind(args);
  if (kind === 'fro') return lengthOf(field, A.flat());
  if (kind !== 2) return (kind === 1 ? columnSumNorm : rowSumNorm)(field, A);
  chargeDense(args, A, SVD_COST);
  return singularValues(A)[0];
}

function norm(args: Arguments): Real {
  const { field, matrix, vector } = args.field(0);
  const value = args.value(0);
  if (isReal(value)) return field.abs(value);
  if (value instanceof Complex) return value.abs();
  if (isMatrix(value)) return matrixNorm(args, field, matrix(0));
  const complex = isVector(value) && value.some((entry) => entry instanceof Complex);
  const x = complex ? value.map((entry) => toComplex(entry).abs()) : vector(0);
  const kind = normKind(args);
  if (kind === 1) return sumNorm(field, x);
  return kind === 'inf' ? maxNorm(field, x) : lengthOf(field, x);
}

function cond(args: Arguments): Real {
  if (normKind(args) === 2) {
    const A = matrixAt(args, 0);
    chargeDense(args, A, SVD_COST);
    return conditionNumber(A);
  }
  const A = exactMatrix(squareAt(args, 0));
  if (exactRank(A) < A.length) return Infinity;
  const [a, b] = [A, exactInverse(A)].map((M) => matrixNorm(args, rationals, M));
  return a instanceof Rational && b instanceof Rational
    ? a.mul(b)
    : roundedEntry(a) * roundedEntry(b);
}

function forSvd(args: Arguments): number[][] {
  const A = args.matrix(0);
  chargeDense(args, A, SVD_COST);
  return A;
}

export const matrixMeasures: Chapter = {
  title: 'Norms, rank and singular values',
  entries: [
    {
      name: 'norm',
      parameters: ['x', 'p?'],
      summary: 'The norm of a vector or matrix. `p` is 2 (the default), 1, `inf` or `"fro"`.',
      example:
        '[norm([3, 4]), norm([1, -2; 3, 4], 1), norm([1, -2; 3, 4], inf), norm([1, 1; 1, 1])]',
      value: [5, 6, 7, 2],
      run: (args) => truth(args, [0], () => norm(args)),
    },
    {
      name: 'cond',
      parameters: ['A', 'p?'],
      summary:
        'The condition number, in the 2-norm unless `p` names another; `inf` for a singular matrix.',
      example: '[cond([2, 1; 1, 2]), cond(hilbert(3), inf)]',
      value: [3, 748],
      run: (args) => truth(args, [0], () => cond(args)),
    },
    {
      name: 'rank',
      parameters: ['A', 'tolerance?'],
      summary:
        'The exact rank of an exact matrix. Otherwise, or with a tolerance, the number of singular values above that fraction of the largest (by default max(m, n) eps).',
      example: '[rank(hilbert(14)), rank([1, sqrt(2); sqrt(2), 2])]',
      value: [14, 1],
      run: (args) => {
        if (isExactAt(args, 0) && !args.has(1))
          return truth(args, [0], () => Rational.of(exactRank(matrixAt(args, 0))));
        return Rational.of(numericalRank(forSvd(args), args.has(1) ? args.number(1) : undefined));
      },
    },
    {
      name: 'null_space',
      parameters: ['A'],
      summary:
        'A list of vectors that is a basis of the solutions of A x = 0: exact, each with one free unknown set to 1, or orthonormal for an inexact matrix.',
      example: 'null_space([1, 2, 3; 4, 5, 6])',
      value: [[1, -2, 1]],
      run: (args) =>
        isExactAt(args, 0)
          ? truth(args, [0], () => nullSpace(matrixAt(args, 0)))
          : numericalNullSpace(forSvd(args)),
    },
    {
      name: 'rref',
      parameters: ['A'],
      summary: 'The reduced row echelon form, by exact elimination.',
      example: 'rref([1, 2, 3; 4, 5, 6])',
      value: [
        [1, 0, -1],
        [0, 1, 2],
      ],
      run: (args) => truth(args, [0], () => reducedRowEchelon(matrixAt(args, 0))),
    },
    {
      name: 'singular_values',
      parameters: ['A'],
      summary: 'The singular values, descending, the small ones as accurate as the large.',
      example: 'singular_values([3, 0; 4, 5])',
      value: [Math.sqrt(45), Math.sqrt(5)],
      run: (args) => {
        const A = matrixAt(args, 0);
        chargeDense(args, A, SVD_COST);
        return truth(args, [0], () => singularValues(A));
      },
    },
    {
      name: 'svd',
      parameters: ['A'],
      summary: "The thin decomposition A = U diag(values) V', in doubles: `.U`, `.values`, `.V`.",
      example: 'svd([0, 2; 3, 0; 0, 0]).values',
      value: [3, 2],
      run: (args) => svd(forSvd(args)),
    },
  ],
};

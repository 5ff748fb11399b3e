import fc from 'fast-check';
import { doubles, Rational, rationals } from '../arithmetic';
import {
  backwardError,
  buildMatrix,
  exactRank,
  factorisationError,
  gramMatrix,
  hilbertMatrix,
  identityMatrix,
  matrixProduct,
  matrixVectorProduct,
  pascalMatrix,
  roundedEntry,
  roundedMatrix,
  transpose,
} from '..';
import {
  EPS,
  failure,
  fractions,
  hardMatrices,
  randomMatrix,
  SEEDED,
  smallSquares,
} from '../matrices/testing/samples';
import {
  accurateDeterminant,
  accurateInverse,
  accurateSolve,
  cholesky,
  doolittle,
  eliminate,
  exactCholesky,
  exactDeterminant,
  exactInverse,
  exactSolve,
  gaussElimination,
  gaussJordan,
  ldl,
  luFactor,
  solutionSet,
  tridiagonalSweep,
} from '.';

describe.each([1, 2, 7, 20])('order %i', (n) => {
  it.each(hardMatrices(n, n))('factors P A = L U stably: %s', (_, A) => {
    const { L, U, rowOrder } = luFactor(A);
    expect(
      factorisationError(
        rowOrder.map((i) => A[i]),
        L,
        U,
      ),
    ).toBeLessThan(n * EPS);
    expect(Math.max(...L.flat().map(Math.abs))).toBe(1);
    expect(eliminate(doubles, A, 'partial').rowOrder).toEqual(rowOrder);
  });

  it.each(hardMatrices(n, n).slice(0, 4))('factors L Lᵀ stably: %s', (_, A) => {
    const S = gramMatrix(doubles, A).map((row, i) => row.with(i, row[i] * (1 + 1e-12)));
    const L = cholesky(S);
    expect(factorisationError(S, L, transpose(L))).toBeLessThan(2 * n * EPS);
  });

  it.each(['partial', 'complete'] as const)('solves with %s pivoting', (pivoting) => {
    const [A, [b]] = [randomMatrix(n, n), randomMatrix(1, n)];
    expect(backwardError(A, gaussElimination(doubles, A, b, pivoting).value, b)).toBeLessThan(
      n * EPS,
    );
  });
});

it('loses the answer to a tiny pivot only without pivoting', () => {
  const run = (pivoting: 'none' | 'partial') =>
    gaussElimination(
      doubles,
      [
        [1e-20, 1],
        [1, 1],
      ],
      [1, 2],
      pivoting,
    ).value;
  expect([run('none'), run('partial')]).toEqual([
    [0, 1],
    [1, 1],
  ]);
});

it('finds L U exactly when the rank condition says that it exists', () => {
  const property = fc.property(smallSquares, (A) => {
    const rank = (rows: number, columns: number) =>
      exactRank(buildMatrix(rows, columns, (i, j) => A[i][j]));
    if (A.every((_, k) => k === 0 || rank(k, k) === rank(k + 1, k))) {
      const { L, U } = doolittle(rationals, A);
      expect(matrixProduct(rationals, L, U)).toEqual(A);
      L.forEach((row, i) => expect(row.slice(i).join('')).toMatch(/^10*$/));
      U.forEach((row, i) => expect(row.slice(0, i).join('')).toMatch(/^0*$/));
    } else expect(() => doolittle(rationals, A)).toThrow(failure('singular'));
  });
  fc.assert(property, { ...SEEDED, numRuns: 500, examples: [[fractions('0 1 0; 0 0 1; 0 1 0')]] });
});

it('agrees with itself on determinant, inverse, exchanges and solution set', () => {
  const property = fc.property(smallSquares, (A) => {
    const { U, swaps } = eliminate(rationals, A, 'complete');
    const determinant = U.reduce((p, row, k) => p.mul(row[k]), Rational.of((-1) ** swaps));
    expect(exactDeterminant(A)).toEqual(determinant);
    expect(gaussJordan(rationals, A).pivots).toHaveLength(exactRank(A));
    const b = matrixVectorProduct(rationals, A, A[0]);
    expect(matrixVectorProduct(rationals, A, solutionSet(A, b)!.particular)).toEqual(b);
    if (determinant.isZero()) expect(() => exactInverse(A)).toThrow(failure('singular'));
    else
      expect(matrixProduct(rationals, A, exactInverse(A))).toEqual(
        identityMatrix(rationals, A.length),
      );
  });
  fc.assert(property, SEEDED);
});

it.each([
  [
    'refinement',
    randomMatrix(30, 30).map((row, i, A) => (i > 0 ? row : row.map((x, j) => A[1][j] + 1e-9 * x))),
  ],
  ['exact elimination', roundedMatrix(hilbertMatrix(26))],
])('reaches the last digit by %s', (_, A) => {
  const b = A.map((_, i) => Number(i === 0));
  const x = exactSolve(A, b).map(roundedEntry);
  const bound = 2 * EPS * Math.max(...x.map(Math.abs));
  for (const found of [accurateSolve(A, b), transpose(accurateInverse(A))[0]]) {
    found.forEach((entry, i) => expect(Math.abs(entry - x[i])).toBeLessThan(bound));
  }
  expect(accurateDeterminant(A) / exactDeterminant(A).toNumber()).toBeCloseTo(1, 15);
});

it('notices a large singular system even when it is consistent', () => {
  const A = randomMatrix(30, 30).map((row) => row.map((x) => Math.round(9 * x)));
  A[29] = A[0].map((x, j) => x + 3 * A[1][j]);
  expect(() => accurateSolve(A, transpose(A)[0])).toThrow(failure('singular'));
  expect(accurateDeterminant(A)).toBe(0);
});

it('recovers the triangular Pascal matrix as a Cholesky factor', () => {
  const L = pascalMatrix(15);
  expect(exactCholesky(gramMatrix(rationals, transpose(L)))).toEqual(L);
});

it('fails by name', () => {
  expect(() =>
    cholesky([
      [1, 2],
      [2, 1],
    ]),
  ).toThrow(failure('not-positive-definite'));
  expect(() => exactCholesky(fractions('3 1; 1 1/3'))).toThrow(failure('not-positive-definite'));
  expect(() =>
    cholesky([
      [1, 2],
      [0, 1],
    ]),
  ).toThrow(failure('not-symmetric'));
  expect(() =>
    ldl(doubles, [
      [0, 1],
      [1, 0],
    ]),
  ).toThrow(failure('singular'));
  expect(() => luFactor([[NaN]])).toThrow(failure('not-finite'));
  expect(() => accurateSolve([[1e-300]], [1e300])).toThrow(failure('not-finite'));
  expect(() => tridiagonalSweep(doubles, [1], [1, 1], [1], [1, 2])).toThrow(failure('singular'));
  expect(() => exactSolve([[1]], [1, 2])).toThrow(failure('wrong-shape'));
  expect(solutionSet(fractions('1 2; 2 4'), [1, 1])).toBeNull();
});

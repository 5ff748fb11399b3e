import { doubles, Rational, rationals } from '../arithmetic';
import {
  exactMatrix,
  matrixVectorProduct,
  roundedEntry,
  transpose,
  vandermondeMatrix,
} from '../matrices';
import { failure, randomMatrix } from '../matrices/testing/samples';
import { leastSquares, leastSquaresByQr, normalEquations, polyfit, regressionLine } from '.';

it('leaves a residual that is exactly orthogonal to the columns', () => {
  const [A, [b]] = [exactMatrix(randomMatrix(9, 4)), exactMatrix(randomMatrix(1, 9))];
  const r = matrixVectorProduct(rationals, A, leastSquares(A, b)).map((y, i) => y.sub(b[i]));
  expect(matrixVectorProduct(rationals, transpose(A), r).join(' ')).toBe('0 0 0 0');
});

it('ranks the exact fit above QR, and QR above the normal equations', () => {
  const xs = Array.from({ length: 21 }, (_, k) => k + 10);
  const A = vandermondeMatrix(doubles, xs, 7);
  const ys = A.map((row) => row.reduce((sum, power) => sum + power));
  const error = (x: number[]) => Math.max(...x.map((c) => Math.abs(c - 1)));
  expect(error(polyfit(xs, ys, 6).map(roundedEntry))).toBe(0);
  expect(error(leastSquaresByQr(A, ys).value)).toBeLessThan(
    error(normalEquations(doubles, A, ys).value) / 100,
  );
});

it('counts a point of weight 2 twice', () => {
  expect(polyfit([0, 1, 3], [1, 0, 2], 1, [1, 2, 1])).toEqual(
    polyfit([0, 1, 1, 3], [1, 0, 0, 2], 1),
  );
});

it('fits a line far from the origin', () => {
  const line = regressionLine([1e15, 1e15 + 1, 1e15 + 2], [5, 3, 1]);
  expect([line.slope, line.correlation]).toEqual([Rational.of(-2), Rational.of(-1)]);
  expect(regressionLine([0, 1], [4, 4]).correlation).toBeUndefined();
});

it('refuses a fit that is not unique', () => {
  const A = [
    [1, 2],
    [2, 4],
    [3, 6],
  ];
  expect(() => polyfit([1, 1, 2], [1, 2, 3], 2)).toThrow(/3 distinct nodes/);
  expect(() => leastSquares(A, [1, 0, 0])).toThrow(failure('singular'));
  expect(() => leastSquaresByQr(A, [1, 0, 0])).toThrow(failure('singular'));
  expect(() => polyfit([0, 1], [0, 1], 1, [1, -1])).toThrow(failure('bad-argument'));
});

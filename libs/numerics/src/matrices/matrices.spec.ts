import fc from 'fast-check';
import { doubles, Rational, rationals } from '../arithmetic';
import {
  backwardError,
  conditionNumber,
  diagonalMatrix,
  euclideanNorm,
  exactRank,
  exactSquareRoot,
  factorisationError,
  hilbertMatrix,
  isPositiveDefinite,
  isSymmetric,
  matrixShape,
  matrixVectorProduct,
  meterExactWork,
  nullSpace,
  numericalNullSpace,
  numericalRank,
  orthogonalityLoss,
  residual,
  singularValues,
  svd,
  transpose,
} from '.';
import {
  EPS,
  failure,
  fractions,
  hardMatrices,
  randomMatrix,
  SEEDED,
  smallSquares,
} from './testing/samples';

it('has a null space whose dimension and the rank add up to n', () => {
  const property = fc.property(smallSquares, (A) => {
    const basis = nullSpace(A);
    expect(basis.length + exactRank(transpose(A))).toBe(A.length);
    for (const x of basis)
      expect(matrixVectorProduct(rationals, A, x).every((y) => y.isZero())).toBe(true);
  });
  fc.assert(property, SEEDED);
});

it.each([...hardMatrices(9, 6), ...hardMatrices(4, 7), ...hardMatrices(1, 1)])(
  'has a stable SVD: %s',
  (_, A) => {
    const { U, values, V } = svd(A);
    expect(factorisationError(A, U, diagonalMatrix(doubles, values), transpose(V))).toBeLessThan(
      20 * EPS,
    );
    expect(Math.max(orthogonalityLoss(U), orthogonalityLoss(V))).toBeLessThan(30 * EPS);
    singularValues(A).forEach((value, k) =>
      expect(Math.abs(value - values[k])).toBeLessThanOrEqual(10 * EPS * values[0]),
    );
  },
);

it('tells numerical rank from exact rank', () => {
  const A = [
    [0.1, 0.2, 0.3],
    [0.4, 0.5, 0.6],
    [0.7, 0.8, 0.9],
  ];
  expect([exactRank(A), numericalRank(A), numericalRank(A, 0.5)]).toEqual([3, 2, 1]);
  expect(Math.abs(numericalNullSpace(A)[0][1])).toBeCloseTo(2 / Math.sqrt(6), 14);
  expect(numericalNullSpace([[1, 2, 3]])).toHaveLength(2);
});

it('finds condition numbers far beyond 1/eps', () => {
  // mpmath at 100 digits.
  expect(conditionNumber(hilbertMatrix(20)) / 2.452156585815303e28).toBeCloseTo(1, 14);
  expect(conditionNumber(fractions('1 2; 2 4'))).toBe(Infinity);
});

it('decides definiteness at the very threshold', () => {
  const at = (corner: string) => isPositiveDefinite(fractions(`3 1; 1 ${corner}`));
  expect([at('1/3'), at('0.33333333333333333333334'), at('-1')]).toEqual([false, true, false]);
});

it('allows rounding in the symmetry of doubles only', () => {
  expect(
    isSymmetric([
      [1, 0.1 + 0.2],
      [0.3, 1],
    ]),
  ).toBe(true);
  expect(
    isSymmetric([
      [1e20, 1],
      [2, 1e-20],
    ]),
  ).toBe(false);
  expect(isSymmetric(fractions('1 0.30000000000000000001; 0.3 1'))).toBe(false);
});

it('measures without cancellation or overflow', () => {
  expect(residual([[1e16, 1, -1e16]], [1, 1, 1], [0])).toEqual([-1]);
  expect(euclideanNorm([3e200, 4e200]) / 5e200).toBeCloseTo(1, 15);
  expect(backwardError([[1e300]], [1e300], [1])).toBe(Infinity);
  expect(backwardError([[1]], [NaN], [1])).toBe(Infinity);
  expect(factorisationError([[1]], [[1e300]], [[1e300]])).toBe(Infinity);
});

it('takes square roots exactly where it can', () => {
  expect(exactSquareRoot(Rational.of(49, 9))).toEqual(Rational.of(7, 3));
  for (const x of [2, 1e-301, 3e300])
    expect(exactSquareRoot(Rational.fromDouble(x))).toBe(Math.sqrt(x));
});

it('refuses bad shapes, and lets a caller stop exact work', () => {
  expect(() => matrixShape([[1, 2], [3]])).toThrow(failure('wrong-shape'));
  expect(() => matrixShape([])).toThrow(failure('wrong-shape'));
  const refuse = () => {
    throw new Error('spent');
  };
  expect(() => meterExactWork(refuse, () => exactRank(randomMatrix(3, 3)))).toThrow('spent');
  expect(exactRank(randomMatrix(3, 3))).toBe(3);
});

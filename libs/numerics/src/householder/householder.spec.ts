import fc from 'fast-check';
import { doubles } from '../arithmetic';
import {
  factorisationError,
  hilbertMatrix,
  matrixVectorProduct,
  orthogonalityLoss,
  roundedMatrix,
  transpose,
} from '../matrices';
import { EPS, hardMatrices, SEEDED, smallSquares } from '../matrices/testing/samples';
import {
  bidiagonal,
  exactQr,
  gramSchmidt,
  hessenberg,
  householderQr,
  householderReflection,
} from '.';

/** A = left middle rightᵀ, with orthogonal outer factors and the middle one inside a band. */
function expectForm(
  A: number[][],
  [left, middle, right]: number[][][],
  lowest: number,
  highest = Infinity,
) {
  const bound = 4 * Math.max(A.length, A[0].length) * EPS;
  expect(factorisationError(A, left, middle, ...(right ? [transpose(right)] : []))).toBeLessThan(
    bound,
  );
  for (const Q of [left, right ?? left]) expect(orthogonalityLoss(Q)).toBeLessThan(bound);
  const outside = middle.flatMap((row, i) =>
    row.filter((_, j) => j - i < lowest || j - i > highest),
  );
  expect(outside.filter((entry) => entry !== 0)).toEqual([]);
}

const shapes = [
  [1, 1],
  [1, 4],
  [4, 1],
  [8, 5],
  [5, 8],
  [15, 15],
];

it.each(shapes.flatMap(([m, n]) => hardMatrices(m, n)))('reduces stably: %s', (_, A) => {
  for (const form of ['full', 'thin'] as const) {
    const { Q, R } = householderQr(A, form);
    expectForm(A, [Q, R], 0);
    expect(R).toHaveLength(form === 'full' ? A.length : Math.min(A.length, A[0].length));
  }
  const { U, B, V } = bidiagonal(A);
  expectForm(A, [U, B, V], 0, 1);
  if (A.length !== A[0].length) return;
  const { Q, H } = hessenberg(A);
  expectForm(A, [Q, H, Q], -1);
});

it('factors exactly whatever the shape and rank', () => {
  const property = fc.property(
    smallSquares,
    fc.nat(4),
    fc.constantFrom('full', 'thin' as const),
    (square, cut, form) => {
      const wide = square.slice(0, cut + 1);
      for (const A of [wide, transpose(wide)]) {
        const { Q, R } = exactQr(A, form);
        expectForm(roundedMatrix(A), [Q, R].map(roundedMatrix), 0);
        expect(roundedMatrix(R).filter((row, k) => row[k] < 0)).toEqual([]);
      }
    },
  );
  fc.assert(property, SEEDED);
});

it.each([[[3, 4]], [[-1, 2, 2]], [[2, 0]], [[0, 0]]])('reflects %j onto the first axis', (x) => {
  const { H, u, image } = householderReflection(x);
  matrixVectorProduct(doubles, H, x).forEach((y, i) => expect(y).toBeCloseTo(image[i], 14));
  expect(image[0]).toBeCloseTo(-Math.sign(x[0]) * Math.hypot(...x), 14);
  expect(Math.hypot(...u)).toBeCloseTo(1, 15);
});

it('loses orthogonality as the theory says', () => {
  const [A, cond] = [roundedMatrix(hilbertMatrix(6)), 1.5e7];
  const [classical, modified] = (['classical', 'modified'] as const).map((form) =>
    orthogonalityLoss(gramSchmidt(A, form).Q),
  );
  expect(modified).toBeLessThan(EPS * cond);
  expect(classical).toBeGreaterThan(100 * EPS * cond);
  expect(classical).toBeLessThan(EPS * cond ** 2);
});

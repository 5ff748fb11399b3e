import fc from 'fast-check';
import { Complex, doubles, Rational, rationals } from '../arithmetic';
import { exactDeterminant, exactInverse } from '../direct-solvers';
import { gramMatrix } from '../least-squares';
import {
  buildMatrix,
  diagonalMatrix,
  type Entry,
  factorisationError,
  mapMatrix,
  matrixProduct,
  orthogonalityLoss,
  pascalMatrix,
  roundedEntry,
  roundedMatrix,
  transpose,
} from '../matrices';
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
  characteristicPolynomial,
  cyclicJacobi,
  eigensystem,
  eigenvalues,
  exactEigenvalues,
  generalisedEigen,
  hermitianEigen,
  jacobiRotations,
  powerMethod,
  qrAlgorithm,
  symmetricEigen,
} from '.';

const complex = (x: Entry | Complex) =>
  x instanceof Complex ? x : new Complex(roundedEntry(x), 0);

function worstResidual(
  A: (Entry | Complex)[][],
  values: (Entry | Complex)[],
  vectors: (Entry | Complex)[][],
) {
  const residuals = transpose(mapMatrix(vectors, complex)).flatMap((x, k) =>
    A.map((row, i) => {
      const gap = row.reduce<Complex>(
        (sum, a, j) => sum.sub(complex(a).mul(x[j])),
        complex(values[k]).mul(x[i]),
      );
      return gap.abs() / Math.max(...x.map((z) => z.abs()));
    }),
  );
  return Math.max(...residuals);
}

function disguised(J: Rational[][]): Rational[][] {
  const P = gramMatrix(rationals, pascalMatrix(J.length));
  return matrixProduct(rationals, matrixProduct(rationals, P, J), exactInverse(P));
}

const secondDifference = (n: number) => buildMatrix(n, n, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);

it('gives a defective rational eigenvalue as that very number', () => {
  const A = disguised(fractions('1/3 1 0 0; 0 1/3 1 0; 0 0 1/3 0; 0 0 0 1/3'));
  expect(exactEigenvalues(A).join(' ')).toBe('1/3 1/3 1/3 1/3');
  const { spaces, diagonalisable } = eigensystem(A);
  expect([spaces[0].basis.length, diagonalisable]).toEqual([2, false]);
});

it.each([
  ['0', 2],
  ['1', 1],
  ['1e-40', 1],
])('counts the vectors of a double √2 with coupling %s', (c, count) => {
  const A = disguised(fractions(`0 2 ${c} 0; 1 0 0 ${c}; 0 0 0 2; 0 0 1 0`));
  const { values, vectors, spaces } = eigensystem(A);
  expect(values).toEqual([-Math.SQRT2, -Math.SQRT2, Math.SQRT2, Math.SQRT2]);
  expect(spaces.map(({ basis }) => basis.length)).toEqual([count, count]);
  expect(worstResidual(A, values, vectors)).toBeLessThan(1e-12);
});

it('gives eigenpairs of every small matrix', () => {
  const property = fc.property(smallSquares, (A) => {
    const { values, vectors } = eigensystem(A);
    expect(worstResidual(A, values, vectors)).toBeLessThan(20 * EPS);
    const trace = A.reduce((sum, row, i) => sum + row[i].toNumber(), 0);
    expect(values.reduce<number>((sum, z) => sum + complex(z).re, 0)).toBeCloseTo(trace, 13);
    expect(characteristicPolynomial(A)[0]).toEqual(exactDeterminant(mapMatrix(A, (x) => x.neg())));
    // A Jordan block of order 5 keeps a fifth of the digits.
    for (const z of qrAlgorithm(roundedMatrix(A)).values) {
      expect(Math.min(...values.map((w) => z.sub(complex(w)).abs()))).toBeLessThan(5e-3);
    }
  });
  fc.assert(property, SEEDED);
});

it.each([3, 12, 20, 40])('matches 4 sin² for second differences of order %i', (n) => {
  const A = secondDifference(n);
  const { values, vectors } = symmetricEigen(A);
  values.forEach((value, k) => {
    const exact = 4 * Math.sin(((k + 1) * Math.PI) / (2 * n + 2)) ** 2;
    expect(Math.abs(roundedEntry(value) - exact)).toBeLessThan(
      n > 32 ? 4 * n * EPS : 4 * EPS * exact,
    );
  });
  expect(worstResidual(A, values, vectors)).toBeLessThan(4 * n * EPS);
  expect(orthogonalityLoss(vectors)).toBeLessThan(8 * n * EPS);
});

it('gives an orthonormal basis of a repeated eigenvalue', () => {
  const { values, vectors } = symmetricEigen(fractions('1 1 1; 1 1 1; 1 1 1'));
  expect(values.join(' ')).toBe('0 0 3');
  expect(orthogonalityLoss(vectors)).toBeLessThan(3 * EPS);
});

it.each(hardMatrices(8, 8))('rotates stably: %s', (_, A) => {
  const S = buildMatrix(8, 8, (i, j) => A[i][j] + A[j][i]);
  const { values, vectors } = cyclicJacobi(S);
  expect(
    factorisationError(S, vectors, diagonalMatrix(doubles, values), transpose(vectors)),
  ).toBeLessThan(16 * EPS);
});

it('takes twice the square of its pivot off the diagonal with each rotation', () => {
  const { error, positions, converged } = jacobiRotations(
    [
      [1, 2, 4],
      [2, 5, 1],
      [4, 1, 3],
    ],
    0,
    1,
  );
  expect([positions, converged]).toEqual([[[0, 2]], false]);
  expect(error).toBeCloseTo(Math.sqrt(10), 14);
});

it('finds complex eigenvalues by the QR algorithm, where plain shifts stall too', () => {
  const cycle = buildMatrix(6, 6, (i, j) => Number(j === (i + 1) % 6));
  for (const A of [cycle, randomMatrix(15, 15)]) {
    const exact = eigenvalues(A);
    qrAlgorithm(A).values.forEach((z, k) => expect(z.sub(exact[k]).abs()).toBeLessThan(1e-13));
  }
});

it('picks independent vectors for a repeated Hermitian eigenvalue', () => {
  const u = [new Complex(1, 0), new Complex(0, 1), new Complex(1, -1)];
  const A = buildMatrix(3, 3, (i, j) => u[i].mul(u[j].conjugate()));
  const { values, vectors } = hermitianEigen(A);
  [0, 0, 4].forEach((value, k) => expect(values[k]).toBeCloseTo(value, 14));
  expect(worstResidual(A, values, vectors)).toBeLessThan(1e-14);
  const overlap = vectors.reduce((sum, row) => sum.add(row[0].mul(row[1].conjugate())), complex(0));
  expect(overlap.abs()).toBeLessThan(1e-15);
  expect(() => hermitianEigen([[u[1]]])).toThrow(failure('not-symmetric'));
});

it('diagonalises both matrices of A x = λ B x', () => {
  const [A, B] = [gramMatrix(doubles, randomMatrix(4, 4)), secondDifference(4)];
  const { values, vectors } = generalisedEigen(A, B);
  const AX = matrixProduct(doubles, A, vectors);
  expect(factorisationError(AX, B, vectors, diagonalMatrix(doubles, values))).toBeLessThan(1e-14);
  expect(
    factorisationError(diagonalMatrix(doubles, [1, 1, 1, 1]), transpose(vectors), B, vectors),
  ).toBeLessThan(1e-14);
});

it('runs the power method at the rate λ2/λ1, and says when it cannot settle', () => {
  const run = powerMethod(doubles, secondDifference(2), [1, 0], { tolerance: 1e-12 });
  expect(run.value).toBeCloseTo(3, 11);
  expect((3 - run.estimates[11]) / (3 - run.estimates[10])).toBeCloseTo(1 / 3, 4);
  expect((3 - run.rayleigh[8]) / (3 - run.rayleigh[7])).toBeCloseTo(1 / 9, 4);
  expect(
    powerMethod(
      doubles,
      [
        [0, 1],
        [1, 0],
      ],
      [1, 0],
      { tolerance: 1e-6 },
    ).converged,
  ).toBe(false);
});

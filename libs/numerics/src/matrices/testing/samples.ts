import fc from 'fast-check';
import { doubles, Random, Rational } from '../../arithmetic';
import { buildMatrix, hilbertMatrix, matrixProduct, roundedMatrix } from '..';

export const EPS = Number.EPSILON;

export function randomMatrix(m: number, n: number, seed = 1): number[][] {
  const random = new Random(`${m} ${n} ${seed}`);
  return buildMatrix(m, n, () => random.real(-1, 1));
}

/** The kinds of matrix on which a factorisation must stay backward stable. */
export function hardMatrices(m: number, n: number): [string, number[][]][] {
  const A = randomMatrix(m, n);
  const scaled = (power: (i: number, j: number) => number) =>
    buildMatrix(m, n, (i, j) => A[i][j] * 10 ** power(i, j));
  const hilbert = roundedMatrix(hilbertMatrix(Math.max(m, n)));
  const kinds: Record<string, number[][]> = {
    random: A,
    Hilbert: buildMatrix(m, n, (i, j) => hilbert[i][j]),
    'rank 2': matrixProduct(doubles, randomMatrix(m, 2), randomMatrix(2, n)),
    'badly scaled': scaled((i, j) => ((7 * i) % 25) - ((11 * j) % 25)),
    huge: scaled(() => 250),
    tiny: scaled(() => -250),
    zero: buildMatrix(m, n, () => 0),
  };
  return Object.entries(kinds).map(([name, M]) => [`${name}, ${m} by ${n}`, M]);
}

/** Reads `1 2; 3/4 5`. */
export function fractions(text: string): Rational[][] {
  return text.split('; ').map((row) => row.split(' ').map((entry) => Rational.parse(entry)));
}

/** Small entries and many zeros, so that singular and defective matrices are common. */
export const smallSquares = fc.integer({ min: 1, max: 5 }).chain((n) => {
  const entry = fc.constantFrom(0, 0, 0, 1, 1, -1, 2).map((x) => Rational.of(x));
  const size = { minLength: n, maxLength: n };
  return fc.array(fc.array(entry, size), size);
});

export const SEEDED = { seed: 3, numRuns: 200 };

export function failure(kind: string) {
  return expect.objectContaining({ kind });
}

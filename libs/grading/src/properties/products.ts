// Whether X Y = A can hold for some true entries within the enclosures. If x and y are off by at
// most ρ and σ, their product is off by at most |x| σ + |y| ρ + ρ σ, so a correctly rounded
// factorisation always passes. Residuals are exact, so cancellation hides nothing.
import {
  dotProduct,
  euclideanNorm,
  matrixProduct,
  matrixVectorProduct,
  Rational,
  rationals,
  solutionSet,
  transpose,
} from '@cotes/numerics';
import { transposed, type Enclosure, type Operand } from './factor';
import { VAGUE, type Subject } from './property';

/** The column with its unknown entries chosen by least squares, to come closest to `wanted`. */
function complete(
  rows: Enclosure[][],
  column: (Enclosure | undefined)[],
  wanted: Rational[],
): Enclosure[] {
  const X = rows.map((row) => row.map(({ middle }) => middle));
  const known = column.map((entry) => entry?.middle ?? Rational.ZERO);
  const rest = wanted.map((a, i) => a.sub(dotProduct(rationals, X[i], known)));
  const directions = transpose(X).filter((_, k) => !column[k]);
  const normal = matrixProduct(rationals, directions, transpose(directions));
  // The normal equations always have a solution.
  const fitted = solutionSet(normal, matrixVectorProduct(rationals, directions, rest))!.particular;
  let next = 0;
  return column.map((entry) => {
    if (entry) return entry;
    const middle = fitted[next++];
    return { middle, size: Math.abs(middle.toNumber()), radius: 0 };
  });
}

function isKnown(entries: (Enclosure | undefined)[]): entries is Enclosure[] {
  return !entries.includes(undefined);
}

/** One of the two may have unknown entries; then the question is whether it can be completed. */
export function canMultiplyTo(A: Subject, X: Operand, Y: Operand): boolean {
  const rows = X.entries;
  if (!rows.every(isKnown))
    return canMultiplyTo({ ...A, rows: transpose(A.rows) }, transposed(Y), transposed(X));

  // Huge or tiny entries would buy a huge allowance. They get what entries of the key's size get.
  const ordinary =
    Y.entries.length * (X.scale * Y.radius + Y.scale * X.radius + X.radius * Y.radius);
  const allowanceOf = (row: Enclosure[], column: Enclosure[]): number => {
    const bound = row.reduce(
      (sum, x, k) =>
        sum + x.size * column[k].radius + x.radius * (column[k].size + column[k].radius),
      0,
    );
    return (1 + 1e-9) * (bound <= Math.max(ordinary, VAGUE * A.scale) ? bound : ordinary) + A.noise;
  };

  return transpose(Y.entries).every((given, j) => {
    const wanted = A.rows.map((row) => row[j]);
    const column = isKnown(given) ? given : complete(rows, given, wanted);
    const allowances = rows.map((row) => allowanceOf(row, column));
    const residuals = rows.map((row, i) =>
      row.reduce((rest, x, k) => rest.sub(x.middle.mul(column[k].middle)), wanted[i]).toNumber(),
    );
    // Least squares does no worse than the true partner in the 2-norm, though it may in one entry.
    if (column !== given) return euclideanNorm(residuals) <= euclideanNorm(allowances);
    return residuals.every((residual, i) => Math.abs(residual) <= allowances[i]);
  });
}

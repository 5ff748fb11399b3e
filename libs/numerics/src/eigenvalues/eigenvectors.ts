import { bitLength, Complex, Rational } from '../arithmetic';
import { eliminate } from '../direct-solvers/elimination';
import { backSubstitution } from '../direct-solvers/substitution';
import { nullSpace } from '../matrices/echelon';
import { type Entry, exactEntry } from '../matrices/entries';
import { ExactWork, integerMatrix, type IntegerMatrix, widestBits } from '../matrices/integers';
import { buildMatrix, type Matrix, matrixOrder, transpose } from '../matrices/shape';
import { bitsOf, fixedPoint, type Gaussian, shifted } from '../polynomial-roots/gaussian';
import { monicRoots, type PreciseRoot, rootValue } from '../polynomial-roots/roots';
import { berkowitz } from './characteristic-polynomial';

export interface Eigenspace {
  value: Entry | Complex;
  /** Algebraic. The geometric multiplicity is the length of the basis. */
  multiplicity: number;
  basis: (Entry | Complex)[][];
}

export interface Eigensystem {
  /** With multiplicity, ascending by real and then by imaginary part. */
  values: (Entry | Complex)[];
  /** Column k belongs to value k. A defective eigenvalue repeats its last vector. */
  vectors: (Entry | Complex)[][];
  spaces: Eigenspace[];
  diagonalisable: boolean;
}

/** Scales the first largest entry to 1 and drops what is only noise. */
function normalise(x: Gaussian[], bits: number): (number | Complex)[] {
  const field = fixedPoint(bits);
  const sizes = x.map((z) => field.abs(shifted(z, 60 - bits)).re);
  const largest = x[sizes.reduce((best, size, j) => (size > sizes[best] + 4n ? j : best), 0)];
  const part = (y: bigint): number =>
    bitLength(y) < bits / 2 ? 0 : Rational.of(y, field.one.re).toNumber();
  return x.map((z) => {
    const { re, im } = field.div(z, largest);
    return part(im) === 0 ? part(re) : new Complex(part(re), part(im));
  });
}

/** The null space of A - λ I for an irrational λ, by complete pivoting with many binary places. */
function irrationalBasis(
  { rows, denominator }: IntegerMatrix,
  root: PreciseRoot,
  places: number,
): (number | Complex)[][] {
  const n = rows.length;
  const fixed = ({ numerator: p, denominator: q }: Rational): bigint =>
    ((p * denominator) << BigInt(places)) / q;
  const M = buildMatrix(n, n, (i, j) => {
    const entry = rows[i][j] << BigInt(places);
    return i === j ? { re: entry - fixed(root.re), im: -fixed(root.im) } : { re: entry, im: 0n };
  });
  // Reading the integers with this many places puts every entry below 1.
  const bits = Math.max(...M.flat().map(bitsOf));
  const field = fixedPoint(bits);
  const { U, columnOrder } = eliminate(field, M, 'complete');
  let rank = n - 1;
  while (rank > n - root.multiplicity && bitsOf(U[rank - 1][rank - 1]) < places / 2) rank--;

  const upper = U.slice(0, rank);
  const square = upper.map((row) => row.slice(0, rank));
  return columnOrder.slice(rank).map((free, k) => {
    const rightSide = upper.map((row) => field.neg(row[rank + k]));
    const x = rows.map((_, j) => (j === free ? field.one : field.zero));
    backSubstitution(field, square, rightSide).forEach((z, i) => (x[columnOrder[i]] = z));
    return normalise(x, bits);
  });
}

/**
 * Eigenvalues with their eigenvectors. Those of a rational eigenvalue are exact, with a free entry
 * of 1; the others have a largest entry of 1.
 */
export function eigensystem(A: Matrix<Entry>): Eigensystem {
  const n = matrixOrder(A);
  const integers = integerMatrix(A);
  const places = 256 + 4 * widestBits(integers.rows.flat());
  const work = new ExactWork('Finding the eigenvectors');
  const roots = monicRoots(berkowitz(integers.rows, work), integers.denominator, work, places);
  work.charge(3 * roots.length * n ** 3, places);

  const spaces = roots.map((root): Eigenspace => {
    const basis = root.exact
      ? nullSpace(A.map((row, i) => row.with(i, exactEntry(row[i]).sub(root.re))))
      : irrationalBasis(integers, root, places);
    return { value: rootValue(root), multiplicity: root.multiplicity, basis };
  });
  const pairs = spaces.flatMap(({ value, multiplicity, basis }) =>
    Array.from({ length: multiplicity }, (_, k) => ({
      value,
      vector: basis[Math.min(k, basis.length - 1)],
    })),
  );
  return {
    values: pairs.map(({ value }) => value),
    vectors: transpose(pairs.map(({ vector }) => vector)),
    spaces,
    diagonalisable: spaces.every(({ multiplicity, basis }) => basis.length === multiplicity),
  };
}

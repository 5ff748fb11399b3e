import { type Complex, Rational } from '../arithmetic';
import { type Entry, exactEntry, roundedEntry, roundedMatrix } from '../matrices/entries';
import { ExactWork, exactSquareRoot, integerMatrix } from '../matrices/integers';
import { isSymmetric } from '../matrices/symmetry';
import { type Matrix, matrixOrder } from '../matrices/shape';
import {
  monicRoots,
  type PreciseRoot,
  rootValue,
  roundedRoot,
  withMultiplicity,
} from '../polynomial-roots/roots';
import { berkowitz } from './characteristic-polynomial';
import { cyclicJacobi } from './jacobi-rotations';

/** Above this order, symmetric problems are left to rotations, which are good to n eps ‖A‖. */
export const MAX_EXACT_ORDER = 32;

/**
 * The distinct eigenvalues, as roots of the exact characteristic polynomial. In doubles that would
 * be the worst of methods; in integers it is immune to conditioning and finds multiplicities.
 */
export function spectrum(A: Matrix<Entry>): PreciseRoot[] {
  if (matrixOrder(A) > MAX_EXACT_ORDER && isSymmetric(A)) {
    return cyclicJacobi(roundedMatrix(A)).values.map((value) => ({
      re: exactEntry(value),
      im: Rational.ZERO,
      exact: false,
      multiplicity: 1,
    }));
  }
  const work = new ExactWork('Finding the eigenvalues');
  const { rows, denominator } = integerMatrix(A);
  return monicRoots(berkowitz(rows, work), denominator, work);
}

/** With multiplicity, ascending by real and then by imaginary part. */
export function eigenvalues(A: Matrix<Entry>): Complex[] {
  return withMultiplicity(spectrum(A)).map(roundedRoot);
}

/** The same, with each rational eigenvalue as a fraction and each real one as a double. */
export function exactEigenvalues(A: Matrix<Entry>): (Entry | Complex)[] {
  return withMultiplicity(spectrum(A)).map(rootValue);
}

/** The largest modulus of an eigenvalue: a fraction where a rational eigenvalue has it. */
export function spectralRadius(A: Matrix<Entry>): Entry {
  const [largest] = spectrum(A)
    .map(({ re, im, exact }) => ({ square: re.pow(2).add(im.pow(2)), exact }))
    .sort((a, b) => b.square.compare(a.square));
  const radius = exactSquareRoot(largest.square);
  return largest.exact ? radius : roundedEntry(radius);
}

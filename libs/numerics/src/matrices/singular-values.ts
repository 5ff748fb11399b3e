import { doubles, type Rational } from '../arithmetic';
import { berkowitz } from '../eigenvalues/characteristic-polynomial';
import { MAX_EXACT_ORDER } from '../eigenvalues/spectrum';
import { monicRoots, withMultiplicity } from '../polynomial-roots/roots';
import { type Entry, exactEntry, finiteEntries, roundedEntry, roundedMatrix } from './entries';
import { ExactWork, exactSquareRoot, integerDot, integerMatrix, widestBits } from './integers';
import { buildMatrix, type Matrix, matrixShape, transpose } from './shape';
import { svd } from './svd';

/** The eigenvalues of the exact Gram matrix, descending. Squaring loses nothing in integers. */
function squaredSingularValues(A: Matrix<Entry>): Rational[] {
  const [m, n] = matrixShape(A);
  const order = Math.min(m, n);
  if (order > MAX_EXACT_ORDER) return svd(roundedMatrix(A)).values.map((x) => exactEntry(x).pow(2));
  const { rows, denominator } = integerMatrix(m < n ? A : transpose(A));
  const work = new ExactWork('Finding the singular values');
  work.charge(m * n * order, widestBits(rows.flat()));
  const gram = buildMatrix(order, order, (i, j) => integerDot(rows[i], rows[j]));
  const roots = monicRoots(berkowitz(gram, work), denominator ** 2n, work);
  return withMultiplicity(roots.reverse()).map(({ re }) => re);
}

/** Descending, each to its own last digit however small it is. The first is the 2-norm. */
export function singularValues(A: Matrix<Entry>): number[] {
  return finiteEntries(doubles, squaredSingularValues(A).map(exactSquareRoot).map(roundedEntry));
}

/** In the 2-norm. Infinite for a matrix without full rank. */
export function conditionNumber(A: Matrix<Entry>): number {
  const squares = squaredSingularValues(A);
  const least = squares[squares.length - 1];
  return least.isZero() ? Infinity : roundedEntry(exactSquareRoot(squares[0].div(least)));
}

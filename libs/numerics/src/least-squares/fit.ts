import { Rational } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { integerEchelon } from '../matrices/echelon';
import { type Entry, exactEntry } from '../matrices/entries';
import { ExactWork, integerDot, overCommonDenominator, widestBits } from '../matrices/integers';
import { augment, buildMatrix, type Matrix, requireLength, transpose } from '../matrices/shape';

export function dependentColumns(): NumericalFailure {
  const message = 'The basis is dependent on these points, so the best fit is not unique.';
  return new NumericalFailure('singular', message);
}

/**
 * The x that minimises the sum of weights[i] (A x - b)[i]², exactly. The normal equations square
 * the condition number, which does no harm in integers. Fails unless A has full column rank.
 */
export function leastSquares(
  A: Matrix<Entry>,
  b: readonly Entry[],
  weights: readonly Entry[] = b.map(() => 1),
): Rational[] {
  const cleared = transpose(augment(A, b)).map(overCommonDenominator);
  requireLength(weights, b.length, 'The weights');
  const w = overCommonDenominator(weights).integers;
  if (w.some((weight) => weight < 0n)) {
    throw new NumericalFailure('bad-argument', 'A weight is negative.');
  }
  const n = cleared.length - 1;
  const columns = cleared.map(({ integers }) => integers);
  new ExactWork('The exact fit').charge(b.length * n * n, widestBits([...columns.flat(), ...w]));
  const weighted = columns.map((column) => column.map((entry, i) => entry * w[i]));
  const normal = buildMatrix(n, n + 1, (i, j) => Rational.of(integerDot(weighted[i], columns[j])));
  const { rows, divisor, pivotColumns } = integerEchelon(normal);
  if (pivotColumns[n - 1] !== n - 1) throw dependentColumns();
  return rows.map((row, j) =>
    Rational.of(row[n] * cleared[j].denominator, divisor * cleared[n].denominator),
  );
}

/** The exact least-squares polynomial, the constant first. It needs degree + 1 distinct nodes. */
export function polyfit(
  xs: readonly Entry[],
  ys: readonly Entry[],
  degree: number,
  weights?: readonly Entry[],
): Rational[] {
  requireLength(ys, xs.length, 'The values');
  if (!Number.isInteger(degree) || degree < 0) {
    throw new NumericalFailure('bad-argument', 'The degree must be a whole number, at least 0.');
  }
  const nodes = xs.map(exactEntry);
  if (new Set(nodes.map(String)).size <= degree) {
    const message = `A fit of degree ${degree} needs at least ${degree + 1} distinct nodes.`;
    throw new NumericalFailure('singular', message);
  }
  const bits = widestBits(nodes.flatMap((x) => [x.numerator, x.denominator]));
  new ExactWork('The exact fit').charge(xs.length * degree ** 2, degree * bits);
  const powers = nodes.map((x) => Array.from({ length: degree + 1 }, (_, k) => x.pow(k)));
  return leastSquares(powers, ys, weights);
}

/** How well a computed result meets its defining equation. The measuring adds no error to speak of. */
import { compensatedDot, DoubleDouble, doubleDoubles, doubles } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { frobeniusNorm, maxNorm, rowSumNorm } from './norms';
import { matrixProduct } from './products';
import { mapMatrix, type Matrix, matrixShape, requireLength, transpose } from './shape';

/** b - A x. */
export function residual(A: Matrix, x: readonly number[], b: readonly number[]): number[] {
  const [m, n] = matrixShape(A);
  requireLength(x, n, 'The solution');
  requireLength(b, m, 'The right-hand side');
  return A.map((row, i) => 0 - compensatedDot(row, x, -b[i]));
}

/** Overflow counts as an infinite error, so that no comparison can pass by way of NaN. */
function relative(error: number, scale: number): number {
  if (error === 0) return 0;
  return Number.isFinite(error) && Number.isFinite(scale) ? error / scale : Infinity;
}

/**
 * ‖b - A x‖ / (‖A‖ ‖x‖ + ‖b‖) in the ∞-norm: the least relative change to A and b that makes x
 * exact (Rigal and Gaches, 1967).
 */
export function backwardError(A: Matrix, x: readonly number[], b: readonly number[]): number {
  const scale = rowSumNorm(doubles, A) * maxNorm(doubles, x) + maxNorm(doubles, b);
  return relative(maxNorm(doubles, residual(A, x, b)), scale);
}

/** ‖A - F1 F2 ...‖ / ‖A‖ in the Frobenius norm; for A = 0, the norm of the product. */
export function factorisationError(A: Matrix, first: Matrix, ...others: Matrix[]): number {
  const product = [first, ...others]
    .map((factor) => mapMatrix(factor, (entry) => DoubleDouble.of(entry)))
    .reduce((left, right) => matrixProduct(doubleDoubles, left, right));
  const [m, n] = matrixShape(A);
  if (product.length !== m || product[0].length !== n) {
    throw new NumericalFailure('wrong-shape', `The product of the factors must be ${m} by ${n}.`);
  }
  const gaps = product.map((row, i) => row.map((entry, j) => entry.plus(-A[i][j]).toNumber()));
  return relative(frobeniusNorm(gaps), frobeniusNorm(A) || 1);
}

/** ‖Qᵀ Q - I‖ in the Frobenius norm. */
export function orthogonalityLoss(Q: Matrix): number {
  const columns = transpose(Q);
  const gaps = columns.map((x, i) => columns.map((y, j) => compensatedDot(x, y, i === j ? -1 : 0)));
  return relative(frobeniusNorm(gaps), 1);
}

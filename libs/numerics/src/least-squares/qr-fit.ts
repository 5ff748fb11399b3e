import { doubles } from '../arithmetic';
import { backSubstitution } from '../direct-solvers/substitution';
import { householderQr, type QrFactors } from '../householder/qr';
import { residual } from '../matrices/measures';
import { euclideanNorm } from '../matrices/norms';
import { matrixVectorProduct } from '../matrices/products';
import { type Matrix, matrixShape, requireLength, transpose } from '../matrices/shape';
import { dependentColumns } from './fit';

/**
 * Least squares by R x = Qᵀ b. With a small residual the error is about eps cond(A). Fails when a
 * column lies within rounding of the span of those before it.
 */
export function leastSquaresByQr(
  A: Matrix,
  b: readonly number[],
): QrFactors & { value: number[]; residual: number } {
  const [m, n] = matrixShape(A);
  requireLength(b, m, 'The right-hand side');
  const { Q, R } = householderQr(A, 'thin');
  const lost = (column: number[], j: number): boolean =>
    Math.abs(column[j]) <= m * Number.EPSILON * euclideanNorm(column);
  if (m < n || transpose(R).some(lost)) throw dependentColumns();
  const value = backSubstitution(doubles, R, matrixVectorProduct(doubles, transpose(Q), b));
  return { value, residual: euclideanNorm(residual(A, value, b)), Q, R };
}

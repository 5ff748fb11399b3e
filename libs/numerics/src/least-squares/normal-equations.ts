import type { Field } from '../arithmetic';
import { solveLinear } from '../direct-solvers/elimination';
import { matrixProduct, matrixVectorProduct } from '../matrices/products';
import { type Matrix, requireLength, transpose } from '../matrices/shape';

/** Aᵀ A: the inner products of the columns. */
export function gramMatrix<T>(field: Field<T>, A: Matrix<T>): T[][] {
  return matrixProduct(field, transpose(A), A);
}

/** Least squares by Aᵀ A x = Aᵀ b. In doubles the error is about eps cond(A)². */
export function normalEquations<T>(
  field: Field<T>,
  A: Matrix<T>,
  b: readonly T[],
): { value: T[]; gram: T[][]; rhs: T[] } {
  requireLength(b, A.length, 'The right-hand side');
  const gram = gramMatrix(field, A);
  const rhs = matrixVectorProduct(field, transpose(A), b);
  return { value: solveLinear(field, gram, rhs), gram, rhs };
}

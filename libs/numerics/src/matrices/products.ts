import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { buildMatrix, type Matrix, matrixShape, requireLength, transpose } from './shape';

export function dotProduct<T>(field: Field<T>, x: readonly T[], y: readonly T[]): T {
  requireLength(y, x.length, 'The second vector');
  let sum = field.zero;
  for (let i = 0; i < x.length; i++) sum = field.add(sum, field.mul(x[i], y[i]));
  return sum;
}

export function matrixVectorProduct<T>(field: Field<T>, A: Matrix<T>, x: readonly T[]): T[] {
  requireLength(x, matrixShape(A)[1], 'The vector');
  return A.map((row) => dotProduct(field, row, x));
}

export function matrixProduct<T>(field: Field<T>, A: Matrix<T>, B: Matrix<T>): T[][] {
  const [[m, k], [l, n]] = [matrixShape(A), matrixShape(B)];
  if (k !== l) {
    const message = `A ${m} by ${k} matrix cannot multiply a ${l} by ${n} one.`;
    throw new NumericalFailure('wrong-shape', message);
  }
  const columns = transpose(B);
  return buildMatrix(m, n, (i, j) => dotProduct(field, A[i], columns[j]));
}

/** x - factor y. */
export function subtractMultiple<T>(
  field: Field<T>,
  x: readonly T[],
  factor: T,
  y: readonly T[],
): T[] {
  return x.map((entry, i) => field.sub(entry, field.mul(factor, y[i])));
}

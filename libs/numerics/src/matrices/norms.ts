import { doubles, type Field } from '../arithmetic';
import { type Matrix, transpose } from './shape';

/** The vector 1-norm. */
export function sumNorm<T>(field: Field<T>, x: readonly T[]): T {
  return x.reduce((sum, entry) => field.add(sum, field.abs(entry)), field.zero);
}

/** The vector ∞-norm. A NaN entry gives NaN. */
export function maxNorm<T>(field: Field<T>, x: readonly T[]): T {
  let largest = field.zero;
  for (const entry of x) {
    if (Number.isNaN(entry)) return entry;
    if (field.compare(field.abs(entry), largest) > 0) largest = field.abs(entry);
  }
  return largest;
}

/** A power of two near the largest entry: dividing by it is exact and keeps squares in range. */
export function binaryScale(x: readonly number[]): number {
  const largest = maxNorm(doubles, x);
  return largest > 0 ? 2 ** Math.min(Math.floor(Math.log2(largest)), 1023) : 1;
}

/** The vector 2-norm, free of overflow and underflow in the squares. */
export function euclideanNorm(x: readonly number[]): number {
  const scale = binaryScale(x);
  return scale * Math.sqrt(x.reduce((sum, entry) => sum + (entry / scale) ** 2, 0));
}

/** The matrix ∞-norm. */
export function rowSumNorm<T>(field: Field<T>, A: Matrix<T>): T {
  const sums = A.map((row) => sumNorm(field, row));
  return maxNorm(field, sums);
}

/** The matrix 1-norm. */
export function columnSumNorm<T>(field: Field<T>, A: Matrix<T>): T {
  return rowSumNorm(field, transpose(A));
}

export function frobeniusNorm(A: Matrix): number {
  return euclideanNorm(A.flat());
}

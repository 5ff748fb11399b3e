import type { Field } from '../arithmetic';
import { type Matrix, requireLength } from '../matrices/shape';
import { isolate, requireNonZeroDiagonal, type Sweep } from './splitting';

/**
 * Successive over-relaxation: x[i] ← (1 - omega) x[i] + omega (its Gauss–Seidel value). For a
 * positive definite A it converges exactly when 0 < omega < 2.
 */
export function relaxationSweep<T>(field: Field<T>, A: Matrix<T>, omega: T): Sweep<T> {
  requireNonZeroDiagonal(field, A);
  const kept = field.sub(field.one, omega);
  return (old, b) => {
    requireLength(b, A.length, 'The right-hand side');
    const x = [...old];
    A.forEach((row, i) => {
      x[i] = field.add(field.mul(kept, x[i]), field.mul(omega, isolate(field, row, i, x, b[i])));
    });
    return x;
  };
}

/** Gauss–Seidel: each new value is used as soon as it is known. */
export function gaussSeidelSweep<T>(field: Field<T>, A: Matrix<T>): Sweep<T> {
  return relaxationSweep(field, A, field.one);
}

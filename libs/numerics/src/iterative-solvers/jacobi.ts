import type { Field } from '../arithmetic';
import { type Matrix, requireLength } from '../matrices/shape';
import { isolate, requireNonZeroDiagonal, type Sweep } from './splitting';

/** Jacobi's method: every unknown from the old iterate. Strict diagonal dominance suffices. */
export function jacobiSweep<T>(field: Field<T>, A: Matrix<T>): Sweep<T> {
  requireNonZeroDiagonal(field, A);
  return (x, b) => {
    requireLength(b, A.length, 'The right-hand side');
    return A.map((row, i) => isolate(field, row, i, x, b[i]));
  };
}

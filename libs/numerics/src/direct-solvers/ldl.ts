import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import type { Entry } from '../matrices/entries';
import type { Matrix } from '../matrices/shape';
import { symmetrised } from '../matrices/symmetry';
import { eliminate } from './elimination';

/** A = L diag(d) Lᵀ for a symmetric A, which may be indefinite. Fails if it needs exchanges. */
export function ldl<T extends Entry>(field: Field<T>, A: Matrix<T>): { L: T[][]; d: T[] } {
  try {
    const { L, U } = eliminate(field, symmetrised(A), 'none');
    return { L, d: U.map((row, k) => row[k]) };
  } catch (error) {
    if (!(error instanceof NumericalFailure) || error.kind !== 'singular') throw error;
    throw new NumericalFailure('singular', 'A zero pivot leaves this matrix with no L D Lᵀ form.');
  }
}

import type { Field } from '../arithmetic';
import type { Entry } from './entries';
import { ExactWork, integerMatrix, widestBits } from './integers';
import { maxNorm, sumNorm } from './norms';
import { matrixProduct } from './products';
import { type Matrix, matrixOrder, matrixShape, transpose } from './shape';
import { isSymmetric, ROUNDING_ALLOWANCE, symmetrised } from './symmetry';

/** Square, with Qᵀ Q = I: exactly for fractions, up to rounding for doubles. */
export function isOrthogonal<T>(field: Field<T>, Q: Matrix<T>): boolean {
  const [m, n] = matrixShape(Q);
  if (m !== n) return false;
  const gaps = matrixProduct(field, transpose(Q), Q).flatMap((row, i) =>
    row.with(i, field.sub(row[i], field.one)),
  );
  const worst = maxNorm(field, gaps);
  return field.exact ? field.isZero(worst) : field.toNumber(worst) <= ROUNDING_ALLOWANCE;
}

/** By rows: each diagonal entry outweighs the rest of its row, or at least matches it. */
export function isDiagonallyDominant<T>(field: Field<T>, A: Matrix<T>, strictly: boolean): boolean {
  matrixOrder(A);
  return A.every((row, i) => {
    const margin = field.compare(field.abs(row[i]), sumNorm(field, row.with(i, field.zero)));
    return strictly ? margin > 0 : margin >= 0;
  });
}

/** Symmetric with positive leading minors (Sylvester), which fraction-free elimination yields. */
export function isPositiveDefinite(A: Matrix<Entry>): boolean {
  if (!isSymmetric(A)) return false;
  const { rows } = integerMatrix(symmetrised(A));
  const work = new ExactWork('Deciding definiteness');
  for (let k = 0, previous = 1n; k < rows.length; previous = rows[k][k], k++) {
    if (rows[k][k] <= 0n) return false;
    work.charge(1.5 * (rows.length - k) ** 2, widestBits(rows[k]));
    for (let i = k + 1; i < rows.length; i++) {
      for (let j = i; j < rows.length; j++) {
        rows[i][j] = (rows[k][k] * rows[i][j] - rows[k][i] * rows[k][j]) / previous;
      }
    }
  }
  return true;
}

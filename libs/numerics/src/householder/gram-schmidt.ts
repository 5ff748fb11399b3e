import { doubles } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { finiteEntries } from '../matrices/entries';
import { euclideanNorm } from '../matrices/norms';
import { dotProduct, subtractMultiple } from '../matrices/products';
import { buildMatrix, type Matrix, matrixShape, transpose } from '../matrices/shape';
import type { QrFactors } from './qr';

/**
 * The thin QR factors by projections. The classical form projects the original column and loses
 * orthogonality as eps cond(A)²; the modified form projects what is left, and loses eps cond(A).
 */
export function gramSchmidt(A: Matrix, form: 'classical' | 'modified'): QrFactors {
  const [m, n] = matrixShape(A);
  const R = buildMatrix(n, n, () => 0);
  const basis: number[][] = [];
  transpose(A).forEach((column, j) => {
    let rest = column;
    basis.forEach((q, i) => {
      R[i][j] = dotProduct(doubles, q, form === 'classical' ? column : rest);
      rest = subtractMultiple(doubles, rest, R[i][j], q);
    });
    R[j][j] = euclideanNorm(finiteEntries(doubles, rest));
    if (R[j][j] === 0 || j >= m) {
      throw new NumericalFailure('singular', `Column ${j + 1} depends on those before it.`);
    }
    basis.push(rest.map((entry) => entry / R[j][j]));
  });
  return { Q: transpose(basis), R };
}

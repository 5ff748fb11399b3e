import { doubles } from '../arithmetic';
import { cholesky } from '../direct-solvers/cholesky';
import { backSubstitution, forwardSubstitution } from '../direct-solvers/substitution';
import { buildMatrix, type Matrix, transpose } from '../matrices/shape';
import { symmetrised } from '../matrices/symmetry';
import { cyclicJacobi, type SymmetricEigen } from './jacobi-rotations';

/**
 * A x = λ B x for a symmetric A and a positive definite B = L Lᵀ, through the symmetric matrix
 * C = L⁻¹ A L⁻ᵀ. The vectors satisfy Xᵀ B X = I. The error grows with cond(B).
 */
export function generalisedEigen(
  A: Matrix,
  B: Matrix,
): SymmetricEigen & { L: number[][]; C: number[][] } {
  const L = cholesky(B);
  const solveRows = (M: Matrix): number[][] => M.map((row) => forwardSubstitution(doubles, L, row));
  const reduced = solveRows(transpose(solveRows(symmetrised(A))));
  const C = buildMatrix(L.length, L.length, (i, j) => (reduced[i][j] + reduced[j][i]) / 2);
  const { values, vectors } = cyclicJacobi(C);
  const upper = transpose(L);
  const columns = transpose(vectors).map((y) => backSubstitution(doubles, upper, y));
  return { values, vectors: transpose(columns), L, C };
}

import { Complex, doubles } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { euclideanNorm } from '../matrices/norms';
import { dotProduct, subtractMultiple } from '../matrices/products';
import { buildMatrix, type Matrix, matrixOrder, transpose } from '../matrices/shape';
import { isSymmetric } from '../matrices/symmetry';
import { cyclicJacobi } from './jacobi-rotations';

export interface HermitianEigen {
  /** Ascending. */
  values: number[];
  /** The columns of a unitary matrix. */
  vectors: Complex[][];
  /** [X, -Y; Y, X], which has each eigenvalue twice. */
  doubled: number[][];
}

/** The eigenpairs of a Hermitian X + i Y, by Jacobi's rotations on its doubled real form. */
export function hermitianEigen(A: Matrix<Complex>): HermitianEigen {
  const n = matrixOrder(A);
  const doubled = buildMatrix(2 * n, 2 * n, (i, j) => {
    const { re, im } = A[i % n][j % n];
    return i < n === j < n ? re : i < n ? 0 - im : im;
  });
  if (!isSymmetric(doubled)) {
    throw new NumericalFailure('not-symmetric', 'The matrix is not Hermitian.');
  }
  const { values, vectors } = cyclicJacobi(doubled);

  // (u, v) and (-v, u) are the same complex direction, so each choice rules out its partner too.
  let candidates = transpose(vectors);
  const chosen: { value: number; vector: Complex[] }[] = [];
  while (chosen.length < n) {
    const norms = candidates.map(euclideanNorm);
    const k = norms.indexOf(Math.max(...norms));
    const unit = candidates[k].map((entry) => entry / norms[k]);
    const [u, v] = [unit.slice(0, n), unit.slice(n)];
    for (const taken of [unit, [...v.map((entry) => -entry), ...u]]) {
      candidates = candidates.map((x) =>
        subtractMultiple(doubles, x, dotProduct(doubles, x, taken), taken),
      );
    }
    chosen.push({ value: values[k], vector: u.map((re, i) => new Complex(re, v[i])) });
  }
  chosen.sort((a, b) => a.value - b.value);
  return {
    values: chosen.map(({ value }) => value),
    vectors: transpose(chosen.map(({ vector }) => vector)),
    doubled,
  };
}

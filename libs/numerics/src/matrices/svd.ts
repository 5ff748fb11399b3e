import { doubles } from '../arithmetic';
import { jacobiAngle, rotatePair } from '../eigenvalues/jacobi-rotations';
import { NumericalFailure } from '../failure';
import { householderQr } from '../householder/qr';
import { finiteEntries } from './entries';
import { binaryScale, euclideanNorm } from './norms';
import { mapMatrix, type Matrix, matrixShape, transpose } from './shape';
import { identityMatrix } from './special';

const MAX_SWEEPS = 60;
/** A column this small beside the largest entry has squares that underflow. */
const NEGLIGIBLE_SQUARE = 1e-290;

/** A = U diag(values) Vᵀ, with min(m, n) orthonormal columns in U and in V. */
export interface Svd {
  U: number[][];
  /** Descending. */
  values: number[];
  V: number[][];
}

/** Rotates pairs of columns, and the same pairs of the basis, until all are orthogonal. */
function orthogonalise(columns: number[][], basis: number[][]): void {
  const tolerance = Number.EPSILON * Math.sqrt(columns[0].length);
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    let rotated = false;
    for (let p = 0; p < columns.length; p++) {
      for (let q = p + 1; q < columns.length; q++) {
        const [x, y] = [columns[p], columns[q]];
        let [xx, yy, xy] = [0, 0, 0];
        for (let k = 0; k < x.length; k++) {
          xx += x[k] * x[k];
          yy += y[k] * y[k];
          xy += x[k] * y[k];
        }
        if (Math.min(xx, yy) < NEGLIGIBLE_SQUARE) continue;
        if (Math.abs(xy) <= tolerance * Math.sqrt(xx) * Math.sqrt(yy)) continue;
        const [c, s] = jacobiAngle(xx, yy, xy);
        rotatePair(x, y, c, s);
        rotatePair(basis[p], basis[q], c, s);
        rotated = true;
      }
    }
    if (!rotated) return;
  }
  throw new NumericalFailure('diverged', 'The singular values did not settle.');
}

/** The thin singular value decomposition, by one-sided Jacobi rotations (Hestenes, 1958). */
export function svd(A: Matrix): Svd {
  const [m, n] = matrixShape(A);
  if (m < n) {
    const { U, values, V } = svd(transpose(A));
    return { U: V, values, V: U };
  }
  const scale = binaryScale(finiteEntries(doubles, A.flat()));
  const columns = mapMatrix(transpose(A), (entry) => entry / scale);
  const basis = identityMatrix(doubles, n);
  orthogonalise(columns, basis);
  const norms = columns.map(euclideanNorm);
  const order = [...norms.keys()].sort((i, j) => norms[j] - norms[i]);
  // Reflections normalise the columns, and fill in for those that are zero.
  const { Q, R } = householderQr(transpose(order.map((j) => columns[j])), 'thin');
  return {
    U: Q.map((row) => row.map((entry, j) => (R[j][j] < 0 ? -entry : entry))),
    values: finiteEntries(
      doubles,
      order.map((j) => norms[j] * scale),
    ),
    V: transpose(order.map((j) => basis[j])),
  };
}

function countAbove(values: number[], size: number, tolerance?: number): number {
  return values.filter((value) => value > (tolerance ?? size * Number.EPSILON) * values[0]).length;
}

/** How many singular values exceed `tolerance` times the largest; by default max(m, n) eps. */
export function numericalRank(A: Matrix, tolerance?: number): number {
  return countAbove(svd(A).values, Math.max(...matrixShape(A)), tolerance);
}

/** A list of orthonormal vectors that A maps to rounding errors. */
export function numericalNullSpace(A: Matrix): number[][] {
  const [m, n] = matrixShape(A);
  const padding = Array.from({ length: Math.max(0, n - m) }, () => A[0].map(() => 0));
  const { values, V } = svd([...A, ...padding]);
  return transpose(V).slice(countAbove(values, Math.max(m, n)));
}

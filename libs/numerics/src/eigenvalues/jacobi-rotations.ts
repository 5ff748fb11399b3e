import { doubles } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { finiteEntries } from '../matrices/entries';
import { frobeniusNorm } from '../matrices/norms';
import { type Matrix, transpose } from '../matrices/shape';
import { identityMatrix } from '../matrices/special';
import { symmetrised } from '../matrices/symmetry';

const MAX_SWEEPS = 60;

export interface SymmetricEigen {
  /** Ascending. */
  values: number[];
  /** Orthonormal columns, in the order of the values. */
  vectors: number[][];
}

/** The rotation by at most 45° that diagonalises [app, apq; apq, aqq]. */
export function jacobiAngle(app: number, aqq: number, apq: number): [number, number, number] {
  const theta = (aqq / 2 - app / 2) / apq;
  const tangent = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.hypot(1, theta));
  const cosine = 1 / Math.sqrt(1 + tangent * tangent);
  return [cosine, tangent * cosine, tangent];
}

/** (x, y) becomes (c x - s y, s x + c y). */
export function rotatePair(x: number[], y: number[], c: number, s: number): void {
  for (let k = 0; k < x.length; k++) {
    const first = x[k];
    x[k] = c * first - s * y[k];
    y[k] = s * first + c * y[k];
  }
}

/** A symmetric matrix on its way to diagonal form, with the product of the rotations so far. */
class Diagonalisation {
  readonly matrix: number[][];
  private readonly basis: number[][];

  constructor(A: Matrix) {
    this.matrix = symmetrised(A);
    this.basis = identityMatrix(doubles, A.length);
  }

  /** Makes entry (p, q) zero and returns the angle. */
  rotate(p: number, q: number): number {
    const A = this.matrix;
    const [app, aqq, apq] = [A[p][p], A[q][q], A[p][q]];
    const [c, s, t] = jacobiAngle(app, aqq, apq);
    rotatePair(A[p], A[q], c, s);
    rotatePair(this.basis[p], this.basis[q], c, s);
    A[p][p] = app - t * apq;
    A[q][q] = aqq + t * apq;
    A[p][q] = A[q][p] = 0;
    for (let k = 0; k < A.length; k++) {
      A[k][p] = A[p][k];
      A[k][q] = A[q][k];
    }
    return Math.atan(t);
  }

  offDiagonalNorm(): number {
    return frobeniusNorm(this.matrix.map((row, i) => row.with(i, 0)));
  }

  result(): SymmetricEigen {
    const diagonal = this.matrix.map((row, i) => row[i]);
    finiteEntries(doubles, diagonal);
    const order = [...diagonal.keys()].sort((i, j) => diagonal[i] - diagonal[j]);
    return {
      values: order.map((i) => diagonal[i]),
      vectors: transpose(order.map((i) => this.basis[i])),
    };
  }
}

/**
 * Jacobi's method, sweeping by rows until every entry is negligible beside its two diagonal
 * entries. With that test the small eigenvalues of a graded positive definite matrix keep their
 * relative accuracy (Demmel and Veselić, 1992). Costs 4n³ a sweep and converges quadratically.
 */
export function cyclicJacobi(A: Matrix): SymmetricEigen {
  const work = new Diagonalisation(A);
  const M = work.matrix;
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    let rotated = false;
    for (let p = 0; p < M.length; p++) {
      for (let q = p + 1; q < M.length; q++) {
        const scale = Math.sqrt(Math.abs(M[p][p])) * Math.sqrt(Math.abs(M[q][q]));
        if (Math.abs(M[p][q]) <= (Number.EPSILON / 4) * scale) continue;
        work.rotate(p, q);
        rotated = true;
      }
    }
    if (!rotated) return work.result();
  }
  throw new NumericalFailure('diverged', "Jacobi's rotations did not settle.");
}

export interface JacobiRotations extends SymmetricEigen {
  /** The matrix after each rotation. */
  iterates: number[][][];
  /** The entry (p, q) that each rotation removed, with p < q. */
  positions: [number, number][];
  angles: number[];
  /** The Frobenius norm of what is left off the diagonal, which bounds each value's error. */
  error: number;
  converged: boolean;
}

/** The classical method: each rotation removes the first largest entry above the diagonal. */
export function jacobiRotations(A: Matrix, tolerance: number, maxSteps: number): JacobiRotations {
  const work = new Diagonalisation(A);
  const M = work.matrix;
  const iterates: number[][][] = [];
  const positions: [number, number][] = [];
  const angles: number[] = [];
  let error = work.offDiagonalNorm();
  while (error > tolerance && angles.length < maxSteps) {
    let [p, q] = [0, 1];
    for (let i = 0; i < M.length; i++) {
      for (let j = i + 1; j < M.length; j++) {
        if (Math.abs(M[i][j]) > Math.abs(M[p][q])) [p, q] = [i, j];
      }
    }
    angles.push(work.rotate(p, q));
    positions.push([p, q]);
    iterates.push(M.map((row) => [...row]));
    error = work.offDiagonalNorm();
  }
  return { ...work.result(), iterates, positions, angles, error, converged: error <= tolerance };
}

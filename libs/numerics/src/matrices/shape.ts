import { NumericalFailure } from '../failure';

/** A matrix, by rows. */
export type Matrix<T = number> = readonly (readonly T[])[];

/** Rows and columns. Fails for an empty or ragged matrix. */
export function matrixShape(A: Matrix<unknown>): [number, number] {
  const columns = A.length === 0 ? 0 : A[0].length;
  if (columns === 0) throw new NumericalFailure('wrong-shape', 'The matrix is empty.');
  if (A.some((row) => row.length !== columns)) {
    throw new NumericalFailure('wrong-shape', 'The rows of the matrix differ in length.');
  }
  return [A.length, columns];
}

/** The n of an n by n matrix. Fails for any other shape. */
export function matrixOrder(A: Matrix<unknown>): number {
  const [m, n] = matrixShape(A);
  if (m !== n) {
    throw new NumericalFailure('wrong-shape', `The matrix must be square, not ${m} by ${n}.`);
  }
  return n;
}

export function requireLength(vector: readonly unknown[], length: number, what: string): void {
  if (vector.length !== length) {
    const message = `${what} must have ${length} entries, not ${vector.length}.`;
    throw new NumericalFailure('wrong-shape', message);
  }
}

export function buildMatrix<T>(m: number, n: number, entry: (i: number, j: number) => T): T[][] {
  const rows: T[][] = [];
  for (let i = 0; i < m; i++) {
    const row: T[] = [];
    for (let j = 0; j < n; j++) row.push(entry(i, j));
    rows.push(row);
  }
  return rows;
}

export function mapMatrix<T, U>(A: Matrix<T>, change: (entry: T) => U): U[][] {
  return A.map((row) => row.map((entry) => change(entry)));
}

export function transpose<T>(A: Matrix<T>): T[][] {
  const [m, n] = matrixShape(A);
  return buildMatrix(n, m, (i, j) => A[j][i]);
}

/** [A | b]. */
export function augment<T>(A: Matrix<T>, b: readonly T[]): T[][] {
  requireLength(b, matrixShape(A)[0], 'The right-hand side');
  return A.map((row, i) => [...row, b[i]]);
}

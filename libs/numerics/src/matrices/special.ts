import { type Field, Rational } from '../arithmetic';
import { buildMatrix, requireLength } from './shape';

export function diagonalMatrix<T>(field: Field<T>, diagonal: readonly T[]): T[][] {
  const n = diagonal.length;
  return buildMatrix(n, n, (i, j) => (i === j ? diagonal[i] : field.zero));
}

export function identityMatrix<T>(field: Field<T>, n: number): T[][] {
  return buildMatrix(n, n, (i, j) => (i === j ? field.one : field.zero));
}

/** The P for which row i of P A is row order[i] of A. */
export function permutationMatrix<T>(field: Field<T>, order: readonly number[]): T[][] {
  const n = order.length;
  return buildMatrix(n, n, (i, j) => (order[i] === j ? field.one : field.zero));
}

/** Entries 1/(i + j + 1), counted from 0. */
export function hilbertMatrix(n: number): Rational[][] {
  return buildMatrix(n, n, (i, j) => Rational.of(1, i + j + 1));
}

/** Rows 1, x, x², ... for each node x. */
export function vandermondeMatrix<T>(field: Field<T>, nodes: readonly T[], columns: number): T[][] {
  return nodes.map((x) => {
    const row = [field.one];
    while (row.length < columns) row.push(field.mul(row[row.length - 1], x));
    return row;
  });
}

/** The lower triangular L with entries binomial(i, j), counted from 0. L Lᵀ is the symmetric one. */
export function pascalMatrix(n: number): Rational[][] {
  const L = buildMatrix<Rational>(n, n, (_, j) => (j === 0 ? Rational.ONE : Rational.ZERO));
  for (let i = 1; i < n; i++) {
    for (let j = 1; j <= i; j++) L[i][j] = L[i - 1][j - 1].add(L[i - 1][j]);
  }
  return L;
}

export function tridiagonalMatrix<T>(
  field: Field<T>,
  lower: readonly T[],
  diagonal: readonly T[],
  upper: readonly T[],
): T[][] {
  requireLength(lower, diagonal.length - 1, 'The lower diagonal');
  requireLength(upper, diagonal.length - 1, 'The upper diagonal');
  const A = diagonalMatrix(field, diagonal);
  lower.forEach((entry, i) => (A[i + 1][i] = entry));
  upper.forEach((entry, i) => (A[i][i + 1] = entry));
  return A;
}

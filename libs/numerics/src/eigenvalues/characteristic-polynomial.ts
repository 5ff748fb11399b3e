import { Rational } from '../arithmetic';
import type { Entry } from '../matrices/entries';
import { ExactWork, integerDot, integerMatrix, widestBits } from '../matrices/integers';
import { type Matrix, matrixOrder } from '../matrices/shape';
import type { Monic } from '../polynomial-roots/square-free';

/** det(x I - A) by Berkowitz's method (1984): n⁴/4 products and no division. */
export function berkowitz(A: Matrix<bigint>, work: ExactWork): Monic {
  const bits = widestBits(A.flat());
  work.charge(A.length ** 4 / 4, (A.length * bits) / 2, bits);
  let descending = [1n];
  for (let k = 0; k < A.length; k++) {
    // The leading block M grows by a row r, a column c and a corner a: 1, -a, -r c, -r M c, ...
    const block = A.slice(0, k);
    const terms = [1n, -A[k][k]];
    let column = block.map((row) => row[k]);
    for (let power = 0; power < k; power++) {
      terms.push(-integerDot(column, A[k]));
      column = block.map((row) => integerDot(column, row));
    }
    descending = terms.map((_, i) =>
      descending.reduce((sum, c, j) => (j <= i ? sum + c * terms[i - j] : sum), 0n),
    );
  }
  return descending.reverse();
}

/** The coefficients of det(x I - A), the constant first. */
export function characteristicPolynomial(A: Matrix<Entry>): Rational[] {
  const n = matrixOrder(A);
  const { rows, denominator } = integerMatrix(A);
  return berkowitz(rows, new ExactWork('The characteristic polynomial')).map((c, k) =>
    Rational.of(c, denominator ** BigInt(n - k)),
  );
}

import { Rational } from '../arithmetic';
import type { Entry } from '../matrices/entries';
import {
  ExactWork,
  integerDot,
  integerMatrix,
  timesSquareRoot,
  widestBits,
} from '../matrices/integers';
import { buildMatrix, type Matrix, matrixShape, transpose } from '../matrices/shape';
import type { QrFactors, QrForm } from './qr';

/** Gram–Schmidt over the integers, where each division is exact (Erlingsson and others, 1996). */
class OrthogonalSet {
  private readonly members: { vector: bigint[]; gramDeterminant: bigint }[] = [];
  private readonly work = new ExactWork('The exact QR factorisation');

  /** Adds and returns a positive multiple of the part of x outside the span, if there is any. */
  extend(x: bigint[]): bigint[] | undefined {
    let [rest, previous] = [x, 1n];
    for (const { vector, gramDeterminant } of this.members) {
      this.work.charge(4 * x.length, widestBits(vector));
      const overlap = integerDot(x, vector);
      rest = rest.map((entry, i) => (gramDeterminant * entry - overlap * vector[i]) / previous);
      previous = gramDeterminant;
    }
    if (rest.every((entry) => entry === 0n)) return undefined;
    this.work.chargeReductions(4 * x.length, 2 * widestBits(rest));
    this.members.push({ vector: rest, gramDeterminant: integerDot(x, rest) });
    return rest;
  }
}

/**
 * A = Q R with no negative entry on R's diagonal. Each entry is a fraction or is rounded once. A
 * column that depends on earlier ones leaves a zero on the diagonal.
 */
export function exactQr(A: Matrix<Entry>, form: QrForm = 'full'): QrFactors<Entry> {
  const [m, n] = matrixShape(A);
  const { rows: columns, denominator } = integerMatrix(transpose(A));
  const set = new OrthogonalSet();
  const slots = new Array<bigint[] | undefined>(form === 'full' ? m : Math.min(m, n));
  columns.forEach((column, j) => {
    const vector = set.extend(column);
    if (vector) slots[j < m ? j : slots.findIndex((slot) => slot === undefined)] = vector;
  });
  let axis = 0;
  const basis = Array.from(slots, (vector) => {
    for (; vector === undefined; axis++) vector = set.extend(A.map((_, i) => BigInt(i === axis)));
    return vector;
  });
  const weights = basis.map((vector) => Rational.of(1n, integerDot(vector, vector)));
  return {
    Q: buildMatrix(m, basis.length, (i, k) =>
      timesSquareRoot(Rational.of(basis[k][i]), weights[k]),
    ),
    R: buildMatrix(basis.length, n, (k, j) =>
      timesSquareRoot(Rational.of(integerDot(basis[k], columns[j]), denominator), weights[k]),
    ),
  };
}

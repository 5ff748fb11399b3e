import { bitLength, Rational } from '../arithmetic';
import type { Entry } from './entries';
import { ExactWork, overCommonDenominator, widestBits } from './integers';
import { type Matrix, matrixShape } from './shape';

/** The reduced row echelon form is `rows` divided by `divisor`. */
export interface IntegerEchelon {
  rows: bigint[][];
  divisor: bigint;
  pivotColumns: number[];
  /** Of the columns that hold pivots, when every row has one. */
  minor: Rational;
}

/**
 * Fraction-free Gauss–Jordan elimination (Bareiss, 1968). Every entry is a minor of A, so each
 * division is exact and no greatest common divisor is taken. This is what makes exact answers
 * cheap enough to be the truth for matrices of doubles too.
 */
export function integerEchelon(A: Matrix<Entry>): IntegerEchelon {
  const [m, n] = matrixShape(A);
  const cleared = A.map((row) => overCommonDenominator(row));
  const rows = cleared.map(({ integers }) => integers);
  const pivotColumns: number[] = [];
  const work = new ExactWork('Exact elimination');
  let [divisor, sign] = [1n, 1n];

  for (let column = 0; column < n && pivotColumns.length < m; column++) {
    const k = pivotColumns.length;
    const found = rows.findIndex((row, i) => i >= k && row[column] !== 0n);
    if (found < 0) continue;
    if (found !== k) [rows[k], rows[found], sign] = [rows[found], rows[k], -sign];
    const pivotRow = rows[k];
    const pivot = pivotRow[column];
    const bits = widestBits(pivotRow);
    for (const row of rows) {
      if (row === pivotRow) continue;
      const factor = row[column];
      let changed = 0;
      // Zeros are passed over, which keeps banded matrices cheap.
      for (let j = 0; j < n; j++) {
        if (row[j] === 0n && (factor === 0n || pivotRow[j] === 0n)) continue;
        row[j] = (pivot * row[j] - factor * pivotRow[j]) / divisor;
        changed++;
      }
      work.charge(3 * changed, bits);
      work.charge(n / 16, 0);
    }
    divisor = pivot;
    pivotColumns.push(column);
  }
  work.chargeReductions(pivotColumns.length * (n - pivotColumns.length), bitLength(divisor));
  const scale = cleared.reduce((product, { denominator }) => product * denominator, 1n);
  return { rows, divisor, pivotColumns, minor: Rational.of(sign * divisor, scale) };
}

export function reducedRowEchelon(A: Matrix<Entry>): Rational[][] {
  const { rows, divisor } = integerEchelon(A);
  return rows.map((row) => row.map((entry) => Rational.of(entry, divisor)));
}

export function exactRank(A: Matrix<Entry>): number {
  return integerEchelon(A).pivotColumns.length;
}

/** One vector for each free unknown among the first n, in which that unknown is 1. */
export function freeDirections(echelon: IntegerEchelon, n: number): Rational[][] {
  const { rows, divisor, pivotColumns } = echelon;
  const unknowns = Array.from({ length: n }, (_, j) => j);
  return unknowns
    .filter((j) => !pivotColumns.includes(j))
    .map((free) => {
      const direction = unknowns.map((j) => (j === free ? Rational.ONE : Rational.ZERO));
      pivotColumns.forEach((j, i) => (direction[j] = Rational.of(-rows[i][free], divisor)));
      return direction;
    });
}

/** A list of vectors that is a basis of the solutions of A x = 0. */
export function nullSpace(A: Matrix<Entry>): Rational[][] {
  return freeDirections(integerEchelon(A), A[0].length);
}

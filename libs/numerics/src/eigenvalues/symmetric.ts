import { Complex } from '../arithmetic';
import { exactQr } from '../householder/exact-qr';
import { type Entry, roundedEntry, roundedMatrix } from '../matrices/entries';
import { type Matrix, transpose } from '../matrices/shape';
import { symmetrised } from '../matrices/symmetry';
import { rootValue, withMultiplicity } from '../polynomial-roots/roots';
import { eigensystem } from './eigenvectors';
import { cyclicJacobi } from './jacobi-rotations';
import { MAX_EXACT_ORDER, spectrum } from './spectrum';

/** Above this order the vectors come from rotations, good to eps ‖A‖ over the gap. */
const MAX_PRECISE_VECTORS = 12;

function real(x: Entry | Complex): Entry {
  return x instanceof Complex ? x.re : x;
}

/** Chooses the sign that makes the first entry beyond rounding positive. */
function oriented(x: Entry[]): number[] {
  const rounded = x.map(roundedEntry);
  const sign = Math.sign(rounded.find((entry) => Math.abs(entry) > 1e-8) ?? 1);
  return rounded.map((entry) => sign * entry + 0);
}

/** The ascending eigenvalues of a symmetric matrix, with orthonormal eigenvectors as columns. */
export function symmetricEigen(A: Matrix<Entry>): { values: Entry[]; vectors: number[][] } {
  const S = symmetrised(A);
  if (S.length <= MAX_PRECISE_VECTORS) {
    const { values, spaces } = eigensystem(S);
    const vectors = spaces.flatMap(({ basis }) =>
      transpose(exactQr(transpose(basis.map((x) => x.map(real))), 'thin').Q),
    );
    return { values: values.map(real), vectors: transpose(vectors.map(oriented)) };
  }
  const { values, vectors } = cyclicJacobi(roundedMatrix(S));
  return {
    values:
      S.length > MAX_EXACT_ORDER ? values : withMultiplicity(spectrum(S)).map(rootValue).map(real),
    vectors: transpose(transpose(vectors).map(oriented)),
  };
}

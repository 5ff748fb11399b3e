/**
 * LU, QR and Cholesky against ml-matrix. Both sides produce the explicit factors (a thin Q), and
 * ml-matrix gets its input already in its own type. The two alternate in short rounds, and each
 * one's best round counts. The factors are checked before they are timed.
 */
import * as numerics from '@cotes/numerics';
import { CholeskyDecomposition, LuDecomposition, Matrix, QrDecomposition } from 'ml-matrix';

const { buildMatrix, doubles, factorisationError, gramMatrix, transpose } = numerics;
const ROUNDS = 25;
const REPEATS = new Map([
  [10, 500],
  [200, 1],
]);

interface Contest {
  name: string;
  ours: () => unknown;
  theirs: () => unknown;
  error: number;
}

function contests(n: number): Contest[] {
  const random = new numerics.Random(n);
  const A = buildMatrix(n, n, () => random.real(-1, 1));
  const S = gramMatrix(doubles, A).map((row, i) => row.with(i, row[i] + 1));
  const [theirA, theirS] = [new Matrix(A), new Matrix(S)];
  const { L, U, rowOrder } = numerics.luFactor(A);
  const { Q, R } = numerics.householderQr(A, 'thin');
  const C = numerics.cholesky(S);
  const permuted = rowOrder.map((i) => A[i]);
  return [
    {
      name: 'LU',
      ours: () => numerics.luFactor(A),
      theirs: () => {
        const lu = new LuDecomposition(theirA);
        return [lu.lowerTriangularMatrix, lu.upperTriangularMatrix];
      },
      error: factorisationError(permuted, L, U),
    },
    {
      name: 'QR',
      ours: () => numerics.householderQr(A, 'thin'),
      theirs: () => {
        const qr = new QrDecomposition(theirA);
        return [qr.orthogonalMatrix, qr.upperTriangularMatrix];
      },
      error: factorisationError(A, Q, R),
    },
    {
      name: 'Cholesky',
      ours: () => numerics.cholesky(S),
      theirs: () => new CholeskyDecomposition(theirS).lowerTriangularMatrix,
      error: factorisationError(S, C, transpose(C)),
    },
  ];
}

function microseconds(task: () => unknown, repeats: number): number {
  const start = performance.now();
  for (let k = 0; k < repeats; k++) task();
  return (1000 * (performance.now() - start)) / repeats;
}

export function dense(): boolean {
  console.log('| factorisation | n | Cotes, µs | ml-matrix, µs | times as fast | backward error |');
  console.log('| --- | --: | --: | --: | --: | --: |');
  let met = true;
  for (const [n, repeats] of REPEATS) {
    for (const { name, ours, theirs, error } of contests(n)) {
      let [a, b] = [Infinity, Infinity];
      for (let round = 0; round < ROUNDS; round++) {
        a = Math.min(a, microseconds(ours, repeats));
        b = Math.min(b, microseconds(theirs, repeats));
      }
      const cells = [a.toFixed(1), b.toFixed(1), (b / a).toFixed(1), error.toExponential(1)];
      console.log(`| ${name} | ${n} | ${cells.join(' | ')} |`);
      met &&= a <= b && error <= n * Number.EPSILON;
    }
  }
  return met;
}

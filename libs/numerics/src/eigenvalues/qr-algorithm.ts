import { Complex } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { hessenberg } from '../householder/hessenberg';
import { Reflection } from '../householder/reflection';
import { binaryScale } from '../matrices/norms';
import { pack } from '../matrices/packed';
import { mapMatrix, type Matrix } from '../matrices/shape';

const MAX_STEPS_PER_VALUE = 100;

/** The eigenvalues of [a, b; c, d]. */
function pair(a: number, b: number, c: number, d: number): Complex[] {
  const half = (a - d) / 2;
  const discriminant = half * half + b * c;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return [new Complex(d + half, -root), new Complex(d + half, root)];
  const far = half + (half < 0 ? -root : root);
  return [new Complex(d + far, 0), new Complex(far === 0 ? d : d - (b * c) / far, 0)];
}

/** One step on rows low to high, with the two shifts that have this sum and product. */
function francisStep(h: Float64Array, n: number, rows: number[], shifts: number[]): void {
  const [[low, high], [sum, product]] = [rows, shifts];
  const at = (i: number, j: number): number => h[(low + i) * n + low + j];
  const firstColumn = [
    at(0, 0) * (at(0, 0) - sum) + at(0, 1) * at(1, 0) + product,
    at(1, 0) * (at(0, 0) + at(1, 1) - sum),
    at(1, 0) * at(2, 1),
  ];
  for (let k = low; k < high; k++) {
    const length = Math.min(3, high - k + 1);
    const bulge = k * n + k - 1;
    const reflection =
      k === low ? new Reflection(firstColumn, 0, 1, 3) : new Reflection(h, bulge, n, length);
    for (let i = 0; k > low && i < length; i++) h[bulge + i * n] = i === 0 ? reflection.image : 0;
    reflection.apply(h, k * n + k, n, high - k + 1, 1);
    reflection.apply(h, low * n + k, 1, Math.min(k + 3, high) - low + 1, n);
  }
}

/**
 * The eigenvalues of a real matrix by the double-shift QR algorithm (Francis, 1961), in about 10n³
 * operations. They are exact for a matrix within n eps ‖A‖ of A, so a Jordan block of order k
 * keeps only 16/k digits.
 */
export function qrAlgorithm(A: Matrix): { values: Complex[]; steps: number } {
  const scale = binaryScale(A.flat());
  const n = A.length;
  const h = pack(hessenberg(mapMatrix(A, (entry) => entry / scale)).H, n, 1);
  const at = (i: number, j: number): number => h[i * n + j];
  const found: Complex[] = [];
  let steps = 0;
  for (let high = n - 1, stalled = 0; high >= 0;) {
    let low = high;
    while (low > 0 && Math.abs(at(low, low - 1)) > Number.EPSILON) low--;
    if (low > 0) h[low * n + low - 1] = 0;
    const [a, b, c, d] = [
      at(high - 1, high - 1),
      at(high - 1, high),
      at(high, high - 1),
      at(high, high),
    ];
    if (low >= high - 1) {
      found.push(...(low === high ? [new Complex(d, 0)] : pair(a, b, c, d)));
      [high, stalled] = [low - 1, 0];
      continue;
    }
    if (++stalled > MAX_STEPS_PER_VALUE) {
      throw new NumericalFailure('diverged', 'The QR algorithm did not settle.');
    }
    // An odd shift now and then breaks the cycles that permutation matrices fall into.
    const odd = d + 0.75 * (Math.abs(c) + Math.abs(at(high - 1, high - 2)));
    const shifts = stalled % 10 === 0 ? [2 * odd, odd * odd] : [a + d, a * d - b * c];
    francisStep(h, n, [low, high], shifts);
    steps++;
  }
  const values = found.map(({ re, im }) => new Complex(re * scale, im * scale));
  return { values: values.sort((x, y) => x.re - y.re || x.im - y.im), steps };
}

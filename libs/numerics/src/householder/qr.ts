import { pack, requireFinite, unpack } from '../matrices/packed';
import { type Matrix, matrixShape } from '../matrices/shape';
import { multiplyOut, Reflection } from './reflection';

/** A full Q is square; a thin one has min(m, n) columns. */
export type QrForm = 'full' | 'thin';

export interface QrFactors<T = number> {
  Q: T[][];
  R: T[][];
}

/** A = Q R for any shape and rank. Backward stable, and Q is orthogonal to n eps regardless. */
export function householderQr(A: Matrix, form: QrForm = 'full'): QrFactors {
  const [m, n] = matrixShape(A);
  const a = pack(A, 1, m);
  const reflections: Reflection[] = [];
  for (let k = 0; k < Math.min(m - 1, n); k++) {
    const corner = k * m + k;
    const reflection = new Reflection(a, corner, 1, m - k);
    reflection.apply(a, corner + m, 1, n - k - 1, m);
    a[corner] = reflection.image;
    reflections.push(reflection);
  }
  requireFinite(a);
  const inner = form === 'full' ? m : Math.min(m, n);
  return {
    Q: unpack(multiplyOut(reflections, m, inner), [m, inner], [1, m]),
    R: unpack(a, [inner, n], [1, m], 0),
  };
}

import { pack, requireFinite, unpack } from '../matrices/packed';
import { type Matrix, matrixOrder } from '../matrices/shape';
import { multiplyOut, Reflection } from './reflection';

/** A = Q H Qᵀ with H zero below its first subdiagonal; tridiagonal to rounding if A is symmetric. */
export function hessenberg(A: Matrix): { Q: number[][]; H: number[][] } {
  const n = matrixOrder(A);
  const a = pack(A, 1, n);
  const reflections: Reflection[] = [];
  for (let k = 1; k < n - 1; k++) {
    const below = (k - 1) * n + k;
    const reflection = new Reflection(a, below, 1, n - k);
    a[below] = reflection.image;
    reflection.apply(a, below + n, 1, n - k, n);
    reflection.apply(a, k * n, n, n, 1);
    reflections.push(reflection);
  }
  requireFinite(a);
  return {
    Q: unpack(multiplyOut(reflections, n, n), [n, n], [1, n]),
    H: unpack(a, [n, n], [1, n], -1),
  };
}

import { pack, requireFinite, unpack } from '../matrices/packed';
import { type Matrix, matrixShape } from '../matrices/shape';
import { multiplyOut, Reflection } from './reflection';

/** A = U B Vᵀ with U and V orthogonal and B upper bidiagonal (Golub and Kahan, 1965). */
export function bidiagonal(A: Matrix): { U: number[][]; B: number[][]; V: number[][] } {
  const [m, n] = matrixShape(A);
  const a = pack(A, 1, m);
  const [left, right]: Reflection[][] = [[], []];
  for (let k = 0; k < Math.min(m, n); k++) {
    const corner = k * m + k;
    left.push(new Reflection(a, corner, 1, m - k));
    left[k].apply(a, corner + m, 1, n - k - 1, m);
    a[corner] = left[k].image;
    if (k === n - 1) break;
    right.push(new Reflection(a, corner + m, m, n - k - 1));
    right[k].apply(a, corner + m + 1, m, m - k - 1, 1);
    a[corner + m] = right[k].image;
  }
  requireFinite(a);
  return {
    U: unpack(multiplyOut(left, m, m), [m, m], [1, m]),
    B: unpack(a, [m, n], [1, m], 0, 1),
    V: unpack(multiplyOut(right, n, n), [n, n], [1, n]),
  };
}

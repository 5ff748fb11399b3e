import { doubles } from '../arithmetic';
import { finiteEntries } from '../matrices/entries';
import { euclideanNorm } from '../matrices/norms';
import { buildMatrix } from '../matrices/shape';

/**
 * H = I - tau v vᵀ with v[0] = 1, which maps x to (image, 0, ..., 0). The image has the sign
 * opposite to x[0], so that forming v cancels nothing. If x has that form already, H = I.
 */
export class Reflection {
  readonly v: number[];
  readonly tau: number;
  readonly image: number;

  /** x is the `length` entries of `a` from `start` on, `stride` apart. */
  constructor(a: ArrayLike<number>, start: number, stride: number, length: number) {
    const v = new Array<number>(length);
    const head = (v[0] = a[start]);
    let squares = head * head;
    let aligned = true;
    for (let i = 1; i < length; i++) {
      const entry = (v[i] = a[start + i * stride]);
      squares += entry * entry;
      aligned &&= entry === 0;
    }
    const norm = squares > 1e-280 && squares < 1e280 ? Math.sqrt(squares) : euclideanNorm(v);
    this.image = aligned ? head : head < 0 ? norm : -norm;
    this.tau = aligned ? 0 : 1 - head / this.image;
    if (!aligned) for (let i = 1; i < length; i++) v[i] /= head - this.image;
    v[0] = 1;
    this.v = v;
  }

  /** Reflects `count` vectors in place, which lie as x did and start `gap` apart. */
  apply(a: Float64Array, start: number, stride: number, count: number, gap: number): void {
    const { v, tau } = this;
    if (tau === 0) return;
    // Two vectors at a time, which halves the reads of v. An odd last one pairs with itself.
    for (let k = 0; k < count; k += 2) {
      const from = start + k * gap;
      const apart = k + 1 < count ? gap : 0;
      let first = 0;
      let second = 0;
      for (let i = 0, at = from; i < v.length; i++, at += stride) {
        const weight = v[i];
        first += weight * a[at];
        second += weight * a[at + apart];
      }
      first *= tau;
      second *= apart === 0 ? 0 : tau;
      for (let i = 0, at = from; i < v.length; i++, at += stride) {
        const weight = v[i];
        a[at] -= first * weight;
        a[at + apart] -= second * weight;
      }
    }
  }
}

/** The first columns of H1 H2 ..., packed by columns. Each acts on the last of the m rows. */
export function multiplyOut(reflections: Reflection[], m: number, columns: number): Float64Array {
  const q = new Float64Array(m * columns);
  for (let j = 0; j < columns; j++) q[j * m + j] = 1;
  for (let k = reflections.length - 1; k >= 0; k--) {
    const from = m - reflections[k].v.length;
    reflections[k].apply(q, from * m + from, 1, columns - from, m);
  }
  return q;
}

/** The reflection H = I - 2 u uᵀ, with a unit u, that turns x onto the first axis. */
export function householderReflection(x: readonly number[]): {
  H: number[][];
  u: number[];
  image: number[];
} {
  const { v, tau, image } = new Reflection(finiteEntries(doubles, [...x]), 0, 1, x.length);
  // Where the kernels do nothing, the formula reverses the first axis.
  const weight = tau === 0 ? 2 : tau;
  return {
    H: buildMatrix(x.length, x.length, (i, j) => Number(i === j) - weight * v[i] * v[j]),
    u: v.map((entry) => entry * Math.sqrt(weight / 2)),
    image: x.map((_, i) => (i > 0 ? 0 : tau === 0 ? 0 - image : image)),
  };
}

import { bitLength, Complex } from '../arithmetic';
import { type ExactWork, widestBits } from '../matrices/integers';
import {
  bitsOf,
  fromComplex,
  type Gaussian,
  minus,
  quotient,
  shifted,
  times,
  toComplex,
} from './gaussian';
import type { Monic } from './square-free';

/** A point is at rest when Newton's step is below this many bits of its last places. */
export const NOISE_BITS = 4;
/** Each root is known to this many bits of its distance from the others and from 0. */
const SEPARATION_BITS = 100;
const ONE = new Complex(1, 0);

/** Roots as multiples of 2^-places. */
export interface FixedRoots {
  points: Gaussian[];
  places: number;
}

/** Points on circles whose radii come from the upper hull of log |coefficients| (Bini, 1996). */
function startingPoints(p: Monic): FixedRoots {
  const heights = p.map((c) => (c === 0n ? -Infinity : bitLength(c)));
  const logRadii: number[] = [];
  const angles: number[] = [];
  for (let from = 0; from < p.length - 1;) {
    const slope = (k: number): number => (heights[k] - heights[from]) / (k - from);
    let to = from + 1;
    for (let k = to; k < p.length; k++) if (slope(k) >= slope(to)) to = k;
    for (let k = from; k < to; k++) {
      logRadii.push(-slope(to));
      // The offset breaks the symmetry about the real axis, which the iteration would keep.
      angles.push((2 * Math.PI * k) / (to - from) + 0.7 + from);
    }
    from = to;
  }
  const places = 48 - Math.floor(logRadii[0]);
  const points = logRadii.map((log, k) => {
    const radius = 2 ** (log - Math.floor(log));
    const z = new Complex(radius * Math.cos(angles[k]), radius * Math.sin(angles[k]));
    return fromComplex(z, Math.floor(log) + places);
  });
  return { points, places };
}

/** p(z) / p'(z) to the unit, from exact values of both. */
function newtonStep(p: readonly bigint[], z: Gaussian): Gaussian {
  let value: Gaussian = { re: p[p.length - 1], im: 0n };
  let slope: Gaussian = { re: 0n, im: 0n };
  for (let k = p.length - 2; k >= 0; k--) {
    const [s, v] = [times(slope, z), times(value, z)];
    slope = { re: s.re + value.re, im: s.im + value.im };
    value = { re: v.re + p[k], im: v.im };
  }
  if (slope.re === 0n && slope.im === 0n) return value;
  const surplus = Math.max(0, bitsOf(slope) - bitsOf(z) - 16);
  return quotient(shifted(value, -surplus), shifted(slope, -surplus));
}

/** Newton's step, bent away from the other points. The bend needs only doubles. */
function aberthStep(newton: Gaussian, points: Gaussian[], i: number): Gaussian {
  const size = bitsOf(newton);
  const step = toComplex(newton, size);
  let pull = new Complex(0, 0);
  points.forEach((other, j) => {
    if (j === i) return;
    const gap = minus(points[i], other);
    const gapSize = bitsOf(gap);
    if (gapSize === 0) return;
    const scale = new Complex(2 ** Math.min(size - gapSize, 400), 0);
    pull = pull.add(step.div(toComplex(gap, gapSize)).mul(scale));
  });
  const divisor = ONE.sub(pull);
  if (divisor.abs() < 2 ** -50) return newton;
  return quotient(shifted(newton, 60), fromComplex(divisor, 60));
}

function settle(p: Monic, { points, places }: FixedRoots, work: ExactWork): void {
  // With z = Z / 2^places, this is a multiple of p(z) that is a polynomial in Z over the integers.
  const n = points.length;
  const scaled = p.map((c, k) => c << BigInt(places < 0 ? -places * k : places * (n - k)));
  const width = widestBits(scaled);
  for (let moving = [...points.keys()]; moving.length > 0;) {
    moving = moving.filter((i) => {
      work.charge(24 * n, width / 4, bitsOf(points[i]));
      const newton = newtonStep(scaled, points[i]);
      if (bitsOf(newton) < NOISE_BITS) return false;
      const step = aberthStep(newton, points, i);
      points[i] = minus(points[i], step);
      return bitsOf(step) >= NOISE_BITS;
    });
  }
}

/** In bits: the least distance between two points, or from a point to 0. */
function separation(points: Gaussian[]): number {
  const gaps = points.flatMap((z, i) => [z, ...points.slice(0, i).map((w) => minus(z, w))]);
  return gaps.reduce((least, gap) => Math.min(least, bitsOf(gap)), Infinity);
}

/**
 * All roots of a polynomial with simple, non-zero roots, by Aberth's simultaneous iteration (1973).
 * The polynomial is evaluated exactly, so conditioning costs no accuracy. Precision grows until
 * the roots stand far apart, where a small Newton step proves that each point has its own root.
 */
export function aberthRoots(p: Monic, leastPlaces: number, work: ExactWork): FixedRoots {
  let roots = startingPoints(p);
  for (;;) {
    settle(p, roots, work);
    const apart = separation(roots.points);
    if (apart >= SEPARATION_BITS && roots.places >= leastPlaces) return roots;
    const more = Math.max(64, apart > 24 ? leastPlaces - roots.places : 0);
    // Each point gets its own nudge, in case two have met or lie mirrored.
    const nudge = (i: number): Gaussian =>
      fromComplex(new Complex(Math.cos(i + 0.7), Math.sin(i + 0.7)), more);
    const points = roots.points.map((z, i) => minus(shifted(z, more), nudge(i)));
    roots = { points, places: roots.places + more };
  }
}

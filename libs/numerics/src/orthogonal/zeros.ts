/**
 * The zeros of p_n and their Christoffel numbers, in O(n²). Sturm counts separate the zeros and
 * Newton's method polishes them in double-double. Each number is then 1 / Σ q_k(x)² over the
 * orthonormal q_0..q_(n-1): a sum of positive terms, so even 1e-160 has all its digits, which
 * weights read from eigenvectors do not.
 */
import { DoubleDouble } from '../arithmetic';
import type { OrthogonalFamily, RecurrenceStep } from './families';
import { extendedSteps, monicFamily } from './recurrence';

type Steps = RecurrenceStep<DoubleDouble>[];

/** Values are scaled down by this whenever they pass it, as the outer zeros' would overflow. */
const RESCALE = 2 ** 200;

function zerosBelow(monic: Steps, x: number): number {
  let count = 0;
  let ratio = 1;
  for (const { b, c } of monic) {
    ratio = x + b.hi - c.hi / ratio || Number.MIN_VALUE;
    if (ratio > 0) count++;
  }
  return count;
}

function roughZero(monic: Steps, index: number, bound: number): number {
  let [low, high] = [-bound, bound];
  for (let step = 0; step < 56; step++) {
    const middle = (low + high) / 2;
    if (zerosBelow(monic, middle) > index) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

/** Newton's correction at x, and the share of the weight's mass that a zero at x gets. */
function examine(
  monic: Steps,
  roots: DoubleDouble[],
  x: DoubleDouble,
): { correction: number; share: DoubleDouble } {
  let [before, value, squares] = [DoubleDouble.ZERO, DoubleDouble.ONE, DoubleDouble.ZERO];
  let [slopeBefore, slope, scale] = [0, 0, 1];
  monic.forEach(({ b }, k) => {
    squares = squares.add(value.mul(value));
    const shifted = x.add(b);
    const divisor = roots[k + 1] ?? DoubleDouble.ONE;
    const nextSlope = (value.hi + shifted.hi * slope - roots[k].hi * slopeBefore) / divisor.hi;
    [slopeBefore, slope] = [slope, nextSlope];
    [before, value] = [value, shifted.mul(value).sub(roots[k].mul(before)).div(divisor)];
    if (Math.abs(value.hi) > RESCALE) {
      [before, value] = [before.over(RESCALE), value.over(RESCALE)];
      [slopeBefore, slope] = [slopeBefore / RESCALE, slope / RESCALE];
      squares = squares.over(RESCALE * RESCALE);
      scale /= RESCALE * RESCALE;
    }
  });
  return { correction: value.hi / slope, share: DoubleDouble.of(scale).div(squares) };
}

/** Ascending. */
export function orthogonalZeros(
  family: OrthogonalFamily,
  n: number,
): { zero: number; christoffel: number }[] {
  const monic = extendedSteps(monicFamily(family), n);
  const roots = monic.map(({ c }) => c.sqrt());
  // Gershgorin's bound for the Jacobi matrix, whose eigenvalues the zeros are.
  const bound = Math.max(
    ...monic.map(({ b }, k) => Math.abs(b.hi) + roots[k].hi + (roots[k + 1]?.hi ?? 0)),
  );
  const symmetric = monic.every(({ b }) => b.hi === 0);
  return monic.map((_, index) => {
    const central = symmetric && 2 * index + 1 === n;
    let x = DoubleDouble.of(central ? 0 : roughZero(monic, index, bound));
    for (let step = 0; step < 2; step++) x = x.plus(-examine(monic, roots, x).correction);
    const { share } = examine(monic, roots, x);
    return { zero: x.toNumber(), christoffel: share.mul(family.mass).toNumber() };
  });
}

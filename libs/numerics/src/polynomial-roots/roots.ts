import { bitLength, Complex, Rational } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { type Entry, overflowFailure } from '../matrices/entries';
import { ExactWork, overCommonDenominator, widestBits } from '../matrices/integers';
import { aberthRoots, NOISE_BITS } from './aberth';
import { type Monic, squareFreeFactors } from './square-free';

const MAX_DEGREE = 200;

/** A distinct root, to at least 25 digits of its modulus. A real one has `im` exactly 0. */
export interface PreciseRoot {
  re: Rational;
  im: Rational;
  /** The root is rational, and `re` is that very number. */
  exact: boolean;
  multiplicity: number;
}

type SimpleRoot = Omit<PreciseRoot, 'multiplicity'>;

function simpleRoots(p: Monic, scale: bigint, leastPlaces: number, work: ExactWork): SimpleRoot[] {
  const rational = (k: bigint): SimpleRoot => ({
    re: Rational.of(k, scale),
    im: Rational.ZERO,
    exact: true,
  });
  if (p.length === 1) return [];
  if (p.length === 2) return [rational(-p[0])];
  if (p[0] === 0n) return [rational(0n), ...simpleRoots(p.slice(1), scale, leastPlaces, work)];

  const { points, places } = aberthRoots(p, leastPlaces, work);
  const unit = 1n << BigInt(places);
  // A root lies within the degree times Newton's step.
  const negligible = (x: bigint): boolean => bitLength(x) <= NOISE_BITS + 10;
  const part = (x: bigint): Rational => Rational.of(negligible(x) ? 0n : x, unit * scale);
  return points.flatMap(({ re, im }) => {
    if (!negligible(im)) {
      // Mirroring the upper root makes the two exact conjugates.
      return im < 0n ? [] : [-im, im].map((y) => ({ re: part(re), im: part(y), exact: false }));
    }
    // The rational roots of a monic integer polynomial are integers.
    const k = (re + unit / 2n) >> BigInt(places);
    const near = negligible(re - k * unit);
    if (near && p.reduceRight((sum, c) => sum * k + c) === 0n) return rational(k);
    return { re: part(re), im: Rational.ZERO, exact: false };
  });
}

export function roundedRoot({ re, im }: PreciseRoot): Complex {
  const z = new Complex(re.toNumber(), im.toNumber());
  if (Number.isFinite(z.re) && Number.isFinite(z.im)) return z;
  throw overflowFailure();
}

/** The roots of p divided by `scale`, ascending by real and then by imaginary part. */
export function monicRoots(
  p: Monic,
  scale: bigint,
  work: ExactWork,
  leastPlaces: number = 32,
): PreciseRoot[] {
  work.charge(p.length ** 2, widestBits(p), 512);
  const roots = squareFreeFactors(p).flatMap((factor, k) =>
    simpleRoots(factor, scale, leastPlaces, work).map((root) => ({ ...root, multiplicity: k + 1 })),
  );
  // Equal real parts of different roots agree as doubles, but not in their last bits.
  const byRealPart = (a: PreciseRoot, b: PreciseRoot): number =>
    a.im.isZero() && b.im.isZero() ? a.re.compare(b.re) : a.re.toNumber() - b.re.toNumber();
  return roots.sort((a, b) => byRealPart(a, b) || a.im.compare(b.im));
}

/** A fraction where the root is one, else the nearest real or complex double. */
export function rootValue(root: PreciseRoot): Entry | Complex {
  if (root.exact) return root.re;
  return root.im.isZero() ? roundedRoot(root).re : roundedRoot(root);
}

export function withMultiplicity<T extends { multiplicity: number }>(roots: readonly T[]): T[] {
  return roots.flatMap((root) => new Array<T>(root.multiplicity).fill(root));
}

/** Every root of c0 + c1 x + ..., as often as its multiplicity, which is found exactly. */
export function polynomialRoots(coefficients: readonly Entry[]): (Entry | Complex)[] {
  const { integers } = overCommonDenominator(coefficients);
  const degree = integers.findLastIndex((c) => c !== 0n);
  if (degree < 0) throw new NumericalFailure('bad-argument', 'Every number is a root of 0.');
  if (degree > MAX_DEGREE) {
    throw new NumericalFailure('out-of-budget', `The degree may be at most ${MAX_DEGREE}.`);
  }
  // In y = lead x the polynomial is monic.
  const lead = integers[degree];
  const work = new ExactWork('Finding the roots');
  work.charge(degree, degree * bitLength(lead));
  const monic = integers.slice(0, degree).map((c, k) => c * lead ** BigInt(degree - 1 - k));
  return withMultiplicity(monicRoots([...monic, 1n], lead, work)).map(rootValue);
}

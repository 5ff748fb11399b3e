// Compares two affine sets. The free unknowns of a solution fix all the others, so each is checked
// by its own error, which an ill-conditioned system cannot hide as it can a residual.
import { exactRank, numericalRank, Rational } from '@cotes/numerics';
import type { Tolerance } from '@cotes/problems';
import { numeric, Target } from '../accuracy';
import type { AffineSet, TypedSet } from './read';

export type SetFault = 'not-a-solution' | 'wrong-direction' | 'misses-solutions';

/** No tolerance lets a direction be off by more than this share of its length. */
const MAX_TILT = 0.05;
/** Far out along a direction, a relative tolerance would forgive any point. */
const MAX_REACH = 100;

function largest(vector: Rational[]): number {
  return Math.max(...vector.map((x) => Math.abs(x.toNumber())));
}

export class SetComparison {
  /** In each direction of the key, the free unknown is the last that is not zero, and is 1. */
  private readonly free: number[];

  constructor(
    private readonly key: AffineSet | null,
    private readonly tolerance: Tolerance,
  ) {
    this.free = key?.directions.map((d) => d.findLastIndex((x) => !x.isZero())) ?? [];
  }

  faultOf(answer: TypedSet): SetFault | undefined {
    const { key, free } = this;
    if (!answer) return key ? 'misses-solutions' : undefined;
    if (!key) return 'not-a-solution';
    const reach = MAX_REACH * Math.max(1, largest(key.particular));
    const point = this.completed(key, key.particular, answer.particular);
    if (!this.isNear(key, answer.particular, point, answer.isExact, reach)) return 'not-a-solution';

    const origin = key.particular.map(() => Rational.ZERO);
    const directions = answer.directions.filter((d) => d.some((x) => !x.isZero()));
    let tilt = 0;
    for (const given of directions) {
      const wanted = this.completed(key, origin, given);
      const error = largest(given.map((x, j) => x.sub(wanted[j]))) / largest(given);
      if (!(error <= MAX_TILT) || !this.isNear(key, given, wanted, answer.isExact, Infinity))
        return 'wrong-direction';
      tilt = Math.max(tilt, error, answer.isExact ? 0 : 1e-14);
    }
    if (free.length === 0) return undefined;
    if (directions.length < free.length) return 'misses-solutions';
    // Rounding must not make two copies of one direction count as two.
    const unit = (d: Rational[]): number[] => free.map((j) => d[j].toNumber() / largest(d));
    const rank =
      tilt === 0
        ? exactRank(directions)
        : numericalRank(directions.map(unit), Math.min(4 * tilt, MAX_TILT));
    return rank < free.length ? 'misses-solutions' : undefined;
  }

  /** The vector of the key's set, from `start`, that has the free unknowns of `given`. */
  private completed({ directions }: AffineSet, start: Rational[], given: Rational[]): Rational[] {
    return start.map((x, j) =>
      directions.reduce((sum, d, k) => sum.add(d[j].mul(given[this.free[k]])), x),
    );
  }

  private isNear(
    { directions }: AffineSet,
    given: Rational[],
    wanted: Rational[],
    isExact: boolean,
    reach: number,
  ): boolean {
    const scale = Math.min(largest(wanted), reach);
    const allowance = (x: Rational): number => {
      const size = Math.min(Math.abs(x.toNumber()), reach);
      return new Target(numeric(size), this.tolerance, scale).allowance;
    };
    return given.every((x, j) => {
      if (x.equals(wanted[j])) return true;
      if (directions.length === 0) {
        const target = new Target(numeric(wanted[j]), this.tolerance, scale);
        return target.accepts(numeric(isExact ? x : x.toNumber()));
      }
      const allowed = directions.reduce(
        (sum, d, k) => sum + Math.abs(d[j].toNumber()) * allowance(given[this.free[k]]),
        allowance(wanted[j]) + (isExact ? 0 : 1e-14 * scale),
      );
      return Math.abs(x.sub(wanted[j]).toNumber()) <= allowed * (1 + 1e-12);
    });
  }
}

// The numbers of a key, whatever its shape, in one flat list by rows, each with its tolerance.
import type { Scalar, Value } from '@cotes/expression';
import type { Tolerance } from '@cotes/problems';
import { distance, matchUp, numeric, scaleOf, Target, type Numeric } from '../accuracy';
import type { PartDetails } from '../parts/part-type';
import type { TypedNumber } from '../reading';

export type Layout = Pick<PartDetails, 'shape' | 'rowLengths' | 'ordered'>;

/** Undefined for a number or a vector. */
export function rowLengthsOf({ shape, rowLengths }: Layout): number[] | undefined {
  return shape?.length === 2 ? new Array<number>(shape[0]).fill(shape[1]) : rowLengths;
}

export function inRows<T>(entries: readonly T[], lengths: readonly number[]): T[][] {
  let end = 0;
  return lengths.map((length) => entries.slice(end, (end += length)));
}

export function entriesToValue(entries: TypedNumber[], layout: Layout): Value {
  const values = entries.map(({ value }) => value);
  const lengths = rowLengthsOf(layout);
  if (lengths) return inRows(values, lengths);
  return layout.shape ? values : values[0];
}

/** Fewer digits than this agree with too many numbers to be evidence of anything. */
const TELLING_DIGITS = 3;

export class Expected {
  readonly keys: Numeric[];
  readonly targets: Target[];
  /** The largest modulus. */
  readonly scale: number;

  constructor(
    values: Scalar[],
    readonly layout: Layout,
    readonly tolerance: Tolerance,
  ) {
    this.keys = values.map(numeric);
    this.scale = scaleOf(this.keys);
    this.targets = this.keys.map((key) => new Target(key, tolerance, this.scale));
  }

  /** The place of each entry, counted from 1. */
  get places(): number[][] {
    const lengths = rowLengthsOf(this.layout);
    if (!lengths) return this.keys.map((_, i) => [i + 1]);
    return lengths.flatMap((length, i) => Array.from({ length }, (_, j) => [i + 1, j + 1]));
  }

  accepts(typed: readonly Numeric[], ordered = this.layout.ordered): boolean {
    return this.holds(typed, ordered, (i, k) => this.targets[k].accepts(typed[i]));
  }

  /** Whether each entry is right, or is the key rounded or cut off where its digits end. */
  resembles(typed: readonly TypedNumber[]): boolean {
    return this.holds(typed, this.layout.ordered, (i, k) => {
      if (this.targets[k].accepts(typed[i])) return true;
      const { digits, re } = typed[i];
      if (!digits || digits.significant < TELLING_DIGITS) return false;
      const units = distance(typed[i], this.keys[k]) / 10 ** digits.lastPlace;
      return units <= 0.5 + 1e-9 || (units < 1 - 1e-9 && Math.abs(re) < Math.abs(this.keys[k].re));
    });
  }

  /** The target that each entry answers: its own, or where order is free its match or the nearest left. */
  align(typed: readonly Numeric[]): Target[] {
    if (this.layout.ordered !== false) return this.targets;
    const matches = matchUp(typed.length, (i, k) => this.targets[k].accepts(typed[i]));
    const left = this.targets.filter((_, k) => !matches.includes(k));
    return matches.map((k, i) => {
      if (k >= 0) return this.targets[k];
      left.sort((a, b) => distance(typed[i], b.key) - distance(typed[i], a.key));
      return left.pop()!;
    });
  }

  private holds(
    typed: readonly Numeric[],
    ordered: boolean | undefined,
    fits: (entry: number, key: number) => boolean,
  ): boolean {
    if (typed.length !== this.keys.length) return false;
    if (typed.every((_, i) => fits(i, i))) return true;
    return ordered === false && !matchUp(typed.length, fits).includes(-1);
  }
}

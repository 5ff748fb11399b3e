// A typed factor. The entries that the matrix determines are judged like any key. Only those that
// are free become intervals, as wide as the stated accuracy, for the tests in ./products.ts.
import { buildMatrix, mapMatrix, Rational, transpose } from '@cotes/numerics';
import type { Tolerance } from '@cotes/problems';
import { NOISE, numeric, Target, type Numeric } from '../accuracy';
import type { Defect } from './defects';

/** What every valid factor has at each place; undefined where they differ. */
export type Pattern = (Numeric | undefined)[][];

/** The true entry is within `radius` of `middle`. */
export interface Enclosure {
  middle: Rational;
  size: number;
  radius: number;
}

/** A factor in a product. An undefined entry is unknown, as in a factor that was left out. */
export interface Operand {
  entries: (Enclosure | undefined)[][];
  /** The size of the key's entries, and the error allowed in one of that size. */
  scale: number;
  radius: number;
}

export const ZERO = numeric(Rational.ZERO);
export const ONE = numeric(Rational.ONE);

function enclose(x: Numeric, radius: number): Enclosure {
  const size = Math.abs(x.re);
  return { middle: x.exactRe, size, radius: radius + (x.isExact ? 0 : NOISE * size) };
}

export function transposed(operand: Operand): Operand {
  return { ...operand, entries: transpose(operand.entries) };
}

/** The place of one factor in a factorisation, with the student's entries if there are any. */
export class Factor {
  constructor(
    readonly shape: number[],
    private readonly tolerance: Tolerance,
    /** Of the key: the student's own entries must not set the scale of what counts as zero. */
    private readonly scale: number,
    readonly typed?: Numeric[][],
  ) {}

  pattern(entry: (i: number, j: number) => Numeric | undefined): Pattern {
    return buildMatrix(this.shape[0], this.shape[1], entry);
  }

  /** True also where there is nothing to compare. */
  has(i: number, j: number, wanted: Numeric | undefined): boolean {
    if (!this.typed) return true;
    const entry = this.typed[i][j];
    if (!wanted) return entry.im === 0 && Number.isFinite(entry.re);
    return new Target(wanted, this.tolerance, this.scale).accepts(entry);
  }

  lacks(property: Defect['property'], pattern: Pattern): Defect | undefined {
    const entries = pattern.flatMap((row, i) =>
      row.flatMap((wanted, j) => (this.has(i, j, wanted) ? [] : [[i + 1, j + 1]])),
    );
    return entries.length > 0 ? { property, entries } : undefined;
  }

  notTriangular(side: 'lower' | 'upper'): Defect | undefined {
    const zeros = this.pattern((i, j) => ((side === 'lower' ? j > i : j < i) ? ZERO : undefined));
    return this.lacks(`${side}-triangular`, zeros);
  }

  notUnit(): Defect | undefined {
    return this.lacks(
      'unit-diagonal',
      this.pattern((i, j) => (i === j ? ONE : undefined)),
    );
  }

  /** For a factor that has the pattern: its determined entries are replaced by their true values. */
  operand(pattern: Pattern): Operand {
    const { typed, tolerance, scale } = this;
    const radius = typed ? new Target(numeric(scale), tolerance).allowance : 0;
    // Software prints a zero as 1e-17, which no relative accuracy of that number would cover.
    const floor = Math.min(radius, NOISE * scale);
    const free =
      typed && mapMatrix(typed, (x) => enclose(x, floor + new Target(x, tolerance).allowance));
    const entries = pattern.map((row, i) =>
      row.map((known, j) => (known ? enclose(known, 0) : free?.[i][j])),
    );
    return { entries, scale, radius: Math.max(radius, NOISE * scale) };
  }
}

import { bitLength, Rational } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { type Entry, exactEntry } from './entries';
import { buildMatrix, type Matrix } from './shape';

/** In products of 64-bit words: a second or two. */
const MAX_WORK = 6e8;
/** What allocating a big integer costs, in the same unit. */
const OVERHEAD = 40;

let meter: ((work: number) => void) | undefined;

/** Runs a task and reports its exact arithmetic as it goes, so that a caller can budget for it. */
export function meterExactWork<T>(report: (work: number) => void, task: () => T): T {
  const outer = meter;
  meter = report;
  try {
    return task();
  } finally {
    meter = outer;
  }
}

/** Counts the cost of exact arithmetic, which depends on the digits as much as on the size. */
export class ExactWork {
  private spent = 0;

  constructor(private readonly task: string) {}

  /** Pays for products of integers with these numbers of binary digits. */
  charge(products: number, bits: number, otherBits: number = bits): void {
    const work = products * (OVERHEAD + (bits / 64 + 1) * (otherBits / 64 + 1));
    this.spent += work;
    if (this.spent > MAX_WORK) {
      const message = `${this.task} takes too much work at this size and with these digits.`;
      throw new NumericalFailure('out-of-budget', message);
    }
    meter?.(work);
  }

  /** Pays for bringing fractions to lowest terms: Euclid takes a step for every two bits or so. */
  chargeReductions(fractions: number, bits: number): void {
    this.charge((fractions * bits) / 2, bits, 64);
  }
}

/** Writes numbers as integers over their least common denominator. */
export function overCommonDenominator(entries: readonly Entry[]): {
  integers: bigint[];
  denominator: bigint;
} {
  const values = entries.map(exactEntry);
  const work = new ExactWork('Finding a common denominator');
  let denominator = 1n;
  for (const value of values) {
    if (denominator % value.denominator === 0n) continue;
    denominator *= Rational.of(denominator, value.denominator).denominator;
    work.charge(values.length, bitLength(denominator), bitLength(value.denominator));
  }
  const integers = values.map((value) => value.numerator * (denominator / value.denominator));
  return { integers, denominator };
}

/** A = rows / denominator. */
export interface IntegerMatrix {
  rows: bigint[][];
  denominator: bigint;
}

export function integerMatrix(A: Matrix<Entry>): IntegerMatrix {
  const n = A[0].length;
  const { integers, denominator } = overCommonDenominator(A.flat());
  return { rows: buildMatrix(A.length, n, (i, j) => integers[i * n + j]), denominator };
}

export function magnitude(x: bigint): bigint {
  return x < 0n ? -x : x;
}

/** The binary digits of the largest in size. */
export function widestBits(integers: readonly bigint[]): number {
  return bitLength(integers.reduce((bits, x) => bits | magnitude(x), 0n));
}

/** Over the entries of x; y may be longer. */
export function integerDot(x: readonly bigint[], y: readonly bigint[]): bigint {
  let sum = 0n;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** The floor of the root, by Newton's method from above. */
function integerRoot(n: bigint): bigint {
  if (n === 0n) return n;
  let root = 1n << BigInt(Math.ceil(bitLength(n) / 2));
  for (let next = (root + n / root) >> 1n; next < root; next = (root + n / root) >> 1n) root = next;
  return root;
}

/** √x for x ≥ 0: a fraction if it is one, else the nearest double. */
export function exactSquareRoot({ numerator, denominator }: Rational): Entry {
  const [p, q] = [integerRoot(numerator), integerRoot(denominator)];
  if (p * p === numerator && q * q === denominator) return Rational.of(p, q);
  const shift = BigInt(Math.max(0, 100 + bitLength(q) - bitLength(p)));
  return Rational.of(
    integerRoot((numerator << (2n * shift)) / denominator),
    1n << shift,
  ).toNumber();
}

/** factor √x, with one rounding at most. */
export function timesSquareRoot(factor: Rational, x: Rational): Entry {
  const size = exactSquareRoot(factor.pow(2).mul(x));
  if (factor.numerator >= 0n) return size;
  return typeof size === 'number' ? -size : size.neg();
}

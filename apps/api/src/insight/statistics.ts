// docs/gradebook.md defines each of these.
import type { Distribution } from '@cotes/contracts';

/** Scores are doubles, so 0.1 + 0.2 must count as 0.3 at the edge of a bin or of full marks. */
export const SLACK = 1e-9;
const BINS = 10;
/** With fewer students a correlation is noise. */
const FEWEST_TO_CORRELATE = 5;

export function meanOf(values: readonly number[]): number | null {
  return values.length > 0 ? values.reduce((sum, value) => sum + value, 0) / values.length : null;
}

function centred(values: readonly number[]): number[] {
  const mean = meanOf(values) ?? 0;
  return values.map((value) => value - mean);
}

function dot(xs: number[], ys: number[]): number {
  return xs.reduce((sum, x, i) => sum + x * ys[i], 0);
}

/** Counts values by bin. Whatever lies beyond the last bin goes into it. */
export function tally(places: number[], bins: number): number[] {
  const counts = new Array<number>(bins).fill(0);
  for (const place of places) counts[Math.min(place, bins - 1)]++;
  return counts;
}

export function distributionOf(scores: readonly number[], maxPoints: number): Distribution {
  const count = scores.length;
  const sorted = Float64Array.from(scores).sort();
  const deviations = centred(scores);
  const binOf = (score: number): number =>
    maxPoints > 0 ? Math.floor((BINS * score) / maxPoints + SLACK) : 0;
  return {
    count,
    mean: meanOf(scores),
    median: count > 0 ? (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2 : null,
    deviation: count > 1 ? Math.sqrt(dot(deviations, deviations) / (count - 1)) : null,
    bins: tally(scores.map(binOf), BINS),
  };
}

export interface Correlation {
  /** Pearson's r, or null with too few pairs or where either side does not vary. */
  value: number | null;
  pairs: number;
}

function correlationOf(xs: number[], ys: number[]): Correlation {
  const [dx, dy] = [centred(xs), centred(ys)];
  const [sx, sy] = [Math.sqrt(dot(dx, dx)), Math.sqrt(dot(dy, dy))];
  const isDefined = xs.length >= FEWEST_TO_CORRELATE && Math.min(sx, sy) > SLACK;
  const value = isDefined ? Math.max(-1, Math.min(1, dot(dx, dy) / (sx * sy))) : null;
  return { value, pairs: xs.length };
}

/** The share of a part's points that each of its students earned at first. */
export interface Item {
  students: readonly string[];
  firstShares: readonly number[];
}

/** For each item, how its shares go with the same students' mean share on the other items. */
export function discriminationsOf(items: readonly Item[]): Correlation[] {
  const totals = new Map<string, { sum: number; count: number }>();
  const totalsByItem = items.map(({ students, firstShares }) =>
    students.map((student, i) => {
      const total = totals.get(student) ?? { sum: 0, count: 0 };
      totals.set(student, total);
      total.sum += firstShares[i];
      total.count++;
      return total;
    }),
  );
  return items.map(({ firstShares }, item) => {
    const [own, rest]: number[][] = [[], []];
    for (const [i, { sum, count }] of totalsByItem[item].entries()) {
      if (count === 1) continue;
      own.push(firstShares[i]);
      rest.push((sum - firstShares[i]) / (count - 1));
    }
    return correlationOf(own, rest);
  });
}

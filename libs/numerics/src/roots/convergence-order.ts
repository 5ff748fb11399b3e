/** The order p in e_(n+1) ≈ C e_n^p that a sequence shows: log(e_(n+1)/e_n) / log(e_n/e_(n−1)). */
import { NumericalFailure } from '../failure';

/** An error within this many roundings of the iterate says nothing about the method. */
const NOISE = 100 * Number.EPSILON;

/**
 * One estimate for each three errors in a row, as long as they stand clear of rounding. Without
 * the limit, the moves between iterates stand in for the errors.
 */
export function convergenceOrders(iterates: readonly number[], limit?: number): number[] {
  const all =
    limit === undefined
      ? iterates.slice(1).map((x, n) => Math.abs(x - iterates[n]))
      : iterates.map((x) => Math.abs(x - limit));
  const end = all.findIndex((error, n) => error <= NOISE * Math.abs(iterates[n]));
  const logs = (end < 0 ? all : all.slice(0, end)).map(Math.log);
  const orders = logs.slice(2).map((last, n) => (last - logs[n + 1]) / (logs[n + 1] - logs[n]));
  if (orders.length > 0 && orders.every(Number.isFinite)) return orders;
  throw new NumericalFailure(
    'bad-argument',
    'An order needs three errors in a row that differ and stand clear of rounding.',
  );
}

import type { Database } from './database';
import type { QueueName } from './queues';

/** The buckets' upper ends, in seconds. */
export const TIMING_BOUNDS = [
  0.005,
  0.01,
  0.025,
  0.05,
  0.1,
  0.25,
  0.5,
  1,
  2.5,
  5,
  10,
  30,
  60,
  300,
  Infinity,
];
export type Measure = 'wait' | 'grading';

const FLUSH_MS = 1000;

interface Bucket {
  measure: Measure;
  queue: QueueName;
  /** As text, since JSON has no infinity. */
  bound: string;
  count: number;
  seconds: number;
}

/**
 * A worker's share of the histograms. It is added to PostgreSQL once a second, so that every API
 * process reports the same totals, and they do not fall when a worker leaves.
 */
export class Timings {
  private readonly buckets = new Map<string, Bucket>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly database: Database) {}

  record(measure: Measure, queue: QueueName, seconds: number): void {
    const bound = String(TIMING_BOUNDS.find((end) => seconds <= end));
    // Another machine's clock may be ahead.
    this.add({ measure, queue, bound, count: 1, seconds: Math.max(seconds, 0) });
  }

  async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const buckets = [...this.buckets.values()];
    this.buckets.clear();
    if (buckets.length === 0) return;
    // In one order, so that two workers cannot deadlock.
    await this.database.rows`
      INSERT INTO timings AS old
      SELECT * FROM json_populate_recordset(NULL::timings, ${JSON.stringify(buckets)}) ORDER BY 1, 2, 3
      ON CONFLICT (measure, queue, bound)
      DO UPDATE SET count = old.count + excluded.count, seconds = old.seconds + excluded.seconds`.catch(
      () => buckets.forEach((bucket) => this.add(bucket)),
    );
  }

  private add(more: Bucket): void {
    const key = `${more.measure} ${more.queue} ${more.bound}`;
    const { count = 0, seconds = 0 } = this.buckets.get(key) ?? {};
    this.buckets.set(key, { ...more, count: count + more.count, seconds: seconds + more.seconds });
    this.timer ??= setTimeout(() => void this.flush(), FLUSH_MS).unref();
  }
}

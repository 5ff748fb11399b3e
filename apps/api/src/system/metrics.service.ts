import { programLanguageSchema } from '@cotes/contracts';
import { Database, type Measure, TIMING_BOUNDS } from '@cotes/storage';
import { Injectable } from '@nestjs/common';

const QUEUES = ['typed', ...programLanguageSchema.options];

const GAUGES = {
  depth: 'Submissions that wait for a worker.',
  running: 'Submissions that are being graded.',
  failed: 'Submissions that could not be graded, until staff retry them.',
  oldest_seconds: 'The age of the oldest submission that waits or runs.',
  workers: 'Live workers that take the queue.',
};
const HISTOGRAMS: Record<Measure, [name: string, help: string]> = {
  wait: ['cotes_queue_wait_seconds', 'From receiving a submission to the first start on it.'],
  grading: ['cotes_grading_seconds', 'From starting on a submission to storing its grading.'],
};

type Gauges = Record<keyof typeof GAUGES, number> & { queue: string };
interface Bucket {
  measure: Measure;
  queue: string;
  bound: number;
  count: number;
  seconds: number;
}

function heading(name: string, type: string, help: string): string[] {
  return [`# HELP ${name} ${help}`, `# TYPE ${name} ${type}`];
}

function histogram(name: string, queue: string, buckets: Bucket[]): string[] {
  const total = (field: 'count' | 'seconds', upTo = Infinity): number =>
    buckets.reduce((sum, bucket) => sum + (bucket.bound <= upTo ? bucket[field] : 0), 0);
  return [
    ...TIMING_BOUNDS.map((bound) => {
      const end = bound === Infinity ? '+Inf' : bound;
      return `${name}_bucket{queue="${queue}",le="${end}"} ${total('count', bound)}`;
    }),
    `${name}_sum{queue="${queue}"} ${total('seconds')}`,
    `${name}_count{queue="${queue}"} ${total('count')}`,
  ];
}

/** Prometheus's text format. All of it comes from PostgreSQL, and covers the whole installation. */
@Injectable()
export class MetricsService {
  constructor(private readonly database: Database) {}

  async read(): Promise<string> {
    return [...(await this.gauges()), ...(await this.histograms()), ''].join('\n');
  }

  private async gauges(): Promise<string[]> {
    const rows = await this.database.rows<Gauges>`
      SELECT name AS queue, count(*) FILTER (WHERE status = 'queued')::int AS depth,
        count(*) FILTER (WHERE status = 'running')::int AS running,
        count(*) FILTER (WHERE status = 'failed')::int AS failed,
        greatest(date_part('epoch', now() - min("receivedAt") FILTER (WHERE status <> 'failed')), 0) AS oldest_seconds,
        (SELECT count(*)::int FROM workers WHERE name = ANY (queues) AND "expiresAt" > now()) AS workers
      FROM unnest(${QUEUES}::text[]) name
      LEFT JOIN submissions ON queue = name AND status IN ('queued', 'running', 'failed')
      GROUP BY name ORDER BY name`;
    return Object.entries(GAUGES).flatMap(([gauge, help]) => [
      ...heading(`cotes_queue_${gauge}`, 'gauge', help),
      ...rows.map(
        (row) => `cotes_queue_${gauge}{queue="${row.queue}"} ${row[gauge as keyof Gauges]}`,
      ),
    ]);
  }

  private async histograms(): Promise<string[]> {
    const buckets = await this.database.rows<Bucket>`
      SELECT measure, queue, bound, count::float8, seconds FROM timings ORDER BY bound`;
    return Object.entries(HISTOGRAMS).flatMap(([measure, [name, help]]) => [
      ...heading(name, 'histogram', help),
      ...QUEUES.flatMap((queue) => {
        const own = buckets.filter((each) => each.measure === measure && each.queue === queue);
        return histogram(name, queue, own);
      }),
    ]);
  }
}

import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database, Queues } from '@cotes/storage';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Settings } from '../settings';

const SUBMISSIONS_AT_ONCE = 2000;
/** A worker counts as gone once it has missed this many sweeps. */
const MISSED_SWEEPS = 6;

/** Makes the queue agree with PostgreSQL, says that this worker lives, and clears expired rows. */
@Injectable()
export class SweeperService implements OnApplicationBootstrap, OnModuleDestroy {
  readonly workerId = randomUUID();
  private readonly stopping = new AbortController();
  private running?: Promise<void>;

  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
    private readonly settings: Settings,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    await this.announce();
    this.running = this.run();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.running;
    // If the database is down, the row expires by itself.
    await this.database.rows`DELETE FROM workers WHERE id = ${this.workerId}`.catch(
      () => undefined,
    );
  }

  private async run(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      try {
        await this.signalOverdue();
        await this.announce();
        await this.clearExpired();
      } catch (error) {
        this.settings.log.warn({ cause: String(error) }, 'a sweep failed');
      }
      await sleep(1000 * this.settings.sweepSeconds, undefined, { signal }).catch(() => undefined);
    }
  }

  private async signalOverdue(): Promise<void> {
    for (const queue of this.settings.queueNames) {
      const overdue = await this.database.rows<{ id: string }>`
        UPDATE submissions SET "signalledAt" = now() WHERE id = ANY (ARRAY(
          SELECT id FROM submissions
          WHERE status IN ('queued', 'running') AND queue = ${queue}
            AND "signalledAt" < now() - make_interval(secs => ${this.settings.sweepSeconds})
          ORDER BY "signalledAt" LIMIT ${SUBMISSIONS_AT_ONCE} FOR NO KEY UPDATE SKIP LOCKED))
        RETURNING id`;
      const ids = overdue.map(({ id }) => id);
      if (ids.length > 0) void this.queues.signal(queue, ids);
    }
  }

  private async announce(): Promise<void> {
    const { queueNames, sweepSeconds } = this.settings;
    await this.database.rows`
      INSERT INTO workers (id, queues, "expiresAt")
      VALUES (${this.workerId}, ${queueNames}, now() + make_interval(secs => ${MISSED_SWEEPS * sweepSeconds}))
      ON CONFLICT (id) DO UPDATE SET "expiresAt" = excluded."expiresAt"`;
  }

  private async clearExpired(): Promise<void> {
    await this.database.rows`
      WITH sessions AS (DELETE FROM credentials WHERE kind = 'session' AND "expiresAt" < now()),
        links AS (DELETE FROM one_time_links WHERE "expiresAt" < now()),
        counters AS (DELETE FROM throttles WHERE "resetsAt" < now())
      DELETE FROM workers WHERE "expiresAt" < now()`;
  }
}

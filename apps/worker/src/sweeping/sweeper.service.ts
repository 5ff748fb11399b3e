import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database, type Job, Queues } from '@cotes/storage';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { SelfTestService } from '../programs/self-test.service';
import { Settings } from '../settings';

const SUBMISSIONS_AT_ONCE = 2000;
/** A worker counts as gone once it has missed this many sweeps. */
const MISSED_SWEEPS = 6;
/** For this many sweeps more, an hour by default, its languages stay on offer and their programs wait. */
const GRACE_SWEEPS = 720;

/** Makes the queue agree with PostgreSQL, says that this worker lives, and clears expired rows. */
@Injectable()
export class SweeperService implements OnApplicationBootstrap, OnModuleDestroy {
  readonly workerId = randomUUID();
  private readonly stopping = new AbortController();
  private sweeps = 0;
  private running?: Promise<void>;

  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
    private readonly settings: Settings,
    private readonly selfTest: SelfTestService,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    // If this is missed, the next sweep says it.
    this.selfTest.onChange = () => void this.announce().catch(() => undefined);
    await this.announce();
    this.running = this.run();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.running;
    // If the database is down, the row expires by itself.
    await this.database
      .rows`UPDATE workers SET "expiresAt" = now() WHERE id = ${this.workerId}`.catch(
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
        // After an outage of them all, the other workers get their time to come back.
        if (++this.sweeps > GRACE_SWEEPS) await this.forgetWorkers();
      } catch (error) {
        this.settings.log.warn({ cause: String(error) }, 'a sweep failed');
      }
      await sleep(1000 * this.settings.sweepSeconds, undefined, { signal }).catch(() => undefined);
    }
  }

  private async signalOverdue(): Promise<void> {
    for (const queue of this.selfTest.ready) {
      const overdue = await this.database.rows<Job>`
        WITH overdue AS (UPDATE submissions SET "signalledAt" = now() WHERE id = ANY (ARRAY(
          SELECT id FROM submissions
          WHERE status IN ('queued', 'running') AND queue = ${queue}
            AND "signalledAt" < now() - make_interval(secs => ${this.settings.sweepSeconds})
          ORDER BY "signalledAt" LIMIT ${SUBMISSIONS_AT_ONCE} FOR NO KEY UPDATE SKIP LOCKED))
          RETURNING id, "standingId", "receivedAt")
        SELECT overdue.id, row_number() OVER (PARTITION BY "userId" ORDER BY "receivedAt")::int - 1 AS backlog
        FROM overdue JOIN standings ON standings.id = "standingId" ORDER BY "receivedAt"`;
      if (overdue.length > 0) void this.queues.signal(queue, overdue);
    }
  }

  private async announce(): Promise<void> {
    const { sweepSeconds } = this.settings;
    await this.database.rows`
      INSERT INTO workers (id, queues, "expiresAt")
      VALUES (${this.workerId}, ${this.selfTest.offered}, now() + make_interval(secs => ${MISSED_SWEEPS * sweepSeconds}))
      ON CONFLICT (id) DO UPDATE SET queues = excluded.queues, "expiresAt" = excluded."expiresAt"`;
  }

  private async clearExpired(): Promise<void> {
    await this.database.rows`
      WITH sessions AS (DELETE FROM credentials WHERE kind = 'session' AND "expiresAt" < now()),
        links AS (DELETE FROM one_time_links WHERE "expiresAt" < now()),
        counters AS (DELETE FROM throttles WHERE "resetsAt" < now())
      DELETE FROM example_runs WHERE "createdAt" < now() - interval '10 minutes'`;
  }

  /** A program that no worker will take fails, which gives its attempt back and tells the staff. */
  private async forgetWorkers(): Promise<void> {
    const grace = GRACE_SWEEPS * this.settings.sweepSeconds;
    await this.database.rows`
      DELETE FROM workers WHERE "expiresAt" < now() - make_interval(secs => ${grace})`;
    await this.database.rows`
      UPDATE submissions SET status = 'failed', failure = 'No worker takes ' || queue || '.'
      WHERE status IN ('queued', 'running') AND queue <> ALL (ARRAY(SELECT unnest(queues) FROM workers))
        AND "signalledAt" < now() - make_interval(secs => ${grace})`;
  }
}

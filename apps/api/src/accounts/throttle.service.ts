import { Refusal } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';

export interface Limit {
  count: number;
  seconds: number;
}

/** Counts in PostgreSQL, so that a limit holds across API processes. */
@Injectable()
export class ThrottleService {
  constructor(private readonly database: Database) {}

  /** Counts one try, and refuses with 429 once the window holds too many. */
  async spend(key: string, { count, seconds }: Limit): Promise<void> {
    const [{ spent, retryAfter }] = await this.database.rows<{ spent: number; retryAfter: number }>`
      INSERT INTO throttles AS old VALUES (${key}, 1, now() + make_interval(secs => ${seconds}))
      ON CONFLICT (key) DO UPDATE SET
        count = CASE WHEN old."resetsAt" > now() THEN old.count + 1 ELSE 1 END,
        "resetsAt" = CASE WHEN old."resetsAt" > now() THEN old."resetsAt" ELSE excluded."resetsAt" END
      RETURNING count AS spent, ceil(extract(epoch FROM "resetsAt" - now()))::int AS "retryAfter"`;
    if (spent <= count) return;
    const detail = `Too many tries. Try again in ${retryAfter} seconds.`;
    throw new Refusal(429, 'too-many-requests', detail, { retryAfter });
  }

  async forgive(keys: string[]): Promise<void> {
    await this.database.prisma.throttle.deleteMany({ where: { key: { in: keys } } });
  }
}

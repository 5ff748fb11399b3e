import { Refusal } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';

export interface Limit {
  count: number;
  seconds: number;
}

interface Window {
  spent: number;
  secondsLeft: number;
}

export function tooMany(cause: string, retryAfter: number): Refusal {
  const detail = `${cause} Try again in ${retryAfter} seconds.`;
  return new Refusal(429, 'too-many-requests', detail, { retryAfter });
}

/** Counts in PostgreSQL, so that a limit holds across API processes. */
@Injectable()
export class ThrottleService {
  constructor(private readonly database: Database) {}

  /** Counts one try, and refuses with 429 once the window holds too many. */
  async spend(key: string, { count, seconds }: Limit): Promise<void> {
    const { spent, secondsLeft } = await this.add(key, 1, seconds);
    if (spent > count) throw tooMany('Too many tries.', Math.ceil(secondsLeft));
  }

  /** Adds to the key's window, or opens one of this length. */
  async add(key: string, count: number, seconds: number): Promise<Window> {
    const [window] = await this.database.rows<Window>`
      INSERT INTO throttles AS old VALUES (${key}, ${count}, now() + make_interval(secs => ${seconds}))
      ON CONFLICT (key) DO UPDATE SET
        count = excluded.count + CASE WHEN old."resetsAt" > now() THEN old.count ELSE 0 END,
        "resetsAt" = CASE WHEN old."resetsAt" > now() THEN old."resetsAt" ELSE excluded."resetsAt" END
      RETURNING count AS spent, least(date_part('epoch', "resetsAt" - now()), ${seconds}) AS "secondsLeft"`;
    return window;
  }

  async forgive(keys: string[]): Promise<void> {
    await this.database.prisma.throttle.deleteMany({ where: { key: { in: keys } } });
  }
}

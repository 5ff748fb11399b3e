import { createHash } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import { Pool, type PoolConfig } from 'pg';
import { PrismaClient } from './generated/client';

export function connectionTo(url: string): PoolConfig {
  return { connectionString: url, connectionTimeoutMillis: 10_000, keepAlive: true };
}

const statements = new WeakMap<TemplateStringsArray, { name: string; text: string }>();

/** One pool of connections, used through Prisma or, on the busiest paths, as prepared SQL. */
export class Database {
  readonly pool: Pool;
  readonly prisma: PrismaClient;

  constructor(readonly url: string) {
    // Prisma's adapter reads and writes times as if the session were in UTC.
    const options = '-c timezone=UTC';
    this.pool = new Pool({ ...connectionTo(url), options, idleTimeoutMillis: 300_000 });
    // A lost connection also fails its query, which is where it is handled.
    this.pool.on('error', () => undefined);
    this.pool.on('connect', (client) => client.on('error', () => undefined));
    this.prisma = new PrismaClient({
      adapter: new PrismaPg(this.pool),
      transactionOptions: { maxWait: 10_000, timeout: 60_000 },
    });
  }

  /** A template tag. Values travel as parameters, and each connection parses the text once. */
  async rows<Row>(strings: TemplateStringsArray, ...values: unknown[]): Promise<Row[]> {
    let statement = statements.get(strings);
    if (!statement) {
      const text = strings.reduce((before, next, index) => `${before}$${index}${next}`);
      statement = { name: createHash('sha256').update(text).digest('base64url'), text };
      statements.set(strings, statement);
    }
    return (await this.pool.query({ ...statement, values })).rows as Row[];
  }

  async close(): Promise<void> {
    await this.prisma.$disconnect();
    await this.pool.end();
  }
}

/** Socket errors, PostgreSQL's connection, resource and shutdown classes, and Prisma's own. */
const OUTAGE_CODE =
  /^(E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|\w+UNREACH)|08...|53...|57P0.|P10(01|02|08|17)|P2024|P2037)$/;
const OUTAGE_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|not queryable|Unable to start a transaction|the database system is|terminating connection/;

/** Whether an error means that PostgreSQL cannot serve just now, and not that a query is wrong. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const code = 'code' in error ? String(error.code) : '';
  return OUTAGE_CODE.test(code) || OUTAGE_MESSAGE.test(error.message) || isOutage(error.cause);
}

// Prisma's own runner needs a native engine that is not on the package registry. This one keeps the
// same ledger, so the two can be used on one database.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Pool, PoolClient } from 'pg';
import { StartFailure } from './start-failure';

export interface Migration {
  name: string;
  sql: string;
}

interface Applied {
  name: string;
  checksum: string;
}

/** The advisory lock that Prisma's runner takes. */
const LOCK = 72707369;

export const LEDGER = '_prisma_migrations';
const CREATE_LEDGER = `CREATE TABLE IF NOT EXISTS ${LEDGER} (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0)`;

function migrationsFolder(from: string): string {
  const folder = join(from, 'prisma', 'migrations');
  return existsSync(folder) || dirname(from) === from ? folder : migrationsFolder(dirname(from));
}

export function shippedMigrations(): Migration[] {
  const folder = migrationsFolder(__dirname);
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => ({ name, sql: readFileSync(join(folder, name, 'migration.sql'), 'utf8') }));
}

/** Line endings are left out, since a checkout may convert them. */
function checksumOf({ sql }: Migration): string {
  return createHash('sha256').update(sql.replaceAll('\r\n', '\n')).digest('hex');
}

/** Held until it is given up or the connection closes. */
export async function lockSchema(client: PoolClient): Promise<void> {
  await client.query('SELECT pg_advisory_lock($1)', [LOCK]);
}

export async function unlockSchema(client: PoolClient): Promise<void> {
  await client.query('SELECT pg_advisory_unlock($1)', [LOCK]);
}

export async function appliedIn(client: PoolClient): Promise<Applied[]> {
  const ledger = await client.query('SELECT WHERE to_regclass($1) IS NOT NULL', [LEDGER]);
  if (!ledger.rowCount) return [];
  const { rows } = await client.query<Applied>(
    `SELECT migration_name AS name, checksum FROM ${LEDGER} WHERE finished_at IS NOT NULL ORDER BY 1`,
  );
  return rows;
}

/** The migrations that a database or a backup has run, which must all be known and unchanged. */
export function knownOf(
  applied: Applied[],
  migrations: Migration[],
  holder: 'database' | 'backup',
): Migration[] {
  return applied.map(({ name, checksum }) => {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new StartFailure(`The ${holder} is from a newer Cotes (migration ${name}). Upgrade.`);
    }
    if (checksumOf(known) !== checksum) {
      throw new StartFailure(
        `Migration ${name} has changed since this ${holder} ran it. Restore it, or use a new database.`,
      );
    }
    return known;
  });
}

/** The caller holds the schema's lock and a transaction. */
export async function apply(client: PoolClient, migration: Migration): Promise<void> {
  await client.query(CREATE_LEDGER);
  await client.query(migration.sql);
  await client.query(
    `INSERT INTO ${LEDGER} (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES (gen_random_uuid(), $1, $2, clock_timestamp(), 1)`,
    [checksumOf(migration), migration.name],
  );
}

/** Applies each pending migration in a transaction. Processes that start together take turns. */
export async function migrate(pool: Pool, migrations = shippedMigrations()): Promise<void> {
  const client = await pool.connect();
  try {
    await lockSchema(client);
    const applied = knownOf(await appliedIn(client), migrations, 'database');
    for (const migration of migrations.filter((each) => !applied.includes(each))) {
      await client.query('BEGIN');
      await apply(client, migration);
      await client.query('COMMIT');
    }
  } finally {
    // Closing the connection frees the lock and rolls back a migration that failed.
    client.release(true);
  }
}

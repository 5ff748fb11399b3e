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

/** The advisory lock that Prisma's runner takes. */
const LOCK = 72707369;

const LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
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

async function pendingOf(client: PoolClient, migrations: Migration[]): Promise<Migration[]> {
  const { rows } = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  );
  for (const { name, checksum } of rows) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new StartFailure(`The database is from a newer Cotes (migration ${name}). Upgrade.`);
    }
    if (checksumOf(known) !== checksum) {
      throw new StartFailure(
        `Migration ${name} has changed since this database ran it. Restore it, or use a new database.`,
      );
    }
  }
  return migrations.filter(({ name }) => !rows.some((row) => row.name === name));
}

/** Applies each pending migration in a transaction. Processes that start together take turns. */
export async function migrate(pool: Pool, migrations = shippedMigrations()): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query('SELECT pg_advisory_lock($1)', [LOCK]);
    await client.query(LEDGER);
    for (const migration of await pendingOf(client, migrations)) {
      await client.query('BEGIN');
      await client.query(migration.sql);
      await client.query(
        `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES (gen_random_uuid(), $1, $2, clock_timestamp(), 1)`,
        [checksumOf(migration), migration.name],
      );
      await client.query('COMMIT');
    }
  } finally {
    // Closing the connection frees the lock and rolls back a migration that failed.
    client.release(true);
  }
}

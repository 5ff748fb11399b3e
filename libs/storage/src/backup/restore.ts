import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { escapeIdentifier, type Pool, type PoolClient } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import {
  appliedIn,
  apply,
  knownOf,
  LEDGER,
  lockSchema,
  type Migration,
  shippedMigrations,
} from '../migrations';
import { StartFailure } from '../start-failure';
import { BackupReader, type Contents } from './format';
import { copyTarget, inSession, madeBy, namesOf, type Table, tablesIn, TRANSIENT } from './tables';

/** What a server leaves that was started and never used. With no user, any link is the set-up link. */
const DISPOSABLE = [LEDGER, 'one_time_links', ...TRANSIENT];

/** Reads the whole file, and refuses one that is damaged or that this version cannot restore. */
export async function verifyBackup(file: string, shipped = shippedMigrations()): Promise<Contents> {
  const reader = new BackupReader(file);
  const contents = await reader.contents();
  for (let left = contents.tables.length; left > 0; left--) {
    await finished(Readable.from(reader.section()).resume());
  }
  await reader.finish();
  knownOf(contents.migrations, shipped, 'backup');
  return contents;
}

async function refuseUnlessEmpty(client: PoolClient): Promise<void> {
  for (const { name } of await tablesIn(client)) {
    if (DISPOSABLE.includes(name)) continue;
    const { rowCount } = await client.query(`SELECT FROM ${escapeIdentifier(name)} LIMIT 1`);
    if (rowCount) {
      throw new StartFailure(
        `The database is not empty: its table ${name} has rows. Restore into a new database or data folder.`,
      );
    }
  }
}

/** Brings the schema to where it stood when the backup was taken. */
async function rebuildSchema(client: PoolClient, migrations: Migration[]): Promise<void> {
  const applied = (await appliedIn(client)).map(({ name }) => name);
  if (applied.some((name) => !migrations.some((each) => each.name === name))) {
    throw new StartFailure(
      'The database has later tables than the backup. Restore into one that Cotes has never started on.',
    );
  }
  knownOf(await appliedIn(client), migrations, 'database');
  for (const migration of migrations) {
    if (!applied.includes(migration.name)) await apply(client, migration);
  }
}

/**
 * Lifts the foreign keys, and the triggers, whose work is in the rows already. It needs no superuser.
 * Returns the statements that put them back, checking every key, and that move the sequences on.
 */
async function liftRules(client: PoolClient, tables: Table[]): Promise<string> {
  const { rows } = await client.query<{ lift: string; putBack: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS lift,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS "putBack"
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::regclass[])
     UNION ALL
     SELECT format('ALTER TABLE %s DISABLE TRIGGER USER', each), format('ALTER TABLE %s ENABLE TRIGGER USER', each)
     FROM unnest($1::regclass[]) each
     UNION ALL
     SELECT '', format('SELECT setval(%L, max(%I)) FROM %s', sequence, attname, attrelid::regclass)
     FROM pg_attribute, pg_get_serial_sequence(attrelid::regclass::text, attname) sequence
     WHERE attrelid = ANY ($1::regclass[]) AND attnum > 0 AND NOT attisdropped AND sequence IS NOT NULL`,
    [tables.map(({ name }) => escapeIdentifier(name))],
  );
  await client.query(rows.map(({ lift }) => lift).join(';'));
  return rows.map(({ putBack }) => putBack).join(';');
}

/** Fills an empty database in one transaction. Migrations that are later than the backup stay pending. */
export function restore(pool: Pool, file: string, shipped = shippedMigrations()): Promise<void> {
  return inSession(pool, async (client) => {
    // Before any lock as well, so that a mistake does not hold up a database that is in use.
    await refuseUnlessEmpty(client);
    const reader = new BackupReader(file);
    const contents = await reader.contents();
    const migrations = knownOf(contents.migrations, shipped, 'backup');
    await lockSchema(client);
    await client.query('BEGIN');
    await rebuildSchema(client, migrations);
    const tables = madeBy(migrations, await tablesIn(client));
    await client.query(`LOCK ${namesOf(tables)}`);
    await refuseUnlessEmpty(client);
    const putBack = await liftRules(client, tables);
    await client.query(`TRUNCATE ${namesOf(tables)}`);
    for (const table of contents.tables) {
      const rows = client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`));
      await pipeline(reader.section(), rows);
    }
    await reader.finish();
    await client.query(`${putBack}; ANALYZE ${namesOf(tables)}; COMMIT`);
  });
}

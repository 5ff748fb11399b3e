import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Pool, PoolClient } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { appliedIn, knownOf, lockSchema, shippedMigrations, unlockSchema } from '../migrations';
import { StartFailure } from '../start-failure';
import { type Contents, FIRST_LINE, SECTION_END } from './format';
import { copyTarget, inSession, madeBy, namesOf, tablesIn, TRANSIENT } from './tables';

async function* textOf(client: PoolClient, contents: Contents): AsyncGenerator<string | Buffer> {
  yield `${FIRST_LINE}${JSON.stringify(contents)}\n${SECTION_END}`;
  for (const table of contents.tables) {
    yield* client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
    yield SECTION_END;
  }
}

/** Writes every table as it stood at one instant. It changes nothing, and holds up no submission. */
export function backUp(pool: Pool, to: Writable, shipped = shippedMigrations()): Promise<void> {
  return inSession(pool, async (client) => {
    // No migration may come between the snapshot and the tables' locks, which then keep it waiting.
    await lockSchema(client);
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const migrations = await appliedIn(client);
    const takenAt = new Date().toISOString();
    if (migrations.length === 0) throw new StartFailure('The database holds no Cotes data.');
    const all = madeBy(knownOf(migrations, shipped, 'database'), await tablesIn(client));
    const tables = all.filter(({ name }) => !TRANSIENT.includes(name));
    await client.query(`LOCK ${namesOf(tables)} IN ACCESS SHARE MODE`);
    await unlockSchema(client);
    await pipeline(textOf(client, { takenAt, migrations, tables }), createGzip(), to);
  });
}

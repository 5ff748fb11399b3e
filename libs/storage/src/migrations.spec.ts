import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Database } from './database';
import { EmbeddedPostgres } from './embedded/postgres';
import { migrate } from './migrations';

const folder = mkdtempSync(join(tmpdir(), 'cotes-test-'));
const first = { name: '1', sql: 'CREATE TABLE a (n int); INSERT INTO a VALUES (1);' };
let postgres: EmbeddedPostgres;
let database: Database;

beforeAll(async () => {
  postgres = await EmbeddedPostgres.start(folder);
  database = new Database(postgres.url);
  await Promise.all([1, 2, 3].map(() => migrate(database.pool, [first])));
});

afterAll(async () => {
  await database.close();
  await postgres.stop();
  rmSync(folder, { recursive: true });
});

it('applies a migration once when several processes start together', async () => {
  expect(await database.rows`SELECT n FROM a`).toEqual([{ n: 1 }]);
});

it('leaves nothing of a migration that fails', async () => {
  const second = { name: '2', sql: 'INSERT INTO a VALUES (2); SELECT 1 / 0;' };
  await expect(migrate(database.pool, [first, second])).rejects.toThrow(/division by zero/);
  expect(await database.rows`SELECT n FROM a`).toEqual([{ n: 1 }]);
});

it('refuses a changed migration, and a database that is ahead', async () => {
  await expect(migrate(database.pool, [{ ...first, sql: '' }])).rejects.toThrow(/has changed/);
  await expect(migrate(database.pool, [])).rejects.toThrow(/newer Cotes/);
});

it('keeps the embedded server behind its password', async () => {
  const guessing = new Database(postgres.url.replace(/:\w+@/, ':guess@'));
  await expect(guessing.rows`SELECT 1`).rejects.toThrow(/password authentication failed/);
  await guessing.close();
});

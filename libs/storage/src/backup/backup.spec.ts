import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Pool } from 'pg';
import { EmbeddedPostgres } from '../embedded/postgres';
import { migrate } from '../migrations';
import { backUp } from './back-up';
import { restore, verifyBackup } from './restore';

const FIRST = {
  name: '1',
  sql: `CREATE TABLE parents (id serial PRIMARY KEY, note text, x float8, at timestamptz, data json);
    CREATE TABLE children (parent int REFERENCES parents); CREATE TABLE summaries (parent int);
    CREATE FUNCTION sum_up() RETURNS trigger LANGUAGE plpgsql AS
      'BEGIN INSERT INTO summaries VALUES (NEW.parent); RETURN NULL; END';
    CREATE TRIGGER sum_up AFTER INSERT ON children FOR EACH ROW EXECUTE FUNCTION sum_up()`,
};
const SECOND = { name: '2', sql: 'ALTER TABLE parents RENAME note TO remark' };
const NOTES = ['\\.', '\n\\.\n', '\\N', '', null, 'a\tb\r\n', 'Ștefan 𝜋', 'x'.repeat(300_000)];

const folder = fs.mkdtempSync(join(tmpdir(), 'cotes-test-'));
const pools: Pool[] = [];
let postgres: EmbeddedPostgres;
let source: Pool;
let backup: Buffer;

/** Owned by a role that is no superuser, as on a hosted server. */
async function newDatabase() {
  const name = `owner${pools.length}`;
  await pools[0].query(`CREATE ROLE ${name} LOGIN PASSWORD 'test'`);
  await pools[0].query(`CREATE DATABASE ${name} OWNER ${name}`);
  const { host } = new URL(postgres.url);
  pools.push(new Pool({ connectionString: `postgresql://${name}:test@${host}/${name}` }));
  return pools.at(-1)!;
}

function fileOf(content: Buffer | string) {
  fs.writeFileSync(join(folder, 'backup'), content);
  return join(folder, 'backup');
}

async function backupOf(pool: Pool) {
  const stream = new PassThrough();
  return (await Promise.all([buffer(stream), backUp(pool, stream, [FIRST])]))[0];
}

const rowsOf = async (pool: Pool, sql: string) => (await pool.query(sql)).rows;
const TABLES = "SELECT tablename FROM pg_tables WHERE schemaname = 'public'";

beforeAll(async () => {
  postgres = await EmbeddedPostgres.start(folder);
  pools.push(new Pool({ connectionString: postgres.url }));
  source = await newDatabase();
  await migrate(source, [FIRST]);
  await source.query(
    `INSERT INTO parents (note, x, at, data)
     SELECT unnest($1::text[]), 0.1::float8 + 0.2, now(), '{"b": "\\u0000",  "a": 1}'`,
    [NOTES],
  );
  await source.query('INSERT INTO children VALUES (1); CREATE TABLE foreign_notes AS SELECT 1 a');
  backup = await backupOf(source);
});

afterAll(async () => {
  // A pool ends before its sockets have closed, so the server's farewell may still reach them.
  await Promise.all(pools.map((pool) => pool.on('error', () => undefined).end()));
  await postgres.stop();
  fs.rmSync(folder, { recursive: true });
});

it('restores every value, key, trigger and sequence, under a later version too', async () => {
  const target = await newDatabase();
  await restore(target, fileOf(backup), [FIRST, SECOND]);
  await migrate(target, [FIRST, SECOND]);
  const remarks = await rowsOf(target, 'SELECT remark FROM parents ORDER BY id');
  expect(remarks.map(({ remark }) => remark)).toEqual(NOTES);
  const whole = 'SELECT parents::text FROM parents ORDER BY id';
  expect(await rowsOf(target, whole)).toEqual(await rowsOf(source, whole));
  expect(await rowsOf(target, 'INSERT INTO parents DEFAULT VALUES RETURNING id')).toEqual([
    { id: 9 },
  ]);
  await expect(target.query('INSERT INTO children VALUES (99)')).rejects.toThrow('foreign key');
  await target.query('INSERT INTO children VALUES (2)');
  expect(await rowsOf(target, 'TABLE summaries')).toEqual([{ parent: 1 }, { parent: 2 }]);
});

it('shows one instant, though rows are written between its tables', async () => {
  const busy = await newDatabase();
  await migrate(busy, [FIRST]);
  // More than the streams can hold, so that the backup stalls here until it is read.
  await busy.query(`INSERT INTO parents (note)
    SELECT gen_random_uuid()::text || gen_random_uuid() FROM generate_series(1, 30000)`);
  const stream = new PassThrough();
  const done = backUp(busy, stream, [FIRST]);
  await new Promise((resolve) => stream.once('readable', resolve));
  await busy.query('INSERT INTO parents DEFAULT VALUES; INSERT INTO children VALUES (30001)');
  const [content] = await Promise.all([buffer(stream), done]);
  const target = await newDatabase();
  await restore(target, fileOf(content), [FIRST]);
  expect(await rowsOf(target, 'TABLE summaries')).toEqual([]);
  expect(await rowsOf(target, 'SELECT max(id) FROM parents')).toEqual([{ max: 30000 }]);
});

it('refuses a file that is cut short, altered or something else', async () => {
  const text = gunzipSync(backup);
  const files = [Buffer.alloc(0), text, gzipSync('hello'), gzipSync(text.subarray(0, -3))];
  files.push(Buffer.concat([backup, backup]), gzipSync('cotes-backup 1\n{}\n\\.\n'));
  // The first ten bytes are gzip's own notes, and hold no data.
  for (let at = backup.length - 1; at >= 10; at -= 13) {
    const altered = Buffer.from(backup);
    altered[at] ^= 0xff;
    files.push(altered, backup.subarray(0, at));
  }
  for (const content of files) {
    await expect(verifyBackup(fileOf(content), [FIRST])).rejects.toThrow('is damaged');
  }
  await expect(verifyBackup(folder, [FIRST])).rejects.toThrow('Cannot read');
  await expect(verifyBackup(fileOf(backup), [SECOND])).rejects.toThrow('from a newer Cotes');
  await expect(verifyBackup(fileOf(gzipSync('cotes-backup 2\n')))).rejects.toThrow('newer Cotes');
});

it('changes nothing if the rows cannot be loaded', async () => {
  const target = await newDatabase();
  const orphaned = String(gunzipSync(backup)).replace('\\.\n1\n', '\\.\n99\n');
  await expect(restore(target, fileOf(gzipSync(orphaned)), [FIRST])).rejects.toThrow('foreign key');
  await expect(restore(target, fileOf(backup.subarray(0, -9)), [FIRST])).rejects.toThrow('damaged');
  expect(await rowsOf(target, TABLES)).toEqual([]);
});

it('takes a database with empty tables, but not one with rows or a later schema', async () => {
  const [unused, later] = [await newDatabase(), await newDatabase()];
  await migrate(unused, [FIRST]);
  await restore(unused, fileOf(backup), [FIRST]);
  await expect(restore(unused, fileOf(backup), [FIRST])).rejects.toThrow('not empty');
  expect(await rowsOf(unused, 'SELECT id FROM parents')).toHaveLength(NOTES.length);
  await expect(backupOf(later)).rejects.toThrow('no Cotes data');
  await migrate(later, [FIRST, SECOND]);
  await expect(restore(later, fileOf(backup), [FIRST, SECOND])).rejects.toThrow('later tables');
});

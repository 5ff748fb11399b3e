import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { linkRoutes, tokenRoutes } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Cotes, demoProblem, ROOT, scratchFolder, TestClient, useInstallation } from './harness';

const cotes = useInstallation();
const scratch = scratchFolder();
const at = (name: string) => join(scratch, name);
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

const cubic = demoProblem('cubic-root');

async function run(args: string[], env?: NodeJS.ProcessEnv) {
  const command = new Cotes(args, env);
  return { status: await command.exited, output: command.output };
}

/** A digest of each table that a running server leaves alone. */
async function contentOf({ pool }: Database) {
  const { rows } = await pool.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'
    AND tablename NOT IN ('_prisma_migrations', 'workers', 'throttles', 'timings') ORDER BY 1`);
  const digests = rows.map(
    ({ tablename }) =>
      `(SELECT md5(string_agg(t::text, '' ORDER BY t::text)) FROM ${tablename} t) AS ${tablename}`,
  );
  return (await pool.query(`SELECT ${digests.join(', ')}`)).rows[0];
}

it('goes from a running server to a new folder, and from there, stopped, to a database server', async () => {
  const graded = await cotes.as('student').graded(cubic, { root: '1.4659' });
  const original = await contentOf(cotes.database);
  expect(original.gradings).not.toBeNull();
  expect(await run(['backup', at('live'), '--data-dir', cotes.folder])).toMatchObject({
    status: 0,
  });
  expect(fs.statSync(at('live')).mode & 0o777).toBe(0o600);
  expect(await run(['restore', at('live'), '--data-dir', at('copy')])).toMatchObject({ status: 0 });

  await cotes.database.pool.query('CREATE DATABASE other');
  const other = new Database(cotes.database.url.replace(/postgres$/, 'other'));
  const pipe = '"$0" "$1" backup - --data-dir "$2" | DATABASE_URL="$3" "$0" "$1" restore -';
  const given = [process.execPath, join(ROOT, 'dist/cotes.js'), at('copy'), other.url];
  const piped = spawnSync('sh', ['-c', pipe, ...given], { env: { PATH: process.env.PATH } });
  expect(String(piped.stderr) + String(piped.stdout)).toMatch(/^Restored the backup of/);
  expect(await contentOf(other).finally(() => other.close())).toEqual(original);

  const server = new Cotes(['serve', '--port', '0', '--data-dir', at('copy')]);
  try {
    const origin = await server.origin();
    const student = cotes.as('student', origin);
    expect(await student.settled(graded.id)).toEqual(graded);
    expect((await student.graded(cubic, { root: '1.4655712' })).report?.points).toBe(1);
    // This writes an audit entry, whose id must follow the restored ones.
    await student.call(tokenRoutes.create, { body: { name: 'after' } });
  } finally {
    await server.stop();
  }
});

it('refuses in one line, and leaves everything as it was', async () => {
  const [before, backup] = [await contentOf(cotes.database), fs.readFileSync(at('live'))];
  fs.writeFileSync(at('cut'), backup.subarray(0, -100));
  const files = fs.readdirSync(scratch);
  for (const [args, dataDir, reason] of [
    [['restore', at('live')], cotes.folder, /^The database is not empty.*\n$/],
    [['restore', at('cut')], at('new'), /^The file is damaged.*\n$/],
    [['backup', at('live')], cotes.folder, /exists already.*\n$/],
    [['backup', at('none')], at('new'), /^There is no database in.*\n$/],
  ] as const) {
    const output = expect.stringMatching(reason);
    expect(await run([...args, '--data-dir', dataDir])).toEqual({ status: 1, output });
  }
  expect(await contentOf(cotes.database)).toEqual(before);
  expect(fs.readdirSync(scratch)).toEqual(files);
  expect(fs.readFileSync(at('live')).equals(backup)).toBe(true);
});

it('lets the operator back into the administrator’s account', async () => {
  const email = 'admin@test.example';
  await cotes.database.prisma.user.create({
    data: { email, name: 'Admin', isAdmin: true, passwordHash: 'lost' },
  });
  const env = { DATABASE_URL: cotes.database.url, COTES_PUBLIC_URL: 'https://cotes.test.example' };
  const output = expect.stringContaining(`Administrators: ${email}.`);
  expect(await run(['reset-password', 'who@test.example'], env)).toEqual({ status: 1, output });

  const printed = await run(['reset-password', 'Admin@test.example'], env);
  const token = /https:\/\/cotes.test.example\/join#(\w+)/.exec(printed.output)![1];
  const stranger = new TestClient({ origin: cotes.origin });
  const body = { token, password: 'a long enough password' };
  expect(await stranger.call(linkRoutes.accept, { body })).toMatchObject({ email, isAdmin: true });
  expect(await stranger.refused(linkRoutes.accept, { body })).toBe('link-expired');
});

import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { accountRoutes, problemRoutes } from '@cotes/contracts';
import { freePort } from '@cotes/storage';
import {
  Cotes,
  demoProblem,
  eventually,
  ROOT,
  Running,
  scratchFolder,
  SIMPLE_PROBLEM,
  TestClient,
} from './harness';

const scratch = scratchFolder();
const root = join(scratch, 'checkout');
const course = join(root, 'courses/numerical-analysis');
const started: Running[] = [];
afterEach(() => Promise.all(started.splice(0).map((running) => running.stop())));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

function start(...given: ConstructorParameters<typeof Cotes>) {
  const cotes = new Cotes(...given);
  started.push(cotes);
  return cotes;
}

// A copy of the built product, in a folder of mode 0700, whose course is one small problem.
beforeAll(() => {
  for (const folder of ['dist', 'prisma'])
    fs.cpSync(join(ROOT, folder), join(root, folder), { recursive: true });
  fs.mkdirSync(course, { recursive: true });
  fs.writeFileSync(join(course, 'simple.yaml'), SIMPLE_PROBLEM);
  fs.writeFileSync(join(course, 'syllabus.json'), '[]');
  // Hard links where the file system allows them.
  const copy = (flags: string) =>
    spawnSync('cp', [flags, join(ROOT, 'node_modules'), root]).status === 0;
  expect(copy('-al') || copy('-a')).toBe(true);
});

const isAlive = (pid: number) =>
  /^[^Z]/.test(String(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)]).stdout).trim());

async function expectOneLine(cotes: Cotes, explanation: RegExp) {
  expect(await cotes.exited).toBe(1);
  expect(cotes.output.trim().split('\n')).toEqual([expect.stringMatching(explanation)]);
}

describe('in a private home, with a long and awkward data folder', () => {
  const folder = join(scratch, `date ș'"$ ${'x'.repeat(110)}`);
  const pidFile = join(folder, 'postgres/data/postmaster.pid');
  const postgresPid = () => parseInt(fs.readFileSync(pidFile, 'utf8'));
  const simple = demoProblem('simple');
  let accounts: string;
  let submissionId: string;

  const launch = () =>
    start(['serve', '--demo', '--port', '0', '--data-dir', folder], {}, { root, detached: true });
  async function serve() {
    const cotes = launch();
    const origin = await cotes.origin();
    accounts ??= fs.readFileSync(join(folder, 'demo-accounts.json'), 'utf8');
    const student = new TestClient({ origin, token: JSON.parse(accounts).student.token });
    submissionId ??= (await student.submit(simple, { x: '42' })).id;
    expect((await student.settled(submissionId)).report?.points).toBe(1);
    return { cotes, student };
  }

  it('recovers from a kill during its first start, keeps others out, and stops on Ctrl-C', async () => {
    const killed = launch();
    await eventually(() => fs.existsSync(join(folder, 'postgres.log')));
    await killed.stop('SIGKILL');

    const { cotes } = await serve();
    const pid = postgresPid();
    await expectOneLine(launch(), /data folder .* is in use/);
    process.kill(-cotes.child.pid!, 'SIGINT');
    expect(await cotes.exited).toBe(0);
    expect([isAlive(pid), fs.existsSync(pidFile)]).toEqual([false, false]);
  });

  it('keeps data and accounts, picks up new and changed problems, and survives hard kills', async () => {
    fs.writeFileSync(join(course, 'simple.yaml'), SIMPLE_PROBLEM.replace('6 * 7', '43'));
    fs.writeFileSync(join(course, 'added.yaml'), SIMPLE_PROBLEM.replace('simple', 'added'));
    const first = await serve();
    expect(fs.readFileSync(join(folder, 'demo-accounts.json'), 'utf8')).toBe(accounts);
    expect((await first.student.graded(simple, { x: '43' })).report?.points).toBe(1);
    expect(
      await first.student.call(problemRoutes.read, { params: demoProblem('added') }),
    ).toMatchObject({ id: 'added' });

    const orphan = postgresPid();
    await first.cotes.stop('SIGKILL');
    expect(isAlive(orphan)).toBe(true);
    const second = await serve();
    expect(isAlive(orphan)).toBe(false);

    // As after a power cut: both die, and the pid file comes to name an innocent process.
    const pid = postgresPid();
    await second.cotes.stop('SIGKILL');
    process.kill(pid, 'SIGKILL');
    const innocent = new Running('sleep', ['600']);
    started.push(innocent);
    fs.writeFileSync(
      pidFile,
      fs.readFileSync(pidFile, 'utf8').replace(/^\d+/, String(innocent.child.pid)),
    );
    await serve();
    expect(isAlive(innocent.child.pid!)).toBe(true);
  });
});

it('runs as an ordinary user, and offers one link for creating the administrator', async () => {
  const home = fs.mkdtempSync(join(scratch, 'home-'));
  fs.chmodSync(scratch, 0o755);
  const user = process.getuid!() === 0 ? { uid: 65534, gid: 65534 } : {};
  if (user.uid) fs.chownSync(home, user.uid, user.gid);
  const serve = () => start(['serve', '--port', '0'], { HOME: home }, { root, cwd: home, ...user });
  try {
    const cotes = serve();
    const origin = await cotes.origin();
    const line = (await cotes.printed(/curl .*/))[0];
    const run = (command: string) => JSON.parse(String(execFileSync('sh', ['-c', command])));
    expect(run(line)).toMatchObject({ status: 422, errors: [{ field: 'password' }] });
    const filledIn = line.replace('"password":""', '"password":"chosen by me"');
    expect(run(filledIn.replace('"token":"', '"token":"0'))).toMatchObject({ status: 410 });
    expect(run(filledIn)).toMatchObject({ isAdmin: true });
    expect(run(filledIn)).toMatchObject({ status: 410 });
    const body = { email: 'you@example.edu', password: 'chosen by me' };
    expect(await new TestClient({ origin }).call(accountRoutes.signIn, { body })).toMatchObject({
      courses: [],
    });
    await cotes.stop();

    const again = serve();
    await again.origin();
    await again.stop();
    expect(again.output).not.toContain('setup');
  } finally {
    fs.chmodSync(scratch, 0o700);
  }
});

describe('explains in one line', () => {
  it('a port that is taken', async () => {
    const holder = createServer().listen(0, '127.0.0.1');
    await once(holder, 'listening');
    const { port } = holder.address() as AddressInfo;
    const cotes = start(['serve', '--port', String(port), '--data-dir', join(scratch, 'unused')]);
    await expectOneLine(cotes, new RegExp(`Port ${port} is in use`)).finally(() => holder.close());
  });

  it('a data folder that is a file', () =>
    expectOneLine(start(['serve', '--data-dir', __filename]), /Cannot use .* as the data folder/));

  it('a worker without a database', () => expectOneLine(start(['worker']), /Set DATABASE_URL/));

  it('a database that is not there, without showing its password', async () => {
    const cotes = start(['worker'], {
      DATABASE_URL: `postgresql://me:secret@127.0.0.1:${await freePort()}/x`,
    });
    await expectOneLine(cotes, /^(?!.*secret)Cannot use the database.*ECONNREFUSED/);
  });

  it('settings that make no sense', () =>
    expectOneLine(
      start(['worker'], { REDIS_URL: 'localhost', COTES_THREADS: 'many' }),
      /REDIS_URL must be .* COTES_THREADS must be/,
    ));
});

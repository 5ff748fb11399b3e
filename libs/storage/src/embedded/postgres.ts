import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartFailure } from '../start-failure';
import { type Account, accountFor } from './account';
import { binariesFor } from './binaries';
import { markOf, stopOrphan } from './orphan';

const SETTINGS = [
  '--listen-addresses=127.0.0.1',
  '--unix-socket-directories=',
  '--max-connections=200',
  '--log-checkpoints=off',
  '--jit=off',
];
const START_TRIES = 10;
const RESTART_MS = 1000;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

const isAlive = (child: ChildProcess): boolean => child.exitCode === null && !child.signalCode;

/**
 * PostgreSQL in a data folder, on a loopback port behind a random password, restarted if it dies.
 * The folder holds `postgres/data`, `postgres/password`, `postgres.log` and, while the server runs,
 * its address in `database-url`.
 */
export class EmbeddedPostgres {
  url = '';
  private readonly home: string;
  private readonly account: Account;
  private readonly binaries: string;
  private server?: ChildProcess;
  private stopped = false;

  /** The caller must have the folder to itself: see `lockFolder`. */
  static async start(folder: string): Promise<EmbeddedPostgres> {
    const postgres = new EmbeddedPostgres(folder);
    await postgres.start();
    return postgres;
  }

  static existsIn(folder: string): boolean {
    return fs.existsSync(join(folder, 'postgres'));
  }

  /** The address of the one that another process runs in the folder, once it is up. */
  static addressIn(folder: string): string | undefined {
    const file = join(folder, 'database-url');
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
  }

  private constructor(private readonly folder: string) {
    this.home = join(folder, 'postgres');
    this.account = accountFor(this.home);
    this.binaries = binariesFor(this.account);
    process.once('exit', () => this.server?.kill('SIGINT'));
  }

  async stop(): Promise<void> {
    this.stopped = true;
    fs.rmSync(join(this.folder, 'database-url'), { force: true });
    if (!this.server || !isAlive(this.server)) return;
    this.server.kill('SIGINT');
    await once(this.server, 'exit');
  }

  private async start(): Promise<void> {
    if (!fs.existsSync(this.home)) await this.initialise();
    this.claim(this.home);
    const password = fs.readFileSync(join(this.home, 'password'), 'utf8');
    // A try fails if the port has just been taken, or a killed server's children are still leaving.
    for (let tries = 0; tries < START_TRIES; tries++) {
      const port = await freePort();
      if (await this.launch(port)) {
        this.url = `postgresql://cotes:${password}@127.0.0.1:${port}/postgres`;
        fs.writeFileSync(join(this.folder, 'database-url'), this.url, { mode: 0o600 });
        this.restartOnExit(port);
        return;
      }
      await sleep(300);
    }
    throw this.failure('start');
  }

  /** Builds the cluster aside and renames it, so that a kill half-way leaves nothing to repair. */
  private async initialise(): Promise<void> {
    for (const name of fs.readdirSync(this.folder)) {
      if (!name.startsWith('postgres.new-')) continue;
      fs.rmSync(join(this.folder, name), { recursive: true, force: true, maxRetries: 10 });
    }
    const staging = fs.mkdtempSync(`${this.home}.new-`);
    fs.writeFileSync(join(staging, 'password'), randomBytes(24).toString('hex'), { mode: 0o600 });
    this.claim(staging);
    const initdb = this.run('initdb', staging, (home) => [
      `--pgdata=${home}/data`,
      `--pwfile=${home}/password`,
      '--username=cotes',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
    ]);
    await once(initdb, 'exit');
    if (initdb.exitCode !== 0) throw this.failure('create its files');
    fs.renameSync(staging, this.home);
  }

  /** Hands a new, copied or restored cluster to the account that will run it. */
  private claim(home: string): void {
    const { uid, gid } = this.account;
    const owner = fs.statSync(home).uid;
    if (owner === (uid ?? process.getuid?.())) return;
    if (uid === undefined) {
      throw new StartFailure(`${home} belongs to another user. Run as them, or change its owner.`);
    }
    for (const entry of [...fs.readdirSync(home, { recursive: true, encoding: 'utf8' }), '.']) {
      fs.lchownSync(join(home, entry), uid, gid);
    }
  }

  private async launch(port: number): Promise<boolean> {
    const cluster = join(this.home, 'data');
    await stopOrphan(cluster);
    if (this.stopped) return false;
    const settings = [`--port=${port}`, markOf(cluster), ...SETTINGS];
    const server = this.run('postgres', this.home, (home) => ['-D', `${home}/data`, ...settings]);
    this.server = server;
    while (isAlive(server)) {
      // The last line of the pid file is the server's state, which is what pg_ctl waits on too.
      const state = await fs.promises.readFile(join(cluster, 'postmaster.pid')).catch(() => '');
      if (/^ready\b/m.test(String(state))) return isAlive(server);
      await sleep(20);
    }
    return false;
  }

  private restartOnExit(port: number): void {
    const restart = async (): Promise<void> => {
      while (!this.stopped) {
        await sleep(RESTART_MS);
        if (await this.launch(port).catch(() => false)) return this.restartOnExit(port);
      }
    };
    this.server?.once('exit', () => void restart());
  }

  private run(
    program: string,
    home: string,
    argumentsFor: (home: string) => string[],
  ): ChildProcess {
    const log = fs.openSync(join(this.folder, 'postgres.log'), 'a', 0o600);
    // An inherited descriptor leads into the folder even if the account may not cross its parents.
    const descriptor = fs.openSync(home, 'r');
    const borrowed = this.account.uid !== undefined && process.platform === 'linux';
    const child = spawn(
      join(this.binaries, program),
      argumentsFor(borrowed ? '/proc/self/fd/3' : home),
      {
        ...this.account,
        cwd: '/',
        env: { LC_ALL: 'C', TZ: 'UTC' },
        stdio: ['ignore', log, log, descriptor],
        // Out of reach of Ctrl-C, so that it stops last, after the requests in flight.
        detached: true,
      },
    );
    [log, descriptor].forEach((open) => fs.closeSync(open));
    return child;
  }

  private failure(action: string): StartFailure {
    const log = join(this.folder, 'postgres.log');
    const causes = fs.readFileSync(log, 'utf8').match(/(?<=(FATAL|PANIC|error): +)\S.*/g);
    return new StartFailure(
      `PostgreSQL could not ${action}: ${causes?.at(-1) ?? 'it gave no reason'}. See ${log}.`,
    );
  }
}

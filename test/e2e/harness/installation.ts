import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { DemoAccounts } from '@cotes/api';
import { Database } from '@cotes/storage';
import { TestClient } from './client';
import { Cotes, scratchFolder } from './process';
import { hasRedis, TestRedis } from './redis';

export type Backend = 'postgres' | 'redis';

/** `cotes serve --demo` on a data folder of its own, with the queue on either backend. */
export class Installation {
  origin = '';
  server!: Cotes;
  accounts!: DemoAccounts;
  /** For arranging what no route can, and for checking what is stored. */
  database!: Database;
  readonly redis = new TestRedis();
  folder = '';
  private readonly others: Cotes[] = [];

  constructor(readonly backend: Backend) {}

  async start(env: NodeJS.ProcessEnv = {}) {
    this.folder = scratchFolder();
    if (this.backend === 'redis') await this.redis.start();
    const args = ['serve', '--demo', '--port', '0', '--data-dir', this.folder];
    this.server = new Cotes(args, { REDIS_URL: this.redisUrl, ...env });
    this.origin = await this.server.origin();
    this.accounts = JSON.parse(this.read('demo-accounts.json'));
    this.database = new Database(this.read('database-url'));
  }

  /** A client for a demo account, or for a stranger. */
  as(person?: keyof DemoAccounts, origin = this.origin) {
    return new TestClient({ origin, token: person && this.accounts[person].token });
  }

  /** Another process, such as `api` or `worker`, on the same database and queue. */
  run(args: string[], env: NodeJS.ProcessEnv = {}) {
    const other = new Cotes(args, {
      DATABASE_URL: this.database.url,
      REDIS_URL: this.redisUrl,
      ...env,
    });
    this.others.push(other);
    return other;
  }

  /** A file of the data folder. */
  read(file: string) {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  async stop() {
    await Promise.all(this.others.map((other) => other.stop('SIGKILL')));
    await this.database?.close();
    await this.server?.stop();
    await this.redis.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private get redisUrl() {
    return this.backend === 'redis' ? this.redis.url : '';
  }
}

/** One installation for all tests of the enclosing file or block. */
export function useInstallation(backend: Backend = 'postgres', env?: NodeJS.ProcessEnv) {
  const installation = new Installation(backend);
  beforeAll(() => installation.start(env));
  afterAll(() => installation.stop());
  return installation;
}

/** Runs the same tests with the queue on PostgreSQL and on Redis. */
export function onEachBackend(tests: (cotes: Installation) => void, env?: NodeJS.ProcessEnv) {
  describe('with the queue on PostgreSQL', () => tests(useInstallation('postgres', env)));
  if (hasRedis) describe('with the queue on Redis', () => tests(useInstallation('redis', env)));
  else it.skip('with the queue on Redis (redis-server is not installed)', () => undefined);
}

import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Database, EmbeddedPostgres } from '@cotes/storage';
import { type Backend, Cotes, scratchFolder, TestRedis } from '../e2e/harness';

/** PostgreSQL, Redis, APIs and workers on loopback, each of which a test may kill. */
export class Cluster {
  database!: Database;
  /** Of the first API, which keeps its port when it starts again. */
  origin = '';
  api!: Cotes;
  readonly redis = new TestRedis();
  private readonly folder = scratchFolder();
  private postgres?: EmbeddedPostgres;
  private readonly processes: Cotes[] = [];
  private workers: Cotes[] = [];

  constructor(readonly backend: Backend) {}

  get redisUrl() {
    return this.backend === 'redis' ? this.redis.url : '';
  }

  async start() {
    if (this.backend === 'redis') await this.redis.start();
    this.postgres = await EmbeddedPostgres.start(this.folder);
    this.database = new Database(this.postgres.url);
    await this.startApi();
  }

  async stop() {
    await Promise.all(
      this.processes.map((each) => each.stop(each === this.api ? 'SIGTERM' : 'SIGKILL')),
    );
    await this.database?.close();
    await Promise.all([this.postgres?.stop(), this.redis.stop()]);
    rmSync(this.folder, { recursive: true, force: true });
  }

  run(args: string[], env: NodeJS.ProcessEnv = {}) {
    const shared = {
      DATABASE_URL: this.database.url,
      REDIS_URL: this.redisUrl,
      COTES_RATE_DRAFTS: '6',
    };
    // A process that aborts may leave a core file where it ran.
    const started = new Cotes(args, { ...shared, ...env }, { cwd: this.folder });
    this.processes.push(started);
    return started;
  }

  async startApi(command = ['api'], env?: NodeJS.ProcessEnv) {
    this.api = this.run([...command, '--port', this.origin ? new URL(this.origin).port : '0'], env);
    this.origin = await this.api.origin();
  }

  startWorker(env?: NodeJS.ProcessEnv) {
    const worker = this.run(['worker'], { COTES_THREADS: '2', ...env });
    this.workers.push(worker);
    return worker;
  }

  async killWorkers() {
    await Promise.all(this.workers.splice(0).map((worker) => worker.stop('SIGKILL')));
  }

  /** `cotes serve` takes the data folder over, in place of all the other processes. */
  async serve() {
    await this.api.stop('SIGKILL');
    await this.postgres?.stop();
    await this.startApi(['serve', '--data-dir', this.folder], { DATABASE_URL: '' });
    const before = this.database;
    this.database = new Database(readFileSync(join(this.folder, 'database-url'), 'utf8'));
    await before.close();
  }

  /** Without a checkpoint, so that it must recover from its log. */
  crashPostgres() {
    const lines = readFileSync(join(this.folder, 'postgres/data/postmaster.pid'), 'utf8');
    process.kill(parseInt(lines), 'SIGQUIT');
  }

  /** It is restarted every second, but cannot start without its settings. */
  async withoutPostgres(meanwhile: () => Promise<void>) {
    const settings = join(this.folder, 'postgres/data/postgresql.conf');
    renameSync(settings, `${settings}.away`);
    this.crashPostgres();
    await meanwhile().finally(() => renameSync(`${settings}.away`, settings));
  }
}

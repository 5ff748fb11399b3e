// The two contenders, each with a PostgreSQL and a Redis of its own, and what they use of the machine.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Database, EmbeddedPostgres } from '@cotes/storage';
import { type Backend, Cotes, ROOT, Running, scratchFolder, TestRedis } from '../../e2e/harness';

const TICK_MS = 10;

function ofProcess(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

/** The fields of `stat` from the third on, since the second may hold spaces. */
const statOf = (pid: number | string) =>
  ofProcess(pid, 'stat')
    .replace(/^.*\) /s, '')
    .split(' ')
    .map(Number);

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

export class Server {
  origin = '';
  database!: Database;
  private readonly folder = scratchFolder();
  private readonly redis = new TestRedis();
  private postgres?: EmbeddedPostgres;
  private program?: Running;

  async start(contender: 'cotes' | 'floor', backend: Backend) {
    this.postgres = await EmbeddedPostgres.start(this.folder);
    this.database = new Database(this.postgres.url);
    if (backend === 'redis') await this.redis.start();
    const env = {
      DATABASE_URL: this.postgres.url,
      REDIS_URL: backend === 'redis' ? this.redis.url : '',
      COTES_SWEEP_SECONDS: '',
      COTES_LANGUAGES: 'javascript,python',
    };
    const floor = ['tools/run.mjs', 'test/bench/load/floor.module.ts'];
    this.program =
      contender === 'cotes'
        ? new Cotes(['serve', '--port', '0'], env)
        : new Running(process.execPath, floor, { cwd: ROOT, env: { ...process.env, ...env } });
    [, this.origin] = await this.program.printed(/running at (\S+)\n/);
  }

  async stop() {
    await this.program?.stop();
    await this.database?.close();
    await Promise.all([this.postgres?.stop(), this.redis.stop()]);
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** So far, with that of children who have ended. */
  processorMs() {
    return TICK_MS * sum(this.processes().flatMap((pid) => statOf(pid).slice(11, 15)));
  }

  /** Proportional set size, which counts shared pages once. */
  memoryMb() {
    const sizeOf = (pid: number) => /^Pss: +(\d+)/m.exec(ofProcess(pid, 'smaps_rollup'))?.[1] ?? 0;
    return sum(this.processes().map((pid) => Number(sizeOf(pid)))) / 1024;
  }

  private processes() {
    const postmaster = readFileSync(join(this.folder, 'postgres/data/postmaster.pid'), 'utf8');
    const found = [
      this.program?.child.pid ?? [],
      parseInt(postmaster),
      this.redis.pid ?? [],
    ].flat();
    const all = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    const parents = all.map((pid) => statOf(pid)[1]);
    for (const pid of found) found.push(...all.filter((_, i) => parents[i] === pid).map(Number));
    return found;
  }
}

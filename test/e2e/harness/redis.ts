import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { freePort } from '@cotes/storage';
import { Running } from './process';

/** In CI a missing tool must fail the tests, not skip them. */
export const hasRedis = !!process.env.CI || spawnSync('redis-server', ['--version']).status === 0;

/** A Redis that saves nothing, so it comes back empty. */
export class TestRedis {
  private server?: Running;
  private port = 0;

  get url() {
    return `redis://127.0.0.1:${this.port}`;
  }

  get pid() {
    return this.server?.child.pid;
  }

  async start() {
    this.port ||= await freePort();
    const args = [
      '--bind',
      '127.0.0.1',
      '--port',
      String(this.port),
      '--save',
      '',
      '--dbfilename',
      `none-${this.port}.rdb`,
    ];
    this.server = new Running('redis-server', args, { cwd: tmpdir() });
    await this.server.printed(/Ready to accept/);
  }

  async stop() {
    await this.server?.stop('SIGKILL');
  }
}

import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Benchmarks run this file from a bundle in dist/. */
export const ROOT = join(__dirname, basename(__dirname) === 'dist' ? '..' : '../../..');

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'cotes-test-'));

/** Polls until the check gives something, and returns that. */
export async function eventually<T>(check: () => T | Promise<T>, seconds = 60) {
  for (const deadline = Date.now() + 1000 * seconds; Date.now() < deadline; await sleep(50)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Still false after ${seconds} s: ${check}`);
}

/** A program that a test has started, with all that it has printed. */
export class Running {
  output = '';
  readonly child: ChildProcess;
  /** The exit code, or null after a signal. */
  readonly exited: Promise<number | null>;

  constructor(program: string, args: string[], options: SpawnOptions = {}) {
    this.child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    this.child.stdout!.on('data', (chunk) => (this.output += chunk));
    this.child.stderr!.on('data', (chunk) => (this.output += chunk));
    this.exited = new Promise((resolve) => this.child.on('close', resolve));
  }

  printed(pattern: RegExp) {
    return eventually(() => {
      const match = pattern.exec(this.output);
      if (match || this.child.exitCode === null) return match;
      throw new Error(`It ended without printing ${pattern}:\n${this.output}`);
    }, 100);
  }

  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.child.kill(signal);
    return this.exited;
  }
}

/** The built command. It never inherits the developer's own database or Redis. */
export class Cotes extends Running {
  constructor(
    args: string[],
    env: NodeJS.ProcessEnv = {},
    options: SpawnOptions & { root?: string } = {},
  ) {
    super(process.execPath, [join(options.root ?? ROOT, 'dist/cotes.js'), ...args], {
      ...options,
      env: {
        ...process.env,
        DATABASE_URL: '',
        REDIS_URL: '',
        COTES_SWEEP_SECONDS: '1',
        COTES_LANGUAGES: 'javascript',
        COTES_SIMULATE: 'false',
        ...env,
      },
    });
  }

  /** Its address, once it listens. */
  async origin() {
    return (await this.printed(/running at (\S+)\n/))[1];
  }
}

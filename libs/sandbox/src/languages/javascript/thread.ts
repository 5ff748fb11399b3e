import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type Listener, OUT_OF_TIME } from '../../jail/once';
import { statOf } from '../../jail/scheduling';
import { SandboxError } from '../../job';
import type { Reusable } from '../../pool';

export interface Request {
  language: string;
  source: string;
  name: string;
  forbid: string[];
  functions: string[];
  cases: Uint8Array;
}

export type Reply =
  /** The program is about to start. On Linux, `folder` is the thread's own in /proc. */
  | { kind: 'started'; folder?: string }
  | { kind: 'output'; channel: string; printed: string; ended?: { reusable: boolean } };

const SCRIPT = 'quickjs.thread.js';
const POLL_MILLISECONDS = 100;

/** Beside the bundle, or in dist/ when the sources run unbundled under test. */
function scriptPath(): string {
  const beside = join(__dirname, SCRIPT);
  return existsSync(beside) ? beside : join(__dirname, '../../../../../dist', SCRIPT);
}

/** Starts a clock of the thread's processor time, or elsewhere than Linux of an upper bound. */
function cpuClock(folder: string | undefined): () => number {
  if (folder === undefined) {
    const [usage, start] = [process.cpuUsage(), performance.now()];
    return () => Math.min(process.cpuUsage(usage).user / 1e6, (performance.now() - start) / 1e3);
  }
  const read = (): number => statOf(folder).cpuSeconds;
  // Most jobs are over before the first look, and never pay for one.
  let start: number | undefined;
  return () => read() - (start ??= read());
}

/** A worker thread that hosts QuickJS. Terminating it is the one sure way to stop a program. */
export class Thread implements Reusable {
  alive = true;
  private readonly worker = new Worker(scriptPath(), {
    env: {},
    // WebAssembly frames live on this stack, which must outlast the one that QuickJS checks.
    resourceLimits: { stackSizeMb: 64, maxYoungGenerationSizeMb: 8 },
  });
  private onReply?: (reply: Reply) => void;
  private onFailure?: (why: string) => void;

  constructor() {
    const fail = (why: unknown): void => {
      this.alive = false;
      this.onFailure?.(String(why));
    };
    this.worker.on('message', (reply: Reply) => this.onReply?.(reply));
    this.worker.on('error', fail).on('exit', fail);
  }

  async run(request: Request, cpuSeconds: number, listener: Listener): Promise<number> {
    let timer: NodeJS.Timeout | undefined;
    let reusable = false;
    this.worker.ref();
    try {
      return await new Promise<number>((resolve, reject) => {
        this.onFailure = (why) => reject(new SandboxError(`The JavaScript thread ended: ${why}`));
        this.onReply = (reply) => {
          if (reply.kind === 'started') {
            const used = cpuClock(reply.folder);
            timer = setInterval(() => {
              try {
                if (used() > cpuSeconds) resolve(OUT_OF_TIME);
              } catch (error) {
                this.onFailure?.(String(error));
              }
            }, POLL_MILLISECONDS);
            return;
          }
          const wanted =
            listener.printed(Buffer.from(reply.printed)) &&
            listener.channel(Buffer.from(reply.channel));
          reusable = reply.ended?.reusable ?? false;
          if (reply.ended || !wanted) resolve(0);
        };
        this.worker.postMessage(request);
      });
    } finally {
      clearInterval(timer);
      this.onReply = this.onFailure = undefined;
      if (reusable) this.worker.unref();
      else await this.close();
    }
  }

  async close(): Promise<void> {
    this.alive = false;
    await this.worker.terminate();
  }
}

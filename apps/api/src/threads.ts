import { join } from 'node:path';
import { Refusal } from '@cotes/contracts';
import { pool, type Pool } from 'workerpool';

const MEMORY_MB = 512;
const MAX_WAITING = 10_000;

/** A task was stopped at its limit of time or memory. */
export class Overrun extends Error {}

type AnyTasks = Record<string, (...given: never[]) => unknown>;

/** Runs the tasks of a `NAME.thread.ts` off the event loop, where they can be killed. */
export class Threads<Tasks extends AnyTasks> {
  private readonly pool: Pool;

  constructor(
    name: string,
    private readonly limits: { threads: number; seconds: number; waiting?: number },
  ) {
    this.pool = pool(join(__dirname, `${name}.thread.js`), {
      maxWorkers: limits.threads,
      workerThreadOpts: { resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB } },
    });
  }

  /** A thrown error arrives with its `name` and fields, but not its class. */
  async run<Task extends keyof Tasks & string>(
    task: Task,
    ...given: Parameters<Tasks[Task]>
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const { seconds, waiting = MAX_WAITING } = this.limits;
    if (this.pool.stats().pendingTasks >= waiting) {
      const detail = 'The server is busy with other files. Try again in a moment.';
      throw new Refusal(429, 'too-many-requests', detail, { retryAfter: 5 });
    }
    try {
      const result: unknown = await this.pool.exec(task, given).timeout(1000 * seconds);
      return result as Awaited<ReturnType<Tasks[Task]>>;
    } catch (error) {
      const { name, message } = error as Error;
      if (name === 'TimeoutError') throw new Overrun(`it takes more than ${seconds} seconds`);
      if (!message.includes('memory limit')) throw error;
      throw new Overrun(`it needs more than ${MEMORY_MB} MB of memory`);
    }
  }

  async close(): Promise<void> {
    await this.pool.terminate(true);
  }
}

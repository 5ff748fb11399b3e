import { join } from 'node:path';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { pool } from 'workerpool';
import type { AuthoringTasks } from './authoring.thread';

const TIME_LIMIT_MS = 20_000;

/** Runs authors' code off the event loop, in threads with a limit on time and memory. */
@Injectable()
export class AuthoringService implements OnApplicationShutdown {
  private readonly threads = pool(join(__dirname, 'authoring.thread.js'), {
    maxWorkers: 2,
    workerThreadOpts: { resourceLimits: { maxOldGenerationSizeMb: 512 } },
  });

  /** A thrown error arrives with its `name` and fields, but not its class. */
  async run<Task extends keyof AuthoringTasks>(
    task: Task,
    ...given: Parameters<AuthoringTasks[Task]>
  ): Promise<Awaited<ReturnType<AuthoringTasks[Task]>>> {
    const result: unknown = await this.threads.exec(task, given).timeout(TIME_LIMIT_MS);
    return result as Awaited<ReturnType<AuthoringTasks[Task]>>;
  }

  async onApplicationShutdown(): Promise<void> {
    await this.threads.terminate(true);
  }
}

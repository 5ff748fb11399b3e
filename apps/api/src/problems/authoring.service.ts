import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Threads } from '../threads';
import type { AuthoringTasks } from './authoring.thread';

/** Runs authors' code. Each use has its own threads, so that a long self-test holds up no student. */
@Injectable()
export class AuthoringService implements OnApplicationShutdown {
  readonly forStudents = new Threads<AuthoringTasks>('authoring', { threads: 2, seconds: 20 });
  readonly forEditing = new Threads<AuthoringTasks>('authoring', {
    threads: 2,
    seconds: 30,
    waiting: 50,
  });
  readonly forSelfTests = new Threads<AuthoringTasks>('authoring', {
    threads: 1,
    seconds: 120,
    waiting: 20,
  });

  async onApplicationShutdown(): Promise<void> {
    await Promise.all(
      [this.forStudents, this.forEditing, this.forSelfTests].map((each) => each.close()),
    );
  }
}

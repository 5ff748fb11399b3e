import type { QueueName } from '@cotes/storage';
import type { Logger } from 'pino';

/** What a processor may inject besides `Database` and `Queues`. */
export abstract class Settings {
  abstract readonly log: Logger;
  /** The queues that this worker takes jobs from. */
  abstract readonly queueNames: QueueName[];
  /** Grading threads for typed answers, and as many again for programs. */
  abstract readonly threads: number;
  /** How long a submission waits before it is signalled again, and how often that is checked. */
  abstract readonly sweepSeconds: number;
}

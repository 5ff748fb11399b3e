import type { ProgramLanguage } from '@cotes/contracts';
import type { Logger } from 'pino';

/** What a processor may inject besides `Database` and `Queues`. */
export abstract class Settings {
  abstract readonly log: Logger;
  /** The languages that this worker takes, if it can jail them. */
  abstract readonly languages: ProgramLanguage[];
  /** Grading threads for typed answers, and as many again for programs. */
  abstract readonly threads: number;
  /** How long a submission waits before it is signalled again, and how often that is checked. */
  abstract readonly sweepSeconds: number;
}

import type { Signature } from '@cotes/contracts';
import type { Requirements } from '../jail/self-test';
import type { Job } from '../job';
import type { Transcript } from '../protocol/transcript';

/** A job with its defaults filled in, and only this language's forbidden names. */
export type Task = Omit<Job, 'forbid'> & { forbid: string[]; cpuSeconds: number };

export interface Runner {
  /** Feeds the transcript, and gives the program's exit status. */
  run(task: Task, transcript: Transcript): Promise<number>;
  /** Ends whatever is kept warm between jobs. */
  close?(): Promise<void>;
}

export interface Language {
  /** What the system must have. Left out if the language needs neither a toolchain nor a jail. */
  requirements?(): Requirements;
  starter(signature: Signature): string;
  /** `twice(f, x)`, which returns 2 f(x), for the self-test. */
  sample: string;
  /** Starts no process or thread until the first job. */
  open(): Runner;
}

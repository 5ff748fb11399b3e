import { setTimeout as sleep } from 'node:timers/promises';
import type { ProgramLanguage } from '@cotes/contracts';
import { Sandbox } from '@cotes/sandbox';
import type { QueueName } from '@cotes/storage';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Settings } from '../settings';

/** A toolchain may be installed later, or a test may fail on a machine that is short of memory. */
const RETRY_MS = 60_000;

/** Finds the languages that this worker can jail. It runs beside start-up, and never holds it up. */
@Injectable()
export class SelfTestService implements OnModuleDestroy {
  private readonly passed = new Set<ProgramLanguage>();
  private readonly failed = new Set<ProgramLanguage>();
  private readonly stopping = new AbortController();
  private running?: Promise<void>;
  /** Called when `offered` changes. */
  onChange?: () => void;

  constructor(private readonly settings: Settings) {}

  /** The queues that this worker may take work from now. */
  get ready(): QueueName[] {
    return ['typed', ...this.passed];
  }

  /** Also those under their first test, so that no program is refused while a worker starts. */
  get offered(): QueueName[] {
    const isOffered = (each: ProgramLanguage): boolean =>
      this.passed.has(each) || !this.failed.has(each);
    return ['typed', ...this.settings.languages.filter(isOffered)];
  }

  start(onPass: (language: ProgramLanguage) => void): void {
    this.running = this.run(onPass);
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  private async run(onPass: (language: ProgramLanguage) => void): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      const open = this.settings.languages.filter((each) => !this.passed.has(each));
      if (open.length === 0) return;
      // Closed again, so that a worker keeps no compiler warm until a program needs it.
      const sandbox = new Sandbox({ concurrency: 1 });
      await Promise.all(open.map((language) => this.test(sandbox, language, onPass)));
      await sandbox.close();
      await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  private async test(
    sandbox: Sandbox,
    language: ProgramLanguage,
    onPass: (language: ProgramLanguage) => void,
  ): Promise<void> {
    const state = await sandbox.check(language);
    if (this.stopping.signal.aborted) return;
    const wasOffered = !this.failed.has(language);
    (state.available ? this.passed : this.failed).add(language);
    if (state.available) onPass(language);
    else if (wasOffered) this.settings.log.warn(state, 'this worker cannot take a language');
    if (state.available !== wasOffered) this.onChange?.();
  }
}

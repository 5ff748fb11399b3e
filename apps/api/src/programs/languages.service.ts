import {
  type ProblemView,
  type ProgramLanguage,
  programLanguageSchema,
  Refusal,
} from '@cotes/contracts';
import { Database, type QueueName } from '@cotes/storage';
import { Injectable } from '@nestjs/common';

@Injectable()
export class LanguagesService {
  constructor(private readonly database: Database) {}

  /**
   * A worker's row outlives it for a while, so a restart or an outage refuses nothing. Before any
   * worker has been seen, no language is known to be missing.
   */
  async offered(): Promise<ProgramLanguage[]> {
    const workers = await this.database.rows<{ queues: string[] }>`SELECT queues FROM workers`;
    return programLanguageSchema.options.filter(
      (language) => workers.length === 0 || workers.some(({ queues }) => queues.includes(language)),
    );
  }

  async addTo(view: ProblemView): Promise<ProblemView> {
    if (!view.parts.some(({ starters }) => starters)) return view;
    const languages = await this.offered();
    return {
      ...view,
      parts: view.parts.map((part) => (part.starters ? { ...part, languages } : part)),
    };
  }

  /** Refuses, before an attempt is spent, a program that would wait for ever. */
  async check(queue: QueueName): Promise<void> {
    if (queue === 'typed') return;
    const offered = await this.offered();
    if (offered.includes(queue)) return;
    const code = 'language-unavailable';
    const message = `this server cannot run ${queue}; it takes ${offered.join(', ') || 'no programs'}`;
    throw Refusal.ofFields(422, code, [{ field: 'answers', code, message }]);
  }
}

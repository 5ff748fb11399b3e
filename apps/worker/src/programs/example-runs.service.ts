import type { Answers } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { Settings } from '../settings';

/** Runs programs on a lab's examples. Nothing is kept: the API deletes the row once it has answered. */
@Injectable()
export class ExampleRunsService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  /** `run` gives the report as JSON. */
  async process(
    id: string,
    run: (variantId: string, answers: Answers) => Promise<string>,
  ): Promise<void> {
    const [waiting] = await this.database.rows<{ variantId: string; answers: Answers }>`
      SELECT "variantId", answers FROM example_runs WHERE id = ${id} AND NOT done`;
    if (!waiting) return;
    const report = await run(waiting.variantId, waiting.answers).catch((error: unknown) => {
      this.settings.log.error({ cause: String(error) }, 'examples could not be run');
      return null;
    });
    await this.database.rows`
      UPDATE example_runs SET done = true, report = ${report} WHERE id = ${id}`;
  }
}

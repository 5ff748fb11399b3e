import { type authoringRoutes as routes, Refusal } from '@cotes/contracts';
import { presentReport } from '@cotes/grading';
import { Injectable } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { AuthoringService } from '../problems/authoring.service';
import { faultsOf, withoutFile } from './faults';

/** What an author tries on a text before publishing it. Nothing here is stored. */
@Injectable()
export class EditorService {
  constructor(private readonly authoring: AuthoringService) {}

  async validate({ body }: Call<typeof routes.validate>): Reply<typeof routes.validate> {
    const reading = this.authoring.forEditing.run('readProblem', body.text);
    return { faults: await reading.then(() => [], faultsOf) };
  }

  async preview({ body, language }: Call<typeof routes.preview>): Reply<typeof routes.preview> {
    try {
      const preview = await this.authoring.forEditing.run(
        'preview',
        body.text,
        body.seed,
        language,
      );
      return { faults: [], preview };
    } catch (error) {
      return { faults: faultsOf(error), preview: null };
    }
  }

  async tryAnswers({
    body,
    language,
  }: Call<typeof routes.tryAnswers>): Reply<typeof routes.tryAnswers> {
    const { text, seed, answers, feedback: level } = body;
    try {
      const full = await this.authoring.forEditing.run('tryAnswers', text, seed, answers);
      return { faults: [], report: presentReport(full, { level, language }) };
    } catch (error) {
      const { name, message } = error as Error;
      if (name === 'UnknownPartError')
        throw Refusal.ofField(422, 'unknown-part', 'answers', message);
      if (name === 'SandboxError')
        throw Refusal.ofField(422, 'language-unavailable', 'answers', message);
      return { faults: faultsOf(error), report: null };
    }
  }

  async check({ body }: Call<typeof routes.check>): Reply<typeof routes.check> {
    try {
      const { faults, variants, tests, programs } = await this.authoring.forSelfTests.run(
        'check',
        body.text,
      );
      return {
        faults: faults.map(withoutFile),
        variants,
        tests,
        skippedPrograms: programs.skipped,
      };
    } catch (error) {
      return { faults: faultsOf(error), variants: 0, tests: [], skippedPrograms: 0 };
    }
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { type ExampleRun, type programRoutes, Refusal } from '@cotes/contracts';
import { type FullReport, presentReport } from '@cotes/grading';
import { Database, EXAMPLE_RUN_JOB, type QueueName, Queues, Turns } from '@cotes/storage';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { type Limit, ThrottleService } from '../accounts/throttle.service';
import type { Call } from '../http/call';
import { VariantsService } from '../problems/variants.service';
import { AssignmentsService } from '../sets/assignments.service';
import { checkAnswers, queueFor } from '../submissions/answers';
import { LanguagesService } from './languages.service';

type TryOut = Call<typeof programRoutes.tryOut>;

const RUNS: Limit = { count: 15, seconds: 60 };
const LONGEST_WAIT_MS = 60_000;
const LONGEST_PAUSE_MS = 500;
const SIGNAL_AGAIN_MS = 5000;

function unavailable(cause: string): Refusal {
  return new Refusal(503, 'run-unavailable', `${cause} You can still submit, or try again later.`);
}

/** A run goes to the workers like a submission, but lasts only as long as its request. */
@Injectable()
export class ExampleRunsService implements OnModuleDestroy {
  /** Runs go to the head of the queue, so each person has one there at a time. */
  private readonly turns = new Turns(1);
  private isClosing = false;

  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
    private readonly assignments: AssignmentsService,
    private readonly variants: VariantsService,
    private readonly languages: LanguagesService,
    private readonly throttle: ThrottleService,
  ) {}

  onModuleDestroy(): void {
    this.isClosing = true;
  }

  async run(call: TryOut): Promise<ExampleRun> {
    const { caller, body, language } = call;
    const assignment = await this.assignments.find(caller, call.params, call.receivedAt);
    const { variantId, view } = await this.variants.assign(assignment, body.variantId);
    // Typed answers would be marked for free.
    const programs = Object.fromEntries(
      Object.entries(body.answers).filter(([, answer]) => typeof answer !== 'string'),
    );
    const queue = queueFor(programs);
    if (queue === 'typed') {
      const code = 'no-program';
      throw Refusal.ofFields(422, code, [
        { field: 'answers', code, message: 'give a program to run' },
      ]);
    }
    checkAnswers(view, programs, language);
    await this.languages.check(queue);
    await this.throttle.spend(`runs ${caller.id}`, RUNS);

    const [stored] = await this.database.rows<{ id: string }>`
      INSERT INTO example_runs ("variantId", answers)
      SELECT ${variantId}, ${JSON.stringify(programs)}
      WHERE EXISTS (SELECT FROM workers WHERE "expiresAt" > now() AND ${queue} = ANY (queues))
      RETURNING id`;
    if (!stored) throw unavailable(`No worker for ${queue} is running now.`);
    const report = await this.turns
      .take(caller.id, () => this.awaitReport(stored.id, queue, call))
      .finally(() => this.database.rows`DELETE FROM example_runs WHERE id = ${stored.id}`);
    const { parts } = presentReport(report, { level: 'hints', language });
    return {
      parts: parts.map(({ id, analysis, diagnoses }) =>
        // A set that gives verdicts alone still lets a program be tried, but explains nothing.
        assignment.feedback === 'verdict'
          ? {
              id,
              analysis: { examples: analysis.examples, printed: analysis.printed },
              diagnoses: diagnoses.filter(isAboutSource),
            }
          : { id, analysis, diagnoses },
      ),
    };
  }

  private async awaitReport(
    id: string,
    queue: QueueName,
    { reply, receivedAt }: TryOut,
  ): Promise<FullReport> {
    const deadline = receivedAt.getTime() + LONGEST_WAIT_MS;
    let signalledAt = 0;
    for (let pause = 20; Date.now() < deadline; pause = Math.min(1.3 * pause, LONGEST_PAUSE_MS)) {
      if (this.isClosing || reply.raw.destroyed) break;
      if (Date.now() - signalledAt > SIGNAL_AGAIN_MS) {
        signalledAt = Date.now();
        void this.queues.signal(queue, [{ id: EXAMPLE_RUN_JOB + id, backlog: 0 }]);
      }
      await sleep(pause);
      const [done] = await this.database.rows<{ report: FullReport | null }>`
        SELECT report FROM example_runs WHERE id = ${id} AND done`;
      if (done?.report) return done.report;
      if (done) throw unavailable('The examples could not be run, through no fault of yours.');
    }
    throw unavailable('The workers are too busy to run examples.');
  }
}

function isAboutSource({ code }: { code: string }): boolean {
  return ['compile-error', 'missing-function', 'forbidden-call'].includes(code);
}

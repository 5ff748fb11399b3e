import { setTimeout as sleep } from 'node:timers/promises';
import {
  ApiClient,
  problemRoutes,
  Refusal,
  regradeRequestRoutes,
  submissionRoutes,
} from '@cotes/contracts';
import { Random } from '@cotes/numerics';
import type { VariantValues } from '@cotes/problems';
import { Database } from '@cotes/storage';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Settings } from '../settings';
import { Threads } from '../threads';
import { ClassService, COURSE, type SimulatedStudent } from './class.service';
import type { SimulationTasks } from './simulation.thread';

const SETS = ['nonlinear-equations', 'finite-differences', 'iterative-solvers'];
/** How long the server must have been left alone, after its start or a real submission. */
const QUIET_MS = 3000;
const DISPUTE = 'I have checked this twice and get the same result. Could you look at it again?';

/** One student's work on one problem. */
interface Turn {
  student: SimulatedStudent;
  setProblemId: string;
  set: string;
  problem: string;
}

/** Plays the demo's class through the public API, one request at a time. */
@Injectable()
export class SimulationService implements OnModuleDestroy {
  private readonly stopping = new AbortController();
  private running?: Promise<void>;

  constructor(
    private readonly database: Database,
    private readonly simulated: ClassService,
    private readonly settings: Settings,
  ) {}

  /** Returns at once. A run that is cut short goes on at the next start. */
  start(origin: string): void {
    this.running = this.run(origin).catch((err: unknown) => {
      if (!this.stopping.signal.aborted)
        this.settings.log.warn({ err }, 'the simulated class stopped');
    });
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  private async run(origin: string): Promise<void> {
    if (await this.simulated.hasFinished())
      return this.settings.log.debug('the simulated class had finished');
    await this.rest(QUIET_MS);
    const students = await this.simulated.assemble();
    const ids = students.map(({ id }) => id);
    const threads = new Threads<SimulationTasks>('simulation', { threads: 1, seconds: 60 });
    try {
      for (const turn of await this.turnsLeft(students)) {
        await this.play(turn, origin, threads, ids).catch((error: unknown) => {
          // An instructor may have closed the set or changed the roster, and may do so.
          if (!(error instanceof Refusal) || error.status === 503) throw error;
          this.settings.log.debug(
            { err: error, problem: turn.problem },
            'a simulated student gave up',
          );
        });
      }
    } finally {
      await threads.close();
    }
    await this.simulated.dismiss();
    this.settings.log.info('the simulated class has finished');
  }

  /** From the last turn that was begun, which its idempotency keys make safe to play again. */
  private async turnsLeft(students: SimulatedStudent[]): Promise<Turn[]> {
    const places = await this.database.rows<Omit<Turn, 'student'> & { begun: string[] }>`
      SELECT set_problems.id AS "setProblemId", sets.slug AS set, problems.slug AS problem,
        ARRAY(SELECT "userId" FROM standings WHERE "setProblemId" = set_problems.id) AS begun
      FROM courses JOIN sets ON sets."courseId" = courses.id
      JOIN set_problems ON "setId" = sets.id JOIN problems ON problems.id = "problemId"
      WHERE courses.slug = ${COURSE} AND sets.slug = ANY (${SETS}) AND published
      ORDER BY array_position(${SETS}, sets.slug), set_problems.position`;
    const turns = places.flatMap((place) =>
      students
        .filter(
          ({ persona }) =>
            new Random(`${place.problem} ${persona.email}`).next() < persona.diligence,
        )
        .map((student) => ({ ...place, student })),
    );
    return turns.slice(
      Math.max(
        0,
        turns.findLastIndex(({ begun, student }) => begun.includes(student.id)),
      ),
    );
  }

  private async play(
    { student, setProblemId, set, problem }: Turn,
    origin: string,
    threads: Threads<SimulationTasks>,
    classIds: string[],
  ): Promise<void> {
    const { signal } = this.stopping;
    const client = new ApiClient({ origin, token: student.token });
    const params = { course: COURSE, set, problem };
    const { attempts, disputed } = await this.gently(classIds, async () => {
      await client.call(problemRoutes.read, { params }, signal);
      const [{ text, values }] = await this.database.rows<{ text: string; values: VariantValues }>`
        SELECT text, "values" FROM standings JOIN variants ON variants.id = "variantId"
        JOIN problem_versions ON problem_versions.id = "versionId"
        WHERE "setProblemId" = ${setProblemId} AND "userId" = ${student.id}`;
      return threads.run('script', text, values, student.persona);
    });

    let id = '';
    for (const [number, answers] of attempts.entries()) {
      await this.gently(classIds, async () => {
        const headers = { 'idempotency-key': `simulated-${number}` };
        ({ id } = await client.call(
          submissionRoutes.create,
          { params, body: { answers }, headers },
          signal,
        ));
        await client.call(submissionRoutes.read, { params: { id }, query: { wait: 60 } }, signal);
      });
    }
    if (disputed === undefined) return;
    const body = { part: disputed, message: DISPUTE };
    await client.call(
      regradeRequestRoutes.create,
      { params: { course: COURSE, id }, body },
      signal,
    );
  }

  /** Waits until no real person is submitting, and afterwards rests as long as the step took. */
  private async gently<Result>(classIds: string[], step: () => Promise<Result>): Promise<Result> {
    while (await this.isInUse(classIds)) await this.rest(QUIET_MS / 3);
    const started = performance.now();
    const result = await step();
    await this.rest(performance.now() - started);
    return result;
  }

  /** A submission that has waited for minutes has no worker, and must not hold the class for ever. */
  private async isInUse(classIds: string[]): Promise<boolean> {
    const found = await this.database.rows`
      SELECT FROM submissions JOIN standings ON standings.id = "standingId"
      WHERE "receivedAt" > now() - interval '2 minutes' AND "userId" <> ALL (${classIds})
        AND ("receivedAt" > ${new Date(Date.now() - QUIET_MS)} OR status IN ('queued', 'running'))
      LIMIT 1`;
    return found.length > 0;
  }

  private rest(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.stopping.signal });
  }
}

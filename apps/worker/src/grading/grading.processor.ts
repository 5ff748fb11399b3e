import type { Answers } from '@cotes/contracts';
import {
  batching,
  Database,
  EXAMPLE_RUN_JOB,
  type QueueName,
  Queues,
  Timings,
  Turns,
} from '@cotes/storage';
import {
  Injectable,
  type OnApplicationBootstrap,
  type OnApplicationShutdown,
} from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { Pool } from 'workerpool';
import { ExampleRunsService } from '../programs/example-runs.service';
import { SelfTestService } from '../programs/self-test.service';
import { Settings } from '../settings';
import { storeFirstGradings } from './first-grading';
import type { Graded, Outcome, VariantSource } from './grader.thread';
import { type Lane, openLanes, programsAtOnce } from './lanes';

interface Claimed {
  id: string;
  variantId: string;
  answers: Answers;
  tries: number;
  queue: QueueName;
  /** Seconds since it was received. */
  waited: number;
}

/** After this many starts, a submission is taken to be what breaks its worker. */
const MAX_TRIES = 5;
/** After this many, it is a suspect. Suspects run one by one, so that only the guilty one fails. */
const FREE_TRIES = 2;
const BATCH = 16;

@Injectable()
export class GradingProcessor implements OnApplicationBootstrap, OnApplicationShutdown {
  private readonly typed: Lane;
  private readonly programs: Lane;
  /** Regrades have threads of their own, so that no fresh submission waits behind one. */
  private readonly aside: Pool;
  private readonly gradeWithOthers: (id: string) => Promise<boolean>;
  private readonly suspects = new Turns(1);
  private readonly timings: Timings;
  private typedAt = 0;
  private readonly sources = new LRUCache<string, VariantSource>({
    max: 2000,
    ignoreFetchAbort: true,
    fetchMethod: (variantId) => this.loadSource(variantId),
  });

  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
    private readonly settings: Settings,
    private readonly selfTest: SelfTestService,
    private readonly exampleRuns: ExampleRunsService,
  ) {
    const lanes = openLanes(settings.threads);
    [this.typed, this.programs, this.aside] = [lanes.typed, lanes.programs, lanes.regrades];
    // A typed answer costs less than its round trips, so under load a first try shares them.
    const batches = { most: BATCH, atOnce: settings.threads };
    this.gradeWithOthers = batching((ids) => this.grade(ids, 1, this.typed), batches);
    this.timings = new Timings(database);
  }

  get isBusy(): boolean {
    return [this.typed, this.programs].some(({ graders }) => graders.stats().activeTasks > 0);
  }

  async runAside<Result>(task: string, given: unknown[], lane: Lane = this.typed): Promise<Result> {
    return (await this.aside.exec(task, given).timeout(lane.timeLimitMs)) as Result;
  }

  async gradeAside(variantId: string, answers: Answers, queue: QueueName): Promise<Graded> {
    const given = [await this.sources.forceFetch(variantId), answers];
    return this.runAside('gradeAnswers', given, queue === 'typed' ? this.typed : this.programs);
  }

  onApplicationBootstrap(): void {
    const { typed, programs } = this;
    const { threads, sweepSeconds: heartbeatSeconds } = this.settings;
    const jobsAtOnce = BATCH * (threads + 1);
    this.queues.consume('typed', { jobsAtOnce, heartbeatSeconds }, (id) => {
      this.typedAt = Date.now();
      return this.process(id, typed);
    });
    const run = (id: string): Promise<void> =>
      id.startsWith(EXAMPLE_RUN_JOB)
        ? this.runExamples(id.slice(EXAMPLE_RUN_JOB.length))
        : this.process(id, programs);
    const turns = new Turns(() => programsAtOnce(threads, Date.now() - this.typedAt));
    this.selfTest.start((language) =>
      this.queues.consume(language, { jobsAtOnce: threads, heartbeatSeconds }, (id) =>
        turns.take('all', () => run(id)),
      ),
    );
  }

  async onApplicationShutdown(): Promise<void> {
    await this.queues.stopConsuming();
    await this.timings.flush();
    await Promise.all(
      [this.typed.graders, this.programs.graders, this.aside].map((graders) =>
        graders.terminate(true),
      ),
    );
  }

  private async process(id: string, lane: Lane): Promise<void> {
    if (lane === this.typed && (await this.gradeWithOthers(id))) return;
    if ((await this.grade([id], FREE_TRIES, lane))[0]) return;
    const unsettled = await this.database.rows`
      SELECT FROM submissions WHERE id = ${id} AND status IN ('queued', 'running')`;
    if (unsettled.length > 0) await this.suspects.take('all', () => this.grade([id], null, lane));
  }

  /**
   * Claims those that have had fewer tries, grades them, and tells which they were. If this is cut
   * short anywhere, they stay unsettled and the sweeper brings them back.
   */
  private async grade(ids: string[], triesBelow: number | null, lane: Lane): Promise<boolean[]> {
    const claimed = await this.database.rows<Claimed>`
      UPDATE submissions SET status = 'running', tries = tries + 1, "signalledAt" = now()
      WHERE id = ANY (ARRAY(
        SELECT locked.id FROM unnest(${ids}::uuid[]) given, LATERAL (
          SELECT id, status, tries FROM submissions WHERE id = given LIMIT 1
          FOR NO KEY UPDATE SKIP LOCKED) locked
        WHERE status IN ('queued', 'running') AND (tries < ${triesBelow}) IS NOT FALSE))
      RETURNING id, "variantId", answers, tries, queue,
        date_part('epoch', now() - "receivedAt") AS waited`;
    // Only a suspect gets so far, and it comes alone.
    if (claimed[0]?.tries > MAX_TRIES) {
      await this.release(claimed[0].id, 'failed', `A worker died on it ${MAX_TRIES} times.`);
    } else if (claimed.length > 0) await this.gradeClaimed(claimed, lane);
    return ids.map((id) => claimed.some((each) => each.id === id));
  }

  private async gradeClaimed(claimed: Claimed[], lane: Lane): Promise<void> {
    const started = performance.now();
    const outcomes = await this.outcomesOf(claimed, lane);
    const gradings: (Claimed & Graded)[] = [];
    for (const [index, submission] of claimed.entries()) {
      const { id, tries, queue, waited } = submission;
      const outcome = outcomes[index];
      if (tries === 1) this.timings.record('wait', queue, waited);
      if ('cause' in outcome) {
        // An author's fault will come again; a thread that died or ran out of time may not.
        const isFinal = outcome.isAuthors || tries === MAX_TRIES;
        await this.release(id, isFinal ? 'failed' : 'queued', outcome.cause);
      } else gradings.push({ ...submission, ...outcome });
    }

    await storeFirstGradings(this.database, gradings);
    for (const { id, queue, points } of gradings) {
      this.timings.record('grading', queue, (performance.now() - started) / 1000);
      this.settings.log.debug({ submission: id, points }, 'graded');
    }
  }

  private async outcomesOf(claimed: Claimed[], lane: Lane): Promise<Outcome[]> {
    const batch = await Promise.all(
      claimed.map(async ({ variantId, answers }) => ({
        source: await this.sources.forceFetch(variantId),
        answers,
      })),
    );
    try {
      return (await lane.graders.exec('gradeEach', [batch]).timeout(lane.timeLimitMs)) as Outcome[];
    } catch (error) {
      return batch.map(() => ({ cause: String(error), isAuthors: false }));
    }
  }

  private runExamples(id: string): Promise<void> {
    const { graders, timeLimitMs } = this.programs;
    return this.exampleRuns.process(id, async (variantId, answers) => {
      const source = await this.sources.forceFetch(variantId);
      return (await graders.exec('runExamples', [source, answers]).timeout(timeLimitMs)) as string;
    });
  }

  /** A failed submission has no mark, and gives its attempt back. */
  private async release(id: string, status: 'queued' | 'failed', cause: string): Promise<void> {
    this.settings.log.error({ submission: id, status, cause }, 'a submission could not be graded');
    await this.database.rows`
      UPDATE submissions SET status = ${status}, failure = ${cause.replaceAll('\0', '').slice(0, 4000)}
      WHERE id = ${id} AND status = 'running'`;
  }

  private async loadSource(variantId: string): Promise<VariantSource> {
    const [source] = await this.database.rows<VariantSource>`
      SELECT variants.id AS "variantId", "versionId", slug || '.yaml' AS "fileName", text, "values"
      FROM variants
      JOIN problem_versions ON problem_versions.id = "versionId"
      JOIN problems ON problems.id = "problemId"
      WHERE variants.id = ${variantId}`;
    return source;
  }
}

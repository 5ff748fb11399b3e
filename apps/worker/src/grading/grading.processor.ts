import { join } from 'node:path';
import type { Answers } from '@cotes/contracts';
import { Database, Queues } from '@cotes/storage';
import {
  Injectable,
  type OnApplicationBootstrap,
  type OnApplicationShutdown,
} from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { type Pool, pool } from 'workerpool';
import { Settings } from '../settings';
import type { Graded, VariantSource } from './grader.thread';

/** Typed answers and programs have threads of their own, so that neither waits for the other. */
interface Lane {
  threads: Pool;
  jobsAtOnce: number;
  timeLimitMs: number;
}

/** After this many starts, a submission is taken to be what breaks its worker. */
const MAX_TRIES = 5;

@Injectable()
export class GradingProcessor implements OnApplicationBootstrap, OnApplicationShutdown {
  private readonly typed: Lane;
  private readonly programs: Lane;
  private readonly sources = new LRUCache<string, VariantSource>({
    max: 2000,
    ignoreFetchAbort: true,
    fetchMethod: (variantId) => this.loadSource(variantId),
  });

  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
    private readonly settings: Settings,
  ) {
    const threads = (minWorkers: number): Pool =>
      pool(join(__dirname, 'grader.thread.js'), {
        minWorkers,
        maxWorkers: settings.threads,
        workerThreadOpts: { resourceLimits: { maxOldGenerationSizeMb: 1024 } },
      });
    // A typed answer spends most of its time in queries, so many share a thread.
    this.typed = { threads: threads(1), jobsAtOnce: 16, timeLimitMs: 20_000 };
    this.programs = { threads: threads(0), jobsAtOnce: settings.threads, timeLimitMs: 300_000 };
  }

  onApplicationBootstrap(): void {
    for (const name of this.settings.queueNames) {
      const lane = name === 'typed' ? this.typed : this.programs;
      this.queues.consume(name, lane.jobsAtOnce, (id) => this.process(id, lane));
    }
  }

  async onApplicationShutdown(): Promise<void> {
    await this.queues.stopConsuming();
    await Promise.all([this.typed, this.programs].map(({ threads }) => threads.terminate(true)));
  }

  /** If this is cut short anywhere, the submission stays unsettled and the sweeper brings it back. */
  private async process(id: string, lane: Lane): Promise<void> {
    const [claimed] = await this.database.rows<{
      variantId: string;
      answers: Answers;
      tries: number;
    }>`
      UPDATE submissions SET status = 'running', tries = tries + 1, "signalledAt" = now()
      WHERE id = ${id} AND status IN ('queued', 'running')
      RETURNING "variantId", answers, tries`;
    if (!claimed) return;
    const { variantId, answers, tries } = claimed;
    if (tries > MAX_TRIES)
      return this.release(id, 'failed', `A worker died on it ${MAX_TRIES} times.`);

    const source = await this.sources.forceFetch(variantId);
    let graded: Graded;
    try {
      graded = (await lane.threads
        .exec('gradeAnswers', [source, answers])
        .timeout(lane.timeLimitMs)) as Graded;
    } catch (error) {
      // An author's fault will come again; a thread that died or ran out of time may not.
      const isFinal = (error as Error).name === 'ProblemError' || tries === MAX_TRIES;
      return this.release(id, isFinal ? 'failed' : 'queued', String(error));
    }

    // The first grading has the number 1, so a job that is delivered twice writes it once.
    await this.database.rows`
      INSERT INTO gradings ("submissionId", number, kind, "variantId", report, points, parts)
      VALUES (${id}, 1, 'automatic', ${variantId}, ${graded.report}, ${graded.points}, ${graded.parts})
      ON CONFLICT DO NOTHING`;
    this.settings.log.debug({ submission: id, points: graded.points }, 'graded');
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

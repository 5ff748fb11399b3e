import { setTimeout as sleep } from 'node:timers/promises';
import { Database, type Row } from '@cotes/storage';
import {
  Injectable,
  type OnApplicationBootstrap,
  type OnApplicationShutdown,
  type OnModuleDestroy,
} from '@nestjs/common';
import { GradingProcessor } from '../grading/grading.processor';
import { Settings } from '../settings';
import { ChangesService } from './changes.service';
import { ResultsService } from './results.service';

type Run = Pick<Row.RegradeRun, 'id' | 'versionId' | 'status'>;

const PEOPLE_AT_ONCE = 20;
const LONGEST_POLL_MS = 1000;
/** The pause after each batch while fresh submissions are being graded. */
const GIVE_WAY_MS = 250;
/** A request that read the old version just before the set moved is stored within this long. */
const STRAGGLER_SECONDS = 60;

/**
 * Drives regrades. Their state is all in PostgreSQL and none on a queue, so any number of workers
 * share a run, and any of them goes on where a dead one stopped.
 */
@Injectable()
export class RegradingProcessor
  implements OnApplicationBootstrap, OnModuleDestroy, OnApplicationShutdown
{
  private readonly stopping = new AbortController();
  private running?: Promise<void>;

  constructor(
    private readonly database: Database,
    private readonly grading: GradingProcessor,
    private readonly results: ResultsService,
    private readonly changes: ChangesService,
    private readonly settings: Settings,
  ) {}

  onApplicationBootstrap(): void {
    this.running = this.poll();
  }

  onModuleDestroy(): void {
    this.stopping.abort();
  }

  async onApplicationShutdown(): Promise<void> {
    await this.running;
  }

  private async poll(): Promise<void> {
    const { signal } = this.stopping;
    const pollMs = Math.min(1000 * this.settings.sweepSeconds, LONGEST_POLL_MS);
    let working = new Set<string>();
    while (!signal.aborted) {
      const worked = new Set<string>();
      for (const run of await this.openRuns().catch(this.complain([]))) {
        if (await this.advance(run, working.has(run.id)).catch(this.complain(false)))
          worked.add(run.id);
      }
      working = worked;
      const pause = worked.size === 0 ? pollMs : this.grading.isBusy ? GIVE_WAY_MS : 0;
      await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
  }

  private complain<Fallback>(fallback: Fallback): (error: unknown) => Fallback {
    return (error) => {
      if (!this.stopping.signal.aborted) {
        this.settings.log.warn({ cause: String(error) }, 'a step of a regrade will be tried again');
      }
      return fallback;
    };
  }

  private openRuns(): Promise<Run[]> {
    return this.database.rows<Run>`
      SELECT id, "versionId", status FROM regrade_runs run
      WHERE status IN ('previewing', 'applying') OR (status = 'applied'
        AND "appliedAt" > now() - make_interval(secs => ${STRAGGLER_SECONDS})
        AND NOT EXISTS (SELECT FROM regrade_runs
          WHERE "setProblemId" = run."setProblemId" AND "appliedAt" > run."appliedAt"))`;
  }

  /** One batch of work. Returns whether there was any. */
  private async advance(run: Run, isUnderWay: boolean): Promise<boolean> {
    if (!isUnderWay) await this.enrol(run);
    const graded = await this.results.gradeSome(run, this.stopping.signal);
    let settled = 0;
    while (settled < PEOPLE_AT_ONCE && (await this.changes.settleOne(run.id))) settled++;
    if (graded || settled > 0) return true;
    if (isUnderWay) await this.enrol(run);
    await this.finish(run);
    return false;
  }

  /** Takes in the submissions that the run has not seen, and reopens it if it had ended. */
  private async enrol({ id }: Run): Promise<void> {
    await this.database.rows`
      WITH added AS (
        INSERT INTO regrade_results ("runId", "standingId", "submissionId", queue)
        SELECT run.id, standings.id, submissions.id, queue FROM regrade_runs run
        JOIN set_problems ON set_problems.id = run."setProblemId"
        JOIN standings ON standings."setProblemId" = run."setProblemId"
        JOIN submissions ON "standingId" = standings.id
        WHERE run.id = ${id} AND run.status IN ('previewing', 'applying', 'applied')
          AND ("receivedAt" <= coalesce("appliedAt", run."createdAt")
            OR ("appliedAt" IS NOT NULL AND set_problems."versionId" = run."versionId"
              AND run."versionId" <> (SELECT "versionId" FROM variants WHERE id = submissions."variantId")))
          AND NOT EXISTS (SELECT FROM regrade_results
            WHERE "runId" = ${id} AND "submissionId" = submissions.id)
        ORDER BY submissions.id
        ON CONFLICT DO NOTHING RETURNING "runId", "standingId"),
      people AS (
        INSERT INTO regrade_changes ("runId", "standingId") SELECT DISTINCT * FROM added
        ON CONFLICT ("runId", "standingId") DO UPDATE SET done = false)
      UPDATE regrade_runs SET status = 'applying', "finishedAt" = NULL
      WHERE id = ${id} AND status = 'applied' AND EXISTS (SELECT FROM added)`;
  }

  private async finish({ id, status }: Run): Promise<void> {
    if (status === 'applied') return;
    await this.database.rows`
      WITH finished AS (
        UPDATE regrade_runs SET "finishedAt" = now(),
          status = ${status === 'previewing' ? 'previewed' : 'applied'}
        WHERE id = ${id} AND status = ${status}
          AND NOT EXISTS (SELECT FROM regrade_changes WHERE "runId" = ${id} AND NOT done)
        RETURNING id, status, "setProblemId")
      INSERT INTO audit_entries ("courseId", action, subject)
      SELECT "courseId", 'regrade.finish', finished.id FROM finished
      JOIN set_problems ON set_problems.id = "setProblemId" JOIN sets ON sets.id = "setId"
      WHERE status = 'applied'`;
  }
}

import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Answers } from '@cotes/contracts';
import type { VariantValues } from '@cotes/problems';
import { Database, isOutage, type QueueName, type Row } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { GradingProcessor } from '../grading/grading.processor';
import { SelfTestService } from '../programs/self-test.service';
import { Settings } from '../settings';
import { SweeperService } from '../sweeping/sweeper.service';
import type { CarriedVariant } from './carry-variant';

type Run = Pick<Row.RegradeRun, 'id' | 'versionId'>;

interface Claim {
  submissionId: string;
  queue: QueueName;
  tries: number;
  answers: Answers;
  variantId: string;
}

interface Target {
  variantId: string;
  partIds: string[];
}

const CLAIMS_AT_ONCE = 20;
const MAX_TRIES = 5;
const PRINTED = -1;

/** Grades a run's submissions under its version, and stores the reports. No mark changes here. */
@Injectable()
export class ResultsService {
  private readonly targets = new LRUCache<string, Target, [string, string]>({
    max: 2000,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context }) => this.carry(...context),
  });

  constructor(
    private readonly database: Database,
    private readonly processor: GradingProcessor,
    private readonly sweeper: SweeperService,
    private readonly settings: Settings,
    private readonly selfTest: SelfTestService,
  ) {}

  /** Returns whether there was anything to grade. */
  async gradeSome(run: Run, signal: AbortSignal): Promise<boolean> {
    const { workerId } = this.sweeper;
    const claims = await this.database.rows<Claim>`
      WITH free AS MATERIALIZED (
        SELECT "submissionId" AS id FROM regrade_results
        WHERE "runId" = ${run.id} AND NOT done AND queue = ANY (${this.selfTest.ready})
          AND ("workerId" IS NULL OR "workerId" NOT IN
            (SELECT id FROM workers WHERE "expiresAt" > now() AND id <> ${workerId}))
        ORDER BY "standingId" LIMIT ${CLAIMS_AT_ONCE} FOR NO KEY UPDATE SKIP LOCKED)
      UPDATE regrade_results results SET "workerId" = ${workerId}, tries = results.tries + 1
      FROM free JOIN submissions USING (id)
      WHERE "runId" = ${run.id} AND "submissionId" = free.id
      RETURNING "submissionId", results.queue, results.tries, answers, submissions."variantId"`;
    const outcomes = await Promise.allSettled(
      claims.map((claim) => this.grade(run, claim, signal)),
    );
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
    return claims.length > 0;
  }

  private async grade(run: Run, claim: Claim, signal: AbortSignal): Promise<void> {
    let result: { variantId?: string; report?: string; failure?: string };
    try {
      if (claim.tries > MAX_TRIES) throw new Error(`A worker died on it ${MAX_TRIES} times.`);
      const { variantId, partIds } = await this.targets.forceFetch(
        `${claim.variantId} ${run.versionId}`,
        { context: [claim.variantId, run.versionId] },
      );
      const answers = Object.entries(claim.answers).filter(([id]) => partIds.includes(id));
      signal.throwIfAborted();
      const graded = await this.processor.gradeAside(
        variantId,
        Object.fromEntries(answers),
        claim.queue,
      );
      result = { variantId, report: graded.report };
    } catch (error) {
      const isFinal = (error as Error).name === 'ProblemError' || claim.tries >= MAX_TRIES;
      if (signal.aborted || isOutage(error) || !isFinal) throw error;
      result = { failure: String(error).replaceAll('\0', '').slice(0, 4000) };
    }
    await this.database.rows`
      UPDATE regrade_results SET done = true, "variantId" = ${result.variantId},
        report = ${result.report}, failure = ${result.failure}
      WHERE "runId" = ${run.id} AND "submissionId" = ${claim.submissionId} AND NOT done`;
  }

  /** The variant of a version that has the values of an earlier variant. */
  private async carry(earlierId: string, versionId: string): Promise<Target> {
    const [{ text, fileName, seed, earlier }] = await this.database.rows<{
      text: string;
      fileName: string;
      seed: number;
      earlier: VariantValues;
    }>`
      SELECT text, slug || '.yaml' AS "fileName", seed, "values" AS earlier
      FROM variants, problem_versions JOIN problems ON problems.id = "problemId"
      WHERE variants.id = ${earlierId} AND problem_versions.id = ${versionId}`;
    const { values, view, fitsSeed } = await this.processor.runAside<CarriedVariant>(
      'carryVariant',
      [text, fileName, seed === PRINTED ? undefined : seed, earlier],
    );
    // Where the seed stands for other values, these go under a seed that is never drawn.
    let spare =
      PRINTED - 1 - createHash('sha256').update(JSON.stringify(values)).digest().readUIntBE(0, 3);
    for (let wanted = fitsSeed ? seed : spare--; ; wanted = spare--) {
      await this.database.rows`
        INSERT INTO variants ("versionId", seed, "values", view)
        VALUES (${versionId}, ${wanted}, ${JSON.stringify(values)}, ${JSON.stringify(view)})
        ON CONFLICT DO NOTHING`;
      const [stored] = await this.database.rows<{ id: string; values: VariantValues }>`
        SELECT id, "values" FROM variants WHERE "versionId" = ${versionId} AND seed = ${wanted}`;
      if (isDeepStrictEqual(stored.values, values)) {
        return { variantId: stored.id, partIds: view.parts.map(({ id }) => id) };
      }
    }
  }
}

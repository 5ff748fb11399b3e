import { compare, type Grading, Ledger, regraded } from '@cotes/review';
import { Database, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';

/** Turns a person's new reports into a change of their mark: foreseen in a preview, then made. */
@Injectable()
export class ChangesService {
  constructor(private readonly database: Database) {}

  /** Deals with one person whose submissions are all graded. Returns whether there was one. */
  settleOne(runId: string): Promise<boolean> {
    return this.database.prisma.$transaction(async (prisma) => {
      const [ready] = await prisma.$queryRaw<{ standingId: string; applied: boolean }[]>`
        SELECT "standingId", applied FROM regrade_changes changes
        WHERE "runId" = ${runId}::uuid AND NOT done AND (
          SELECT true FROM regrade_results
          WHERE "runId" = changes."runId" AND NOT done AND "standingId" = changes."standingId"
          LIMIT 1) IS NULL
        ORDER BY "standingId" LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED`;
      if (ready) await this.settle(prisma, runId, ready.standingId, ready.applied);
      return ready !== undefined;
    });
  }

  private async settle(
    prisma: Prisma.TransactionClient,
    runId: string,
    standingId: string,
    wasApplied: boolean,
  ): Promise<void> {
    const [run] = await prisma.$queryRaw<
      { applies: boolean; neverLower: boolean; starterId: string; courseId: string }[]
    >`
      SELECT "appliedAt" IS NOT NULL AS applies, "neverLower", "starterId", "courseId"
      FROM regrade_runs JOIN set_problems ON set_problems.id = "setProblemId"
      JOIN sets ON sets.id = "setId" WHERE regrade_runs.id = ${runId}::uuid`;
    const results = await prisma.regradeResult.findMany({ where: { runId, standingId } });
    const gradings = new Map(
      results
        .filter(({ report }) => report !== null)
        .map(({ submissionId, variantId, report }) => [
          submissionId,
          { variantId, report } as unknown as Grading,
        ]),
    );

    // Marks and gradings are read now, so whatever has come since the preview is taken in.
    const ledger = await (run.applies
      ? Ledger.lock(prisma, standingId)
      : Ledger.read(prisma, standingId));
    const { plain, neverLower } = regraded(ledger, gradings);
    const chosen = run.neverLower ? neverLower : plain;
    const change = compare(ledger.attempts, chosen, ledger.counting);
    if (run.applies) {
      const cause = { kind: 'regrade', graderId: run.starterId, regradeRunId: runId } as const;
      const submissions = await ledger.write(chosen, cause);
      if (submissions.length > 0) {
        await prisma.auditEntry.create({
          data: {
            courseId: run.courseId,
            actorId: run.starterId,
            action: 'submission.regrade',
            subject: change.submissionId ?? submissions[0],
            details: { regrade: runId, submissions, before: change.before, after: change.after },
          },
        });
      }
      await prisma.regradeResult.updateMany({
        where: { runId, submissionId: { in: [...gradings.keys()] } },
        data: { report: Prisma.DbNull },
      });
    }

    const failures = results.flatMap(({ failure }) => failure ?? []);
    await prisma.regradeChange.update({
      where: { runId_standingId: { runId, standingId } },
      data: {
        ...change,
        // A late submission can bring a person round again, and "before" is before the whole run.
        before: wasApplied ? undefined : change.before,
        afterNeverLower: compare(ledger.attempts, neverLower, ledger.counting).after,
        failures: failures.length,
        failure: failures.at(0) ?? null,
        applied: run.applies,
        done: results.every(({ done }) => done),
      },
    });
  }
}

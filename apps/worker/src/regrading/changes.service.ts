import type { RegradeChange } from '@cotes/contracts';
import { compare, type Grading, Ledger, regraded } from '@cotes/review';
import { Database, isOutage, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';

type Change = Pick<RegradeChange, 'before' | 'parts'>;
type Person = Change & { standingId: string; applied: boolean };

const MAX_TRIES = 5;

/** A straggling submission brings a person round again, and "before" is before the whole run. */
function combined(first: Change, second: Change): Change {
  const parts = new Map(first.parts.map((part) => [part.id, part]));
  for (const part of second.parts) {
    parts.set(part.id, { ...(parts.get(part.id) ?? part), after: part.after });
  }
  return {
    before: first.before,
    parts: [...parts.values()].filter(({ before, after }) => before !== after),
  };
}

/** Turns a person's new reports into a change of their mark: foreseen in a preview, then made. */
@Injectable()
export class ChangesService {
  private stuck = { standingId: '', tries: 0 };

  constructor(private readonly database: Database) {}

  /** Deals with one person whose submissions are all graded. Returns whether there was one. */
  async settleOne(runId: string): Promise<boolean> {
    let person: Person | undefined;
    try {
      await this.database.prisma.$transaction(async (prisma) => {
        [person] = await prisma.$queryRaw<Person[]>`
          SELECT "standingId", applied, before, parts FROM regrade_changes changes
          WHERE "runId" = ${runId}::uuid AND NOT done AND (
            SELECT true FROM regrade_results
            WHERE "runId" = changes."runId" AND NOT done AND "standingId" = changes."standingId"
            LIMIT 1) IS NULL
          ORDER BY "standingId" LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED`;
        if (person) await this.settle(prisma, runId, person);
      });
    } catch (error) {
      if (!person || isOutage(error)) throw error;
      await this.giveUpOrThrow(runId, person, error);
    }
    return person !== undefined;
  }

  /** One person's trouble must not stop the class. They keep their mark, and show as failed. */
  private async giveUpOrThrow(
    runId: string,
    { standingId, before }: Person,
    error: unknown,
  ): Promise<void> {
    const tries = this.stuck.standingId === standingId ? this.stuck.tries + 1 : 1;
    this.stuck = { standingId, tries };
    if (tries < MAX_TRIES) throw error;
    const failure =
      "Cotes could not write this student's gradings. The worker's log has the cause.";
    await this.database.prisma.regradeChange.updateMany({
      where: { runId, standingId, done: false },
      data: { done: true, failures: 1, failure, after: before, afterNeverLower: before, parts: [] },
    });
  }

  private async settle(
    prisma: Prisma.TransactionClient,
    runId: string,
    person: Person,
  ): Promise<void> {
    const { standingId } = person;
    const [run] = await prisma.$queryRaw<
      { applies: boolean; neverLower: boolean; starterId: string; courseId: string }[]
    >`
      SELECT "appliedAt" IS NOT NULL AS applies, "neverLower", "starterId", "courseId"
      FROM regrade_runs JOIN set_problems ON set_problems.id = "setProblemId"
      JOIN sets ON sets.id = "setId" WHERE regrade_runs.id = ${runId}::uuid`;
    const waiting = await prisma.regradeResult.count({ where: { runId, done: false, standingId } });
    const results = await prisma.regradeResult.findMany({
      where: { runId, done: true, standingId },
    });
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
        ...(person.applied && combined(person, change)),
        afterNeverLower: compare(ledger.attempts, neverLower, ledger.counting).after,
        failures: failures.length,
        failure: failures.at(0) ?? null,
        applied: run.applies,
        done: waiting === 0,
      },
    });
  }
}

import { Refusal, type regradeRoutes as routes } from '@cotes/contracts';
import { Database, type Prisma, type Row } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Call, Member } from '../http/call';

/** Starts, applies and discards runs. The workers do the rest. */
@Injectable()
export class RegradesService {
  constructor(private readonly database: Database) {}

  /** Returns the run's id. An earlier preview of the same problem is discarded. */
  start({ caller, params, body }: Call<typeof routes.start>): Promise<string> {
    return this.database.prisma.$transaction(async (prisma) => {
      const found = await prisma.setProblem.findFirst({
        where: {
          set: { courseId: caller.courseId, slug: params.set },
          problem: { slug: params.problem },
        },
      });
      if (!found) throw Refusal.notFound('problem in this set');
      const { id: setProblemId, problemId } = found;
      const fromVersionId = await this.takeTurn(prisma, setProblemId);
      const version = await prisma.problemVersion.findFirst({
        where: { problemId, number: body.version },
        orderBy: { number: 'desc' },
      });
      if (!version) throw Refusal.notFound('version of this problem');

      const previews = await prisma.regradeRun.findMany({
        where: { setProblemId, status: { in: ['previewing', 'previewed'] } },
      });
      for (const { id } of previews) await this.drop(prisma, caller, id);
      const { id } = await prisma.regradeRun.create({
        data: {
          setProblemId,
          fromVersionId,
          versionId: version.id,
          starterId: caller.id,
          // By the clock that stamps submissions.
          createdAt: new Date(),
        },
      });
      const { set, problem } = params;
      await this.audit(prisma, caller, 'start', id, { set, problem, version: version.number });
      return id;
    });
  }

  apply({ caller, params, body }: Call<typeof routes.apply>): Promise<void> {
    return this.database.prisma.$transaction(async (prisma) => {
      const { id, setProblemId } = await this.find(prisma, caller, params.id);
      const inUse = await this.takeTurn(prisma, setProblemId);
      const { status, fromVersionId, versionId } = await this.find(prisma, caller, id);
      if (status !== 'previewed') {
        const detail = `Only a finished preview can be applied, and this regrade is ${status}.`;
        throw new Refusal(409, 'not-previewed', detail);
      }
      if (inUse !== fromVersionId && inUse !== versionId) {
        const detail = 'The set has moved to another version since this preview. Start a new one.';
        throw new Refusal(409, 'stale-preview', detail);
      }
      const failure = { not: null };
      const failed = await prisma.regradeResult.count({ where: { runId: id, failure } });
      if (failed > 0 && !body.skipFailures) {
        const detail = `The new version cannot grade ${failed} of the submissions. Mend it, or send skipFailures.`;
        throw new Refusal(409, 'regrade-failures', detail);
      }

      await prisma.setProblem.update({ where: { id: setProblemId }, data: { versionId } });
      await prisma.regradeChange.updateMany({ where: { runId: id }, data: { done: false } });
      await prisma.regradeRun.update({
        where: { id },
        data: {
          status: 'applying',
          neverLower: body.neverLower,
          starterId: caller.id,
          appliedAt: new Date(),
          finishedAt: null,
        },
      });
      await this.audit(prisma, caller, 'apply', id, body);
    });
  }

  discard({ caller, params }: Call<typeof routes.discard>): Promise<void> {
    return this.database.prisma.$transaction(async (prisma) => {
      const { id, setProblemId } = await this.find(prisma, caller, params.id);
      await this.takeTurn(prisma, setProblemId);
      if ((await this.find(prisma, caller, id)).status !== 'discarded')
        await this.drop(prisma, caller, id);
    });
  }

  /** Locks the set's problem against other regrades, and returns its version. */
  private async takeTurn(prisma: Prisma.TransactionClient, setProblemId: string): Promise<string> {
    const [{ versionId }] = await prisma.$queryRaw<{ versionId: string }[]>`
      SELECT "versionId" FROM set_problems WHERE id = ${setProblemId}::uuid FOR NO KEY UPDATE`;
    if (await prisma.regradeRun.count({ where: { setProblemId, status: 'applying' } })) {
      throw new Refusal(409, 'regrade-under-way', 'A regrade of this problem is being applied.');
    }
    return versionId;
  }

  private async find(
    prisma: Prisma.TransactionClient,
    { courseId }: Member,
    id: string,
  ): Promise<Row.RegradeRun> {
    const run = await prisma.regradeRun.findFirst({
      where: { id, setProblem: { set: { courseId } } },
    });
    if (!run) throw Refusal.notFound('regrade');
    return run;
  }

  private async drop(prisma: Prisma.TransactionClient, caller: Member, id: string): Promise<void> {
    const { count } = await prisma.regradeRun.updateMany({
      where: { id, appliedAt: null },
      data: { status: 'discarded', finishedAt: new Date() },
    });
    if (count === 0) {
      const detail = 'This regrade has been applied. To undo it, regrade with the earlier version.';
      throw new Refusal(409, 'already-applied', detail);
    }
    await prisma.regradeResult.deleteMany({ where: { runId: id } });
    await prisma.regradeChange.deleteMany({ where: { runId: id } });
    await this.audit(prisma, caller, 'discard', id);
  }

  private async audit(
    prisma: Prisma.TransactionClient,
    { courseId, id: actorId }: Member,
    step: string,
    subject: string,
    details: Prisma.InputJsonObject = {},
  ): Promise<void> {
    const data = { courseId, actorId, action: `regrade.${step}`, subject, details };
    await prisma.auditEntry.create({ data });
  }
}

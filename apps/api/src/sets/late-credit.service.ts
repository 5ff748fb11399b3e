import { Database, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { Settings } from '../settings';
import { creditOf, type ExtendedTerms, termsOf } from './policy';

interface Received extends ExtendedTerms {
  id: string;
  credit: number;
  receivedAt: Date;
  lateCredits: number[];
  timeZone: string;
}

/** Keeps each submission's late credit true to the dates that hold now. */
@Injectable()
export class LateCreditService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  /** Returns how many submissions' credit changed. */
  recompute(prisma: Prisma.TransactionClient, setId: string, userIds?: string[]): Promise<number> {
    const whose = userIds
      ? Prisma.sql`standings."userId" = ANY(${userIds}::uuid[])`
      : Prisma.sql`true`;
    return this.update(prisma, Prisma.sql`sets.id = ${setId}::uuid AND ${whose}`);
  }

  /** Looks again at new late work, which an extension granted at the same moment may have missed. */
  async confirm(courseId: string, submissionId: string): Promise<void> {
    await this.database.prisma
      .$transaction(async (prisma) => {
        await prisma.$executeRaw`SELECT FROM courses WHERE id = ${courseId}::uuid FOR SHARE`;
        await this.update(prisma, Prisma.sql`submissions.id = ${submissionId}::uuid`);
      })
      // The submission is stored, so its sender must not hear of a failure.
      .catch((err: unknown) =>
        this.settings.log.warn({ err, submissionId }, 'a late credit was not confirmed'),
      );
  }

  private async update(prisma: Prisma.TransactionClient, which: Prisma.Sql): Promise<number> {
    const received = await prisma.$queryRaw<Received[]>`
      SELECT submissions.id, submissions.credit, "receivedAt", "lateCredits", "timeZone",
        sets."dueAt", sets."closesAt", "attemptLimit", "extraAttempts",
        extensions."dueAt" AS "extendedDueAt", extensions."closesAt" AS "extendedClosesAt"
      FROM submissions
      JOIN standings ON standings.id = "standingId"
      JOIN set_problems ON set_problems.id = "setProblemId"
      JOIN sets ON sets.id = set_problems."setId"
      JOIN courses ON courses.id = sets."courseId"
      LEFT JOIN extensions ON extensions."setId" = sets.id AND extensions."userId" = standings."userId"
      LEFT JOIN enrolments ON enrolments."courseId" = courses.id AND enrolments."userId" = standings."userId"
      WHERE ${which} AND coalesce(role, 'student') = 'student'
        AND (submissions.credit < 100 OR "receivedAt" > sets."dueAt")`;
    const stale = received
      .map((row) => ({ ...row, wanted: creditOf({ ...row, ...termsOf(row) }, row.receivedAt) }))
      .filter(({ credit, wanted }) => credit !== wanted);
    if (stale.length === 0) return 0;

    const ids = stale.map(({ id }) => id);
    // A worker locks submissions and then their standings. Keeping its order avoids a deadlock.
    await prisma.$executeRaw`
      SELECT FROM submissions WHERE id = ANY(${ids}::uuid[])
      ORDER BY "standingId", number FOR NO KEY UPDATE`;
    await prisma.$executeRaw`
      SELECT FROM standings
      WHERE id IN (SELECT "standingId" FROM submissions WHERE id = ANY(${ids}::uuid[]))
      ORDER BY id FOR NO KEY UPDATE`;
    return prisma.$executeRaw`
      UPDATE submissions SET credit = wanted.credit
      FROM unnest(${ids}::uuid[], ${stale.map(({ wanted }) => wanted)}::int[]) AS wanted (id, credit)
      WHERE submissions.id = wanted.id`;
  }
}

import type { insightRoutes as routes, Page, StuckStudent } from '@cotes/contracts';
import { Database, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { rounded } from '../gradebook/cells';
import { OutlineService } from '../gradebook/outline.service';
import type { Call } from '../http/call';
import { ReportsService } from './reports.service';
import { SLACK } from './statistics';

interface Found extends Pick<
  StuckStudent,
  'attempts' | 'attemptsLeft' | 'points' | 'lastSubmittedAt' | 'submissionId'
> {
  setProblemId: string;
  userId: string;
}

const { sql } = Prisma;

function lastGraded(standingId: Prisma.Sql): Prisma.Sql {
  return sql`SELECT id FROM submissions WHERE "standingId" = ${standingId} AND status = 'graded'
    ORDER BY number DESC LIMIT 1`;
}

/** Those whose last two tries at a problem that is still open to them gained nothing. */
@Injectable()
export class StuckService {
  constructor(
    private readonly database: Database,
    private readonly outline: OutlineService,
    private readonly reports: ReportsService,
  ) {}

  async list({
    caller,
    query,
    language,
    receivedAt,
  }: Call<typeof routes.stuck>): Promise<Page<StuckStudent>> {
    const [sets, students] = await Promise.all([
      this.outline.sets(caller.courseId, language, query.set),
      this.outline.students(caller.courseId, query),
    ]);
    const problems = sets
      .filter(({ anonymous }) => !anonymous)
      .flatMap((set) => set.problems.map((problem) => ({ ...problem, set: set.slug })))
      .filter(({ slug }) => (query.problem ?? slug) === slug);

    // A stalled mark means lost points, unless lateness or a marker is what holds it down. Only then
    // is the last attempt looked into, which for everyone would take ten times as long. OFFSET 0
    // makes PostgreSQL narrow each problem's standings down before it joins anything to them.
    const [{ items, total }] = await this.database.prisma.$queryRaw<Page<Found>[]>`
      WITH stuck AS (
        SELECT standings.id, "setProblemId", standings."userId", attempts, "lastSubmittedAt",
          "bestScore" AS points, "attemptLimit" + coalesce("extraAttempts", 0) - attempts AS "attemptsLeft"
        FROM unnest(${problems.map(({ id }) => id)}::uuid[],
          ${problems.map(({ maxPoints }) => maxPoints.toNumber() - SLACK)}::float8[]) wanted (id, most)
        JOIN set_problems USING (id) JOIN sets ON sets.id = "setId"
        CROSS JOIN LATERAL (SELECT * FROM standings
          WHERE "setProblemId" = wanted.id AND "bestScore" < most AND submitted >= "bestNumber" + 2
          OFFSET 0) standings
        LEFT JOIN extensions ON extensions."setId" = sets.id AND extensions."userId" = standings."userId"
        WHERE standings."userId" = ANY (${students.map(({ id }) => id)}::uuid[])
          AND (sets."closesAt" IS NULL OR ${receivedAt}
            <= greatest(sets."closesAt", extensions."closesAt", sets."dueAt", extensions."dueAt"))
          AND 2 <= CASE graded WHEN submitted THEN graded - "bestNumber" ELSE (SELECT count(*)
            FROM submissions WHERE "standingId" = standings.id AND status = 'graded' AND number > "bestNumber") END
          AND (NOT reviewed AND ("lastSubmittedAt" > sets."dueAt") IS NOT TRUE OR EXISTS (
            SELECT FROM part_results WHERE "submissionId" = (${lastGraded(sql`standings.id`)})
              AND status NOT IN ('correct', 'pending'))))
      SELECT (SELECT count(*)::int FROM stuck) AS total, coalesce(json_agg(page), '[]') AS items
      FROM (
        SELECT "setProblemId", "userId", attempts, "lastSubmittedAt", points, "attemptsLeft",
          (${lastGraded(sql`chosen.id`)}) AS "submissionId"
        FROM (SELECT * FROM stuck ORDER BY attempts DESC, "lastSubmittedAt" DESC, id
          OFFSET ${query.offset} LIMIT ${query.limit}) chosen) page`;

    const reports = await this.reports.of(
      items.map(({ submissionId }) => submissionId),
      language,
    );
    const described = items.map(({ setProblemId, userId, ...found }) => {
      const { set, slug, title, maxPoints } = problems.find(({ id }) => id === setProblemId)!;
      const wrong = reports
        .get(found.submissionId)
        ?.parts.filter(({ status }) => status !== 'correct');
      return {
        student: students.find(({ id }) => id === userId)!,
        set,
        problem: slug,
        problemTitle: title,
        ...found,
        attemptsLeft: found.attemptsLeft && Math.max(0, found.attemptsLeft),
        maxPoints: rounded(maxPoints),
        lastSubmittedAt: new Date(found.lastSubmittedAt).toISOString(),
        diagnosis: wrong?.flatMap(({ diagnoses }) => diagnoses).at(0) ?? null,
      };
    });
    return { items: described, total };
  }
}

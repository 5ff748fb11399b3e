import type { insightRoutes as routes, Page, StuckStudent } from '@cotes/contracts';
import { Database } from '@cotes/storage';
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

    const [{ items, total }] = await this.database.prisma.$queryRaw<Page<Found>[]>`
      WITH trying AS MATERIALIZED (
        SELECT standings.id, "setProblemId", standings."userId", attempts, "lastSubmittedAt", most,
          "attemptLimit" + coalesce("extraAttempts", 0) - attempts AS remaining
        FROM unnest(${problems.map(({ id }) => id)}::uuid[],
          ${problems.map(({ maxPoints }) => maxPoints.toNumber() - SLACK)}::float8[]) wanted (id, most)
        JOIN set_problems USING (id) JOIN sets ON sets.id = "setId"
        JOIN standings ON "setProblemId" = wanted.id
        LEFT JOIN extensions ON extensions."setId" = sets.id AND extensions."userId" = standings."userId"
        WHERE graded >= 3 AND score < most
          AND standings."userId" = ANY (${students.map(({ id }) => id)}::uuid[])
          AND (sets."closesAt" IS NULL OR ${receivedAt}
            <= greatest(sets."closesAt", extensions."closesAt", sets."dueAt", extensions."dueAt"))),
      stuck AS (
        SELECT "setProblemId", "userId", attempts, "lastSubmittedAt", best AS points, "submissionId",
          CASE WHEN remaining < 0 THEN 0 ELSE remaining END AS "attemptsLeft"
        FROM trying, LATERAL (
          SELECT (array_agg(id))[1] AS "submissionId", max(earned) AS best, array_agg(earned) AS history
          FROM (
            SELECT id, CASE credit WHEN 100 THEN score ELSE score_of(points, 100) END AS earned
            FROM submissions WHERE "standingId" = trying.id AND status = 'graded'
            ORDER BY number DESC) newest_first) tries
        WHERE best < most AND best = ANY (history[3:]) AND EXISTS (
          SELECT FROM part_results WHERE "submissionId" = tries."submissionId"
            AND status IN ('incorrect', 'partial', 'invalid') OFFSET 0))
      SELECT (SELECT count(*)::int FROM stuck) AS total, coalesce(json_agg(page), '[]') AS items
      FROM (SELECT * FROM stuck ORDER BY attempts DESC, "lastSubmittedAt" DESC, "submissionId"
        OFFSET ${query.offset} LIMIT ${query.limit}) page`;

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
        maxPoints: rounded(maxPoints),
        lastSubmittedAt: new Date(found.lastSubmittedAt).toISOString(),
        diagnosis: wrong?.flatMap(({ diagnoses }) => diagnoses).at(0) ?? null,
      };
    });
    return { items: described, total };
  }
}

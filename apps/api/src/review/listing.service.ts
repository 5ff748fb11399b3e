import { type Page, Refusal, type reviewRoutes, type SubmissionSummary } from '@cotes/contracts';
import { Database, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Call } from '../http/call';
import { given, IS_STUDENT, PLACE_COLUMNS, PLACES, within } from './places';

const { sql, empty } = Prisma;
type List = Call<typeof reviewRoutes.submissions>;

const SUBMISSIONS = sql`submissions JOIN standings ON standings.id = "standingId" ${PLACES}`;

/** Submissions as staff see them in a list. */
@Injectable()
export class ListingService {
  constructor(private readonly database: Database) {}

  async list({ caller, query }: List): Promise<Page<SubmissionSummary>> {
    const { prisma } = this.database;
    const { student, status, part, partStatus, diagnosis, counted, offset, limit } = query;
    const people = sql`${within(caller.courseId, query)} ${student ? empty : IS_STUDENT}`;
    const byPart = part ?? partStatus ?? diagnosis;
    const matching = sql`FROM ${SUBMISSIONS} WHERE ${people}
      ${given(status, sql`submissions.status = ${status}::"SubmissionStatus"`)}
      ${given(counted, counted ? sql`submissions.id = "countedId"` : sql`submissions.id IS DISTINCT FROM "countedId"`)}
      ${given(
        byPart,
        sql`submissions.id IN (SELECT "submissionId" FROM part_results
          WHERE "setProblemId" IN (SELECT set_problems.id FROM set_problems
            JOIN sets ON sets.id = "setId" JOIN problems ON problems.id = "problemId"
            WHERE ${within(caller.courseId, { set: query.set, problem: query.problem })})
          ${given(part, sql`"partId" = ${part}`)}
          ${given(partStatus, sql`part_results.status = ${partStatus}`)}
          ${given(diagnosis, sql`diagnosis = ${diagnosis}`)})`,
      )}`;

    // Standings already hold the counts that would take longest.
    const all = status === 'graded' ? sql`graded` : sql`submitted`;
    const one = sql`("countedId" IS NOT NULL)::int`;
    const each = counted === undefined ? all : counted ? one : sql`${all} - ${one}`;
    const counting =
      byPart === undefined && (status ?? 'graded') === 'graded'
        ? sql`SELECT coalesce(sum(${each}), 0)::int AS total FROM standings ${PLACES} WHERE ${people}`
        : sql`SELECT count(*)::int AS total ${matching}`;

    const [[{ total }], items] = await Promise.all([
      prisma.$queryRaw<{ total: number }[]>(counting),
      this.summaries(sql`submissions.id = ANY (ARRAY(SELECT submissions.id ${matching}
        ORDER BY "receivedAt" DESC, submissions.id DESC OFFSET ${offset} LIMIT ${limit}))`),
    ]);
    return { items, total };
  }

  async find(courseId: string, id: string): Promise<SubmissionSummary> {
    const [found] = await this.summaries(sql`${within(courseId)} AND submissions.id = ${id}::uuid`);
    if (!found) throw Refusal.notFound('submission');
    return found;
  }

  private async summaries(condition: Prisma.Sql): Promise<SubmissionSummary[]> {
    const rows = await this.database.prisma.$queryRaw<
      (Omit<SubmissionSummary, 'receivedAt'> & { receivedAt: Date })[]
    >`
      SELECT submissions.id, submissions.status::text, ${PLACE_COLUMNS},
        submissions.number AS attempt, "receivedAt", submissions.credit, failure,
        score_of(submissions.points, 100) AS points, submissions.score,
        submissions.id IS NOT DISTINCT FROM "countedId" AS counts,
        (SELECT score_of("maxPoints", 100) FROM variants
          JOIN problem_versions ON problem_versions.id = variants."versionId"
          WHERE variants.id = coalesce(gradings."variantId", submissions."variantId")) AS "maxPoints",
        (SELECT coalesce(json_agg(json_build_object('id', part -> 'partId', 'status', part -> 'status',
            'diagnosis', part -> 'diagnosis', 'readAs', part -> 'readAs')), '[]')
          FROM jsonb_array_elements(gradings.parts) part) AS parts
      FROM ${SUBMISSIONS} LEFT JOIN gradings ON gradings.id = "gradingId"
      WHERE ${condition} ORDER BY "receivedAt" DESC, submissions.id DESC`;
    return rows.map((row) => ({ ...row, receivedAt: row.receivedAt.toISOString() }));
  }
}

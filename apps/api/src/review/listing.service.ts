import { type Page, Refusal, type reviewRoutes, type SubmissionSummary } from '@cotes/contracts';
import { Database, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Call } from '../http/call';
import { given, IS_STUDENT, PLACE_COLUMNS, PLACES, within } from './places';

const { sql, empty } = Prisma;
type List = Call<typeof reviewRoutes.submissions>;

/** As a bare equality, the planner takes it for a second join that leaves almost no rows. */
const COUNTS = sql`coalesce(submissions.id = "countedId", false)`;

const SUBMISSIONS = sql`submissions JOIN standings ON standings.id = "standingId" ${PLACES}`;

function partCondition({ part, partStatus, diagnosis }: List['query']): Prisma.Sql | undefined {
  if ((part ?? partStatus ?? diagnosis) === undefined) return undefined;
  return sql`${given(part, sql`"partId" = ${part}`)}
    ${given(partStatus, sql`status = ${partStatus}`)}
    ${given(diagnosis, sql`diagnosis = ${diagnosis}`)}`;
}

/** The total from the summary tables alone, where the filters allow it. */
function quickCount(query: List['query'], people: Prisma.Sql): Prisma.Sql | undefined {
  const { status, counted } = query;
  if (status && status !== 'graded') return undefined;
  const ofPart = partCondition(query);
  if (ofPart) {
    if (counted !== undefined) return undefined;
    // A part's result names its person and problem as a standing does, so it can stand in for one.
    return sql`SELECT count(DISTINCT "submissionId")::int AS total
      FROM part_results standings ${PLACES} WHERE ${people} ${ofPart}`;
  }
  const all = status ? sql`graded` : sql`submitted`;
  const one = sql`("countedId" IS NOT NULL)::int`;
  const each = counted === undefined ? all : counted ? one : sql`${all} - ${one}`;
  return sql`SELECT coalesce(sum(${each}), 0)::int AS total FROM standings ${PLACES} WHERE ${people}`;
}

/** Submissions as staff see them in a list. */
@Injectable()
export class ListingService {
  constructor(private readonly database: Database) {}

  async list({ caller, query }: List): Promise<Page<SubmissionSummary>> {
    const { set, problem, student, status, counted, offset, limit } = query;
    const people = sql`${within(caller.courseId, query)} ${student ? empty : IS_STUDENT}`;
    const ofPart = partCondition(query);
    const matching = sql`FROM ${SUBMISSIONS} WHERE ${people}
      ${given(status, sql`submissions.status = ${status}::"SubmissionStatus"`)}
      ${given(counted, counted ? COUNTS : sql`NOT ${COUNTS}`)}
      ${given(
        ofPart,
        sql`submissions.id IN (SELECT "submissionId" FROM part_results
          WHERE "setProblemId" IN (SELECT set_problems.id FROM set_problems
            JOIN sets ON sets.id = "setId" JOIN problems ON problems.id = "problemId"
            WHERE ${within(caller.courseId, { set, problem })}) ${ofPart ?? empty})`,
      )}`;
    // A set's work is bunched in time. Sorting it beats walking the index through all that is
    // newer, and adding zero keeps the planner from that walk.
    const time = (set ?? problem) ? sql`"receivedAt" + interval '0'` : sql`"receivedAt"`;

    const [[{ total }], items] = await Promise.all([
      this.database.prisma.$queryRaw<{ total: number }[]>(
        quickCount(query, people) ?? sql`SELECT count(*)::int AS total ${matching}`,
      ),
      this.summaries(sql`submissions.id = ANY (ARRAY(SELECT submissions.id ${matching}
        ORDER BY ${time} DESC, submissions.id DESC OFFSET ${offset} LIMIT ${limit}))`),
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
        ${COUNTS} AS counts,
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

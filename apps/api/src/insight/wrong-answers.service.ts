import type {
  CommonDiagnosis,
  insightRoutes as routes,
  Page,
  UnexplainedAnswer,
} from '@cotes/contracts';
import { Database, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { type OutlinedProblem, OutlineService } from '../gradebook/outline.service';
import type { Call } from '../http/call';
import { given } from '../review/places';
import { workOn } from './cohort';
import { isTyped, PartsService } from './parts.service';
import { ReportsService } from './reports.service';

const { sql } = Prisma;
type List = Call<typeof routes.diagnoses | typeof routes.unexplained>;

interface Group extends Pick<CommonDiagnosis, 'part' | 'students' | 'submissions'> {
  setProblemId: string;
  example: string;
}

interface Placed<Extra> {
  item: Extra & Omit<UnexplainedAnswer, 'answer'>;
  example: string;
}

interface Scope {
  problems: OutlinedProblem[];
  /** An example beside a section's name would tell a marker whose work it may be. */
  hidesExamples: boolean;
}

/** What the class gets wrong: the answers that have a diagnosis, and those that have none. */
@Injectable()
export class WrongAnswersService {
  constructor(
    private readonly database: Database,
    private readonly outline: OutlineService,
    private readonly parts: PartsService,
    private readonly reports: ReportsService,
  ) {}

  async diagnoses(call: List): Promise<Page<CommonDiagnosis>> {
    const scope = await this.scope(call);
    const { part } = call.query;
    const work = sql`${workOn(scope.problems, call)} ${given(part, sql`"partId" = ${part}`)}`;
    const { items, total } = await this.page<{ code: string; unresolved: number }>(
      call,
      scope,
      sql`SELECT "setProblemId", "partId" AS part, diagnosis AS code, count(*)::int AS students,
          sum(times)::int AS submissions, (count(*) - count(solved."userId"))::int AS unresolved,
          min(example) AS example
        FROM (
          SELECT "setProblemId", "partId", diagnosis, "userId", count(*)::int AS times,
            min("submissionId"::text COLLATE "C") AS example
          FROM part_results
          WHERE ${work} AND status IN ('incorrect', 'partial') AND diagnosis IS NOT NULL
          GROUP BY 1, 2, 3, 4) met
        LEFT JOIN (
          SELECT DISTINCT "setProblemId", "partId", "userId" FROM part_results
          WHERE ${work} AND status = 'correct') solved USING ("setProblemId", "partId", "userId")
        GROUP BY 1, 2, 3`,
    );
    const reports = await this.reports.of(
      items.map(({ example }) => example),
      call.language,
    );
    const worded = items.map(({ example, item }) => {
      const { diagnoses = [] } =
        reports.get(example)?.parts.find(({ id }) => id === item.part) ?? {};
      // A regrade may have replaced the example's report since it was picked.
      return { ...item, message: diagnoses.find(({ code }) => code === item.code)?.message ?? '' };
    });
    return { items: worded, total };
  }

  async unexplained(call: List): Promise<Page<UnexplainedAnswer>> {
    const scope = await this.scope(call);
    const parts = (await this.parts.list(scope.problems)).filter(
      (part) => isTyped(part) && (call.query.part ?? part.id) === part.id,
    );
    const { items, total } = await this.page<{ answer: string }>(
      call,
      scope,
      sql`SELECT "setProblemId", "partId" AS part, min(answer) AS answer, count(*)::int AS students,
          sum(times)::int AS submissions, min(example) AS example
        FROM (
          SELECT "setProblemId", "partId", gist, "userId", count(*)::int AS times,
            min("readAs" COLLATE "C") AS answer, min("submissionId"::text COLLATE "C") AS example
          FROM part_results
          WHERE ${workOn(scope.problems, call)}
            AND status IN ('incorrect', 'partial') AND diagnosis IS NULL AND gist IS NOT NULL
            AND "setProblemId" || ' ' || "partId"
              = ANY (${parts.map(({ problem, id }) => `${problem.id} ${id}`)}::text[])
          GROUP BY 1, 2, 3, 4) gave
        GROUP BY "setProblemId", "partId", gist`,
    );
    return { items: items.map(({ item }) => item), total };
  }

  private async scope({ caller, params, query, language }: List): Promise<Scope> {
    const [set] = await this.outline.sets(caller.courseId, language, params.set);
    return {
      problems: set.problems.filter(({ slug }) => (query.problem ?? slug) === slug),
      hidesExamples: set.anonymous && query.section !== undefined,
    };
  }

  private async page<Extra>(
    { query: { offset, limit } }: List,
    { problems, hidesExamples }: Scope,
    groups: Prisma.Sql,
  ): Promise<Page<Placed<Extra>>> {
    const [{ items, total }] = await this.database.prisma.$queryRaw<Page<Group & Extra>[]>`
      WITH groups AS (${groups})
      SELECT (SELECT count(*)::int FROM groups) AS total, coalesce(json_agg(page), '[]') AS items
      FROM (SELECT * FROM groups ORDER BY students DESC, submissions DESC, example, part
        OFFSET ${offset} LIMIT ${limit}) page`;
    const placed = items.map(({ setProblemId, example, ...group }) => {
      const { slug, title } = problems.find(({ id }) => id === setProblemId)!;
      const exampleId = hidesExamples ? null : example;
      const item = { problem: slug, problemTitle: title, ...group, exampleId };
      return { item, example } as Placed<Extra>;
    });
    return { items: placed, total };
  }
}

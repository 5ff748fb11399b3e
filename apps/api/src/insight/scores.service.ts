import type { insightRoutes as routes, Page, SetInsight, SetOverview } from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { rounded } from '../gradebook/cells';
import { type OutlinedSet, OutlineService, totalOf } from '../gradebook/outline.service';
import type { Call } from '../http/call';
import { pageFrom } from '../http/paging';
import { type CohortCall, cohortOf, workOn } from './cohort';
import { PartsService } from './parts.service';
import { distributionOf, meanOf, SLACK, tally } from './statistics';

/** The last one holds all higher counts as well. */
const ATTEMPT_BINS = 5;

interface Marks {
  id: string;
  /** Each student's mark, the same before any late penalty, and their attempts. */
  marks: [score: number | null, points: number | null, attempts: number][];
}

/** How marks are spread, by set and by problem. */
@Injectable()
export class ScoresService {
  constructor(
    private readonly database: Database,
    private readonly outline: OutlineService,
    private readonly parts: PartsService,
  ) {}

  async overview(call: Call<typeof routes.overview>): Promise<Page<SetOverview>> {
    const sets = await this.outline.sets(call.caller.courseId, call.language);
    const { items, total } = pageFrom(sets, call.query);
    return { items: await this.overviews(items, call), total };
  }

  async ofSet(call: Call<typeof routes.set>): Promise<SetInsight> {
    const [set] = await this.outline.sets(call.caller.courseId, call.language, call.params.set);
    const [[overview], { parts, warnings }, rows] = await Promise.all([
      this.overviews([set], call),
      this.parts.analyse(set.problems, call),
      this.database.prisma.$queryRaw<Marks[]>`
        SELECT "setProblemId" AS id, json_agg(ARRAY[score,
          CASE credit WHEN 100 THEN score ELSE score_of(points, 100) END, attempts]) AS marks
        FROM standings WHERE ${workOn(set.problems, call)} AND attempts > 0
        GROUP BY "setProblemId"`,
    ]);
    const problems = set.problems.map((problem) => {
      const marks = rows.find(({ id }) => id === problem.id)?.marks ?? [];
      const most = problem.maxPoints.toNumber();
      const attempts = marks.map(([, , used]) => used);
      return {
        slug: problem.slug,
        title: problem.title,
        maxPoints: rounded(problem.maxPoints),
        solved: marks.filter(([, points]) => points !== null && points > most - SLACK).length,
        attempts: tally(
          attempts.map((used) => used - 1),
          ATTEMPT_BINS,
        ),
        meanAttempts: meanOf(attempts),
        scores: distributionOf(
          marks.flatMap(([score]) => score ?? []),
          most,
        ),
        parts: parts.flatMap((part) => (part.problem === problem ? part.statistics : [])),
      };
    });
    return { ...overview, problems, warnings };
  }

  private async overviews(sets: OutlinedSet[], call: CohortCall): Promise<SetOverview[]> {
    const { prisma } = this.database;
    const [[{ students }], rows] = await Promise.all([
      prisma.$queryRaw<{ students: number }[]>`
        SELECT count(*)::int AS students FROM (${cohortOf(call)}) cohort`,
      prisma.$queryRaw<{ slug: string; submissions: number; totals: (number | null)[] }[]>`
        SELECT (SELECT slug FROM sets WHERE id = "setId"), sum(submitted)::int AS submissions,
          json_agg(total) AS totals
        FROM (
          SELECT "setId", "userId", sum(submitted) AS submitted, sum(score) AS total
          FROM standings JOIN set_problems ON set_problems.id = "setProblemId"
          WHERE "setProblemId" = ANY (${sets.flatMap(({ problems }) => problems.map(({ id }) => id))}::uuid[])
          GROUP BY "setId", "userId") by_student
        WHERE "userId" IN (${cohortOf(call)}) GROUP BY "setId"`,
    ]);
    return sets.map(({ slug, title, dueAt, problems }) => {
      const { submissions = 0, totals = [] } = rows.find((row) => row.slug === slug) ?? {};
      const maxPoints = totalOf(problems);
      return {
        slug,
        title,
        dueAt: dueAt?.toISOString() ?? null,
        maxPoints: rounded(maxPoints),
        students,
        submissions,
        scores: distributionOf(
          totals.filter((total) => total !== null),
          maxPoints.toNumber(),
        ),
      };
    });
  }
}

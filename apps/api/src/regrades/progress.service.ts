import {
  type Page,
  Refusal,
  type Regrade,
  type RegradeChange,
  type regradeRoutes as routes,
} from '@cotes/contracts';
import { Database, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Call } from '../http/call';
import { actor, CANDIDATE, IS_STUDENT, PLACES, within } from '../review/places';

const { sql, empty } = Prisma;

const RUNS = sql`regrade_runs run
  JOIN set_problems ON set_problems.id = run."setProblemId"
  JOIN sets ON sets.id = "setId" JOIN problems ON problems.id = set_problems."problemId"`;
const CHANGES = sql`regrade_changes JOIN standings ON standings.id = "standingId" ${PLACES}`;

const GAIN = sql`coalesce(after, 0) - coalesce(before, 0)`;
const SHOWN = {
  all: sql`true`,
  changed: sql`(before IS DISTINCT FROM after OR parts <> '[]' OR failures > 0)`,
  raised: sql`${GAIN} > 0`,
  lowered: sql`${GAIN} < 0`,
  failed: sql`failures > 0`,
};

type Stored = Omit<Regrade, 'createdAt' | 'finishedAt'> & {
  createdAt: Date;
  finishedAt: Date | null;
};

/** How far runs have come, and what they found. */
@Injectable()
export class ProgressService {
  constructor(private readonly database: Database) {}

  async find(courseId: string, id: string): Promise<Regrade> {
    const [found] = await this.select(sql`${within(courseId)} AND run.id = ${id}::uuid`);
    if (!found) throw Refusal.notFound('regrade');
    return found;
  }

  async list({ caller, query }: Call<typeof routes.list>): Promise<Page<Regrade>> {
    const matching = sql`FROM ${RUNS} WHERE ${within(caller.courseId, query)}`;
    const [items, [{ total }]] = await Promise.all([
      this.select(sql`run.id IN (SELECT run.id ${matching}
        ORDER BY run."createdAt" DESC, run.id OFFSET ${query.offset} LIMIT ${query.limit})`),
      this.database.prisma.$queryRaw<
        { total: number }[]
      >`SELECT count(*)::int AS total ${matching}`,
    ]);
    return { items, total };
  }

  async changes({
    caller,
    params,
    query,
  }: Call<typeof routes.changes>): Promise<Page<RegradeChange>> {
    const { prisma } = this.database;
    const { id, status } = await this.find(caller.courseId, params.id);
    const matching = sql`FROM ${CHANGES} WHERE "runId" = ${id}::uuid ${IS_STUDENT}
      AND ${SHOWN[query.show]} ${status === 'previewing' ? sql`AND done` : empty}`;
    const [items, [{ total }]] = await Promise.all([
      prisma.$queryRaw<RegradeChange[]>`
        SELECT ${CANDIDATE} AS student, "submissionId", before, after, "afterNeverLower", parts, failure
        ${matching} ORDER BY ${GAIN}, ${CANDIDATE} ->> 'name', standings.id
        OFFSET ${query.offset} LIMIT ${query.limit}`,
      prisma.$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total ${matching}`,
    ]);
    return { items, total };
  }

  private async select(condition: Prisma.Sql): Promise<Regrade[]> {
    const rows = await this.database.prisma.$queryRaw<Stored[]>`
      SELECT run.id, sets.slug AS set, problems.slug AS problem, run.status::text, "neverLower",
        old.number AS "fromVersion", score_of(old."maxPoints", 100) AS "maxPointsBefore",
        new.number AS "toVersion", score_of(new."maxPoints", 100) AS "maxPointsAfter",
        ${actor(sql`"starterId"`)} AS starter, run."createdAt", "finishedAt", totals.*,
        ARRAY(SELECT DISTINCT queue FROM regrade_results WHERE "runId" = run.id AND NOT done
          EXCEPT SELECT unnest(queues) FROM workers WHERE "expiresAt" > now()) AS "waitingFor"
      FROM ${RUNS}
      JOIN problem_versions old ON old.id = "fromVersionId"
      JOIN problem_versions new ON new.id = run."versionId",
      LATERAL (
        SELECT count(*)::int AS total, count(*) FILTER (WHERE done)::int AS done,
          count(*) FILTER (WHERE ${SHOWN.raised} ${IS_STUDENT})::int AS raised,
          count(*) FILTER (WHERE ${SHOWN.lowered} ${IS_STUDENT})::int AS lowered,
          coalesce(sum(failures), 0)::int AS failed
        FROM ${CHANGES} WHERE "runId" = run.id) totals
      WHERE ${condition} ORDER BY run."createdAt" DESC, run.id`;
    return rows.map((row) => ({
      ...row,
      createdAt: row.createdAt.toISOString(),
      finishedAt: row.finishedAt?.toISOString() ?? null,
    }));
  }
}

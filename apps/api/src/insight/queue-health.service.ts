import type { QueueHealth } from '@cotes/contracts';
import { Database, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';

const RECENT = 1000;

@Injectable()
export class QueueHealthService {
  constructor(private readonly database: Database) {}

  /** From PostgreSQL, which knows what waits even when the queue has lost it. */
  async read(courseId: string): Promise<QueueHealth> {
    const { prisma } = this.database;
    const ofCourse = Prisma.sql`submissions JOIN standings ON standings.id = "standingId"
      WHERE "setProblemId" IN (SELECT set_problems.id FROM set_problems
        JOIN sets ON sets.id = "setId" WHERE "courseId" = ${courseId}::uuid)`;
    const [queues, [recent]] = await Promise.all([
      prisma.$queryRaw<QueueHealth['queues']>`
        SELECT name, coalesce(workers, 0) AS workers, coalesce(queued, 0) AS queued,
          coalesce(running, 0) AS running, coalesce(failed, 0) AS failed, "oldestSeconds"
        FROM (
          SELECT queue AS name, count(*) FILTER (WHERE status = 'queued')::int AS queued,
            count(*) FILTER (WHERE status = 'running')::int AS running,
            count(*) FILTER (WHERE status = 'failed')::int AS failed,
            date_part('epoch', now() - min("receivedAt") FILTER (WHERE status <> 'failed')) AS "oldestSeconds"
          FROM ${ofCourse} AND status IN ('queued', 'running', 'failed') GROUP BY queue) unsettled
        FULL JOIN (
          SELECT name, count(*)::int AS workers FROM workers, unnest(queues) name
          WHERE "expiresAt" > now() GROUP BY name) serving USING (name)
        ORDER BY name <> 'typed', name`,
      prisma.$queryRaw<QueueHealth['recent'][]>`
        SELECT count(seconds)::int AS graded,
          percentile_cont(0.5) WITHIN GROUP (ORDER BY seconds) AS "medianSeconds",
          percentile_cont(0.95) WITHIN GROUP (ORDER BY seconds) AS "p95Seconds"
        FROM (
          SELECT submissions.id, "receivedAt" FROM ${ofCourse} AND "receivedAt" > now() - interval '1 day'
          ORDER BY "receivedAt" DESC LIMIT ${RECENT}) newest,
        LATERAL (
          SELECT date_part('epoch', "createdAt" - "receivedAt") AS seconds FROM gradings
          WHERE "submissionId" = newest.id AND number = 1 LIMIT 1) first`,
    ]);
    return { queues, recent };
  }
}

import type { ResponseOf, reviewRoutes, ReviewTask, TaskKind } from '@cotes/contracts';
import { Database, Prisma, type QueueName, Queues } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Call } from '../http/call';
import { given, IS_STUDENT, PLACE_COLUMNS, PLACES, within } from './places';

const { sql } = Prisma;

const TASKS = sql`(
  SELECT kind::text, "standingId", "submissionId", "partId" AS part, since, superseded,
    NULL::uuid AS "requestId", NULL AS note
  FROM review_tasks
  UNION ALL
  SELECT 'failed', "standingId", id, NULL, "receivedAt", false, NULL, failure
  FROM submissions WHERE status = 'failed'
  UNION ALL
  SELECT 'request', "standingId", "submissionId", "partId", "createdAt", false, requests.id, message
  FROM regrade_requests requests JOIN submissions ON submissions.id = "submissionId"
  WHERE requests.status = 'open'
) tasks
-- OFFSET 0 keeps this a look-up for each task. A join would hash every standing of the course.
JOIN LATERAL (SELECT * FROM standings WHERE id = "standingId" OFFSET 0) standings ON true ${PLACES}`;

@Injectable()
export class QueueService {
  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
  ) {}

  async list({
    caller,
    query,
  }: Call<typeof reviewRoutes.queue>): Promise<ResponseOf<typeof reviewRoutes.queue>> {
    const { prisma } = this.database;
    const { kind, part, offset, limit } = query;
    const waiting = sql`FROM ${TASKS} WHERE ${within(caller.courseId, query)} ${IS_STUDENT}
      AND (NOT superseded OR counting = 'best') ${given(part, sql`part = ${part}`)}`;
    const [rows, counted] = await Promise.all([
      prisma.$queryRaw<(Omit<ReviewTask, 'since'> & { since: Date })[]>`
        SELECT kind, "submissionId", part, since, "requestId", note, ${PLACE_COLUMNS}
        FROM (SELECT tasks.* ${waiting} ${given(kind, sql`kind = ${kind}`)}
          ORDER BY since, "submissionId", part, kind OFFSET ${offset} LIMIT ${limit}) tasks
        JOIN standings ON standings.id = "standingId" ${PLACES}
        ORDER BY since, "submissionId", part, kind`,
      prisma.$queryRaw<{ kind: TaskKind; count: number }[]>`
        SELECT kind, count(*)::int ${waiting} GROUP BY kind`,
    ]);
    const counts = { written: 0, undecided: 0, failed: 0, request: 0 };
    for (const row of counted) counts[row.kind] = row.count;
    return {
      items: rows.map((row) => ({ ...row, since: row.since.toISOString() })),
      total: kind ? counts[kind] : counted.reduce((sum, { count }) => sum + count, 0),
      counts,
    };
  }

  async retry({ caller, body }: Call<typeof reviewRoutes.retry>): Promise<{ retried: number }> {
    const retried = await this.database.prisma.$queryRaw<{ queue: QueueName; ids: string[] }[]>`
      WITH retried AS (
        UPDATE submissions SET status = 'queued', tries = 0, failure = NULL, "signalledAt" = now()
        WHERE id = ANY (ARRAY(
          SELECT submissions.id FROM submissions JOIN standings ON standings.id = "standingId" ${PLACES}
          WHERE ${within(caller.courseId, body)} AND status = 'failed'
            ${given(body.submissions, sql`submissions.id = ANY (${body.submissions}::uuid[])`)}
          ORDER BY "standingId", number FOR NO KEY UPDATE OF submissions))
        RETURNING id, queue),
      audited AS (
        INSERT INTO audit_entries ("courseId", "actorId", action, subject)
        SELECT ${caller.courseId}::uuid, ${caller.id}::uuid, 'submission.retry', id FROM retried)
      SELECT queue, array_agg(id::text) AS ids FROM retried GROUP BY queue`;
    // Many at once stand behind fresh work, as one person's would.
    for (const { queue, ids } of retried) {
      void this.queues.signal(
        queue,
        ids.map((id, backlog) => ({ id, backlog })),
      );
    }
    return { retried: retried.reduce((sum, { ids }) => sum + ids.length, 0) };
  }
}

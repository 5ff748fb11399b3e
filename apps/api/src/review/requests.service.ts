import {
  type Page,
  Refusal,
  type RegradeRequest,
  type regradeRequestRoutes as routes,
} from '@cotes/contracts';
import { Database, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Call } from '../http/call';
import { given, PLACE_COLUMNS, PLACES, within } from './places';

const { sql, empty } = Prisma;

/** For one student on one problem. */
const MAX_OPEN = 10;

const REQUESTS = sql`regrade_requests requests
  JOIN submissions ON submissions.id = "submissionId"
  JOIN standings ON standings.id = "standingId" ${PLACES}`;

type Stored = Omit<RegradeRequest, 'createdAt' | 'resolvedAt'> & {
  createdAt: Date;
  resolvedAt: Date | null;
};

/** Students' requests that a person look at a submission again. */
@Injectable()
export class RequestsService {
  constructor(private readonly database: Database) {}

  async create({ caller, params, body }: Call<typeof routes.create>): Promise<RegradeRequest> {
    const { courseId } = caller;
    const partId = body.part ?? null;
    const id = await this.database.prisma.$transaction(async (prisma) => {
      const [found] = await prisma.$queryRaw<{ standingId: string; status: string }[]>`
        SELECT "standingId", status::text
        FROM submissions JOIN standings ON standings.id = "standingId" ${PLACES}
        WHERE ${within(courseId)} AND submissions.id = ${params.id}::uuid
          AND standings."userId" = ${caller.id}::uuid
        FOR NO KEY UPDATE OF standings`;
      if (!found) throw Refusal.notFound('submission of yours');
      if (found.status !== 'graded') {
        throw new Refusal(409, 'not-graded', 'This submission has not been graded.');
      }
      const submissionId = params.id;
      if (partId && !(await prisma.partResult.count({ where: { submissionId, partId } }))) {
        const error = { field: 'part', code: 'unknown-part', message: 'there is no such part' };
        throw Refusal.ofFields(422, error.code, [error]);
      }
      const open = await prisma.regradeRequest.findMany({
        where: { status: 'open', submission: { standingId: found.standingId } },
      });
      if (open.some((other) => other.submissionId === submissionId && other.partId === partId)) {
        throw new Refusal(409, 'already-requested', 'Your request about this is still open.');
      }
      if (open.length >= MAX_OPEN) {
        const detail = `You have ${MAX_OPEN} requests open on this problem. Wait for an answer.`;
        throw new Refusal(409, 'too-many-open', detail);
      }
      const { id } = await prisma.regradeRequest.create({
        data: { submissionId, partId, message: body.message },
      });
      await prisma.auditEntry.create({
        data: {
          courseId,
          actorId: caller.id,
          action: 'request.create',
          subject: submissionId,
          details: { request: id, part: partId },
        },
      });
      return id;
    });
    return this.find(courseId, id);
  }

  async list({ caller, query }: Call<typeof routes.list>): Promise<Page<RegradeRequest>> {
    const { submission, status, offset, limit } = query;
    const condition = sql`${within(caller.courseId, query)}
      ${caller.role === 'student' ? sql`AND standings."userId" = ${caller.id}::uuid` : empty}
      ${given(submission, sql`"submissionId" = ${submission}::uuid`)}
      ${given(status, sql`requests.status = ${status}::"RequestStatus"`)}`;
    const [items, [{ total }]] = await Promise.all([
      this.select(condition, sql`OFFSET ${offset} LIMIT ${limit}`),
      this.database.prisma.$queryRaw<{ total: number }[]>`
        SELECT count(*)::int AS total FROM ${REQUESTS} WHERE ${condition}`,
    ]);
    return { items, total };
  }

  async resolve({ caller, params, body }: Call<typeof routes.resolve>): Promise<RegradeRequest> {
    const { courseId } = caller;
    const { id, submissionId } = await this.find(courseId, params.id);
    await this.database.prisma.$transaction(async (prisma) => {
      const { count } = await prisma.regradeRequest.updateMany({
        where: { id, status: 'open' },
        data: { ...body, resolverId: caller.id, resolvedAt: new Date() },
      });
      if (count === 0)
        throw new Refusal(409, 'already-resolved', 'This request has been answered.');
      await prisma.auditEntry.create({
        data: {
          courseId,
          actorId: caller.id,
          action: 'request.resolve',
          subject: submissionId,
          details: { request: id, ...body },
        },
      });
    });
    return this.find(courseId, id);
  }

  ofSubmission(id: string): Promise<RegradeRequest[]> {
    return this.select(sql`"submissionId" = ${id}::uuid`);
  }

  private async find(courseId: string, id: string): Promise<RegradeRequest> {
    const [found] = await this.select(sql`${within(courseId)} AND requests.id = ${id}::uuid`);
    if (!found) throw Refusal.notFound('regrade request');
    return found;
  }

  private async select(condition: Prisma.Sql, page: Prisma.Sql = empty): Promise<RegradeRequest[]> {
    const rows = await this.database.prisma.$queryRaw<Stored[]>`
      SELECT requests.id, "submissionId", ${PLACE_COLUMNS}, "partId" AS part, message,
        requests.status::text, reply, requests."createdAt", "resolvedAt"
      FROM ${REQUESTS} WHERE ${condition} ORDER BY requests."createdAt" DESC, requests.id ${page}`;
    return rows.map((row) => ({
      ...row,
      createdAt: row.createdAt.toISOString(),
      resolvedAt: row.resolvedAt?.toISOString() ?? null,
    }));
  }
}

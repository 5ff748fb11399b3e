import type { AuditEntry, GradingEntry, Page, reviewRoutes } from '@cotes/contracts';
import { type FullReport, presentReport } from '@cotes/grading';
import { Database, Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Call } from '../http/call';
import { ListingService } from './listing.service';
import { actor, given, PLACES } from './places';

const { sql } = Prisma;

/** A student's request names its submission, so in an anonymous set it must not name the student. */
const NAMES_ACTOR = sql`CASE WHEN action <> 'request.create' THEN true ELSE (
  SELECT NOT sets.anonymous FROM submissions JOIN standings ON standings.id = "standingId" ${PLACES}
  WHERE submissions.id = subject::uuid) END`;

@Injectable()
export class HistoryService {
  constructor(
    private readonly database: Database,
    private readonly listing: ListingService,
  ) {}

  async gradings(call: Call<typeof reviewRoutes.history>): Promise<Page<GradingEntry>> {
    const { caller, params, query, language } = call;
    const { grading } = this.database.prisma;
    const where = { submissionId: (await this.listing.find(caller.courseId, params.id)).id };
    const rows = await grading.findMany({
      where,
      include: {
        grader: { select: { id: true, name: true } },
        variant: { select: { version: { select: { number: true } } } },
      },
      orderBy: { number: 'desc' },
      skip: query.offset,
      take: query.limit,
    });
    const items = rows.map((row) => ({
      number: row.number,
      kind: row.kind,
      problemVersion: row.variant.version.number,
      grader: row.grader,
      reason: row.reason,
      regradeId: row.regradeRunId,
      createdAt: row.createdAt.toISOString(),
      report: presentReport(row.report as unknown as FullReport, { level: 'full', language }),
    }));
    return { items, total: await grading.count({ where }) };
  }

  async audit({ caller, query }: Call<typeof reviewRoutes.audit>): Promise<Page<AuditEntry>> {
    const { prisma } = this.database;
    const { action, subject, offset, limit } = query;
    const matching = sql`FROM audit_entries entries WHERE "courseId" = ${caller.courseId}::uuid
      ${given(action, sql`starts_with(action || '.', ${`${action}.`})`)}
      ${given(subject, sql`subject = ${subject}`)}
      ${given(query.actor, sql`"actorId" = ${query.actor}::uuid AND ${NAMES_ACTOR}`)}`;
    const [rows, [{ total }]] = await Promise.all([
      prisma.$queryRaw<(Omit<AuditEntry, 'createdAt'> & { createdAt: Date })[]>`
        SELECT id::text, action, subject, details, "createdAt",
          CASE WHEN ${NAMES_ACTOR} THEN ${actor(sql`"actorId"`)} END AS actor
        FROM (SELECT * ${matching} ORDER BY id DESC OFFSET ${offset} LIMIT ${limit}) entries
        ORDER BY entries.id DESC`,
      prisma.$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total ${matching}`,
    ]);
    return {
      items: rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() })),
      total,
    };
  }
}

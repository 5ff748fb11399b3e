import { type MarkState, Refusal, type ReviewItem, type reviewRoutes } from '@cotes/contracts';
import { type FullPartReport, presentReport, presentView, type VariantView } from '@cotes/grading';
import { Rational } from '@cotes/numerics';
import { answerFor, automaticOf, Ledger } from '@cotes/review';
import { Database, type Row } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Call } from '../http/call';
import { awardOf } from './award';
import { ListingService } from './listing.service';
import { PLACES, within } from './places';
import { RequestsService } from './requests.service';

type Read = Call<typeof reviewRoutes.item>;
type Change = Pick<Row.Mark, 'points' | 'comment' | 'reason'> & { criteria: object[] };

@Injectable()
export class MarksService {
  constructor(
    private readonly database: Database,
    private readonly listing: ListingService,
    private readonly requests: RequestsService,
  ) {}

  async item({ caller, params: { id }, language }: Read): Promise<ReviewItem> {
    const { prisma } = this.database;
    const { standingId, variantId } = await this.locate(caller.courseId, id);
    // One snapshot, so that a mark's version is that of the mark shown.
    const ledger = await prisma.$transaction((inner) => Ledger.read(inner, standingId), {
      isolationLevel: 'RepeatableRead',
    });
    const attempt = ledger.attempts.find((other) => other.id === id)!;
    const [summary, requests, { view }, markers] = await Promise.all([
      this.listing.find(caller.courseId, id),
      this.requests.ofSubmission(id),
      prisma.variant.findUniqueOrThrow({
        where: { id: attempt.grading?.variantId ?? variantId },
        select: { view: true },
      }),
      prisma.user.findMany({
        where: { id: { in: ledger.marks.map(({ markerId }) => markerId) } },
        select: { id: true, name: true },
      }),
    ]);
    const stateOf = (part: FullPartReport): MarkState => {
      const { digest, source } = answerFor(ledger.attempts, attempt, part);
      const mark = ledger.markFor(part.id, digest);
      const standing = mark?.points ? mark : undefined;
      const { status, points } = automaticOf(part);
      return {
        part: part.id,
        version: mark?.version ?? 0,
        answeredIn: source.id,
        automatic: { status, points: Rational.parse(points).toNumber() },
        marker: markers.find((marker) => marker.id === standing?.markerId) ?? null,
        markedAt: standing?.markedAt.toISOString() ?? null,
        reason: standing?.reason || null,
      };
    };
    const report = attempt.grading?.report;
    return {
      ...summary,
      view: presentView(view as unknown as VariantView, language),
      answers: attempt.answers,
      report: report ? presentReport(report, { level: 'full', language }) : null,
      marks: report?.parts.map(stateOf) ?? [],
      requests,
    };
  }

  async mark(call: Call<typeof reviewRoutes.mark>): Promise<ReviewItem> {
    const { version, comment, reason } = call.body;
    await this.change(call, version, (part) => ({ ...awardOf(part, call.body), comment, reason }));
    return this.item(call);
  }

  async unmark(call: Call<typeof reviewRoutes.unmark>): Promise<ReviewItem> {
    await this.change(call, call.query.version, (part) => {
      if (!part.mark) throw Refusal.notFound('mark');
      return { points: null, criteria: [], comment: '', reason: '' };
    });
    return this.item(call);
  }

  private async change(
    { caller, params }: Pick<Call<typeof reviewRoutes.mark>, 'caller' | 'params'>,
    seen: number,
    decide: (part: FullPartReport) => Change,
  ): Promise<void> {
    const { standingId } = await this.locate(caller.courseId, params.id);
    await this.database.prisma.$transaction(async (prisma) => {
      const ledger = await Ledger.lock(prisma, standingId);
      const attempt = ledger.attempts.find(({ id }) => id === params.id)!;
      if (!attempt.grading) {
        throw new Refusal(409, 'not-graded', 'Only a graded submission can be marked.');
      }
      const part = attempt.grading.report.parts.find(({ id }) => id === params.part);
      if (!part) throw Refusal.notFound('part');
      const key = {
        standingId,
        partId: part.id,
        digest: answerFor(ledger.attempts, attempt, part).digest,
      };
      const earlier = ledger.markFor(part.id, key.digest);
      if (seen !== (earlier?.version ?? 0)) {
        const detail =
          'This mark has changed since you opened it. Read it again before you decide.';
        throw new Refusal(409, 'mark-changed', detail);
      }

      const change = decide(part);
      const columns = {
        ...change,
        maxPoints: part.maxPoints,
        markerId: caller.id,
        version: seen + 1,
        markedAt: new Date(),
      };
      const mark = await prisma.mark.upsert({
        where: { standingId_partId_digest: key },
        create: { ...key, ...columns },
        update: columns,
      });
      const submissions = await ledger.write(
        ledger.attempts,
        { kind: 'manual', graderId: caller.id, reason: change.reason || null },
        [...ledger.marks.filter((other) => other !== earlier), mark],
      );
      await prisma.auditEntry.create({
        data: {
          courseId: caller.courseId,
          actorId: caller.id,
          action: change.points === null ? 'mark.withdraw' : 'mark.set',
          subject: attempt.id,
          details: { part: part.id, before: part.points, ...change, submissions },
        },
      });
    });
  }

  private async locate(
    courseId: string,
    id: string,
  ): Promise<Pick<Row.Submission, 'standingId' | 'variantId'>> {
    const [found] = await this.database.prisma.$queryRaw<Row.Submission[]>`
      SELECT "standingId", submissions."variantId"
      FROM submissions JOIN standings ON standings.id = "standingId" ${PLACES}
      WHERE ${within(courseId)} AND submissions.id = ${id}::uuid`;
    if (!found) throw Refusal.notFound('submission');
    return found;
  }
}

import { isDeepStrictEqual } from 'node:util';
import {
  type Answers,
  type Receipt,
  Refusal,
  type Submission,
  type submissionRoutes,
} from '@cotes/contracts';
import { type FullReport, presentReport, withholdSolutions } from '@cotes/grading';
import {
  batchingRows,
  Database,
  type Job,
  Queues,
  type Row,
  Settlements,
  Turns,
} from '@cotes/storage';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { Call } from '../http/call';
import { VariantsService } from '../problems/variants.service';
import { LanguagesService } from '../programs/languages.service';
import { type Assignment, AssignmentsService } from '../sets/assignments.service';
import { LateCreditService } from '../sets/late-credit.service';
import { creditOf, feedbackOf, type FeedbackTerms, isClosed, isSolutionOpen } from '../sets/policy';
import { checkAnswers, queueFor } from './answers';

type Create = Call<typeof submissionRoutes.create>;
type Read = Call<typeof submissionRoutes.read>;

interface Stored
  extends
    FeedbackTerms,
    Pick<Row.ProblemSet, 'solutions'>,
    Pick<Row.Submission, 'id' | 'status' | 'receivedAt' | 'credit' | 'failure'> {
  answers: Answers;
  report: FullReport | null;
  isStaff: boolean;
}

const LONGEST_WAIT_S = 60;
/** A connection can die without a sign, so a long poll also looks for itself now and then. */
const RECHECK_MS = 5000;
/** One person's submissions wait for each other's locks, and must not fill the pool meanwhile. */
const AT_ONCE_EACH = 3;

@Injectable()
export class SubmissionsService implements OnModuleDestroy {
  private readonly settlements: Settlements;
  private readonly turns = new Turns(AT_ONCE_EACH);

  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
    private readonly assignments: AssignmentsService,
    private readonly variants: VariantsService,
    private readonly languages: LanguagesService,
    private readonly lateCredit: LateCreditService,
  ) {
    this.settlements = new Settlements(database.url);
  }

  /** Ends the long polls, which would otherwise hold up a shutdown. */
  onModuleDestroy(): Promise<void> {
    return this.settlements.close();
  }

  create(call: Create): Promise<Receipt> {
    return this.turns.take(call.caller.id, async () => {
      const assignment = await this.assignments.find(call.caller, call.params, call.receivedAt);
      try {
        return await this.accept(assignment, call);
      } catch (error) {
        // A repeat trips over its own key, or over the attempt or the time that has gone since.
        const first = await this.findRepeated(assignment, call);
        if (first) return first;
        throw error;
      }
    });
  }

  async read(call: Read): Promise<Submission> {
    const stored = await this.awaitSettled(call);
    const { id, status, receivedAt, credit, answers, report, isStaff, failure } = stored;
    const level = isStaff ? 'full' : feedbackOf(stored, new Date());
    if (report && !isStaff && !isSolutionOpen(stored, new Date())) withholdSolutions(report);
    return {
      id,
      status,
      receivedAt: receivedAt.toISOString(),
      credit,
      answers,
      feedback: level,
      report: report && presentReport(report, { level, language: call.language }),
      failure: isStaff && failure ? failure : undefined,
    };
  }

  private async accept(assignment: Assignment, call: Create): Promise<Receipt> {
    const { body, headers, language, receivedAt } = call;
    const { attemptLimit, closesAt, userId } = assignment;
    if (isClosed(assignment, receivedAt)) {
      throw new Refusal(403, 'closed', `This set closed at ${closesAt?.toISOString()}.`);
    }
    const { standingId, variantId, view } = await this.variants.assign(assignment, body.variantId);
    checkAnswers(view, body.answers, language);
    const queue = queueFor(body.answers);
    await this.languages.check(queue);
    const credit = creditOf(assignment, receivedAt);

    // One statement: the update locks the standing, so concurrent requests count attempts in turn.
    const [stored] = await this.database.rows<Receipt & Job>`
      WITH standing AS (
        UPDATE standings
        SET submitted = submitted + 1, attempts = attempts + 1, "lastSubmittedAt" = ${receivedAt}
        WHERE id = ${standingId} AND (attempts < ${attemptLimit}) IS NOT FALSE
        RETURNING id, submitted)
      INSERT INTO submissions
        ("standingId", number, "variantId", answers, "idempotencyKey", "receivedAt", credit, queue)
      SELECT id, submitted, ${variantId}, ${JSON.stringify(body.answers)},
        ${headers['idempotency-key']}, ${receivedAt}, ${credit}, ${queue}
      FROM standing
      RETURNING id, status,
        (SELECT sum(attempts - graded)::int FROM standings WHERE "userId" = ${userId}) AS backlog`;
    if (!stored) throw new Refusal(409, 'no-attempts-left', 'You have no attempts left.');

    // It is safe in PostgreSQL now, so the student does not wait for the queue.
    void this.queues.signal(queue, [stored]);
    if (credit < 100) await this.lateCredit.confirm(call.caller.courseId, stored.id);
    return { id: stored.id, status: stored.status };
  }

  private async findRepeated(assignment: Assignment, call: Create): Promise<Receipt | undefined> {
    const idempotencyKey = call.headers['idempotency-key'];
    if (idempotencyKey === undefined) return undefined;
    const { setProblemId, userId } = assignment;
    const first = await this.database.prisma.submission.findFirst({
      where: { idempotencyKey, standing: { setProblemId, userId } },
    });
    if (first && !isDeepStrictEqual(first.answers, call.body.answers)) {
      const detail = 'This Idempotency-Key was used before with other answers.';
      throw new Refusal(422, 'idempotency-key-reused', detail);
    }
    return first ? { id: first.id, status: first.status } : undefined;
  }

  private async awaitSettled({ params, query, caller, reply }: Read): Promise<Stored> {
    const deadline = Date.now() + 1000 * Math.min(query.wait, LONGEST_WAIT_S);
    for (;;) {
      // The watch starts before the query, so that a grading between the two is not missed.
      const watch = this.settlements.watch(params.id, Math.min(deadline - Date.now(), RECHECK_MS));
      try {
        const stored = await this.load({ id: params.id, caller: caller.id });
        if (!stored) throw Refusal.notFound('submission');
        const isOver = Date.now() >= deadline || this.settlements.closed || reply.raw.destroyed;
        if (isOver || stored.status === 'graded' || stored.status === 'failed') return stored;
        await watch.woken;
      } finally {
        watch.cancel();
      }
    }
  }

  private readonly load = batchingRows<{ id: string; caller: string }, Stored>(
    (calls) => this.database.rows`
      SELECT index, stored.* FROM json_to_recordset(${calls}) AS given (index int, id uuid, caller uuid),
      LATERAL (
        SELECT submissions.id, status, "receivedAt", submissions.credit, answers, failure, report,
          role <> 'student' AS "isStaff", graded, feedback, "fullFeedback", solutions, "attemptLimit",
          sets."dueAt", sets."closesAt", extensions."dueAt" AS "extendedDueAt",
          extensions."closesAt" AS "extendedClosesAt", "extraAttempts"
        FROM submissions
        JOIN standings ON standings.id = "standingId"
        JOIN set_problems ON set_problems.id = "setProblemId"
        JOIN sets ON sets.id = set_problems."setId"
        -- Fenced, or the planner may start from the caller and walk through the whole course.
        CROSS JOIN LATERAL (
          SELECT role FROM enrolments WHERE "courseId" = sets."courseId" AND "userId" = given.caller
          LIMIT 1) enrolment
        LEFT JOIN extensions ON extensions."setId" = sets.id AND extensions."userId" = standings."userId"
        LEFT JOIN gradings ON gradings.id = "gradingId"
        WHERE submissions.id = given.id AND (role <> 'student' OR standings."userId" = given.caller)
        LIMIT 1) stored`,
  );
}

import { type FeedbackLevel, Refusal, type setProblemParams } from '@cotes/contracts';
import { batchingRows, Database, type Row } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { z } from 'zod';
import type { Member } from '../http/call';
import { feedbackOf, type FeedbackTerms, isSolutionOpen, type Terms, termsOf } from './policy';

/** One problem of a set, as it applies to one person. */
export interface Assignment
  extends Terms, Pick<Row.ProblemSet, 'opensAt' | 'published' | 'lateCredits' | 'variantMode'> {
  userId: string;
  setProblemId: string;
  versionId: string;
  timeZone: string;
  /** How much of a report the person may see now. */
  feedback: FeedbackLevel;
  solutionOpen: boolean;
  /** Null until the person first opens the problem. */
  standing:
    | (Pick<Row.Standing, 'id' | 'variantId' | 'attempts' | 'graded' | 'points' | 'credit'> &
        Pick<Row.Variant, 'versionId' | 'seed'>)
    | null;
}

type Found = Omit<Assignment, 'userId' | 'solutionOpen'> &
  Omit<FeedbackTerms, 'graded'> &
  Pick<Row.ProblemSet, 'solutions'>;

@Injectable()
export class AssignmentsService {
  private readonly load = batchingRows<
    Record<'userId' | 'courseId' | 'set' | 'problem', string>,
    Found
  >(
    (calls) => this.database.rows`
      SELECT index, found.*
      FROM json_to_recordset(${calls})
        AS given (index int, "userId" uuid, "courseId" uuid, set text, problem text),
      LATERAL (
        SELECT set_problems.id AS "setProblemId", set_problems."versionId", "timeZone", published,
          "opensAt", sets."dueAt", sets."closesAt", "lateCredits", "attemptLimit", "variantMode",
          extensions."dueAt" AS "extendedDueAt", extensions."closesAt" AS "extendedClosesAt",
          "extraAttempts", feedback, "fullFeedback", solutions,
          (SELECT to_json(standing) FROM (
            SELECT standings.id, "variantId", attempts, graded, points, credit,
              variants."versionId", seed
            FROM standings JOIN variants ON variants.id = "variantId"
            WHERE "setProblemId" = set_problems.id AND standings."userId" = given."userId"
          ) standing) AS standing
        FROM sets
        JOIN courses ON courses.id = sets."courseId"
        JOIN problems ON problems."courseId" = courses.id AND problems.slug = given.problem
        JOIN set_problems ON "setId" = sets.id AND "problemId" = problems.id
        LEFT JOIN extensions ON extensions."setId" = sets.id AND extensions."userId" = given."userId"
        WHERE courses.id = given."courseId" AND sets.slug = given.set
        LIMIT 1) found`,
  );

  constructor(private readonly database: Database) {}

  /** Students reach a set once it is published and open. Staff may try it any time, without limit. */
  async find(
    caller: Member,
    path: z.output<typeof setProblemParams>,
    at: Date,
  ): Promise<Assignment> {
    const { set, problem } = path;
    const found = await this.load({ userId: caller.id, courseId: caller.courseId, set, problem });

    const isStudent = caller.role === 'student';
    if (!found || (isStudent && !found.published)) throw Refusal.notFound('problem in this set');
    if (isStudent && found.opensAt && at < found.opensAt) {
      throw new Refusal(403, 'not-open', `This set opens at ${found.opensAt.toISOString()}.`);
    }
    const terms = isStudent ? termsOf(found) : { dueAt: null, closesAt: null, attemptLimit: null };
    const given = { ...found, graded: found.standing?.graded ?? 0 };
    return {
      ...found,
      ...terms,
      userId: caller.id,
      feedback: isStudent ? feedbackOf(given, at) : 'full',
      solutionOpen: !isStudent || isSolutionOpen(given, at),
    };
  }
}

import type { Answers } from '@cotes/contracts';
import type { FullReport } from '@cotes/grading';
import { Rational } from '@cotes/numerics';
import type { Row } from '@cotes/storage';

export interface Grading {
  variantId: string;
  report: FullReport;
}

/** A submission with its current grading. Lists of them run from first to last. */
export interface Attempt extends Pick<Row.Submission, 'id' | 'number' | 'credit' | 'receivedAt'> {
  answers: Answers;
  /** Unlike the variant's id, it stays the same from version to version. */
  seed: number;
  grading: Grading | null;
}

export type GradedAttempt = Attempt & { grading: Grading };

export function isGraded(attempt: Attempt): attempt is GradedAttempt {
  return attempt.grading !== null;
}

/** The exact mark for graded points at a late credit. */
export function markOf(points: string, credit: number): Rational {
  return Rational.parse(points).mul(Rational.of(credit, 100));
}

export function scoreOf({ grading, credit }: GradedAttempt): Rational {
  return markOf(grading.report.points, credit);
}

/** The attempt that the gradebook would take, by the rule of the `recount_standing` trigger. */
export function countedOf(attempts: Attempt[], counting: Row.Counting): GradedAttempt | undefined {
  const graded = attempts.filter(isGraded);
  if (counting === 'last') return graded.at(-1);
  return graded.sort((a, b) => scoreOf(b).compare(scoreOf(a)))[0];
}

// Which of a student's answers a person should read next: at most one for each part.
import type { FullPartReport } from '@cotes/grading';
import { Rational } from '@cotes/numerics';
import type { Row } from '@cotes/storage';
import { type Attempt, countedOf, type GradedAttempt, isGraded, markOf, scoreOf } from './attempts';
import { answerFor } from './marks';

export type Task = Omit<Row.ReviewTask, 'standingId' | 'setProblemId'>;

/** The parts of an attempt that wait for a mark, each with the attempt that holds its answer. */
function unmarked(attempts: Attempt[], attempt: GradedAttempt): [FullPartReport, Attempt][] {
  return attempt.grading.report.parts.flatMap((part) => {
    if (part.mark || (part.status !== 'pending' && !part.rubric)) return [];
    const { source } = answerFor(attempts, attempt, part);
    const answered = source.grading?.report.parts.find(({ id }) => id === part.id);
    return answered?.status === 'pending' ? [[part, source]] : [];
  });
}

/**
 * The last attempt's answers come first. An earlier answer follows only while full marks for it
 * would make its attempt the best, so that drafts go unread. The queue passes over those where the
 * last attempt counts, which lets a set change its rule without any of this being redone.
 */
export function tasksOf(attempts: Attempt[]): Task[] {
  const best = countedOf(attempts, 'best');
  if (!best) return [];
  const tasks = new Map<string, Task>();
  for (const [age, attempt] of attempts.filter(isGraded).reverse().entries()) {
    const waiting = unmarked(attempts, attempt);
    const ceiling = waiting.reduce(
      (sum, [part]) => sum.add(Rational.parse(part.maxPoints)),
      Rational.parse(attempt.grading.report.points),
    );
    if (age > 0 && markOf(String(ceiling), attempt.credit).compare(scoreOf(best)) <= 0) continue;
    for (const [part, source] of waiting) {
      if (tasks.has(part.id)) continue;
      tasks.set(part.id, {
        partId: part.id,
        submissionId: source.id,
        kind: part.rubric ? 'written' : 'undecided',
        superseded: age > 0,
        since: source.receivedAt,
      });
    }
  }
  return [...tasks.values()];
}

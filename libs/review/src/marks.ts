// A person's mark belongs to an answer and not to a submission. It holds on every attempt of that
// student that gives the same answer to the same variant, under any version of the problem.
import { createHash } from 'node:crypto';
import type { PartStatus } from '@cotes/contracts';
import type { FullPartReport } from '@cotes/grading';
import { Rational } from '@cotes/numerics';
import type { Row } from '@cotes/storage';
import { type Attempt, type GradedAttempt, isGraded } from './attempts';

export type Criteria = { id: string; points: string }[];
export type Mark = Pick<
  Row.Mark,
  'partId' | 'digest' | 'points' | 'maxPoints' | 'criteria' | 'comment'
>;

function textOf({ answers }: Attempt, partId: string): string {
  const answer = Object.hasOwn(answers, partId) ? answers[partId] : '';
  const text = typeof answer === 'string' ? answer : `${answer.language}\n${answer.source}`;
  return text.replaceAll('\r\n', '\n').trim();
}

/** The answer that stands for a part. A written part that is left out keeps its last text. */
export function answerFor(
  attempts: Attempt[],
  attempt: Attempt,
  part: FullPartReport,
): { digest: string; source: Attempt } {
  const holdsText = (other: Attempt): boolean =>
    other.number <= attempt.number &&
    other.seed === attempt.seed &&
    isGraded(other) &&
    textOf(other, part.id) !== '';
  const source = (part.rubric && attempts.filter(holdsText).at(-1)) ?? attempt;
  const digest = createHash('sha256')
    .update(`${source.seed} ${textOf(source, part.id)}`)
    .digest('base64url');
  return { digest, source };
}

/** The part as the grader left it. */
export function automaticOf({ mark, ...part }: FullPartReport): FullPartReport {
  return { ...part, ...mark?.automatic };
}

function statusOf(points: Rational, maxPoints: Rational): PartStatus {
  if (points.equals(maxPoints)) return 'correct';
  return points.isZero() ? 'incorrect' : 'partial';
}

/** Where a new version has changed the part's worth, the mark keeps its share. */
function withMark(part: FullPartReport, given: string, mark: Mark): FullPartReport {
  const [worth, worthThen] = [part.maxPoints, mark.maxPoints].map((text) => Rational.parse(text));
  const scaled = (points: string): Rational =>
    worthThen.isZero() ? Rational.ZERO : Rational.parse(points).mul(worth).div(worthThen);
  const points = scaled(given);
  return {
    ...part,
    status: statusOf(points, worth),
    points: String(points),
    mark: {
      criteria: (mark.criteria as Criteria).map((criterion) => ({
        id: criterion.id,
        points: String(scaled(criterion.points)),
      })),
      comment: mark.comment,
      automatic: { status: part.status, points: part.points },
    },
  };
}

/** The attempts with exactly these marks in their reports, whichever they held before. */
export function withMarks(attempts: Attempt[], marks: Mark[]): Attempt[] {
  const remark = (attempt: GradedAttempt): Attempt => {
    const { variantId, report } = attempt.grading;
    const parts = report.parts.map(automaticOf).map((part) => {
      const ofPart = marks.filter(({ partId }) => partId === part.id);
      if (ofPart.length === 0) return part;
      const { digest } = answerFor(attempts, attempt, part);
      const mark = ofPart.find((other) => other.digest === digest);
      return mark?.points ? withMark(part, mark.points, mark) : part;
    });
    const points = parts.reduce((sum, part) => sum.add(Rational.parse(part.points)), Rational.ZERO);
    return {
      ...attempt,
      grading: { variantId, report: { ...report, parts, points: String(points) } },
    };
  };
  return attempts.map((attempt) => (isGraded(attempt) ? remark(attempt) : attempt));
}

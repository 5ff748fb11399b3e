// What a marker sent, checked against the part and made exact.
import { type Received, Refusal, type reviewRoutes } from '@cotes/contracts';
import type { FullPartReport } from '@cotes/grading';
import { Rational } from '@cotes/numerics';
import { automaticOf, type Criteria } from '@cotes/review';

type Sent = Received<typeof reviewRoutes.mark>['body'];

function invalid(field: string, code: string, message: string): Refusal {
  return Refusal.ofFields(422, code, [{ field, code, message }]);
}

/** To six decimals, at which 0.333333 is all of a third. */
function exact(field: string, points: number, most: string): Rational {
  const limit = Rational.parse(most);
  if (points.toFixed(6) === limit.toNumber().toFixed(6)) return limit;
  if (points > limit.toNumber()) throw invalid(field, 'too-many-points', `at most ${most}`);
  return Rational.parse(points.toFixed(6));
}

function byRubric({ rubric }: FullPartReport, sent: Record<string, number>): Criteria {
  if (!rubric) throw invalid('criteria', 'no-rubric', 'this part has no rubric: send points');
  const ids = rubric.map(({ id }) => id);
  if (Object.keys(sent).length !== ids.length || !ids.every((id) => Object.hasOwn(sent, id))) {
    throw invalid('criteria', 'wrong-criteria', `give points for exactly these: ${ids.join(', ')}`);
  }
  return rubric.map(({ id, points }) => ({
    id,
    points: String(exact(`criteria.${id}`, sent[id], points)),
  }));
}

export function awardOf(part: FullPartReport, sent: Sent): { points: string; criteria: Criteria } {
  if (sent.criteria && sent.points === undefined) {
    const criteria = byRubric(part, sent.criteria);
    const sum = criteria.reduce(
      (sum, { points }) => sum.add(Rational.parse(points)),
      Rational.ZERO,
    );
    return { points: String(sum), criteria };
  }
  if (sent.criteria || sent.points === undefined) {
    throw invalid('points', 'invalid-request', 'send either points or criteria');
  }
  const isUndecided = automaticOf(part).status === 'pending' && !part.rubric;
  if (!isUndecided && !sent.reason)
    throw invalid('reason', 'no-reason', 'an override needs a reason');
  return { points: String(exact('points', sent.points, part.maxPoints)), criteria: [] };
}

import type { RegradeChange } from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import type { Row } from '@cotes/storage';
import { type Attempt, countedOf, type Grading, isGraded, scoreOf } from './attempts';
import { type Mark, withMarks } from './marks';

interface Standing {
  attempts: Attempt[];
  marks: Mark[];
  counting: Row.Counting;
}

/** A student's attempts under new gradings, which are given by submission: plain and never lower. */
export function regraded(
  { attempts, marks, counting }: Standing,
  gradings: ReadonlyMap<string, Grading>,
): { plain: Attempt[]; neverLower: Attempt[] } {
  const plain = withMarks(
    attempts.map((old) => ({ ...old, grading: gradings.get(old.id) ?? old.grading })),
    marks,
  );
  const falls = (from?: Attempt, to?: Attempt): boolean =>
    !!from && !!to && isGraded(from) && isGraded(to) && scoreOf(to).compare(scoreOf(from)) < 0;
  const kept = attempts.map((old, k) => (falls(old, plain[k]) ? old : plain[k]));
  // Where the last attempt counts, even a first grading for one that had failed can lower the mark.
  const neverLower = falls(countedOf(attempts, counting), countedOf(kept, counting))
    ? attempts.map((old, k) => (isGraded(old) ? kept[k] : old))
    : kept;
  return { plain, neverLower };
}

/** The counted mark in two states of a student's attempts, and the parts that make the difference. */
export function compare(
  before: Attempt[],
  after: Attempt[],
  counting: Row.Counting,
): Pick<RegradeChange, 'submissionId' | 'before' | 'after' | 'parts'> {
  const counted = [before, after].map((attempts) => countedOf(attempts, counting));
  const [was, is] = counted.map(
    (attempt) =>
      new Map(
        attempt?.grading.report.parts.map(({ id, points }) => [
          id,
          Rational.parse(points).toNumber(),
        ]),
      ),
  );
  const marks = counted.map((attempt) => (attempt ? scoreOf(attempt).toNumber() : null));
  return {
    submissionId: counted[1]?.id ?? null,
    before: marks[0],
    after: marks[1],
    parts: [...new Set([...was.keys(), ...is.keys()])]
      .map((id) => ({ id, before: was.get(id) ?? null, after: is.get(id) ?? null }))
      .filter((part) => part.before !== part.after),
  };
}

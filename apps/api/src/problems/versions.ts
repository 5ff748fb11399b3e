import { Rational } from '@cotes/numerics';
import { maxPointsOf, type Problem } from '@cotes/problems';
import type { Row } from '@cotes/storage';
import { digestOf } from '../accounts/secrets';

/** The columns of a version that follow from the problem's file. */
export function versionOf({
  text,
  title,
  chapter,
  parts,
}: Problem): Pick<Row.ProblemVersion, 'text' | 'digest' | 'chapter' | 'maxPoints'> & {
  title: Problem['title'];
} {
  const maxPoints = parts.reduce((total, part) => total.add(maxPointsOf(part)), Rational.ZERO);
  return {
    text,
    digest: digestOf(text),
    title,
    chapter: chapter ?? null,
    maxPoints: String(maxPoints),
  };
}

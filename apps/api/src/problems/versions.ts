import type { LocalText } from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import { maxPointsOf, type Problem } from '@cotes/problems';
import type { Row } from '@cotes/storage';
import { digestOf } from '../accounts/secrets';

/** A problem's id, and the columns of a version that follow from its file. */
export interface Version extends Pick<
  Row.ProblemVersion,
  'text' | 'digest' | 'chapter' | 'maxPoints'
> {
  slug: string;
  title: LocalText;
}

export function versionOf({ id, text, title, chapter, parts }: Problem): Version {
  const maxPoints = parts.reduce((total, part) => total.add(maxPointsOf(part)), Rational.ZERO);
  return {
    slug: id,
    text,
    digest: digestOf(text),
    title,
    chapter: chapter ?? null,
    maxPoints: String(maxPoints),
  };
}

import type { PartStatus, Report } from './report';

/** What is kept of each graded part for statistics. */
export type PartResult = {
  partId: string;
  status: PartStatus;
  score: number;
  maxScore: number;
  diagnosis?: string;
  readAs?: string;
};

/** From a report at the full feedback level. */
export function partResultsOf({ parts }: Report): PartResult[] {
  return parts.map(({ id, status, points, maxPoints, diagnoses, readAs }) => ({
    partId: id,
    status,
    score: points,
    maxScore: maxPoints,
    diagnosis: diagnoses[0]?.code,
    // PostgreSQL's text holds neither NUL nor half of a surrogate pair.
    readAs:
      status === 'correct' ? undefined : readAs?.slice(0, 200).replace(/[\0\p{Cs}]/gu, '\uFFFD'),
  }));
}

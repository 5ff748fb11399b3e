import type { PartStatus, Report } from './report';

/** What is kept of each graded part for statistics. */
export type PartResult = {
  partId: string;
  status: PartStatus;
  score: number;
  maxScore: number;
  diagnosis?: string;
  readAs?: string;
  gist?: string;
};

/** Answers whose decimals agree to four significant digits have the same gist. */
function gistOf(readAs: string): string {
  return readAs
    .replace(/\d+\.\d+(e[+-]?\d+)?|\d+e[+-]?\d+/gi, (decimal) =>
      String(Number(Number(decimal).toPrecision(4))),
    )
    .replaceAll(' ', '');
}

/** PostgreSQL's text holds neither NUL nor half of a surrogate pair. */
function startOf(text: string): string {
  return text.slice(0, 200).replace(/[\0\p{Cs}]/gu, '\uFFFD');
}

/** From a report at the full feedback level. */
export function partResultsOf({ parts }: Report): PartResult[] {
  return parts.map(({ id, status, points, maxPoints, diagnoses, readAs }) => ({
    partId: id,
    status,
    score: points,
    maxScore: maxPoints,
    diagnosis: diagnoses[0]?.code,
    ...(status !== 'correct' &&
      readAs !== undefined && { readAs: startOf(readAs), gist: startOf(gistOf(readAs)) }),
  }));
}

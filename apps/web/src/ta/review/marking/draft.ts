import type { MarkState, PartReport } from '@cotes/contracts';

/** A mark as it is being typed. */
export interface Draft {
  /** Of the mark that its writer saw. */
  version: number;
  byRubric: boolean;
  /** Pairs of a criterion's id and its points, since an id may be `constructor`. */
  criteria: [string, string][];
  points: string;
  comment: string;
  reason: string;
}

export function draftOf({ rubric = [], mark, points }: PartReport, state: MarkState): Draft {
  return {
    version: state.version,
    byRubric: rubric.length > 0 && mark?.criteria.length !== 0,
    criteria: mark?.criteria.map((given) => [given.id, String(given.points)]) ?? [],
    points: mark ? String(points) : '',
    comment: mark?.comment ?? '',
    reason: (mark && state.reason) ?? '',
  };
}

/** Takes a decimal point or comma. Undefined for anything but a number from 0 to `most`. */
export function readPoints(text: string, most: number): number | undefined {
  if (!/^(\d+[.,]?\d*|[.,]\d+)$/.test(text.trim())) return undefined;
  const points = Number(text.replace(',', '.'));
  // A worth such as 2/3 is shown, and may be typed, as 0.666667.
  return points <= most || points.toFixed(6) === most.toFixed(6) ? points : undefined;
}

export const typedFor = (draft: Draft, criterion: string): string =>
  new Map(draft.criteria).get(criterion) ?? '';

export function lacksReason(draft: Draft, { automatic }: MarkState, part: PartReport): boolean {
  const isUndecided = automatic.status === 'pending' && !part.rubric?.length;
  return !draft.byRubric && !isUndecided && draft.reason.trim() === '';
}

interface Award {
  total: number;
  given: { criteria: Record<string, number> } | { points: number };
}

/** Undefined until every number is there: a blank never stands for zero. */
export function awardOf(draft: Draft, { rubric = [], maxPoints }: PartReport): Award | undefined {
  if (!draft.byRubric) {
    const points = readPoints(draft.points, maxPoints);
    return points === undefined ? undefined : { total: points, given: { points } };
  }
  const scores = rubric.map(({ id, points }) => readPoints(typedFor(draft, id), points));
  if (!scores.every((score) => score !== undefined)) return undefined;
  return {
    total: scores.reduce((sum, score) => sum + score, 0),
    given: { criteria: Object.fromEntries(rubric.map(({ id }, i) => [id, scores[i]])) },
  };
}

export function withFullMarks(draft: Draft, { rubric = [], maxPoints }: PartReport): Draft {
  const criteria = rubric.map(({ id, points }): [string, string] => [id, String(points)]);
  return { ...draft, criteria, points: String(maxPoints) };
}

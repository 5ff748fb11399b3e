import type { SetOverview } from '@cotes/contracts';

/** The part of the class that the dashboard shows. */
export interface Scope {
  course: string;
  set: string;
  section?: string;
}

/** The dashboard follows a class at work, without burdening the server at a deadline. */
export const LIVE = { refetchInterval: 30_000 };

type Candidate = Pick<SetOverview, 'slug' | 'dueAt' | 'submissions'>;

/** Of the sets with work in them, the one whose deadline is nearest, or else the busiest. */
export function currentSet(sets: Candidate[], now: number): string | undefined {
  const distance = ({ dueAt, submissions }: Candidate): number =>
    dueAt && submissions > 0 ? Math.abs(Date.parse(dueAt) - now) : Number.MAX_VALUE;
  return [...sets].sort((a, b) => distance(a) - distance(b) || b.submissions - a.submissions)[0]
    ?.slug;
}

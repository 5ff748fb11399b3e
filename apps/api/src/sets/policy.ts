// A set's rules, as pure functions of its settings, one student's extension and the time.
import type { FeedbackLevel } from '@cotes/contracts';
import type { Row } from '@cotes/storage';
import { IANAZone } from 'luxon';

export type Dates = Pick<Row.ProblemSet, 'dueAt' | 'closesAt'>;
export type Terms = Dates & Pick<Row.ProblemSet, 'attemptLimit'>;

/** The set's terms beside those of an extension, which are null without one. */
export interface ExtendedTerms extends Terms {
  extendedDueAt: Date | null;
  extendedClosesAt: Date | null;
  extraAttempts: number | null;
}

const DAY_MS = 24 * 3600 * 1000;

/** An extension never leaves a student worse off, even if the set's own date moves past it. */
function extended(own: Date | null, extension: Date | null): Date | null {
  return own && extension && extension > own ? extension : own;
}

/** The terms that hold for one student. A set never closes on them before it is due. */
export function termsOf(given: ExtendedTerms): Terms {
  const dueAt = extended(given.dueAt, given.extendedDueAt);
  const closesAt = extended(given.closesAt, given.extendedClosesAt);
  return {
    dueAt,
    closesAt: closesAt && dueAt && dueAt > closesAt ? dueAt : closesAt,
    attemptLimit:
      given.attemptLimit === null ? null : given.attemptLimit + (given.extraAttempts ?? 0),
  };
}

export function isClosed({ closesAt }: Dates, at: Date): boolean {
  return closesAt !== null && at > closesAt;
}

/** What a clock in the zone shows at an instant, as milliseconds on a clock that never changes. */
function wallClock(at: Date, timeZone: string): number {
  return at.getTime() + IANAZone.create(timeZone).offset(at.getTime()) * 60_000;
}

/** The percentage of its points that work keeps. A late day runs by the wall clock: 23 to 25 hours. */
export function creditOf(
  {
    dueAt,
    lateCredits,
    timeZone,
  }: Pick<Dates, 'dueAt'> & { lateCredits: number[]; timeZone: string },
  receivedAt: Date,
): number {
  if (!dueAt || receivedAt <= dueAt || lateCredits.length === 0) return 100;
  const days = Math.ceil((wallClock(receivedAt, timeZone) - wallClock(dueAt, timeZone)) / DAY_MS);
  return lateCredits[Math.min(Math.max(days, 1), lateCredits.length) - 1];
}

/** Counts graded submissions only: one that is still waiting may fail and give its attempt back. */
export function isReleased(release: Row.Release, terms: Terms, graded: number, at: Date): boolean {
  const spent = terms.attemptLimit !== null && graded >= terms.attemptLimit;
  const closed = isClosed(terms, at);
  return { always: true, after_attempts: spent || closed, after_close: closed, never: false }[
    release
  ];
}

export type FeedbackTerms = ExtendedTerms &
  Pick<Row.ProblemSet, 'feedback' | 'fullFeedback'> &
  Pick<Row.Standing, 'graded'>;

/** How much of a report its student sees. */
export function feedbackOf(given: FeedbackTerms, at: Date): FeedbackLevel {
  return isReleased(given.fullFeedback, termsOf(given), given.graded, at) ? 'full' : given.feedback;
}

export function isSolutionOpen(
  given: FeedbackTerms & Pick<Row.ProblemSet, 'solutions'>,
  at: Date,
): boolean {
  return isReleased(given.solutions, termsOf(given), given.graded, at);
}

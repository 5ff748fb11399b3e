import type { Program } from '@cotes/contracts';
import type { Argument, Run } from '@cotes/sandbox';
import type { Finding } from '../../parts/part-type';
import type { Case, Expectation } from '../cases';
import type { Lab } from '../lab';
import type { Measurement, Outcome } from '../outcome';
import { entriesOf, gap, largest, type Results } from '../results';

export interface Trial {
  run: Run;
  outcomes: Outcome[];
}

/** All the cases. Their numbers and the program's words about them must stay out of messages. */
export interface Evidence extends Trial {
  lab: Lab;
  program: Program;
  /** The public cases, which a message may quote. */
  shown: Trial;
  /** Runs the program on further arguments. */
  probe: (cases: Argument[][]) => Promise<Run>;
}

export type Diagnosis = (evidence: Evidence) => Finding | undefined;

export type Answered = Outcome & {
  results: Results;
  measured: Measurement;
  case: { expected: Expectation };
};

/** The cases with a result of the right shape. */
export function answered(outcomes: Outcome[]): Answered[] {
  return outcomes.filter((each): each is Answered => each.measured !== undefined);
}

export function misses(outcomes: Outcome[]): Answered[] {
  return answered(outcomes).filter(({ measured }) => !measured.fits);
}

export const isFinite = ({ results }: Answered): boolean =>
  entriesOf(results).every(Number.isFinite);

/**
 * Whether an explanation holds. `test` gives undefined where it cannot tell; it must never be false,
 * and be true of most of the cases, and of two unless there is only one.
 */
export function explains<T>(cases: T[], test: (each: T) => boolean | undefined): boolean {
  let agreeing = 0;
  for (const each of cases) {
    const verdict = test(each);
    if (verdict === false) return false;
    if (verdict) agreeing++;
  }
  return 2 * agreeing > cases.length;
}

/** Whether the program is this other method: it agrees where it is right as well as where not. */
export function behavesLike(
  outcomes: Outcome[],
  method: (given: Case & { expected: Expectation }) => Results | undefined,
): boolean {
  const agrees = (each: Answered): boolean | undefined => {
    const other = method(each.case);
    if (!other) return undefined;
    // A wrong method may diverge, and take its rounding errors with it.
    const size = largest(entriesOf(other));
    if (!(size < 1e100)) return undefined;
    const { allowed, property } = each.case.expected;
    // On a nearly singular matrix, any two methods may differ by as much as they like.
    if (property && allowed > 1e-3 * size) return undefined;
    return gap(each.results, other) <= allowed + 1e-10 * size;
  };
  const rest = answered(outcomes).filter(({ measured }) => measured.fits);
  return explains(misses(outcomes), agrees) && rest.every((each) => agrees(each) !== false);
}

export function figure(x: number, digits: number = 4): string {
  return String(Number(x.toPrecision(digits)));
}

// For iterations and tables: the first step that goes wrong, and whether the rest follows from it.
import { isScalar, type Scalar, type Value } from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import { distance, isFiniteNumeric, numeric, Target, type Numeric } from '../accuracy';
import { authorFault, unlessItFails } from '../authored';
import type { Finding, KeyRequest } from '../parts/part-type';
import type { TypedNumber } from '../reading';
import type { Expected } from './expected';
import type { Refinement } from './key';

export interface Recurrence {
  noun: 'iterate' | 'column';
  /** The indices of the entries that make up each step, in the order in which they are computed. */
  steps: number[][];
  /** The entries of a step, computed from the given entries of the steps before it. */
  next?: (entries: Scalar[], step: number) => Value[];
  partialCredit: boolean;
}

function finding(noun: Recurrence['noun'], step: number, follows: boolean | undefined): Finding {
  const en = `${noun === 'iterate' ? 'Iterate' : 'Column'} ${step}`;
  const ro = `${noun === 'iterate' ? 'Iterația' : 'Coloana'} ${step}`;
  if (!follows) {
    const message = {
      en: `${en} is the first that is wrong. Start again from there.`,
      ro: `${ro} este prima greșită. Reia calculul de acolo.`,
    };
    return { code: 'first-wrong-step', message };
  }
  const message = {
    en: `${en} is wrong, and the rest follows correctly from it. Your method is sound: look for a slip in that one step.`,
    ro: `${ro} este greșită, iar restul decurge corect din ea. Metoda este bună: caută o scăpare la acel pas.`,
  };
  return { code: 'slip-carried', message };
}

/**
 * Which entries of a step are right for the student's own earlier ones. Those were rounded when
 * typed, so each is nudged by its allowance, and what that moves is allowed as well.
 */
function entriesThatFollow(
  { steps, next }: Recurrence,
  step: number,
  typed: TypedNumber[],
  expected: Expected,
): number[] {
  const compute = (entries: Scalar[]): Numeric[] | undefined => {
    const values = unlessItFails(() => next?.(entries, step));
    if (values?.length !== steps[step].length || !values.every(isScalar)) return undefined;
    const results = values.map(numeric);
    return results.every(isFiniteNumeric) ? results : undefined;
  };
  const own = typed.map(({ value }) => value);
  const results = compute(own);
  if (!results) return [];
  const spread = results.map(() => 0);
  // Two steps back is as far as the methods of a course look; the secant method needs both.
  for (const i of steps.slice(Math.max(0, step - 2), step).flat()) {
    const { allowance } = expected.targets[i];
    if (allowance === 0 || typed[i].im !== 0) continue;
    compute(own.with(i, typed[i].re + allowance))?.forEach(
      (moved, k) => (spread[k] += distance(moved, results[k])),
    );
  }
  return steps[step].filter((i, k) => {
    const target = new Target(results[k], expected.tolerance, expected.scale);
    // Near a pole of the step the spread is huge, and would let anything follow.
    const allowed = target.allowance + Math.min(spread[k], 100 * target.allowance);
    return target.accepts(typed[i]) || (spread[k] > 0 && distance(typed[i], results[k]) <= allowed);
  });
}

/**
 * Zeros, or one number typed over and over, follow from themselves without any work. So do numbers
 * that differ only in their last places, unless the key's are as close.
 */
function isIdle(
  { steps, noun }: Recurrence,
  step: number,
  typed: TypedNumber[],
  { targets }: Expected,
): boolean {
  const alike = (i: number, j: number): boolean =>
    distance(typed[i], typed[j]) <=
    Math.min(100 * targets[i].allowance, distance(targets[i].key, targets[j].key) / 10);
  const before = steps[step - 1];
  if (noun === 'iterate') return steps[step].every((i, k) => alike(i, before[k]));
  if (before.length === 1) return distance(typed[before[0]], numeric(0)) === 0;
  return before.every((i) => alike(i, before[0]));
}

export function stepAnalysis(recurrence: Recurrence): Refinement {
  const { steps, next, noun, partialCredit } = recurrence;
  return (judgement, typed, wrong, expected) => {
    if (wrong.length === 0) return;
    const lost = new Set(wrong);
    const first = steps.findIndex((entries) => entries.some((i) => lost.has(i)));
    let follows: boolean | undefined;
    let hasWorked = false;
    for (let step = first + 1; next && step < steps.length; step++) {
      // Once real work has followed the slip, standing still is convergence.
      const idle: boolean = !hasWorked && isIdle(recurrence, step, typed, expected);
      const following: number[] = idle ? [] : entriesThatFollow(recurrence, step, typed, expected);
      hasWorked ||= following.length > 0;
      follows = (follows ?? true) && following.length === steps[step].length;
      for (const i of following) lost.delete(i);
    }
    judgement.analysis.firstWrongStep = first + 1;
    judgement.analysis.laterStepsFollow = follows;
    if (partialCredit) judgement.credit = Rational.of(typed.length - lost.size, typed.length);
    if (judgement.findings.length === 0) judgement.findings.push(finding(noun, first + 1, follows));
  };
}

/** A rule that does not lead through the key would misjudge every slip, so it is the author's fault. */
export function requireRecurrence(
  { targets }: Expected,
  key: Scalar[],
  { steps, next }: Pick<Recurrence, 'steps' | 'next'>,
  { variant, path }: KeyRequest,
  field: string,
): void {
  const last = steps.length - 1;
  if (!next || last === 0) return;
  // Once a method has converged its step may divide by zero, so one step that works is enough.
  const leadsTo = (step: number): boolean => {
    const values = unlessItFails(() => next(key, step)) ?? [];
    return steps[step].every(
      (i, k) => k < values.length && isScalar(values[k]) && targets[i].accepts(numeric(values[k])),
    );
  };
  if (!leadsTo(1) && !leadsTo(Math.min(2, last)))
    throw authorFault(
      variant,
      [...path, field],
      "this does not lead from the answer's first entries to its next",
    );
}

// The verdict on one case.
import { RecordValue, type Scope, type Value } from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import { CALLS, VISITED, type Path } from '@cotes/problems';
import type { CaseResult, Fault, Run } from '@cotes/sandbox';
import { unlessItFails } from '../authored';
import type { Remark } from '../parts/part-type';
import type { Case, Expectation } from './cases';
import type { Lab } from './lab';
import type { Defect } from './properties';
import { entriesOf, gap, largest, resultsLike, valueOfGrid, type Results } from './results';

export interface Measurement {
  /** Whether the results are right, whatever the lab's conditions say. */
  fits: boolean;
  error: number;
  allowed: number;
  /** The error in units that make 1e-16 one rounding. */
  relative: number;
  defects: Defect[];
}

export interface Outcome {
  case: Case;
  ran: CaseResult;
  status: 'passed' | 'failed' | 'skipped';
  /** What was returned, if it has the right shape. */
  results?: Results;
  measured?: Measurement;
  /** The first property or condition that does not hold. */
  unmet?: Remark;
}

/** The ways in which a program may give up on an unsolvable case. */
const GIVING_UP: Fault['kind'][] = ['error', 'exit', 'crash'];

export function measure(results: Results, expected: Expectation): Measurement {
  const { property, allowed, scale } = expected;
  if (!property) {
    const error = gap(results, expected.results);
    return { fits: error <= allowed, error, allowed, relative: error / scale, defects: [] };
  }
  const defects = entriesOf(results).every(Number.isFinite)
    ? unlessItFails(() => property.defects(results))
    : undefined;
  const error = defects ? largest(defects.map(({ size }) => size)) : NaN;
  const { limit } = property;
  return { fits: error <= limit, error, allowed: limit, relative: error, defects: defects ?? [] };
}

/** The case's scope with the program's results and its record of calls. */
function scopeAfter(lab: Lab, { case: { scope }, ran, results }: Outcome): Scope {
  const { parameters, results: declared } = lab.part.signature;
  const [counts, points] = [new Map<string, Value>(), new Map<string, Value>()];
  for (const parameter of parameters) {
    if (parameter.type !== 'function') continue;
    const calls = callsOf(ran, parameter.name);
    const finite = calls.points.filter((point) => point.every(Number.isFinite));
    counts.set(parameter.name, Rational.of(calls.count));
    points.set(parameter.name, (parameter.takes ?? 1) === 1 ? finite.flat() : finite);
  }
  const after = new Map(scope)
    .set(CALLS, new RecordValue(counts))
    .set(VISITED, new RecordValue(points));
  results?.forEach((grid, k) => after.set(declared[k].name, valueOfGrid(grid, declared[k].type)));
  return after;
}

export function callsOf({ calls }: CaseResult, name: string): CaseResult['calls'][string] {
  return Object.hasOwn(calls, name) ? calls[name] : { count: 0, points: [] };
}

/** Undefined where the calculation breaks down on the program's numbers. */
export function holdsAfter(
  lab: Lab,
  source: string,
  field: Path,
  outcome: Outcome,
): boolean | undefined {
  return unlessItFails(() => lab.evaluate(source, field, scopeAfter(lab, outcome)) === true);
}

function brokenCondition(lab: Lab, outcome: Outcome): Remark | undefined {
  const { group, field } = outcome.case;
  const lists = [
    [group.unsolvable ? [] : lab.part.conditions, []],
    [group.conditions, field],
  ] as const;
  for (const [conditions, at] of lists) {
    for (const [i, condition] of conditions.entries()) {
      const place = [...at, 'conditions', i];
      if (!holdsAfter(lab, condition.holds, [...place, 'holds'], outcome))
        return lab.remark(condition, place);
    }
  }
  return undefined;
}

function outcomeOf(lab: Lab, given: Case, ran: CaseResult): Outcome {
  const outcome: Outcome = { case: given, ran, status: 'failed' };
  if (ran.status === 'skipped') return { ...outcome, status: 'skipped' };
  if (given.expected) {
    if (ran.status === 'failed') return outcome;
    outcome.results = resultsLike(ran.value, given.expected.results);
    if (!outcome.results) return outcome;
    const measured = measure(outcome.results, given.expected);
    outcome.measured = measured;
    const defect = measured.defects.find(({ size }) => !(size <= measured.allowed));
    if (!measured.fits)
      return { ...outcome, unmet: defect && { code: defect.code, message: defect.message } };
  } else if (ran.status === 'failed' && !GIVING_UP.includes(ran.fault.kind)) return outcome;
  const unmet = brokenCondition(lab, outcome);
  return { ...outcome, unmet, status: unmet ? 'failed' : 'passed' };
}

export function outcomesOf(lab: Lab, cases: Case[], run: Run): Outcome[] {
  const outcomes = cases.map((given, k) => outcomeOf(lab, given, run.cases[k]));
  // A program that gives up by ending itself cannot be asked the unsolvable cases that follow.
  const stop = outcomes.findIndex(({ status }) => status === 'skipped');
  if (
    stop < 1 ||
    outcomes[stop - 1].status !== 'passed' ||
    outcomes[stop - 1].ran.status !== 'failed'
  )
    return outcomes;
  return outcomes.map((outcome, k) => (k < stop ? outcome : { ...outcome, status: 'passed' }));
}

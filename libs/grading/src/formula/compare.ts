// Whether an answer is the key's function. Residues can prove that it is; doubles can prove that it
// is not; high precision settles what is left.
import {
  computeIn,
  isNonzero,
  NoValue,
  orNoValue,
  Residues,
  subtract,
  type Budget,
  type Node,
  type Residue,
} from '@cotes/expression';
import { Random } from '@cotes/numerics';
import { ballsOf, DOUBLE, PRECISIONS, type Formula } from './formula';
import type { Point } from './points';
import type { Reference } from './reference';
import { PASS_STEPS, POINT_STEPS, within } from './work';

export type Comparison =
  | { verdict: 'equal' | 'undecided' }
  | { verdict: 'differs'; point?: Point }
  | { verdict: 'undefined'; point: Point };

/** `skipped`: the key has no value there. `unsure`: this precision does not tell. */
type Outcome = 'agrees' | 'differs' | 'undefined' | 'unsure' | 'skipped' | 'too-large';

/** Agreement in doubles to this many bits rules out a gross difference at that point. */
const GROSS_BITS = 20;
/** Agreement in high precision must go this far below the smallest term that was added. */
const FINE_BITS = 64;
/** Points confirmed in high precision, where a difference too fine for doubles shows. */
const CONFIRMATIONS = 3;
const MAX_DOUBTFUL = 16;

function formally(
  reference: Reference,
  answer: Node,
  seed: string,
): { isEqual: boolean; isRational: boolean } | undefined {
  return within(POINT_STEPS, (budget) => {
    const residues = new Residues(new Random(seed), budget);
    const excess = (): Residue | NoValue => {
      const names = new Map(reference.names.map((name) => [name, residues.draw()]));
      const node: Node = { kind: 'binary', operator: '-', left: answer, right: reference.node };
      return computeIn(residues, node, names);
    };
    const here = excess();
    const there = reference.question.upToConstant ? excess() : residues.number(0);
    if (here instanceof NoValue || there instanceof NoValue) return undefined;
    return { isEqual: residues.equal(here, there), isRational: residues.isRational };
  });
}

export function outcomeAt(
  key: Formula,
  answer: Formula,
  point: Point,
  precision: number,
  budget: Budget,
): Outcome {
  const wanted = key.at(point, precision, budget);
  if (wanted instanceof NoValue) return wanted === NoValue.UNSURE ? 'unsure' : 'skipped';
  const given = answer.at(point, precision, budget);
  if (given === NoValue.UNDEFINED) return 'undefined';
  if (given instanceof NoValue) return given === NoValue.UNSURE ? 'unsure' : 'too-large';

  const balls = ballsOf(precision, budget, answer.manner);
  const difference = orNoValue(() => subtract(balls, given.value, wanted.value));
  if (difference instanceof NoValue) return 'unsure';
  const { re, im = re } = difference;
  if (isNonzero(re) || isNonzero(im)) return 'differs';

  const error = Math.max(re.error, im.error);
  const parts = [wanted.value.re, wanted.value.im ?? wanted.value.re].filter(isNonzero);
  const size = Math.max(...parts.map((part) => part.size));
  const isRough = Boolean(key.manner.rough?.size) || Boolean(answer.manner.rough?.size);
  if (precision === DOUBLE || isRough) {
    const agrees = error <= (parts.length > 0 ? size : 0) - GROSS_BITS;
    return agrees || (isRough && precision > PRECISIONS[1]) ? 'agrees' : 'unsure';
  }
  const gap = precision === PRECISIONS.at(-1) ? 0 : Math.max(given.gap, wanted.gap);
  // A key that may be zero gives no scale, so the agreement must be all the deeper.
  const bound = (parts.length > 0 ? size : -4 * FINE_BITS) - FINE_BITS - gap;
  return error <= bound ? 'agrees' : 'unsure';
}

/** Raises the precision until the outcome is known. */
function settle(check: (precision: number) => Outcome, precisions: number[]): Outcome {
  let outcome: Outcome = 'unsure';
  for (const precision of precisions) if (outcome === 'unsure') outcome = check(precision);
  return outcome;
}

export function compareAtPoints(
  reference: Reference,
  answer: Formula,
  isProved = false,
): Comparison {
  const key = reference.formula;
  if (reference.points.length === 0) return { verdict: 'undecided' };
  const points = [...reference.points, ...reference.pointsFor(answer.node)];
  const agreeing: Point[] = [];
  const doubtful: Point[] = [];
  let fault: Comparison | undefined;
  const check = (point: Point, precisions: number[], budget: Budget): Outcome => {
    const outcome = settle((p) => outcomeAt(key, answer, point, p, budget), precisions);
    if (outcome === 'differs' || outcome === 'undefined') fault = { verdict: outcome, point };
    return outcome;
  };

  const finished = within(PASS_STEPS, (budget) => {
    for (const point of points) {
      const outcome = check(point, [DOUBLE], budget);
      if (fault) break;
      if (outcome === 'agrees') agreeing.push(point);
      else if (outcome === 'unsure') doubtful.push(point);
    }
    return true;
  });
  if (fault) return fault;
  if (isProved) return { verdict: 'equal' };

  const hasIntegers = reference.question.variables.some(({ integer }) => integer);
  const wanted = Math.min(CONFIRMATIONS + (hasIntegers ? 2 : 0), reference.points.length);
  let confirmed = 0;
  within(PASS_STEPS, (budget) => {
    const queue = [...agreeing, ...doubtful];
    let next = 0;
    for (; next < queue.length && confirmed < wanted && !fault; next++)
      if (check(queue[next], PRECISIONS.slice(1), budget) === 'agrees') confirmed++;
    // Spread over the doubtful points that are left, so that every scale has its turn.
    const rest = queue.slice(Math.max(next, agreeing.length));
    const stride = Math.ceil(rest.length / MAX_DOUBTFUL);
    for (let k = 0; k < rest.length && !fault; k += stride)
      check(rest[k], PRECISIONS.slice(1, 3), budget);
  });
  return fault ?? { verdict: finished && confirmed >= wanted ? 'equal' : 'undecided' };
}

/** `seed` must depend on the answer. */
export function compare(reference: Reference, answer: Node, seed: string): Comparison {
  const formal = formally(reference, answer, seed);
  if (formal?.isEqual && formal.isRational) return { verdict: 'equal' };
  const sampled = compareAtPoints(reference, reference.alike(answer), formal?.isEqual);
  if (sampled.verdict === 'differs' || sampled.verdict === 'undefined') return sampled;
  // Two different rational functions may still agree on a few whole numbers, never on an interval.
  const isDecisive =
    formal?.isRational &&
    reference.computed.length === 0 &&
    reference.question.variables.every(({ integer }) => !integer);
  return isDecisive ? { verdict: 'differs' } : sampled;
}

/**
 * The truth routine for one equation: it closes a bracket to neighbouring doubles, then makes sure
 * that the sign change is a zero and not a pole or a jump. It relies on signs alone, so it is as
 * right as the sign of f, whatever the multiplicity or the scale. About 65 evaluations.
 */
import { NumericalFailure } from '../failure';
import { doubleToOrdinal, ordinalToDouble, ulp } from '../floating-point';
import { Bracket } from './bracket';
import type { RealFunction } from './iteration';

export interface RootEstimate<X = number> {
  value: X;
  /** How far from the value the true zero may lie. */
  error: number;
  evaluations: number;
}

/** After these halvings by length, the bracket is halved by its count of doubles: 64 more at most. */
const HALVINGS = 64;
/** So many probes in a row, each four times farther out, must agree to show a trend. */
const TREND = 5;
/** A step in f that is this small beside its values at the ends is rounding, not a jump. */
const ROUNDING_STEP = 1e-7;

export function root(f: RealFunction, a: number, b: number): RootEstimate {
  let evaluations = 0;
  // An infinite value still has a sign, as log(x) has at 0.
  const at = (x: number): number => {
    evaluations++;
    const value = f(x);
    if (!Number.isNaN(value)) return value;
    // A gap of one point, as sin(x)/x has at 0, is filled from beside it.
    const beside = f(x + (x < Math.max(a, b) ? ulp(x) : -ulp(x)));
    if (!Number.isNaN(beside)) return beside;
    throw new NumericalFailure('not-finite', `The function is not defined at ${x}.`);
  };
  const bracket = new Bracket(at, a, b);
  if (bracket.fa === 0) return { value: bracket.a, error: 0, evaluations };
  const start = { ...bracket };
  for (let step = 0; doubleToOrdinal(bracket.b) - doubleToOrdinal(bracket.a) > 1n; step++) {
    bracket.cut(step < HALVINGS ? bracket.middle : median(bracket.a, bracket.b));
  }
  const estimate =
    bracket.fa === 0 ? centreOfZeros(at, bracket.a, start) : examineCrossing(at, bracket, start);
  return { ...estimate, evaluations };
}

type Interval = Pick<Bracket, 'a' | 'b' | 'fa' | 'fb'>;
type Located = Omit<RootEstimate, 'evaluations'>;

/** The middle one of the doubles from a to b, or 0 if it lies between them. */
function median(a: number, b: number): number {
  if (a < 0 && b > 0) return 0;
  return ordinalToDouble((doubleToOrdinal(a) + doubleToOrdinal(b)) / 2n);
}

/** Underflow or cancellation can make f vanish on a whole interval around the zero. */
function centreOfZeros(f: RealFunction, x: number, { a, b }: Interval): Located {
  const edge = (direction: number): number => {
    const vanishes = (y: number): boolean => y > a && y < b && f(y) === 0;
    let reach = ulp(x);
    if (!vanishes(x + direction * reach)) return x;
    // Around 0 the answer is settled, and long strides are enough to bound its error.
    const stride = x === 0 ? 2 ** 64 : 2;
    while (vanishes(x + direction * stride * reach)) reach *= stride;
    if (x === 0) return direction * stride * reach;
    let inside = x + direction * reach;
    for (let halving = 0; halving < HALVINGS; halving++) {
      reach /= 2;
      if (vanishes(inside + direction * reach)) inside += direction * reach;
    }
    return inside;
  };
  const [low, high] = [edge(-1), edge(1)];
  const value = low <= 0 && high >= 0 ? 0 : low + (high - low) / 2;
  return { value, error: Math.max(value - low, high - value) };
}

/** Steps away from the crossing: |f| grows from a zero, falls from a pole and stays at a jump. */
function examineCrossing(f: RealFunction, last: Interval, start: Interval): Located {
  const value = Math.abs(last.fa) <= Math.abs(last.fb) ? last.a : last.b;
  const spacing = last.b - last.a;
  const step = Math.abs(last.fb - last.fa);
  const scale = Math.max(...[start.fa, start.fb].map(Math.abs).filter(Number.isFinite));
  const located = (error: number): Located => {
    if (error <= 16 * spacing || step <= ROUNDING_STEP * scale) return { value, error };
    throw notAZero('jump', value);
  };
  if (!Number.isFinite(step)) throw notAZero('pole', value);

  let [previous, rising, falling, error] = [step, 0, 0, spacing];
  for (let reach = 4 * spacing; reach < 4 * (start.b - start.a); reach *= 4) {
    const left = f(Math.max(value - reach, start.a)) * Math.sign(start.fa);
    const right = f(Math.min(value + reach, start.b)) * Math.sign(start.fb);
    const size = left > 0 && right > 0 ? left + right : NaN;
    rising = size > 1.05 * previous ? rising + 1 : 0;
    falling = size < previous / 1.05 ? falling + 1 : 0;
    if (falling === TREND && reach <= 4 ** (TREND + 1) * spacing) throw notAZero('pole', value);
    if (rising === TREND) break;
    if (rising === 0) error = reach;
    previous = size;
  }
  return located(error);
}

function notAZero(what: 'pole' | 'jump', x: number): NumericalFailure {
  return new NumericalFailure(
    what === 'pole' ? 'not-finite' : 'no-sign-change',
    `The function changes sign at ${x} through a ${what}, not a zero.`,
  );
}

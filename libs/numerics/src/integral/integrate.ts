/**
 * The truth routine for integrals, over finite or infinite ranges.
 *
 * The range is surveyed and refined (refine.ts). Wherever f proves unbounded or undefined at a
 * point, the range is cut there and the point is approached as infinity is (tail.ts).
 *
 * The error is usually near 1e-15 of the integral of |f|. If its estimate exceeds the tolerance, or
 * the integral diverges, the routine fails. Like any routine that only samples f, it can miss a
 * peak that leaves no trace at the survey's nodes: one narrower than about 1e-4 of the range, with
 * tails as thin as a Gaussian's, on top of something else and away from every landmark.
 */
import { compensatedSum } from '../arithmetic';
import { NumericalFailure } from '../failure';
import type { Estimate } from './panel';
import { refine, Singularity, spacing } from './refine';
import { survey } from './survey';
import { integrateTail } from './tail';

const MAX_EVALUATIONS = 2_000_000;
const MAX_SINGULARITIES = 200;
/** Panels of 33 nodes in the first survey. */
const PANELS = { thorough: 64, quick: 4 };
/** How much denser the second survey is, when the first has seen nothing but zeros. */
const CLOSER_LOOK = 32;
/** Beyond this, the shells on the way to infinity are surveyed with one panel each. */
const FAR = 2 ** 20;

export interface IntegrateOptions {
  /** The largest acceptable error estimate, relative to the integral of |f|. Default 1e-12. */
  tolerance?: number;
  /** A size to judge errors against if the integral of |f| is smaller, as a residual's may be. */
  scale?: number;
  /** Points where f may have a narrow feature. 0 is always one. */
  landmarks?: readonly number[];
  /** False to look less closely for narrow peaks and far-off mass, at a twentieth of the cost. */
  thorough?: boolean;
}

export interface Integral {
  value: number;
  error: number;
  evaluations: number;
}

interface End {
  at: number;
  singular: boolean;
}

function combine(parts: Estimate[]): Estimate {
  const sum = (key: keyof Estimate): number => compensatedSum(parts.map((part) => part[key]));
  return { value: sum('value'), error: sum('error'), mass: sum('mass') };
}

const powerOfTwoBelow = (x: number): number => 2 ** Math.floor(Math.log2(x));

function integrateRange(
  f: (x: number) => number,
  [a, b]: [number, number],
  panels: number,
  { landmarks, scale, thorough }: Required<Omit<IntegrateOptions, 'tolerance'>>,
): Estimate {
  let singularities = 0;

  function betweenSingularities(left: End, right: End): Estimate {
    const features = [left.at, right.at, ...landmarks].filter(
      (x) => Number.isFinite(x) && x >= left.at && x <= right.at,
    );
    const reach = powerOfTwoBelow(4 * Math.max(1, ...features.map(Math.abs)));
    const [low, high] = [Math.max(left.at, -reach), Math.min(right.at, reach)];
    const margin = powerOfTwoBelow(high / 4 - low / 4);
    const from = left.singular && low === left.at ? low + margin : low;
    const to = right.singular && high === right.at ? high - margin : high;
    const length = Number.isFinite(b - a) ? b - a : high - low;
    const cuts = (p: number, q: number): number[] => {
      const outside = p >= high || q <= low;
      const share = outside ? (Math.abs(p) < FAR ? 1 / 8 : 0) : (q - p) / length;
      return survey(p, q, Math.max(1, Math.ceil(panels * share)), landmarks, thorough);
    };
    const middle = refine(f, cuts(from, to), scale);
    const tail = (end: End, start: number): Estimate[] =>
      end.singular
        ? [
            integrateTail({
              end: end.at,
              start,
              massElsewhere: middle.mass + scale,
              thorough,
              integrateShell: (p, q, mass, maxPanels) => refine(f, cuts(p, q), mass, maxPanels),
            }),
          ]
        : [];
    return combine([middle, ...tail(left, from), ...tail(right, to)]);
  }

  function between(left: End, right: End): Estimate {
    try {
      return betweenSingularities(left, right);
    } catch (error) {
      if (!(error instanceof Singularity)) throw error;
      const { at, isolated } = error;
      if (!isolated || ++singularities > MAX_SINGULARITIES) {
        const fault = isolated ? 'too many singular points' : 'no finite real value';
        throw new NumericalFailure('not-finite', `The integrand has ${fault} near ${at}.`);
      }
      const isAt = (end: End): boolean => !end.singular && Math.abs(end.at - at) <= 8 * spacing(at);
      if (isAt(left)) return between({ ...left, singular: true }, right);
      if (isAt(right)) return between(left, { ...right, singular: true });
      const cut = { at, singular: true };
      return combine([between(left, cut), between(cut, right)]);
    }
  }

  const end = (at: number): End => ({
    at,
    singular: !Number.isFinite(at) || !Number.isFinite(f(at)),
  });
  return between(end(a), end(b));
}

/** Where f has no value it should return NaN or an infinity. */
export function integrate(
  f: (x: number) => number,
  a: number,
  b: number,
  { tolerance = 1e-12, scale = 0, landmarks = [], thorough = true }: IntegrateOptions = {},
): Integral {
  if (Number.isNaN(a) || Number.isNaN(b))
    throw new NumericalFailure('bad-argument', 'The limits of an integral must be numbers.');
  if (a === b) return { value: 0, error: 0, evaluations: 0 };
  let evaluations = 0;
  const counted = (x: number): number => {
    if (++evaluations <= MAX_EVALUATIONS) return f(x);
    throw new NumericalFailure(
      'out-of-budget',
      `The integrand is too rough to integrate in ${MAX_EVALUATIONS} evaluations.`,
    );
  };
  const attempt = (count: number): Estimate =>
    integrateRange(counted, a < b ? [a, b] : [b, a], count, {
      landmarks: [...new Set([0, ...landmarks])],
      scale,
      thorough,
    });
  const panels = thorough ? PANELS.thorough : PANELS.quick;
  const first = attempt(panels);
  const lookAgain = first.mass === 0 && (thorough || Number.isFinite(b - a));
  const { value, error, mass } = lookAgain ? attempt(CLOSER_LOOK * panels) : first;
  if (!Number.isFinite(mass))
    throw new NumericalFailure('not-finite', 'The integral is too large for a double.');
  if (!(error <= Math.max(tolerance * mass, tolerance * scale, spacing(0)))) {
    throw new NumericalFailure(
      'out-of-budget',
      `The integral cannot be found to a relative accuracy of ${tolerance}: ` +
        `the best estimate is ${value}, with an error of about ${error.toPrecision(1)} or more.`,
    );
  }
  // What cancellation leaves below the rounding of its terms is 0, and has no digits to report.
  const rounding = Number.EPSILON * mass;
  const cancelled = Math.abs(value) <= Math.max(rounding, Math.min(4 * error, 1e-13 * mass));
  return { value: cancelled ? 0 : a < b ? value : -value, error: error + rounding, evaluations };
}

/**
 * The truth routine for y' = f(t, y), stiff or not: the seven-stage Lobatto IIIC method, which has
 * order 12 and is L-stable, with step doubling. Its stages include both ends of a step, so a jump
 * in f is always seen. The error estimate compares two whole runs at different tolerances.
 */
import { DoubleDouble, doubleDoubles, doubles } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { lagrangePolynomials } from '../interpolation';
import { maxNorm } from '../matrices/norms';
import { polynomialIntegral } from '../polynomials';
import { implicitStages } from './implicit-stages';
import type { Tableau } from './tableau';
import { advance, attempt, type InitialValueProblem, OdeRun } from './trajectory';

export interface OdeSolution {
  value: number[];
  /** An estimate of the largest error in a component. */
  error: number;
  evaluations: number;
}

const ORDER = 12;
const [COARSE, FINE] = [1e-12, 1e-14];
const UNDERFLOW = 1e-290;
const MAX_ATTEMPTS = 20_000;
/** Steps stay below this share of the interval, so that they do not stride over a pulse. */
const LONGEST_STEP = 1 / 8;
/** No component counts as smaller than these shares of the largest one, now and at its peak. */
const [PRESENT_SHARE, PEAK_SHARE] = [0.01, 0.1];

let method: Pick<Tableau, 'A' | 'c'> | undefined;

/** a_i1 = b_1 = 1/42, and each row integrates polynomials of degree 5 from 0 to c_i. */
function lobatto(): Pick<Tableau, 'A' | 'c'> {
  const { ZERO, ONE } = DoubleDouble;
  const spread = DoubleDouble.of(20).over(3).sqrt();
  const [outer, inner] = [spread, spread.neg()].map((s) => s.plus(5).over(11).sqrt());
  const c = [ONE.neg(), outer.neg(), inner.neg(), ZERO, inner, outer, ONE].map((x) =>
    x.plus(1).over(2),
  );
  const basis = lagrangePolynomials(doubleDoubles, c.slice(1));
  const A = c.map((node) => [
    1 / 42,
    ...basis.map((p) =>
      polynomialIntegral(doubleDoubles, p, ZERO, node).sub(p[0].over(42)).toNumber(),
    ),
  ]);
  return { A, c: c.map((node) => node.toNumber()) };
}

/**
 * One run. Local errors are measured against the largest size that the solution has had, or, if
 * `relative`, against its present size.
 */
function integrate(
  problem: InitialValueProblem,
  tolerance: number,
  relative: boolean,
): OdeSolution & { peak: number } {
  const tableau = (method ??= lobatto());
  const run = new OdeRun(problem);
  const longest = Math.abs(problem.t1 - problem.t0) * LONGEST_STEP;
  let [length, peak] = [longest, maxNorm(doubles, problem.y0)];
  // The most by which one step has shrunk the solution, as cancellation does: its rounding stays.
  let shrinkage = 1;
  const increment = (t: number, y: number[], h: number): number[] =>
    implicitStages(run.f, tableau, t, y, h, { scale: relative ? 0 : peak, maxIterations: 20 })
      .increments[6];

  if (longest > 0) run.f(run.t, run.y);
  for (let attempts = 0; run.t !== problem.t1; attempts++) {
    if (attempts >= (relative ? MAX_ATTEMPTS / 20 : MAX_ATTEMPTS)) {
      throw new NumericalFailure('out-of-budget', `${attempts} steps reach only t = ${run.t}.`);
    }
    const { t, y } = run;
    const end = run.reach(length);
    const middle = t + (end - t) / 2;
    const results = attempt(() => {
      const whole = increment(t, y, end - t);
      const first = increment(t, y, middle - t);
      return [
        whole,
        advance(first, 1, [1], [increment(middle, advance(y, 1, [1], [first]), end - middle)]),
      ];
    });
    let excess = Infinity;
    if (results) {
      const [whole, halves] = results;
      const next = advance(y, 1, [1], [halves]);
      const size = maxNorm(doubles, next);
      // From y = 0 only a trial step can tell what counts as small.
      peak ||= 1e-3 * size;
      const floor = Math.max(relative ? PRESENT_SHARE * size : PEAK_SHARE * peak, UNDERFLOW);
      const allowed = y.map((v, i) => tolerance * Math.max(Math.abs(v), Math.abs(next[i]), floor));
      excess = Math.max(...whole.map((v, i) => Math.abs(v - halves[i]) / allowed[i]));
      if (excess <= 1) {
        run.record(end, next);
        peak = Math.max(peak, size);
        shrinkage = Math.max(shrinkage, maxNorm(doubles, y) / Math.max(size, UNDERFLOW));
      }
    }
    // Estimates at the level of rounding say nothing of the order, so a kept step always grows.
    const factor = 0.8 * excess ** (-1 / (ORDER + 1));
    const bounded = excess <= 1 ? Math.min(Math.max(factor, 1.1), 4) : Math.max(factor / 2, 0.1);
    length = Math.min(Math.min(length, Math.abs(end - t)) * bounded, longest);
  }
  const { value, steps, evaluations } = run.trajectory();
  const size = relative ? shrinkage * Math.max(maxNorm(doubles, value), UNDERFLOW) : peak;
  const error = 4 * Number.EPSILON * Math.sqrt(steps) * size;
  return { value, error, evaluations, peak };
}

function compareRuns(
  problem: InitialValueProblem,
  relative: boolean,
): ReturnType<typeof integrate> {
  const [coarse, fine] = [COARSE, FINE].map((tolerance) => integrate(problem, tolerance, relative));
  const gap = maxNorm(doubles, advance(fine.value, -1, [1], [coarse.value]));
  return { ...fine, error: fine.error + gap, evaluations: fine.evaluations + coarse.evaluations };
}

export function odeSolution(problem: InitialValueProblem): OdeSolution {
  const { peak, ...solution } = compareRuns(problem, false);
  if (!(solution.error <= 1e-6 * peak)) {
    const message = 'The solution is too sensitive: fewer than six of its digits can be had.';
    throw new NumericalFailure('diverged', message);
  }
  if (maxNorm(doubles, solution.value) >= 1e-3 * peak) return solution;
  // A solution that has decayed deserves digits of its own, where the noise of f allows them.
  try {
    const { value, error, evaluations } = compareRuns(problem, true);
    if (error < solution.error)
      return { value, error, evaluations: evaluations + solution.evaluations };
  } catch (failure) {
    if (!(failure instanceof NumericalFailure)) throw failure;
  }
  return solution;
}

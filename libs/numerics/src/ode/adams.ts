/**
 * Adams methods of order p integrate the polynomial through the p newest slopes: up to f_n for
 * Bashforth (explicit), up to f_(n+1) for Moulton (implicit). The predictor–corrector pair takes
 * f_(n+1) at Bashforth's value. Starting values come from classical RK4 unless they are given; that
 * keeps the order up to p = 5.
 */
import { Rational, rationals } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { lagrangePolynomials } from '../interpolation';
import { requireLength } from '../matrices/shape';
import { polynomialIntegral } from '../polynomials';
import { implicitStages } from './implicit-stages';
import { rungeKuttaStep } from './runge-kutta';
import { roundedTableau, TABLEAUS } from './tableau';
import { advance, type InitialValueProblem, OdeRun, type Trajectory } from './trajectory';

export type AdamsFamily = 'bashforth' | 'moulton';
export const MAX_ADAMS_ORDER = 20;

/** Starts at the newest value. */
export function adamsCoefficients(family: AdamsFamily, order: number): Rational[] {
  if (!Number.isInteger(order) || order < 1 || order > MAX_ADAMS_ORDER) {
    throw new NumericalFailure('bad-argument', `The order must be from 1 to ${MAX_ADAMS_ORDER}.`);
  }
  const newest = family === 'moulton' ? 1 : 0;
  const nodes = Array.from({ length: order }, (_, k) => Rational.of(newest - k));
  return lagrangePolynomials(rationals, nodes).map((p) =>
    polynomialIntegral(rationals, p, Rational.ZERO, Rational.ONE),
  );
}

export function adams(
  problem: InitialValueProblem,
  method: AdamsFamily | 'predictor_corrector',
  order: number,
  steps: number,
  starts?: number[][],
): Trajectory {
  const [explicit, [newest, ...older]] = (['bashforth', 'moulton'] as const).map((family) =>
    adamsCoefficients(family, order).map((beta) => beta.toNumber()),
  );
  const startCount = Math.max(order - (method === 'moulton' ? 2 : 1), 0);
  if (starts) requireLength(starts, startCount, 'The list of starting values');
  starts?.forEach((y) => requireLength(y, problem.y0.length, 'Each starting value'));
  const rk4 = roundedTableau(TABLEAUS.rk4);
  const run = new OdeRun(problem);
  let slopes: number[][] = [];
  return run.march(steps, (h, n) => {
    const { f, t, y } = run;
    slopes = [f(t, y), ...slopes].slice(0, order);
    if (n < startCount) return starts?.[n] ?? rungeKuttaStep(f, rk4, t, y, h).next;
    if (method === 'bashforth') return advance(y, h, explicit, slopes);
    const known = advance(y, h, older, slopes.slice(0, order - 1));
    if (method === 'predictor_corrector') {
      return advance(known, h, [newest], [f(t + h, advance(y, h, explicit, slopes))]);
    }
    return implicitStages(f, { A: [[newest]], c: [1] }, t, known, h).values[0];
  });
}

/**
 * The truth routine for F(x) = 0: damped Newton, run until rounding stops it. Progress is judged
 * by the size of the next correction (Deuflhard's natural monotonicity), so the scaling of the
 * equations does not matter, and a mere minimum of |F| is not taken for a solution.
 */
import { doubles } from '../arithmetic';
import { luFactor, solveLinear } from '../direct-solvers';
import { NumericalFailure } from '../failure';
import { maxNorm } from '../matrices/norms';
import { requireLength } from '../matrices/shape';
import type { JacobianFunction, VectorFunction } from './newton-system';
import type { RootEstimate } from './root';

/** At a zero of multiplicity m each step gains only about 1/m of a bit. */
const MAX_STEPS = 2000;
const MIN_DAMPING = 2 ** -30;
/** A correction this small, relative to x, that cannot be improved on is the noise of F. */
const NOISE = 1e-7;

const size = (x: number[]): number => maxNorm(doubles, x);

export function rootOfSystem(
  F: VectorFunction,
  jacobian: JacobianFunction,
  x0: number[],
): RootEstimate<number[]> {
  let [x, residual, evaluations, lastMove] = [x0, F(x0), 1, 0];
  requireLength(residual, x0.length, 'The value of the function');
  if (!Number.isFinite(size(residual))) {
    throw new NumericalFailure('not-finite', 'The function is not finite at the start.');
  }
  const origin = x0.map(() => 0);
  const isNoise = (move: number): boolean => move <= NOISE * (size(x) + NOISE * size(x0));

  for (let step = 0; step < MAX_STEPS; step++) {
    // After a long move, a zero residual may have merely underflowed along a decaying tail.
    if (size(residual) === 0 && isNoise(lastMove))
      return { value: x, error: lastMove, evaluations };
    // Relative to itself, an iterate never gets near a solution at the origin.
    if (size(x) < Number.EPSILON * size(x0) && size(F(origin)) === 0) {
      return { value: origin, error: 0, evaluations: evaluations + 1 };
    }
    const J = jacobian(x);
    // The last steps to a multiple zero can land exactly where the Jacobian is singular.
    if (step > 0 && isNoise(lastMove) && luFactor(J).U.some((row, k) => row[k] === 0)) {
      return { value: x, error: lastMove, evaluations };
    }
    const correction = solveLinear(doubles, J, residual);
    const full = size(correction);
    const moved = (damping: number): number[] => x.map((v, i) => v - damping * correction[i]);
    if (moved(1).every((v, i) => v === x[i])) return { value: x, error: full, evaluations };

    for (let damping = 1; ; damping /= 2) {
      const trial = moved(damping);
      const value = F(trial);
      evaluations++;
      const left = Number.isFinite(size(value)) ? size(solveLinear(doubles, J, value)) : Infinity;
      if (left < (1 - damping / 4) * full) {
        [x, residual, lastMove] = [trial, value, damping * full];
        break;
      }
      if (isNoise(full)) return { value: x, error: 2 * full, evaluations };
      if (damping < MIN_DAMPING) throw noSolution();
    }
  }
  throw noSolution();
}

function noSolution(): NumericalFailure {
  return new NumericalFailure('diverged', "Newton's method finds no solution from this start.");
}

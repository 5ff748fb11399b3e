import { doubles, Rational, rationals } from '../arithmetic';
import { qrAlgorithm } from '../eigenvalues/qr-algorithm';
import { spectrum } from '../eigenvalues/spectrum';
import { NumericalFailure } from '../failure';
import { type Entry, exactEntry, exactMatrix, roundedMatrix } from '../matrices/entries';
import { ExactWork, exactSquareRoot } from '../matrices/integers';
import type { Matrix } from '../matrices/shape';
import { jacobiSweep } from './jacobi';
import { relaxationSweep } from './relaxation';
import { iterationMatrix } from './splitting';

const SCAN_POINTS = 100;
const GOLDEN_STEPS = 64;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export interface BestRelaxation {
  omega: number;
  /** The spectral radius of the iteration matrix at omega. */
  radius: number;
  /** Young's formula is right to the last digit; a search, to about 7 digits. */
  method: 'formula' | 'search';
}

/** Whether the unknowns have levels such that coupled ones i < j are one level apart. */
function isConsistentlyOrdered(A: Matrix<Rational>): boolean {
  const levels = new Map<number, number>();
  const place = (i: number, level: number): boolean => {
    if (levels.has(i)) return levels.get(i) === level;
    levels.set(i, level);
    return A.every(
      (_, j) =>
        j === i || (A[i][j].isZero() && A[j][i].isZero()) || place(j, level + Math.sign(j - i)),
    );
  };
  return A.every((_, i) => levels.has(i) || place(i, 0));
}

/** omega = 2 / (1 + √(1 - μ²)), where Jacobi's eigenvalues are real with the largest μ < 1. */
function byFormula(A: Matrix<Rational>): BestRelaxation | undefined {
  const sweep = jacobiSweep(rationals, A);
  if (!isConsistentlyOrdered(A)) return undefined;
  const roots = spectrum(iterationMatrix(rationals, sweep, A.length));
  const square = roots[roots.length - 1].re.pow(2);
  if (roots.some(({ im }) => !im.isZero()) || square.compare(Rational.ONE) >= 0) return undefined;
  const root = exactEntry(exactSquareRoot(Rational.ONE.sub(square)));
  const radius = square.div(Rational.ONE.add(root).pow(2));
  const omega = radius.add(Rational.ONE).toNumber();
  return { omega, radius: radius.toNumber(), method: 'formula' };
}

/** Scans (0, 2), then narrows the best cell by golden sections. */
function bySearch(A: Matrix): BestRelaxation {
  new ExactWork('The search').charge((SCAN_POINTS + 2 * GOLDEN_STEPS) * A.length ** 3, 0);
  const at = (omega: number): BestRelaxation => {
    const T = iterationMatrix(doubles, relaxationSweep(doubles, A, omega), A.length);
    const radius = Math.max(...qrAlgorithm(T).values.map((z) => z.abs()));
    return { omega, radius, method: 'search' };
  };
  const better = (a: BestRelaxation, b: BestRelaxation): BestRelaxation =>
    b.radius < a.radius ? b : a;
  const cell = 2 / SCAN_POINTS;
  let best = Array.from({ length: SCAN_POINTS - 1 }, (_, k) => at((k + 1) * cell)).reduce(better);
  let [low, high] = [best.omega - cell, best.omega + cell];
  for (let step = 0; step < GOLDEN_STEPS; step++) {
    const [left, right] = [at(high - GOLDEN * (high - low)), at(low + GOLDEN * (high - low))];
    if (left.radius < right.radius) high = right.omega;
    else low = left.omega;
    best = [best, left, right].reduce(better);
  }
  if (best.radius < 1 - 1e-10) return best;
  throw new NumericalFailure('diverged', 'No relaxation factor makes the iteration converge.');
}

/** The factor with which relaxation converges fastest. */
export function bestRelaxation(A: Matrix<Entry>): BestRelaxation {
  return byFormula(exactMatrix(A)) ?? bySearch(roundedMatrix(A));
}

/** Truth for matrices of doubles, at sizes where exact elimination would be slow. */
import { DoubleDouble, doubleDoubles, doubles } from '../arithmetic';
import { finiteEntries, roundedEntry, roundedMatrix } from '../matrices/entries';
import { residual } from '../matrices/measures';
import { maxNorm } from '../matrices/norms';
import { mapMatrix, type Matrix, matrixOrder, requireLength, transpose } from '../matrices/shape';
import { identityMatrix } from '../matrices/special';
import { eliminate } from './elimination';
import { exactDeterminant, exactInverse, exactSolve } from './exact';
import { luFactor, type LuFactors } from './lu';
import { backSubstitution, forwardSubstitution } from './substitution';

/** Up to these orders the exact result is computed and rounded. */
const MAX_EXACT_SOLVE = 24;
const MAX_EXACT_INVERSE = 12;
const MAX_REFINEMENTS = 12;

/** Corrects x by accurate residuals until it is right to its last place, if that comes soon. */
function refine(A: Matrix, { L, U, rowOrder }: LuFactors, b: readonly number[]): number[] | null {
  if (U.some((row, k) => row[k] === 0)) return null;
  let x = b.map(() => 0);
  for (let step = 0; step < MAX_REFINEMENTS; step++) {
    const r = residual(A, x, b);
    const permuted = rowOrder.map((i) => r[i]);
    const correction = backSubstitution(doubles, U, forwardSubstitution(doubles, L, permuted));
    x = x.map((entry, i) => entry + correction[i]);
    if (maxNorm(doubles, correction) <= Number.EPSILON * maxNorm(doubles, x)) return x;
  }
  return null;
}

/** Null if refinement fails on a generic right-hand side, as it does when A is nearly singular. */
function trustedFactors(A: Matrix): LuFactors | null {
  const factors = luFactor(A);
  const generic = A.map((row, i) => Math.sin(i + 1) * maxNorm(doubles, row));
  return refine(A, factors, generic) && factors;
}

/** The solution of A x = b to the last place of its largest entry, whatever the conditioning. */
export function accurateSolve(A: Matrix, b: readonly number[]): number[] {
  requireLength(b, matrixOrder(A), 'The right-hand side');
  const factors = A.length > MAX_EXACT_SOLVE ? trustedFactors(A) : null;
  const x = factors && refine(A, factors, b);
  return finiteEntries(doubles, x ?? exactSolve(A, b).map(roundedEntry));
}

/** Each column is as accurate as `accurateSolve` makes it. */
export function accurateInverse(A: Matrix): number[][] {
  const factors = matrixOrder(A) > MAX_EXACT_INVERSE ? trustedFactors(A) : null;
  const columns = factors && identityMatrix(doubles, A.length).map((b) => refine(A, factors, b));
  const settled = columns?.every((column) => column !== null) ? columns : null;
  const inverse = settled ? transpose(settled) : roundedMatrix(exactInverse(A));
  return inverse.map((row) => finiteEntries(doubles, row));
}

/** Double-doubles have 16 digits to spare, which is enough wherever refinement works. */
function largeDeterminant(A: Matrix): number {
  const extended = mapMatrix(A, (entry) => DoubleDouble.of(entry));
  const { U, swaps } = eliminate(doubleDoubles, extended, 'partial');
  const pivots = U.map((row, k) => row[k]).sort((a, b) => a.abs().compare(b.abs()));
  // Small and large pivots take turns, so that the product stays in range if it can.
  let product = DoubleDouble.of(swaps % 2 === 0 ? 1 : -1);
  for (let low = 0, high = pivots.length - 1; low <= high;) {
    product = product.mul(pivots[Math.abs(product.hi) >= 1 ? low++ : high--]);
  }
  return product.toNumber();
}

export function accurateDeterminant(A: Matrix): number {
  const large = matrixOrder(A) > MAX_EXACT_SOLVE && trustedFactors(A) !== null;
  return finiteEntries(doubles, [large ? largeDeterminant(A) : exactDeterminant(A).toNumber()])[0];
}

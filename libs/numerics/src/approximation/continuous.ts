/** Least squares over an interval: the combination of a basis that minimises ∫ w (f - p)². */
import { compensatedDot, doubles } from '../arithmetic';
import { solveLinear } from '../direct-solvers';
import { NumericalFailure } from '../failure';
import { integrate, type IntegrateOptions } from '../integral';
import {
  type OrthogonalFamily,
  recurrenceSteps,
  recurrenceValues,
  squaredNorms,
} from '../orthogonal';
import { cyclicJacobi } from '../eigenvalues';
import type { RealFunction } from '../roots/iteration';

/** Past this condition number of the scaled Gram matrix, fewer than three digits would be left. */
const MAX_CONDITION = 1e13;

export interface InnerProduct {
  interval: [number, number];
  weight: RealFunction;
}

export interface ContinuousFit {
  coefficients: number[];
  /** The minimum of ∫ w (f - p)². */
  squaredError: number;
  approximant: RealFunction;
}

function weighted(
  { interval: [a, b], weight }: InnerProduct,
  f: RealFunction,
  options?: IntegrateOptions,
): number {
  if (!(a < b)) throw new NumericalFailure('bad-argument', 'The interval must have a < b.');
  const integrand = (x: number): number => {
    const w = weight(x);
    // Where the weight has underflowed, f may have overflowed.
    return w === 0 ? 0 : w * f(x);
  };
  return integrate(integrand, a, b, options).value;
}

function inner(product: InnerProduct, f: RealFunction, g: RealFunction): number {
  return weighted(product, (x) => f(x) * g(x));
}

function completeFit(
  product: InnerProduct,
  f: RealFunction,
  coefficients: number[],
  basisAt: (x: number) => number[],
): ContinuousFit {
  const approximant = (x: number): number => compensatedDot(coefficients, basisAt(x));
  const whole = inner(product, f, f);
  // Parseval's identity would cancel for a good fit, so the residual is integrated. It carries the
  // rounding of f, so it is judged against ‖f‖ ‖f - p‖, for which a first look gives the size.
  const squared = (x: number): number => (f(x) - approximant(x)) ** 2;
  const look = weighted(product, squared, { scale: whole, thorough: false });
  const scale = Math.sqrt(whole * Math.max(look, 1e-20 * whole));
  return { coefficients, squaredError: weighted(product, squared, { scale }), approximant };
}

export function continuousGram(product: InnerProduct, basis: readonly RealFunction[]): number[][] {
  const lower = basis.map((p, i) => basis.slice(0, i + 1).map((q) => inner(product, p, q)));
  return basis.map((_, i) => basis.map((_, j) => lower[Math.max(i, j)][Math.min(i, j)]));
}

/** By the normal equations, in any basis. Fails as singular for one that is nearly dependent. */
export function continuousLeastSquares(
  product: InnerProduct,
  f: RealFunction,
  basis: readonly RealFunction[],
): ContinuousFit & { gram: number[][]; rightSide: number[] } {
  const gram = continuousGram(product, basis);
  const norms = gram.map((row, i) => Math.sqrt(Math.abs(row[i])) || 1);
  const { values } = cyclicJacobi(
    gram.map((row, i) => row.map((g, j) => g / (norms[i] * norms[j]))),
  );
  if (!(values[0] * MAX_CONDITION > values[values.length - 1]))
    throw new NumericalFailure('singular', 'The basis is linearly dependent, or too nearly so.');
  const rightSide = basis.map((p) => inner(product, f, p));
  const coefficients = solveLinear(doubles, gram, rightSide);
  return {
    ...completeFit(product, f, coefficients, (x) => basis.map((p) => p(x))),
    gram,
    rightSide,
  };
}

/** In an orthogonal basis each coefficient is ⟨f, p_k⟩ / ⟨p_k, p_k⟩, with no system to solve. */
export function orthogonalProjection(
  product: InnerProduct,
  f: RealFunction,
  basis: readonly RealFunction[],
  norms: readonly number[],
  basisAt = (x: number): number[] => basis.map((p) => p(x)),
): ContinuousFit {
  const coefficients = norms.map((norm, k) => inner(product, f, basis[k]) / norm);
  return completeFit(product, f, coefficients, basisAt);
}

/** The best polynomial of degree n for the family's weight, as Σ c_k p_k. */
export function orthogonalLeastSquares(
  family: OrthogonalFamily,
  f: RealFunction,
  n: number,
): ContinuousFit {
  const steps = recurrenceSteps(family, n, (x) => x.toNumber());
  const basisAt = (x: number): number[] => recurrenceValues(doubles, steps, x);
  const norms = squaredNorms(family, n);
  const basis = norms.map((_, k) => (x: number) => basisAt(x)[k]);
  return orthogonalProjection(family, f, basis, norms, basisAt);
}

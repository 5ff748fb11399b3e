/** Least squares by sines and cosines, of a function or of equally spaced samples. */
import { compensatedDot, compensatedSum } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { cosPi, sinPi } from '../special/cos-pi';
import { requireFiniteLimits } from '../quadrature/rule';
import type { RealFunction } from '../roots/iteration';
import { orthogonalProjection } from './continuous';

/** The sum constant + Σ cosines[k-1] cos(k ω (x - origin)) + sines[k-1] sin(k ω (x - origin)). */
export interface TrigonometricFit {
  /** The constant term itself, which texts often call a_0 / 2. */
  constant: number;
  cosines: number[];
  sines: number[];
  squaredError: number;
}

/**
 * The `full` series has the period b - a and origin 0. The `cosine` and `sine` series have twice
 * that period and origin a: they belong to the even and the odd extension of f.
 */
export type TrigonometricSeries = 'full' | 'cosine' | 'sine';

const harmonics = (n: number): number[] => Array.from({ length: n }, (_, k) => k + 1);

export function trigonometricLeastSquares(
  f: RealFunction,
  a: number,
  b: number,
  n: number,
  series: TrigonometricSeries = 'full',
): TrigonometricFit {
  requireFiniteLimits(a, b);
  const [periods, origin] = series === 'full' ? [2, 0] : [1, a];
  const cosines = series === 'sine' ? [] : [0, ...harmonics(n)];
  const sines = series === 'cosine' ? [] : harmonics(n);
  const angle = (x: number): number => (periods * Math.PI * (x - origin)) / (b - a);
  const { coefficients, squaredError } = orthogonalProjection(
    { interval: [a, b], weight: () => 1 },
    f,
    [
      ...cosines.map((k) => (x: number) => Math.cos(k * angle(x))),
      ...sines.map((k) => (x: number) => Math.sin(k * angle(x))),
    ],
    [...cosines, ...sines].map((k) => (k === 0 ? b - a : (b - a) / 2)),
  );
  return {
    constant: series === 'sine' ? 0 : coefficients[0],
    cosines: coefficients.slice(1, cosines.length),
    sines: coefficients.slice(cosines.length),
    squaredError,
  };
}

/** Fits N samples at x_j = 2πj/N with degree n ≤ N/2. The largest degree interpolates. */
export function discreteTrigonometricFit(ys: readonly number[], n: number): TrigonometricFit {
  const count = ys.length;
  if (count === 0 || 2 * n > count)
    throw new NumericalFailure('bad-argument', `${count} samples are too few for degree ${n}.`);
  const coefficient = (wave: typeof cosPi, k: number): number => {
    const samples = ys.map((_, j) => wave(2 * j * k, count));
    return (((2 * k) % count === 0 ? 1 : 2) * compensatedDot(ys, samples)) / count;
  };
  const constant = coefficient(cosPi, 0);
  const cosines = harmonics(n).map((k) => coefficient(cosPi, k));
  const sines = harmonics(n).map((k) => coefficient(sinPi, k));
  const residuals = ys.map((y, j) => {
    const waves = harmonics(n).map(
      (k) => cosines[k - 1] * cosPi(2 * j * k, count) + sines[k - 1] * sinPi(2 * j * k, count),
    );
    return compensatedSum([constant, ...waves, -y]);
  });
  return { constant, cosines, sines, squaredError: compensatedDot(residuals, residuals) };
}

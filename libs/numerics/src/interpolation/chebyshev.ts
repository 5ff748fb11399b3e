/** Interpolation at the zeros of T_n, which make the nodal polynomial as small as it can be. */
import { compensatedDot } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { cosPi } from '../special/cos-pi';

/** The n zeros of T_n, moved to [a, b], ascending. */
export function chebyshevNodes(n: number, a = -1, b = 1): number[] {
  if (!Number.isInteger(n) || n < 1 || !(a < b)) {
    throw new NumericalFailure('bad-argument', 'Chebyshev nodes need n ≥ 1 and a < b.');
  }
  return Array.from(
    { length: n },
    (_, k) => (a + b) / 2 + ((b - a) / 2) * cosPi(2 * (n - k) - 1, 2 * n),
  );
}

/** c_0..c_degree of the interpolant Σ c_j T_j at the degree + 1 nodes; c_0 is already halved. */
export function chebyshevCoefficients(
  f: (x: number) => number,
  degree: number,
  a = -1,
  b = 1,
): number[] {
  const n = degree + 1;
  const values = chebyshevNodes(n, a, b).map((x) => f(x));
  if (!values.every(Number.isFinite)) {
    throw new NumericalFailure('not-finite', 'The function is not finite at a Chebyshev node.');
  }
  return values.map((_, j) => {
    const polynomial = values.map((_, k) => cosPi(j * (2 * (n - k) - 1), 2 * n));
    return ((j === 0 ? 1 : 2) * compensatedDot(values, polynomial)) / n;
  });
}

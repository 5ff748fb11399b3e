/**
 * The gamma function: Stirling's series in double-double, after raising the argument with
 * Γ(x+1) = x Γ(x), and the reflection formula far to the left. Poles fail; overflow gives Infinity.
 */
import { DoubleDouble } from '../arithmetic/double-double';
import { Rational } from '../arithmetic/rational';
import { NumericalFailure } from '../failure';
import { bernoulli } from './bernoulli';

const STIRLING_FROM = 25;
const REFLECT_BELOW = -30;
const LOG_ROOT_TWO_PI = DoubleDouble.PI.times(2).log().times(0.5);
/** B_k / (k (k-1)) for k = 24, 22, ..., 2. */
const STIRLING = Array.from({ length: 12 }, (_, i) => 24 - 2 * i).map((k) =>
  DoubleDouble.fromRational(bernoulli(k).div(Rational.of(k * (k - 1)))),
);

/** log |Γ(x)| to about 28 decimal places, for formulas that combine several gammas. */
export function extendedLogGamma(x: DoubleDouble): DoubleDouble {
  if (Number.isNaN(x.hi) || x.hi === -Infinity || (x.hi <= 0 && Number.isInteger(x.hi)))
    throw new NumericalFailure('not-finite', `The gamma function is not defined at ${x.hi}.`);
  if (x.hi === Infinity) return x;
  if (x.hi < REFLECT_BELOW) {
    // Γ(x) Γ(1-x) = π / sin(πx) has period 1 in size, so it is taken from the fractional part.
    const logProduct = (t: DoubleDouble): DoubleDouble =>
      extendedLogGamma(t).add(extendedLogGamma(t.neg().plus(1)));
    return logProduct(x.plus(-Math.floor(x.hi))).sub(extendedLogGamma(x.neg().plus(1)));
  }
  let z = x;
  let rising = DoubleDouble.ONE;
  for (; z.hi < STIRLING_FROM; z = z.plus(1)) rising = rising.mul(z);
  const inverseSquare = DoubleDouble.ONE.div(z).div(z);
  const series = STIRLING.reduce((sum, c) => sum.mul(inverseSquare).add(c)).div(z);
  const leading = z.plus(-0.5).mul(z.log()).sub(z).add(LOG_ROOT_TWO_PI);
  return leading.add(series).sub(rising.abs().log());
}

/** log |Γ(x)|. */
export function logGamma(x: number): number {
  return x === 1 || x === 2 ? 0 : extendedLogGamma(DoubleDouble.of(x)).toNumber();
}

export function gamma(x: number): number {
  const size = extendedLogGamma(DoubleDouble.of(x)).exp().toNumber();
  return x < 0 && Math.floor(x) % 2 !== 0 ? -size : size;
}

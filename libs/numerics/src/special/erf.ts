/**
 * The error function and its complement: Taylor's series in double-double near 0, where 1 - erf
 * then keeps its digits, and Laplace's continued fraction for the tails.
 */
import { DoubleDouble } from '../arithmetic/double-double';

const TAIL_FROM = 2;
/** erfc underflows from here on. */
const ZERO_FROM = 28;
const ROOT_PI = DoubleDouble.PI.sqrt();

function series(x: number): DoubleDouble {
  const ratio = DoubleDouble.product(x, -x);
  let power = DoubleDouble.ONE;
  let sum = power;
  for (let n = 1; Math.abs(power.hi) > 1e-21; n++) {
    power = power.mul(ratio).over(n);
    sum = sum.add(power.over(2 * n + 1));
  }
  return sum.div(ROOT_PI).times(2 * x);
}

function tail(x: number): number {
  if (x > ZERO_FROM) return 0;
  let fraction = x;
  for (let k = Math.ceil(12 + 280 / (x * x)); k >= 1; k--) fraction = x + k / 2 / fraction;
  return DoubleDouble.product(x, -x).exp().div(ROOT_PI.times(fraction)).toNumber();
}

export function erf(x: number): number {
  return Math.abs(x) < TAIL_FROM ? series(x).toNumber() : Math.sign(x) * (1 - tail(Math.abs(x)));
}

export function erfc(x: number): number {
  if (Math.abs(x) < TAIL_FROM) return DoubleDouble.ONE.sub(series(x)).toNumber();
  return x > 0 ? tail(x) : 2 - tail(-x);
}

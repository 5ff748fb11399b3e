import { NumericalFailure } from '../failure';

const view = new DataView(new ArrayBuffer(8));
const SIGN = 1n << 63n;

/** The place of a double among all doubles: neighbours differ by 1, and both zeros are at 0. */
export function doubleToOrdinal(x: number): bigint {
  if (Number.isNaN(x)) throw new NumericalFailure('not-finite', 'NaN has no neighbours.');
  view.setFloat64(0, x);
  const bits = view.getBigUint64(0);
  return bits < SIGN ? bits : SIGN - bits;
}

export function ordinalToDouble(ordinal: bigint): number {
  view.setBigUint64(0, ordinal < 0n ? SIGN - ordinal : ordinal);
  return view.getFloat64(0);
}

/** The worth of the last bit of x: 2^-52 for 1, and 2^-1074 for zero and the subnormals. */
export function ulp(x: number): number {
  if (!Number.isFinite(x)) throw new NumericalFailure('not-finite', `${x} has no last place.`);
  const binade = (doubleToOrdinal(Math.abs(x)) >> 52n) << 52n;
  return ordinalToDouble(binade + 1n) - ordinalToDouble(binade);
}

/** How many steps from one double to the next lead from a to b. */
export function ulpDistance(a: number, b: number): number {
  return Math.abs(Number(doubleToOrdinal(a) - doubleToOrdinal(b)));
}

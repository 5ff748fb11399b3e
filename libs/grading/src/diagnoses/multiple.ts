import { Complex } from '@cotes/numerics';
import { numeric } from '../accuracy';
import type { Evidence } from './evidence';

/** Whether the answer is c times the key, to the accuracy asked or to the digits typed. */
export function isMultiple({ typed, expected }: Evidence, c: number): boolean {
  const { targets, scale, layout } = expected;
  // Under a tolerance this coarse, nearly anything is some multiple of the key.
  if (targets.some(({ allowance }) => allowance > 0.02 * scale) || scale === 0) return false;
  if (layout.ordered === false)
    return expected.accepts(typed.map(({ re, im }) => numeric(new Complex(re / c, im / c))));
  const size = Math.abs(c) * scale;
  return typed.every((entry, i) => {
    const { key, allowance } = targets[i];
    const error = Math.hypot(entry.re - c * key.re, entry.im - c * key.im);
    if (error <= Math.abs(c) * allowance + 1e-14 * size) return true;
    if (error > 1e-3 * size) return false;
    const rounding = 0.5 * 10 ** (entry.digits?.lastPlace ?? -Infinity);
    return error <= rounding && rounding <= 1e-3 * size;
  });
}

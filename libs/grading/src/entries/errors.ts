import type { Analysis } from '@cotes/contracts';
import { ulpDistance } from '@cotes/numerics';
import { distance, modulus, type Numeric, type Target } from '../accuracy';

/** What a double can vouch for. */
const MOST_DIGITS = 16;

/** The error of one entry. Subtracting two close doubles would show their rounding instead. */
function errorOf(typed: Numeric, { key, isZero }: Target): number {
  if (isZero) return modulus(typed);
  const error = distance(typed, key);
  const cancels = error > 0 && error < 1e-12 * Math.abs(key.re) && typed.im === key.im;
  return cancels ? Math.abs(typed.exactRe.sub(key.exactRe).toNumber()) : error;
}

/** The largest n with a relative error of at most 10^-n: 1.4659 has 3 digits of 1.46557. */
function digitsOf(relativeError: number): number {
  return Math.max(0, Math.min(MOST_DIGITS, Math.floor(1e-9 - Math.log10(relativeError))));
}

/** A zero is measured against `scale`. A key of nothing but zeros has no relative error. */
export function measureErrors(
  typed: readonly Numeric[],
  targets: readonly Target[],
  scale: number,
): Analysis {
  let absoluteError = 0;
  let worstRelative = 0;
  let ulps: number | undefined;
  targets.forEach((target, i) => {
    const { key, isZero } = target;
    const error = errorOf(typed[i], target);
    absoluteError = Math.max(absoluteError, error);
    worstRelative = Math.max(worstRelative, error / (isZero ? scale : modulus(key)));
    if (!isZero && key.im === 0 && error < Infinity)
      ulps = Math.max(ulps ?? 0, ulpDistance(typed[i].re, key.re));
  });
  if (scale === 0) return { absoluteError };
  return {
    correctDigits: digitsOf(worstRelative),
    absoluteError,
    relativeError: absoluteError / scale,
    ulps,
  };
}

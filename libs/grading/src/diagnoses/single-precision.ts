import { distance, modulus } from '../accuracy';
import type { Diagnoser } from './evidence';

const SINGLE_EPSILON = 2 ** -23;
/** A decimal this long agrees with a single-precision number by chance once in a thousand times. */
const TELLING_DIGITS = 11;

const FINDING = {
  code: 'single-precision',
  message: {
    en: 'Your value is a single-precision number, good to about 7 digits. Compute in double precision.',
    ro: 'Valoarea ta este un număr în simplă precizie, cu circa 7 cifre exacte. Calculează în dublă precizie.',
  },
};

export const singlePrecision: Diagnoser = ({ typed, targets, wrong }) => {
  const fits = (i: number): boolean => {
    const { re, digits } = typed[i];
    const { key } = targets[i];
    if (!digits || distance(typed[i], key) > 100 * SINGLE_EPSILON * modulus(key)) return false;
    const prints = (x: number): boolean =>
      Math.abs(Math.fround(x) - re) <= 0.5 * 10 ** digits.lastPlace + 1e-15 * Math.abs(re);
    return digits.significant >= TELLING_DIGITS
      ? prints(re)
      : digits.significant >= 8 && prints(key.re);
  };
  return wrong.every(fits) ? FINDING : undefined;
};

// The answer is a constant times the key: a power of ten, or a constant that formulas tend to lose.
import { modulus, scaleOf } from '../accuracy';
import type { Diagnoser, Evidence } from './evidence';
import { FACTOR_HINT, POWER_OF_TEN_HINT } from './hints';
import { isMultiple } from './multiple';

const CONSTANTS: [size: number, latex: string][] = [
  ...[2, 3, 4, 6, 8, 12].map((n): [number, string] => [n, String(n)]),
  [Math.SQRT2, '\\sqrt{2}'],
  [Math.PI, '\\pi'],
  [2 * Math.PI, '2\\pi'],
  [Math.LN10, '\\ln 10'],
];

/** 6 is twice 3 by chance too often; a key with two digits, or two entries, tells more. */
function isTelling({ expected: { targets } }: Evidence): boolean {
  const keys = targets.filter(({ isZero }) => !isZero).map(({ key }) => modulus(key));
  return (
    keys.length > 1 ||
    (Number(keys[0].toPrecision(1)) !== keys[0] && !(Number.isInteger(keys[0]) && keys[0] < 25))
  );
}

export const factor: Diagnoser = (evidence) => {
  const { typed, expected } = evidence;
  const ratio = scaleOf(typed) / expected.scale;
  if (!(ratio > 0 && ratio < Infinity)) return undefined;
  const [en, ro] = ratio > 1 ? ['large', 'mare'] : ['small', 'mic'];

  const power = Math.round(Math.log10(ratio));
  if (power !== 0 && isMultiple(evidence, 10 ** power)) {
    const amount = `$10^{${Math.abs(power)}}$`;
    const message = {
      en: `The digits are right, but the answer is too ${en} by a factor of ${amount}. Check the decimal point and the exponent.`,
      ro: `Cifrele sunt corecte, dar răspunsul este prea ${ro} cu un factor de ${amount}. Verifică virgula și exponentul.`,
    };
    return { code: 'power-of-ten', message, hint: POWER_OF_TEN_HINT };
  }

  const size = Math.max(ratio, 1 / ratio);
  const constant = CONSTANTS.find(([c]) => Math.abs(size / c - 1) < 0.02);
  if (
    !constant ||
    !isTelling(evidence) ||
    !isMultiple(evidence, ratio > 1 ? constant[0] : 1 / constant[0])
  )
    return undefined;
  const message = {
    en: `The answer is too ${en} by a factor of $${constant[1]}$. Look for a constant that was lost or used twice.`,
    ro: `Răspunsul este prea ${ro} cu un factor de $${constant[1]}$. Caută o constantă pierdută sau folosită de două ori.`,
  };
  return { code: 'wrong-factor', message, hint: FACTOR_HINT };
};

import type { Diagnoser } from './evidence';
import { isMultiple } from './multiple';

const FINDING = {
  code: 'reciprocal',
  message: {
    en: 'This is the reciprocal of the right answer. Look for a fraction that is upside down.',
    ro: 'Acesta este inversul răspunsului corect. Caută o fracție răsturnată.',
  },
};

export const reciprocal: Diagnoser = (evidence) => {
  const { keys } = evidence.expected;
  const c = keys[0].re ** -2;
  // Near 1 a number's reciprocal is just another near miss.
  if (keys.length > 1 || keys[0].im !== 0 || !Number.isFinite(c) || Math.abs(c - 1) < 0.1)
    return undefined;
  return c > 0 && isMultiple(evidence, c) ? FINDING : undefined;
};

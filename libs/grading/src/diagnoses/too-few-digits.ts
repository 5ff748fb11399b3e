import { distance } from '../accuracy';
import type { Diagnoser } from './evidence';
import { ACCURACY_HINT } from './hints';

const TOO_FEW = {
  code: 'too-few-digits',
  message: {
    en: 'The digits that you gave are right, but there are too few of them for the accuracy asked.',
    ro: 'Cifrele scrise sunt corecte, dar sunt prea puține pentru precizia cerută.',
  },
};

const NOT_EXACT = {
  code: 'not-exact',
  message: {
    en: 'This is an approximation, but the exact value is asked for. Give a fraction or an expression.',
    ro: 'Aceasta este o aproximare, dar se cere valoarea exactă. Scrie o fracție sau o expresie.',
  },
};

const TRUNCATED = {
  code: 'truncated',
  message: {
    en: 'You cut the digits off instead of rounding them. Look at the first digit that you drop, or give more digits.',
    ro: 'Ai tăiat cifrele în loc să le rotunjești. Uită-te la prima cifră la care renunți sau scrie mai multe cifre.',
  },
  hint: ACCURACY_HINT,
};

export const tooFewDigits: Diagnoser = ({ typed, targets, wrong, expected }) => {
  if (!expected.resembles(typed)) return undefined;
  const isRounded = (i: number): boolean =>
    distance(typed[i], targets[i].key) <= (0.5 + 1e-9) * 10 ** (typed[i].digits?.lastPlace ?? 0);
  if (targets[wrong[0]].allowance === 0 && expected.tolerance.ulps === undefined) return NOT_EXACT;
  return wrong.every(isRounded) ? TOO_FEW : TRUNCATED;
};

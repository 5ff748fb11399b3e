import { Complex } from '@cotes/numerics';
import { numeric } from '../accuracy';
import type { Diagnoser } from './evidence';
import { isMultiple } from './multiple';

const WHOLE = {
  code: 'wrong-sign',
  message: {
    en: 'The size is right, but the sign is wrong. Look for a lost minus, or a difference taken the wrong way round.',
    ro: 'Mărimea este corectă, dar semnul este greșit. Caută un minus pierdut sau o diferență luată invers.',
  },
};

const SOME = {
  code: 'wrong-signs',
  message: {
    en: 'Every entry has the right size, but some have the wrong sign.',
    ro: 'Toate elementele au mărimea corectă, dar unele au semnul greșit.',
  },
};

export const sign: Diagnoser = (evidence) => {
  if (isMultiple(evidence, -1)) return WHOLE;
  const { typed, targets, wrong } = evidence;
  const isNegated = (i: number): boolean =>
    targets[i].accepts(numeric(new Complex(-typed[i].re, -typed[i].im)));
  if (!wrong.every(isNegated)) return undefined;
  return wrong.length === typed.length ? WHOLE : SOME;
};

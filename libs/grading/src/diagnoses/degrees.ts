import type { Diagnoser } from './evidence';
import { isMultiple } from './multiple';

const CALCULATOR = {
  code: 'degrees',
  message: {
    en: 'This is what comes out with angles in degrees. Set your calculator to radians and work it again.',
    ro: 'Acest rezultat se obține cu unghiurile în grade. Trece calculatorul pe radiani și reia calculul.',
  },
};

const ANGLE = {
  code: 'degrees',
  message: {
    en: 'You gave the angle in degrees. Give it in radians.',
    ro: 'Ai dat unghiul în grade. Scrie-l în radiani.',
  },
};

export const degrees: Diagnoser = (evidence) => {
  if (isMultiple(evidence, 180 / Math.PI)) return ANGLE;
  const { typed, replays } = evidence;
  return replays.inDegrees.some((replay) => replay.resembles(typed)) ? CALCULATOR : undefined;
};

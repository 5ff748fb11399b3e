import { distance } from '../accuracy';
import type { Diagnoser } from './evidence';

const FINDING = {
  code: 'rounded-early',
  message: {
    en: 'This is what comes out when intermediate results are rounded. Keep all their digits, and round only the final answer.',
    ro: 'Acest rezultat se obține când valorile intermediare sunt rotunjite. Păstrează-le toate cifrele și rotunjește doar răspunsul final.',
  },
};

export const roundedEarly: Diagnoser = ({ typed, targets, wrong, replays }) => {
  // Right beside the tolerance, one of the many ways to round would match by chance.
  const isClear = wrong.some((i) => distance(typed[i], targets[i].key) > 4 * targets[i].allowance);
  return isClear && replays.roundedEarly.some((replay) => replay.accepts(typed))
    ? FINDING
    : undefined;
};

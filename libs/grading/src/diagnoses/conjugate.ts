import { Complex } from '@cotes/numerics';
import { numeric } from '../accuracy';
import type { Diagnoser } from './evidence';

const FINDING = {
  code: 'conjugate',
  message: {
    en: 'This is the complex conjugate of the right answer. Check the sign of the imaginary part.',
    ro: 'Acesta este conjugatul răspunsului corect. Verifică semnul părții imaginare.',
  },
};

export const conjugate: Diagnoser = ({ typed, expected }) => {
  if (typed.every(({ im }) => im === 0)) return undefined;
  return expected.accepts(typed.map(({ re, im }) => numeric(new Complex(re, -im))))
    ? FINDING
    : undefined;
};

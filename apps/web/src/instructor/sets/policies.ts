import type { SetSettings } from '@cotes/contracts';
import { defineMessages } from '../../language';

type Choice = 'counting' | 'variantMode' | 'feedback' | 'solutions';

/** The words for each value of a set's policies. */
export const policies = defineMessages<{ [Name in Choice]: Record<SetSettings[Name], string> }>({
  en: {
    counting: { best: 'The best', last: 'The last' },
    variantMode: {
      printed: 'The printed numbers, for everyone',
      seeded: 'Each student’s own numbers',
      practice: 'Fresh numbers on request',
    },
    feedback: {
      verdict: 'Verdict only',
      hints: 'Verdict and diagnosis',
      full: 'Full, with the key',
    },
    solutions: {
      always: 'From the start',
      after_attempts: 'With no attempts left, or on closing',
      after_close: 'When the set closes',
      never: 'Never',
    },
  },
  ro: {
    counting: { best: 'Cea mai bună', last: 'Ultima' },
    variantMode: {
      printed: 'Numerele tipărite, pentru toți',
      seeded: 'Numere proprii fiecărui student',
      practice: 'Numere noi, la cerere',
    },
    feedback: {
      verdict: 'Doar verdictul',
      hints: 'Verdict și diagnostic',
      full: 'Complet, cu răspunsul corect',
    },
    solutions: {
      always: 'De la început',
      after_attempts: 'După ultima încercare sau la închidere',
      after_close: 'La închiderea temei',
      never: 'Niciodată',
    },
  },
});

export function optionsOf(labels: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

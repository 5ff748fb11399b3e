// Where the line is drawn at the `hints` level. A diagnosis may name a cause that the student must
// redo the work to cure: degrees, early rounding, a wrong method. It may not name an operation that
// turns the answer into the key: negate, halve, transpose, add one to the last digit. All of those
// share one code and one message, so that neither tells which it was, or by how much.
import type { Remark } from '../parts/part-type';

export const CONVENTION_HINT: Remark = {
  code: 'check-conventions',
  message: {
    en: 'Your answer is closely related to the right one, so most of your work is probably sound. Compare your formula with the statement: signs, constant factors, units, and what goes where.',
    ro: 'Răspunsul tău este strâns legat de cel corect, deci probabil cea mai mare parte a calculului este bună. Compară formula ta cu enunțul: semne, factori constanți, unități și locul fiecărei mărimi.',
  },
};

export const ACCURACY_HINT: Remark = {
  code: 'check-accuracy',
  message: {
    en: 'You are close, but not as accurate as asked. Keep all digits while you work, and give as many as the part asks for.',
    ro: 'Ești aproape, dar nu la precizia cerută. Păstrează toate cifrele în timpul calculului și scrie atâtea câte se cer.',
  },
};

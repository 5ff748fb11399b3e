// Where the line is drawn at the `hints` level: a diagnosis names the kind of slip, since that is
// what teaches, but never an amount or a direction, from which the key would follow.
import type { Remark } from '../parts/part-type';

export const FACTOR_HINT: Remark = {
  code: 'wrong-factor',
  message: {
    en: 'Your answer is off by a constant factor. Look for a constant that was lost or used twice.',
    ro: 'Răspunsul tău diferă printr-un factor constant. Caută o constantă pierdută sau folosită de două ori.',
  },
};

export const POWER_OF_TEN_HINT: Remark = {
  code: 'power-of-ten',
  message: {
    en: 'The digits are right, but the size is not. Check the decimal point and the exponent.',
    ro: 'Cifrele sunt corecte, dar ordinul de mărime nu. Verifică virgula și exponentul.',
  },
};

export const CONSTANT_HINT: Remark = {
  code: 'wrong-constant',
  message: {
    en: 'Your formula is off by an added constant. Try it at a point where you know the value.',
    ro: 'Formula ta diferă printr-o constantă adunată. Verific-o într-un punct în care cunoști valoarea.',
  },
};

export const INDEX_HINT: Remark = {
  code: 'index-shift',
  message: {
    en: 'Your formula has a shifted index. Check where the counting starts and ends.',
    ro: 'Formula ta are un indice decalat. Verifică unde începe și unde se termină numărarea.',
  },
};

export const ACCURACY_HINT: Remark = {
  code: 'check-accuracy',
  message: {
    en: 'You are close, but not as accurate as asked. Keep all digits while you work, and give as many as the part asks for.',
    ro: 'Ești aproape, dar nu la precizia cerută. Păstrează toate cifrele în timpul calculului și scrie atâtea câte se cer.',
  },
};

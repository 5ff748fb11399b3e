// Results that are right in their leading digits only.
import type { ProgramLanguage } from '@cotes/contracts';
import { entriesOf, gap, type Results } from '../results';
import { answered, misses, type Answered, type Diagnosis } from './evidence';

const SINGLE: Record<ProgramLanguage, RegExp> = {
  javascript: /\b(fround|Float32Array)\b/,
  typescript: /\b(fround|Float32Array)\b/,
  python: /\b(float32|single)\b/,
  c: /\b(float|(sqrt|fabs|pow|hypot|sin|cos)f)\b/,
  java: /\bfloat\b|\d[fF]\b/,
  octave: /\bsingle\b/,
};

const isNear = (each: Answered): boolean => each.measured.relative < 1e-4;

function median(numbers: number[]): number {
  return numbers.sort((a, b) => a - b)[numbers.length >> 1];
}

/** The entries that would not be short by themselves. */
function telling(wrong: Answered[]): number[] {
  return wrong
    .flatMap(({ results }) => entriesOf(results))
    .filter((x) => !Number.isInteger(1024 * x));
}

export const lostDigits: Diagnosis = ({ outcomes, program }) => {
  const wrong = misses(outcomes);
  const entries = telling(wrong);
  if (wrong.length < 2 || entries.length < 2) return undefined;
  const typical = median(wrong.map(({ measured }) => measured.relative));
  const isMostlyNear = wrong.filter(isNear).length >= 0.75 * wrong.length;
  // A keyword in the source counts only beside errors of just that size, in most of the cases.
  const isSingle =
    entries.every((x) => x === Math.fround(x)) ||
    (SINGLE[program.language].test(program.source) &&
      typical > 1e-10 &&
      typical < 1e-5 &&
      2 * wrong.length > outcomes.length);
  if (isMostlyNear && isSingle) {
    return {
      code: 'single-precision',
      message: {
        en: 'Your results have about 7 correct digits, which is what single precision gives. Keep every variable in double precision.',
        ro: 'Rezultatele tale au cam 7 cifre corecte, atât cât dă simpla precizie. Păstrează toate variabilele în dublă precizie.',
      },
    };
  }
  const places = Array.from({ length: 11 }, (_, k) => k + 1).find((k) =>
    entries.every((x) => Number(x.toFixed(k)) === x),
  );
  if (places === undefined) return undefined;
  const isRounded = wrong.every(
    ({ results, measured, case: { expected } }) =>
      (expected.property ? measured.error / 100 : gap(results, expected.results)) <=
      10 ** -places + measured.allowed,
  );
  if (!isRounded) return undefined;
  return {
    code: 'rounded-result',
    message: {
      en: `Your results are rounded to ${places} decimal places. Return every digit, and round only what you print.`,
      ro: `Rezultatele tale sunt rotunjite la ${places} zecimale. Returnează toate cifrele și rotunjește doar ce afișezi.`,
    },
  };
};

/** Whole numbers throughout, where the right results have fractions. */
export const wholeNumbers: Diagnosis = ({ outcomes }) => {
  const isWhole = (results: Results): boolean => entriesOf(results).every(Number.isInteger);
  const telltale = misses(outcomes).filter((each) => !isWhole(each.case.expected.results));
  if (telltale.length < 3 || !telltale.every(({ results }) => isWhole(results))) return undefined;
  // A count of steps is whole too, but is nowhere near the answer.
  const near = telltale.filter(({ measured }) => measured.relative < 0.5);
  if (2 * near.length <= telltale.length) return undefined;
  return {
    code: 'whole-numbers',
    message: {
      en: 'Your results are all whole numbers, and the right ones are not. A variable or an array of integers, or an integer division, cuts off the fractions.',
      ro: 'Toate rezultatele tale sunt numere întregi, iar cele corecte nu sunt. O variabilă sau un tablou de întregi, ori o împărțire întreagă, taie partea fracționară.',
    },
  };
};

/** Where the method's own error shows, the program has none: it computes the truth some other way. */
export const tooAccurate: Diagnosis = ({ outcomes }) => {
  const telltale = answered(outcomes).flatMap(({ results, case: { expected } }) => {
    const methodError = expected.truth ? gap(expected.results, expected.truth) : 0;
    return methodError > 1e-7 * expected.scale
      ? [gap(results, expected.truth!) < methodError / 100]
      : [];
  });
  if (telltale.length < 3 || telltale.includes(false)) return undefined;
  return {
    code: 'other-method',
    message: {
      en: 'Your results are far nearer to the true value than this method can come with these arguments, so they come from another method. The lab asks for this one, with its error.',
      ro: 'Rezultatele tale sunt mult mai aproape de valoarea exactă decât poate ajunge metoda cu aceste argumente, deci provin din altă metodă. Laboratorul o cere pe aceasta, cu tot cu eroarea ei.',
    },
  };
};

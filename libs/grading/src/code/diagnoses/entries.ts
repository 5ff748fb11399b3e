// Which entries of a vector are right in every case tells where in a loop the fault lies.
import { largest } from '../results';
import { explains, misses, type Answered, type Diagnosis } from './evidence';

const ENDS = [
  { code: 'first-entry-wrong', place: 0, en: 'first', ro: 'primul' },
  { code: 'last-entry-wrong', place: -1, en: 'last', ro: 'ultimul' },
];

/** Undefined for a vector that is too short, or too ill-conditioned, to show a pattern. */
function rightEntries({ results, case: { expected } }: Answered): boolean[] | undefined {
  const [[wanted]] = expected.results;
  if (wanted.length < 3 || expected.allowed > 1e-3 * largest(wanted)) return undefined;
  return wanted.map((x, k) => Math.abs(results[0][0][k] - x) <= expected.allowed);
}

export const wrongEntries: Diagnosis = ({ lab, outcomes }) => {
  const [{ name, type }, ...others] = lab.part.signature.results;
  if (type !== 'vector' || others.length > 0) return undefined;
  const patterns = misses(outcomes)
    .map(rightEntries)
    .filter((right): right is boolean[] => right?.includes(false) ?? false);
  if (patterns.length < 3) return undefined;

  const end = ENDS.find(({ place }) =>
    explains(patterns, (right) => !right.at(place) && right.filter((each) => !each).length === 1),
  );
  if (end) {
    return {
      code: end.code,
      message: {
        en: `Only the ${end.en} entry of your \`${name}\` is wrong. Check that your loops reach it.`,
        ro: `Doar ${end.ro} element din \`${name}\` este greșit. Verifică dacă buclele tale ajung la el.`,
      },
    };
  }

  const starts = patterns.map((right) => right.indexOf(false));
  const count = Math.min(...starts);
  if (count === 0 || !explains(starts, (start) => start === count || undefined)) return undefined;
  return {
    code: 'wrong-from-entry',
    message: {
      en: `Your \`${name}\` always starts rightly, and goes wrong at entry ${count + 1}, counting from 1. Work that entry out by hand on an example, and compare the indices with your program's.`,
      ro: `Rezultatul tău \`${name}\` începe mereu corect și greșește de la elementul ${count + 1}, numărând de la 1. Calculează de mână acel element pe un exemplu și compară indicii cu cei din programul tău.`,
    },
  };
};

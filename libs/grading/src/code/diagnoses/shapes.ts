// Results that cannot be compared at all.
import type { LocalText, Result } from '@cotes/contracts';
import type { Returned } from '@cotes/sandbox';
import type { Outcome } from '../outcome';
import { resultsLike } from '../results';
import { isFinite, misses, type Diagnosis } from './evidence';

function declaredShape(result: Result): LocalText {
  if (result.type === 'vector')
    return { en: `a vector of length ${result.size}`, ro: `un vector de lungime ${result.size}` };
  if (result.type !== 'matrix') return { en: 'a number', ro: 'un număr' };
  const size = `${result.rows} × ${result.columns}`;
  return { en: `a matrix of size ${size}`, ro: `o matrice de dimensiune ${size}` };
}

function shapeOf(value: Returned): LocalText {
  if (typeof value === 'number') return { en: 'a number', ro: 'un număr' };
  if (!Array.isArray(value) || value.flat(3).some((x) => typeof x !== 'number'))
    return { en: 'something other than real numbers', ro: 'altceva decât numere reale' };
  const lengths: number[] = [];
  for (let item: Returned = value; Array.isArray(item); item = item[0]) lengths.push(item.length);
  const size = lengths.slice(0, 4).join(' × ');
  return { en: `an array of size ${size}`, ro: `un tablou de dimensiune ${size}` };
}

function misshapen(outcomes: Outcome[]): Returned[] {
  return outcomes.flatMap(({ ran, case: { expected } }) =>
    ran.status === 'returned' && expected && !resultsLike(ran.value, expected.results)
      ? [ran.value]
      : [],
  );
}

export const wrongShape: Diagnosis = ({ lab, outcomes, shown }) => {
  const values = misshapen(outcomes);
  if (values.length === 0) return undefined;
  const isNothing = (value: Returned): boolean =>
    value === null || (Array.isArray(value) && value.length > 0 && value.every((x) => x === null));
  if (values.every(isNothing)) {
    return {
      code: 'nothing-returned',
      message: {
        en: 'Your function ends without a result. Return it on every path; printing it is not enough.',
        ro: 'Funcția ta se termină fără rezultat. Returnează-l pe orice ramură; nu ajunge să îl afișezi.',
      },
    };
  }
  const wanted = (language: string): string =>
    lab.part.signature.results
      .map((each) => `\`${each.name}\`, ${declaredShape(each)[language]}`)
      .join('; ');
  const example = misshapen(shown.outcomes).find((value) => !isNothing(value));
  const got = example === undefined ? undefined : shapeOf(example);
  return {
    code: 'wrong-shape',
    message: {
      en: `Your function must return ${wanted('en')}. ${got ? `On an example it returned ${got.en}.` : 'On a hidden case it returned another shape.'}`,
      ro: `Funcția ta trebuie să returneze ${wanted('ro')}. ${got ? `La un exemplu a returnat ${got.ro}.` : 'La un caz ascuns a returnat altă formă.'}`,
    },
  };
};

export const notFinite: Diagnosis = ({ outcomes }) => {
  const wrong = misses(outcomes);
  if (2 * wrong.filter((each) => !isFinite(each)).length <= wrong.length) return undefined;
  return {
    code: 'not-finite',
    message: {
      en: 'Your function returns NaN or an infinity. Look for a division by zero, an index outside an array, or an iteration that runs away.',
      ro: 'Funcția ta returnează NaN sau infinit. Caută o împărțire la zero, un indice în afara unui tablou sau o iterație care diverge.',
    },
  };
};

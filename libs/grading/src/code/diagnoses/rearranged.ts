// Results that one simple change would make right in every case.
import type { LocalText } from '@cotes/contracts';
import { transpose } from '@cotes/numerics';
import type { Finding } from '../../parts/part-type';
import { measure } from '../outcome';
import {
  distance,
  entriesOf,
  largest,
  mapEntries,
  resultsLike,
  type Grid,
  type Results,
} from '../results';
import {
  answered,
  behavesLike,
  explains,
  figure,
  isFinite,
  misses,
  type Diagnosis,
  type Evidence,
} from './evidence';

/** With fewer wrong cases than this, a pattern among them may be chance. */
const ENOUGH = 3;

type Candidate = [Finding, (all: Results) => Results];

function mends({ outcomes }: Evidence, change: (results: Results) => Results): boolean {
  return (
    misses(outcomes).length >= 2 &&
    answered(outcomes).every(({ results, case: { expected } }) => {
      const changed = change(results);
      const fitting = resultsLike(changed.length > 1 ? changed : changed[0], expected.results);
      return fitting !== undefined && measure(fitting, expected).fits;
    })
  );
}

export const rearranged: Diagnosis = (evidence) => {
  const { results } = evidence.lab.part.signature;
  const candidates = results.flatMap(({ name, type }, k): Candidate[] => {
    const only = (change: (grid: Grid) => Grid) => (all: Results) =>
      all.map((grid, i) => (i === k ? change(grid) : grid));
    const say = (code: string, en: string, ro: string): Finding => ({
      code,
      message: { en: `Your \`${name}\` ${en}.`, ro: `Rezultatul tău \`${name}\` ${ro}.` },
    });
    const changes: Candidate[] = [
      [
        say('sign', 'has the wrong sign', 'are semnul greșit'),
        only((grid) => mapEntries([grid], (x) => -x)[0]),
      ],
    ];
    if (type === 'matrix')
      changes.push([
        say('transposed', 'is the transpose of the one wanted', 'este transpusa celui cerut'),
        only(transpose),
      ]);
    if (type === 'vector')
      changes.push([
        say(
          'reversed',
          'has the right entries in the opposite order',
          'are elementele corecte, dar în ordine inversă',
        ),
        only(([row]) => [[...row].reverse()]),
      ]);
    return changes;
  });
  const found = candidates.find(([, change]) => mends(evidence, change));
  if (found || results.length < 2) return found?.[0];
  const names = results.map(({ name }) => `\`${name}\``).join(', ');
  const message: LocalText = {
    en: `Your results are right, but they must come in the order ${names}.`,
    ro: `Rezultatele tale sunt corecte, dar trebuie să vină în ordinea ${names}.`,
  };
  const orders: ((all: Results) => Results)[] = [
    (all) => [...all].reverse(),
    (all) => [...all.slice(-1), ...all.slice(0, -1)],
  ];
  return orders.some((change) => mends(evidence, change))
    ? { code: 'results-swapped', message }
    : undefined;
};

export const constantResult: Diagnosis = ({ outcomes, program }) => {
  const all = answered(outcomes);
  if (misses(outcomes).length < ENOUGH) return undefined;
  const values = new Set(all.flatMap(({ results }) => entriesOf(results)));
  if (values.size > 1 || !all.every(isFinite)) return undefined;
  const mayTruncate = values.has(0) && ['c', 'java'].includes(program.language);
  return {
    code: 'constant-result',
    message: {
      en: `Your function returns the same value whatever its arguments.${mayTruncate ? ' Remember that between integers `1 / 2` is 0.' : ''}`,
      ro: `Funcția ta returnează aceeași valoare oricare ar fi argumentele.${mayTruncate ? ' Nu uita că între numere întregi `1 / 2` este 0.' : ''}`,
    },
  };
};

export const unchangedInput: Diagnosis = ({ lab, outcomes }) => {
  const wrong = misses(outcomes);
  if (wrong.length < ENOUGH) return undefined;
  const parameter = lab.part.signature.parameters.find((_, k) =>
    answered(outcomes).every(({ results, case: given }) => {
      const argument = given.arguments[k];
      if (typeof argument !== 'number' && !Array.isArray(argument)) return false;
      return distance([argument].flat(2), entriesOf(results)) === 0;
    }),
  );
  return (
    parameter && {
      code: 'input-returned',
      message: {
        en: `Your function returns \`${parameter.name}\` as it came. Check that the loop runs, and that you return what it computes.`,
        ro: `Funcția ta returnează \`${parameter.name}\` așa cum l-a primit. Verifică dacă bucla rulează și dacă returnezi ce calculează ea.`,
      },
    }
  );
};

export const constantFactor: Diagnosis = ({ outcomes }) => {
  const wrong = misses(outcomes);
  if (wrong.length < ENOUGH) return undefined;
  const [got, wanted] = [wrong[0].results, wrong[0].case.expected.results].map(entriesOf);
  const place = wanted.map(Math.abs).indexOf(largest(wanted));
  const factor = got[place] / wanted[place];
  if (!(Math.abs(factor - 1) > 1e-11) || factor === 0) return undefined;
  const isScaled = explains(
    answered(outcomes),
    ({ results, case: { expected } }) =>
      distance(
        entriesOf(results).map((x) => x / factor),
        entriesOf(expected.results),
      ) <=
      Math.min(1e-9, Math.abs(factor - 1) / 1000) * expected.scale,
  );
  if (!isScaled) return undefined;
  if (Math.abs(factor - 1) < 1e-3) {
    const error = figure(Math.abs(factor - 1), 2);
    return {
      code: 'inexact-constant',
      message: {
        en: `Every result has the same relative error, ${error}. A constant in your formula has too few digits: let the program compute it.`,
        ro: `Toate rezultatele au aceeași eroare relativă, ${error}. O constantă din formulă are prea puține cifre: lasă programul să o calculeze.`,
      },
    };
  }
  return {
    code: 'factor',
    message: {
      en: `Every result is ${figure(factor)} times the right one. Check the constant in front of your formula.`,
      ro: `Fiecare rezultat este cel corect înmulțit cu ${figure(factor)}. Verifică constanta din fața formulei.`,
    },
  };
};

export const absoluteValue: Diagnosis = ({ outcomes }) => {
  const isSeen = misses(outcomes).length >= 2;
  if (!isSeen || !behavesLike(outcomes, ({ expected }) => mapEntries(expected.results, Math.abs)))
    return undefined;
  return {
    code: 'sign-dropped',
    message: {
      en: 'You return the absolute value of the right result, which may well be negative.',
      ro: 'Returnezi valoarea absolută a rezultatului corect, care poate fi și negativ.',
    },
  };
};

// Rows of a matrix that are one and the same array, or copies of one, where they should differ.
import type { Grid } from '../results';
import { misses, type Diagnosis } from './evidence';

const distinctRows = (grid: Grid): number => new Set(grid.map((row) => row.join())).size;

export const repeatedRows: Diagnosis = ({ lab, outcomes }) => {
  for (const [k, { name }] of lab.part.signature.results.entries()) {
    // Two rows alone may agree by chance.
    const wrong = misses(outcomes).filter(({ results }) => results[k].length > 2);
    if (wrong.length < 3) continue;
    // Rows that are all 0 or all NaN agree for other reasons.
    const counts = wrong.map(({ results, case: { expected } }) => {
      const telling = results[k].filter((row) => row.some(Boolean));
      const isRepeated =
        distinctRows(telling) < telling.length &&
        distinctRows(expected.results[k]) === results[k].length;
      return isRepeated ? distinctRows(results[k]) : undefined;
    });
    const repeated = counts.filter((count) => count !== undefined);
    if (repeated.length < 0.75 * wrong.length) continue;
    if (repeated.every((count) => count === 1)) {
      return {
        code: 'shared-rows',
        message: {
          en: `All the rows of your \`${name}\` are the same. Filling or multiplying a list of rows repeats one row: create each row separately.`,
          ro: `Toate liniile rezultatului tău \`${name}\` sunt la fel. Umplerea sau multiplicarea unei liste de linii repetă o singură linie: creează fiecare linie separat.`,
        },
      };
    }
    return {
      code: 'row-overwritten',
      message: {
        en: `Your \`${name}\` has the same row twice, as after an exchange that overwrites one row before it is saved. A row of a NumPy array is a view, not a copy.`,
        ro: `Rezultatul tău \`${name}\` are aceeași linie de două ori, ca după o interschimbare care suprascrie o linie înainte de a o salva. O linie a unui tablou NumPy este o vedere, nu o copie.`,
      },
    };
  }
  return undefined;
};

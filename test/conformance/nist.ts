/**
 * NIST's Statistical Reference Datasets for linear least squares. The figure is the number of
 * correct digits in a set's worst coefficient, of the 15 that NIST certifies. `polyfit` and
 * `leastSquares` get the data once as exact decimals and once as doubles; plain QR is for contrast.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Entry,
  leastSquares,
  leastSquaresByQr,
  polyfit,
  Rational,
  roundedEntry,
  roundedMatrix,
} from '@cotes/numerics';

const SETS = 11;
const REQUIRED_DIGITS = 12;
const CERTIFIED_DIGITS = 15;

interface Dataset {
  name: string;
  /** Text stands for an intercept and one term for each predictor. */
  model: string | { polynomialPowers: number[] };
  /** The response, then the predictors. */
  rows: string[][];
  certified: { coefficients: string[] };
}

function design({ model }: Dataset, rows: Entry[][]): Entry[][] {
  if (typeof model === 'string') return rows.map((row) => [1, ...row.slice(1)]);
  return rows.map(([, x]) =>
    model.polynomialPowers.map((k) => (typeof x === 'number' ? x ** k : x.pow(k))),
  );
}

function fit(set: Dataset, rows: Entry[][]): Entry[] {
  const [ys, xs] = [0, 1].map((column) => rows.map((row) => row[column]));
  const powers = typeof set.model === 'string' ? undefined : set.model.polynomialPowers;
  if (powers?.every((power, k) => power === k)) return polyfit(xs, ys, powers.length - 1);
  return leastSquares(design(set, rows), ys);
}

function leastDigits({ certified }: Dataset, found: Entry[]): number {
  const errors = certified.coefficients.map((text, k) =>
    Math.abs(roundedEntry(found[k]) / Number(text) - 1),
  );
  return Math.min(CERTIFIED_DIGITS, -Math.log10(Math.max(...errors)));
}

export function nist(folder: string): boolean {
  const files = readdirSync(join(folder, 'nist')).filter((file) => file.endsWith('.json'));
  console.log('| set | coefficients | digits from decimals | digits from doubles | plain QR |');
  console.log('| --- | --: | --: | --: | --: |');
  const passed = files.sort().filter((file) => {
    const set = JSON.parse(readFileSync(join(folder, 'nist', file), 'utf8')) as Dataset;
    const exact = set.rows.map((row) => row.map((text) => Rational.parse(text)));
    const rounded = roundedMatrix(exact);
    const ys = rounded.map(([y]) => y);
    const plain = leastSquaresByQr(roundedMatrix(design(set, rounded)), ys).value;
    const digits = [fit(set, exact), fit(set, rounded), plain].map((x) => leastDigits(set, x));
    const cells = digits.map((count) => count.toFixed(1)).join(' | ');
    console.log(`| ${set.name} | ${plain.length} | ${cells} |`);
    return Math.min(digits[0], digits[1]) >= REQUIRED_DIGITS;
  });
  console.log(`\n${passed.length} of ${SETS} sets have at least ${REQUIRED_DIGITS} digits.`);
  return passed.length === files.length && passed.length >= SETS;
}

// Runs every example in the tables of docs/answers.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mark } from '../testing/problems';

const manual = readFileSync(join(__dirname, '../../../../docs/answers.md'), 'utf8');

function rowsOf(heading: string): string[][] {
  const section = manual.split('\n## ').find((text) => text.startsWith(heading)) ?? '';
  const cell = (text: string) =>
    text.trim().replaceAll('`', '').replaceAll('⏎', '\n').replaceAll('⇥', '\t');
  const lines = section.split('\n').filter((line) => line.startsWith('| `'));
  return lines.map((line) => line.split('|').slice(1).map(cell));
}

const status = async (part: object, typed: string) => (await mark(part, typed)).status;

it.each(rowsOf('Accuracy'))('%s within %s: %s is %s', async (answer, tolerance, typed, verdict) => {
  const part = { type: 'number', answer, tolerance: Object.fromEntries([tolerance.split(': ')]) };
  expect(await status(part, typed)).toBe(verdict);
});

describe.each([
  ['Numbers', 'number', '1'],
  ['Vectors', 'vector', '[1, 1, 1]'],
  ['Matrices', 'matrix', '[1, 1; 1, 1]'],
])('%s', (heading, type, anyKey) => {
  it.each(rowsOf(heading))('%j means %s', async (typed, meaning) => {
    const isRefused = meaning === 'refused';
    const part = { type, answer: isRefused ? anyKey : meaning, tolerance: { relative: 1e-14 } };
    expect(await status(part, typed)).toBe(isRefused ? 'invalid' : 'correct');
  });
});

it.each(rowsOf('Formulas'))('for %s, %s is %s', async (answer, typed, verdict) => {
  const variables = { x: 'real', n: { integer: [1, 12] } };
  expect(await status({ type: 'formula', answer, variables }, typed)).toBe(verdict);
});

it.each(rowsOf('Solution sets'))('the set %s is %s', async (typed, verdict) => {
  const system = { matrix: '[1, 1, 0; 0, 1, -1]', rhs: '[1, 0]' };
  expect(await status({ type: 'solution-set', system }, typed)).toBe(verdict);
});

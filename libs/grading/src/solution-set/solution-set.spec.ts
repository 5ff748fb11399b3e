import fc from 'fast-check';
import { viewOf } from '..';
import { graderOf, mark } from '../testing/problems';
import { readSet } from './read';

const part = (matrix: string, rhs: string, more: object = {}) => ({
  type: 'solution-set',
  system: { matrix, rhs },
  ...more,
});
const verdict = async (given: object, answer: string) => {
  const { status, diagnoses } = await mark(given, answer);
  return diagnoses[0]?.code ?? status;
};

// x1 = 1 + t, x2 = 2t, x3 = 3t.
const LINE = part('[2, -1, 0; 0, 3, -2; 2, 2, -2]', '[2, 0, 2]');
const PLANE = part('[1, 1, 1; 2, 2, 2]', '[1, 2]');
const POINT = part('[3, 0, 0; 0, 1, 0; 0, 0, 1]', '[1, 2, 0]');
const EMPTY = part('[1, 1, 1; 1, 1, 1]', '[1, 2]');

it.each([
  '[1 + t, 2t, 3t]',
  '1+t, 2t, 3t',
  '[1+t 2t 3t]',
  '(1 + α/3, 2α/3, α)^T',
  '(alpha, 2alpha - 2, 3(alpha - 1)), alpha in R',
  '(1,0,0) + t(1,2,3)',
  'x = (2,2,3)^T - s*(2,4,6)^T, s ∈ ℝ',
  '[1;0;0] + [1;2;3]λ',
  '[1;0;0] + γ[1;2;3] + beta*(1, 2, 3)',
  '(1 0 0) + (1 - t)(1 2 3)/2',
  '(1,0,0) + t(1,2,3) + s(2,4,6)',
  '(1,0,0) + span{(1,2,3)}',
  '(1,0,0) + t(1,2,3)/sqrt(14)',
  '(1,0,0) + t(0.333333, 0.666667, 1)',
  '(1 + 0,5t; t; 1,5t)',
  'S = {(1+t, 2t, 3t) | t ∈ R}',
  '{(1+t, 2t, 3t) : t real}',
  '(1+t, 2t, 3t) where t is any real number',
  '(1+t, 2t, 3t), cu t ∈ R',
  '(1+t, 2t, 3t) (t ∈ R)',
  '(x, y, z) = (1+t, 2t, 3t)',
  'x1 = 1 + t, x2 = 2t, x3 = 3t, t ∈ R',
  'x_3 = 3t\nx_1 = 1 + t\nx_2 = 2t',
  'x₁ = 1 + x₃/3; x₂ = 2x₃/3; x₃ liber',
  'x = 1 + z/3, y = 2z/3',
  'x1 = 1 + x3/3, x2 = 2t/3, x3 = t',
])('accepts the line as %j', async (answer) => expect(await verdict(LINE, answer)).toBe('correct'));

it.each([
  'none',
  'No solution.',
  '∅',
  'S = ∅',
  '{}',
  'Sistem incompatibil',
  'nu are soluții',
  'mulțimea vidă',
])('reads %j as the empty set', async (answer) => {
  expect(await verdict(EMPTY, answer)).toBe('correct');
  expect(await verdict(POINT, answer)).toBe('misses-solutions');
});

it.each([
  [PLANE, '(1 - s - t, s, t), s, t ∈ R', 'correct'],
  [PLANE, '(1,0,0) + span((1,-1,0), (0,1,-1))', 'correct'],
  [PLANE, '(1 - s - t, s + t, 0)', 'misses-solutions'],
  [PLANE, '(1,0,0) + s(-1.333333, 0.3333333, 1) + t(-4, 1, 3)', 'misses-solutions'],
  [PLANE, '(r, s, t)', 'not-a-solution'],
  [LINE, '(1, 0, 0)', 'misses-solutions'],
  [LINE, '(t, 2t, 3t)', 'not-a-solution'],
  [LINE, '(1e9 + t, 2e9 + 2t, 3e9 + 3t)', 'not-a-solution'],
  [LINE, '(1 + t, 2t, 4t)', 'wrong-direction'],
  [LINE, '(1 + t, 2t, 3t + 1e-9 s)', 'wrong-direction'],
  [LINE, '(1 + t^2, 2t^2, 3t^2)', 'not-linear'],
  [LINE, '(1 + t, 2t)', 'wrong-shape'],
  [LINE, 'x1 = 1 + x2/2, x2 = 2x3/3', 'not-solved'],
  [LINE, 'x1 = 1, x2 = 0', 'wrong-unknowns'],
  [POINT, '(1/3, 2, 0)', 'correct'],
  [POINT, '{(0.333333, 2, 0)}', 'correct'],
  [POINT, 'x = 1/3, y = 2, z = 0', 'correct'],
  [POINT, '(0.3333, 2, 0)', 'not-a-solution'],
  [POINT, '(1/3, 2, t)', 'wrong-direction'],
  [EMPTY, '(1, 0, 0)', 'not-a-solution'],
])('judges case %#', async (given, answer, code) =>
  expect(await verdict(given, answer)).toBe(code),
);

it.each([
  [
    '[10, 6, -2, 1; 10, 10, -5, 0; -2, 2, -2, 1; 1, 3, -2, 3]',
    '[-2, 0, 2, 1]',
    '[-s/4 - 1/2, 3*s/4 + 1/2, s, 0]',
  ],
  ['[5, 3, -11; 4, -5, 4; 3, -13, 19]', '[13, 18, 22]', 'none'],
  [
    '[2, -1, 3, 4; 4, -2, 5, 6; 6, -3, 7, 8; 8, -4, 9, 10]',
    '[5, 7, 9, 11]',
    '[s/2 + t - 2, s, 3 - 2*t, t]',
  ],
])('solves the seminar system %s', async (matrix, rhs, answer) =>
  expect(await verdict(part(matrix, rhs), answer)).toBe('correct'),
);

it('accepts its own model answers, and shows one view for every kind of key', async () => {
  const kinds = [LINE, PLANE, POINT, EMPTY];
  for (const kind of kinds)
    expect(await verdict(kind, (await mark(kind, 'none')).expected!)).toBe('correct');
  const views = kinds.map((kind) =>
    JSON.stringify(viewOf(graderOf({ parts: [{ id: 'a', ...kind }] }).prepared)),
  );
  expect(new Set(views).size).toBe(1);
});

it('matches a mistake by the system that it solves', async () => {
  const mistakes = [
    { code: 'homogeneous', answer: '[2, -1, 0, 0; 0, 3, -2, 0]', message: 'No b.' },
  ];
  expect(await verdict({ ...LINE, mistakes }, 't(1, 2, 3)')).toBe('homogeneous');
});

it('never throws on what it reads', () => {
  const pieces = [
    ...'012,,; ()(){}[]+-*/=ts|',
    'x1',
    'x2',
    ' ∈ R',
    'span',
    '^T',
    '(1,2)',
    'x1=',
    ',x2=',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((all) => all.join(''));
  const property = fc.property(texts, (text) => {
    const reading = readSet(text, 2);
    return reading.ok || (reading.position >= 0 && reading.position <= text.length);
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});

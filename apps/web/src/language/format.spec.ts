import { formatIn } from './format';
import { countRo } from './messages';

const [en, ro] = [formatIn('en'), formatIn('ro')];

it('writes numbers as each language does', () => {
  expect([en.number(1 / 6), ro.number(1 / 6), en.number(-0.001)]).toEqual(['0.17', '0,17', '0']);
  expect([ro.fixed(-0.7, 2), en.fixed(-0.001, 2)]).toEqual(['−0,70', '0.00']);
  expect([0, 3.987, -1.234e-12, 999.9].map(en.scientific)).toEqual([
    '0',
    '3.99',
    '−1.23 × 10⁻¹²',
    '1 × 10³',
  ]);
});

it('never puts a deadline further off than it is', () => {
  const before = (seconds: number) =>
    en.relative('2030-01-01T00:00:00Z', Date.UTC(2030, 0) - 1000 * seconds);
  expect([30, 119, 7199, 47.9 * 3600, 2.9 * 86_400].map(before)).toEqual([
    'in 30 seconds',
    'in 1 minute',
    'in 119 minutes',
    'in 47 hours',
    'in 2 days',
  ]);
});

it("shows a time in the course's zone", () => {
  expect(en.dateTime('2020-07-01T15:00:00Z', 'Europe/Bucharest')).toMatch(/^1 Jul 2020, 18:00/);
});

it('counts in Romanian', () => {
  expect([0, 1, 19, 20, 101].map((n) => countRo(n, 'pas', 'pași'))).toEqual([
    '0 pași',
    '1 pas',
    '19 pași',
    '20 de pași',
    '101 pași',
  ]);
});

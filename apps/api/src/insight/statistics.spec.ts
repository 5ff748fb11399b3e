import { discriminationsOf, distributionOf } from './statistics';
import { type Evidence, warningOf } from './warnings';

describe('a distribution', () => {
  it('puts a sum of doubles in the bin of its exact value', () => {
    expect(distributionOf([0.7 + 0.1, 0.1 + 0.2, 0, 1, 1.5], 1).bins).toEqual([
      1, 0, 0, 1, 0, 0, 0, 0, 1, 2,
    ]);
  });

  it('has the closed forms of 1, ..., n', () => {
    const { mean, median, deviation } = distributionOf([10, 2, 3, 4, 5, 6, 7, 8, 9, 1], 10);
    expect([mean, median]).toEqual([5.5, 5.5]);
    expect(deviation).toBeCloseTo(Math.sqrt((10 * 11) / 12), 14);
  });

  it('exists for a problem that is worth nothing', () => {
    expect(distributionOf([0, 0], 0).bins[0]).toBe(2);
  });
});

describe('discrimination', () => {
  const of = (...shares: number[][]) =>
    discriminationsOf(
      shares.map((firstShares) => ({ firstShares, students: firstShares.map((_, i) => `s${i}`) })),
    ).map(({ value }) => value);

  it('is the phi coefficient for two right-or-wrong parts', () => {
    // The table is [[3, 1], [1, 2]], so phi = (6 - 1) / sqrt(4 * 3 * 4 * 3).
    expect(of([1, 1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 1, 0, 0])[0]).toBeCloseTo(5 / 12, 14);
  });

  it('is undefined for one part, four students, or shares that differ by rounding alone', () => {
    expect(of([1, 0, 1, 0, 1])).toEqual([null]);
    expect(of([1, 0, 1, 0], [1, 0, 1, 0])).toEqual([null, null]);
    expect(of([1, 0, 1, 0, 1], [0.1, 0.1, 0.1, 0.1, 0.1])).toEqual([null, null]);
  });
});

const SOUND = {
  students: 40,
  rightAtFirst: 20,
  solved: 35,
  discrimination: { value: 0.3, pairs: 40 },
};
const agreeing = (students: number) => ({ agreed: { answer: '1', students } });

it.each<[string, Partial<Evidence>, string | undefined]>([
  ['a popular mistake', agreeing(18), undefined],
  [
    'an answer far more popular than the key',
    { ...agreeing(10), rightAtFirst: 3 },
    'agreed-answer',
  ],
  [
    'four students who agree',
    { ...agreeing(4), students: 4, rightAtFirst: 0, solved: 0 },
    undefined,
  ],
  ['a part that a tenth solve', { rightAtFirst: 1, solved: 4 }, 'few-correct'],
  ['a hard part', { rightAtFirst: 1, solved: 5 }, undefined],
  // With 38 degrees of freedom, t = -3 is r = -3 / sqrt(47) = -0.4376.
  [
    'a correlation of -0.44',
    { discrimination: { value: -0.44, pairs: 40 } },
    'negative-discrimination',
  ],
  ['a correlation of -0.43', { discrimination: { value: -0.43, pairs: 40 } }, undefined],
  ['a correlation of -1', { discrimination: { value: -1, pairs: 20 } }, 'negative-discrimination'],
])('the warning for %s', (_, change, code) => {
  expect(warningOf({ ...SOUND, ...change }, 'en')?.code).toBe(code);
});

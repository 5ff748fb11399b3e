import { Random } from '../arithmetic';
import { gamma } from '../special';
import { integrate } from '.';
import { convergent, meaningless } from './testing/battery';

// Globals are slow to look up in Jest's sandbox.
const { abs, atan, exp, log, PI, sqrt } = Math;
const relativeError = (x, truth) => abs(truth === 0 ? x : x / truth - 1);

describe.each(Object.entries(convergent))('an integrand that is %s', (_, cases) => {
  it.each(cases.map(([f, a, b, truth]) => ({ text: String(f), f, a, b, truth })))(
    '$text from $a to $b',
    ({ f, a, b, truth }) => {
      expect(relativeError(integrate(f, a, b).value, truth)).toBeLessThanOrEqual(
        truth === 0 ? 0 : 1e-13,
      );
    },
  );
});

it.each(meaningless.map(([f, a, b]) => ({ text: String(f), f, a, b })))(
  'fails for $text from $a to $b',
  ({ f, a, b }) => {
    expect(() => integrate(f, a, b)).toThrow(expect.objectContaining({ name: 'NumericalFailure' }));
  },
);

describe('a feature at a random place c of [0, 1]', () => {
  const kinds = {
    jump: (c) => [(x) => (x < c ? 1 : exp(x)), c + exp(1) - exp(c)],
    kink: (c) => [(x) => exp(abs(x - c)), exp(c) + exp(1 - c) - 2],
    power: (c, p) => [(x) => abs(x - c) ** (p - 1), (c ** p + (1 - c) ** p) / p],
    logarithm: (c) => [(x) => log(abs(x - c)), c * log(c) + (1 - c) * log(1 - c) - 1],
    gaussian: (c) => [(x) => 1 + exp(-1e8 * (x - c) ** 2), 1 + sqrt(PI) / 1e4],
    lorentzian: (c) => [(x) => 1e-7 / (1e-14 + (x - c) ** 2), atan(1e7 * c) + atan(1e7 * (1 - c))],
    beta: (c, p) => [
      (x) => (x > c ? (x - c) ** (p - 1) / sqrt(1 - x) : 0),
      ((1 - c) ** (p - 0.5) * gamma(p) * sqrt(PI)) / gamma(p + 0.5),
    ],
  };

  it.each(Object.entries(kinds))('is resolved when it is a %s', (name, make) => {
    const random = new Random(name);
    for (let run = 0; run < 8; run++) {
      const [f, truth] = make(random.real(0.01, 0.99), random.real(0.1, 1.5));
      expect(relativeError(integrate(f, 0, 1).value, truth)).toBeLessThan(2e-13);
    }
  });
});

it('finds a peak too narrow for the survey when told where to look', () => {
  const f = (x) => 1 + 1e9 * exp(-1e18 * (x - 0.123) ** 2);
  expect(integrate(f, 0, 1, { landmarks: [0.123] }).value).toBeCloseTo(1 + sqrt(PI), 13);
});

it('fails on a noisy integrand unless the tolerance allows for it', () => {
  const f = (x) => exp(x) + 1e8 - 1e8;
  expect(() => integrate(f, 0, 1)).toThrow('cannot be found');
  const { value, error } = integrate(f, 0, 1, { tolerance: 1e-7 });
  expect(abs(value - (exp(1) - 1))).toBeLessThan(error);
});

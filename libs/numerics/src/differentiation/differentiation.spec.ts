import { doubles, Rational, rationals } from '../arithmetic';
import { differenceFormula, differenceSeries, differenceWeights, richardson, STENCILS } from '.';

const observed = (estimate: (h: number) => number, h: number) =>
  Math.log2((estimate(h) - 1) / (estimate(h / 2) - 1));

it.each([
  ['forward', 1, 1],
  ['backward', 1, 1],
  ['central', 1, 2],
  ['forward3', 1, 2],
  ['backward3', 1, 2],
  ['central5', 1, 4],
  ['central', 2, 2],
  ['central5', 2, 4],
  ['central5', 4, 2],
] as const)('%s for derivative %i has order %i', (name, derivative, order) => {
  const estimate = (h: number) =>
    differenceFormula(doubles, Math.exp, 0, h, STENCILS[name], derivative);
  expect(observed(estimate, 0.05)).toBeCloseTo(order, 1);
});

it.each([0, 1, 2, 3])("Richardson's D(m, m) has order 2m + 2 for m = %i", (m) => {
  expect(observed((h) => richardson(doubles, Math.exp, 0, h, m).value, 0.8)).toBeCloseTo(
    2 * m + 2,
    1,
  );
});

it.each([1, 2, 4])('a series of %i differences has that order', (terms) => {
  for (const kind of ['forward', 'backward'] as const) {
    expect(
      observed((h) => differenceSeries(doubles, kind, Math.exp, 0, h, terms).value, 0.02),
    ).toBeCloseTo(terms, 1);
  }
});

it('gives exact weights, and refuses too few points', () => {
  const nodes = [1, 2, 3, 4, 5].map((k) => Rational.of(k));
  expect(differenceWeights(rationals, nodes, 2, Rational.of(3)).join(' ')).toBe(
    '-1/12 4/3 -5/2 4/3 -1/12',
  );
  expect(() => differenceWeights(doubles, [0, 1], 2, 0)).toThrow('cannot come from 2 points');
});

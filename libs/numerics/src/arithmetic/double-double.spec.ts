import fc from 'fast-check';
import { compensatedDot, compensatedSum } from './compensated';
import { DoubleDouble } from './double-double';
import { Rational } from './rational';

const exact = (x) => Rational.fromDouble(x.hi).add(Rational.fromDouble(x.lo));
const relativeError = (x, truth) => Math.abs(exact(x).sub(truth).div(truth).toNumber());
const fractions = fc
  .tuple(fc.integer({ min: 1 }), fc.integer({ min: 1 }), fc.boolean())
  .map(([p, q, negative]) => DoubleDouble.fromRational(Rational.of(negative ? -p : p, q)));

describe('double-double arithmetic', () => {
  it.each(['add', 'sub', 'mul', 'div'] as const)('%s keeps 30 digits', (operation) => {
    const property = fc.property(fractions, fractions, (a, b) => {
      const truth = exact(a)[operation](exact(b));
      fc.pre(!truth.isZero());
      return relativeError(a[operation](b), truth) < 1e-30;
    });
    fc.assert(property, { seed: 1 });
  });

  it('has sqrt, exp and log', () => {
    const cases: [DoubleDouble, string][] = [
      [DoubleDouble.of(2).sqrt(), '1.41421356237309504880168872420969808'],
      [DoubleDouble.ONE.exp(), '2.71828182845904523536028747135266250'],
      [DoubleDouble.of(10).log(), '2.30258509299404568401799145468436421'],
    ];
    for (const [x, truth] of cases)
      expect(relativeError(x, Rational.parse(truth))).toBeLessThan(1e-30);
  });

  it('multiplies exactly near overflow, and overflows to infinity', () => {
    const truth = Rational.fromDouble(1.7e308).mul(Rational.fromDouble(0.3));
    expect(relativeError(DoubleDouble.product(1.7e308, 0.3), truth)).toBe(0);
    expect(DoubleDouble.of(1e308).times(10).plus(1).toNumber()).toBe(Infinity);
  });
});

describe('compensated sums', () => {
  it('survive cancellation', () => {
    expect(compensatedSum([1, 1e100, 1, -1e100])).toBe(2);
    expect(compensatedDot([1 + 2 ** -30], [1 - 2 ** -30], -1)).toBe(-(2 ** -60));
  });
});

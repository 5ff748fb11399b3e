import fc from 'fast-check';
import { Rational } from './rational';

describe('fractions', () => {
  it('round to the double that the same decimal is read as', () => {
    const decimals = fc.tuple(
      fc.bigInt(-(10n ** 30n), 10n ** 30n),
      fc.integer({ min: -360, max: 300 }),
    );
    fc.assert(
      fc.property(
        decimals,
        ([digits, exponent]) =>
          Rational.parse(`${digits}e${exponent}`).toNumber() === Number(`${digits}e${exponent}`),
      ),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('hold every double exactly', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(finite, (x) => Rational.fromDouble(x).toNumber() === x),
      { seed: 1, numRuns: 500 },
    );
    expect(Rational.fromDouble(0.1).toString()).toBe(`3602879701896397/${2n ** 55n}`);
  });

  it('round ties to even', () => {
    expect(Rational.of(2n ** 53n + 1n, 2n ** 53n).toNumber()).toBe(1);
    expect(Rational.of(2n ** 53n + 3n, 2n ** 53n).toNumber()).toBe(1 + 2 ** -51);
  });

  it('refuse a zero denominator and text that is no number', () => {
    expect(() => Rational.of(1, 0)).toThrow('Division by zero');
    expect(() => Rational.parse('1.2.3')).toThrow('not a number');
  });
});

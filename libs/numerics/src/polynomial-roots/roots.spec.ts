import fc from 'fast-check';
import { Complex, Rational, rationals } from '../arithmetic';
import { failure, SEEDED } from '../matrices/testing/samples';
import { polynomialFromRoots } from '../polynomials';
import { polynomialRoots } from '.';

it('recovers rational roots with their multiplicities', () => {
  const root = fc.tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: 1, max: 3 }));
  const property = fc.property(fc.array(root, { maxLength: 10 }), (pairs) => {
    const roots = pairs.map(([p, q]) => Rational.of(p, q)).sort((a, b) => a.compare(b));
    expect(polynomialRoots(polynomialFromRoots(rationals, roots))).toEqual(roots);
  });
  fc.assert(property, SEEDED);
});

it.each([
  ["Wilkinson's", Array.from({ length: 20 }, (_, k) => `${k + 1}`)],
  ['clustered', ['1', `1.${'0'.repeat(60)}1`, `1.${'0'.repeat(60)}2`]],
  ['widely spread', ['1e-200', '1', '1e200']],
  ['large repeated', ['123456789e30', '123456789e30', '7e50', '7e50', '7e50']],
])('finds %s roots', (_, texts) => {
  const roots = texts.map((text) => Rational.parse(text));
  expect(polynomialRoots(polynomialFromRoots(rationals, roots))).toEqual(roots);
});

it('tells a close real pair from a close complex pair', () => {
  const near = (gap: string) => polynomialRoots([Rational.ONE.add(Rational.parse(gap)), -2, 1]);
  expect(near('-2e-60')).toEqual([1, 1]);
  expect(near('1e-60')).toEqual([new Complex(1, -1e-30), new Complex(1, 1e-30)]);
});

it('finds the roots of unity, ignoring leading zeros', () => {
  const s = Math.sqrt(3) / 2;
  const expected = [new Complex(-0.5, -s), new Complex(-0.5, s), Rational.ONE];
  expect(polynomialRoots([-1, 0, 0, 1, 0])).toEqual(expected);
  expect(() => polynomialRoots([0, 0])).toThrow(failure('bad-argument'));
});

import { doubles, Random, Rational, rationals } from '../arithmetic';
import { polynomialCompose, polynomialSubtract, polynomialValue } from '../polynomials';
import { antidifference, finiteDifference, summationPolynomial } from '.';

const random = new Random('differences');
const fraction = () => Rational.of(random.integer(1, 20), random.integer(1, 6));

it.each([0, 1, 2, 5])('gives the closed form of difference %i of sin', (n) => {
  const [x, h] = [0.3, 0.7];
  for (const [kind, shift] of [
    ['forward', h],
    ['central', 0],
    ['backward', -h],
  ] as const) {
    const exact = (2 * Math.sin(h / 2)) ** n * Math.sin(x + (n * (shift + Math.PI)) / 2);
    expect(finiteDifference(doubles, kind, Math.sin, x, h, n)).toBeCloseTo(exact, 13);
  }
});

it.each([1, 2, 4, 9])('sums a polynomial with %i coefficients', (n) => {
  const [p, h] = [Array.from({ length: n }, fraction), fraction()];
  const F = antidifference(rationals, p, h);
  const shifted = polynomialCompose(rationals, F, [h, Rational.ONE]);
  expect(polynomialSubtract(rationals, shifted, F)).toEqual([...p, Rational.ZERO]);
  const terms = [-2, -1, 0, 1, 2, 3].map((k) => polynomialValue(rationals, p, Rational.of(k)));
  const closed = summationPolynomial(rationals, p, Rational.of(-2));
  expect(polynomialValue(rationals, closed, Rational.of(3))).toEqual(
    terms.reduce((sum, term) => sum.add(term)),
  );
});

import { doubles, Random, Rational, rationals } from '../arithmetic';
import { polynomialDerivative, polynomialValue } from '../polynomials';
import {
  aitkenScheme,
  barycentric,
  chebyshevCoefficients,
  chebyshevNodes,
  dividedDifferences,
  hermiteDifferences,
  interpolant,
  lagrange,
  nevilleScheme,
  newtonEquidistant,
  newtonFormPolynomial,
  uniformRemainderBound,
} from '.';

const random = new Random('interpolation');
const fraction = () => Rational.of(random.integer(-20, 20), random.integer(1, 6));
const nodes = (n: number) =>
  random
    .shuffle([...Array(20).keys()])
    .slice(0, n)
    .map((k) => Rational.of(k - 9, 3));

it.each([1, 2, 3, 5, 8])('reproduces a polynomial from %i nodes, by every scheme', (n) => {
  const p = Array.from({ length: n }, fraction);
  const at = (x: Rational) => polynomialValue(rationals, p, x);
  const xs = nodes(n);
  for (const x of [fraction(), xs[0]]) {
    for (const scheme of [lagrange, barycentric, aitkenScheme, nevilleScheme]) {
      expect(scheme(rationals, xs, xs.map(at), x).value).toEqual(at(x));
    }
    const ys = p.map((_, k) => at(Rational.of(2 - k, 2)));
    for (const kind of ['forward', 'backward'] as const) {
      expect(
        newtonEquidistant(rationals, kind, Rational.ONE, Rational.of(-1, 2), ys, x).value,
      ).toEqual(at(x));
    }
  }
  expect(newtonFormPolynomial(rationals, dividedDifferences(rationals, xs, xs.map(at)))).toEqual(p);
});

it.each([[5], [2, 2], [3, 1, 4], [1, 2, 1, 3]].map((counts) => [counts]))(
  'matches derivatives with multiplicities %j',
  (counts) => {
    const xs = nodes(counts.length);
    const data = counts.map((count) => Array.from({ length: count }, fraction));
    const p = newtonFormPolynomial(rationals, hermiteDifferences(rationals, xs, data));
    xs.forEach((x, i) =>
      data[i].reduce((derivative, value) => {
        expect(polynomialValue(rationals, derivative, x)).toEqual(value);
        return polynomialDerivative(rationals, derivative);
      }, p),
    );
    expect(interpolant(xs, data).at(0.25)).toBe(
      polynomialValue(rationals, p, Rational.of(1, 4)).toNumber(),
    );
  },
);

it.each([1e-9, 1, 1e9])('stays accurate on 200 Chebyshev nodes at scale %f', (scale) => {
  const f = (x: number) => 1 / (1 + 25 * (x / scale) ** 2);
  const xs = chebyshevNodes(200, -scale, scale);
  const { at } = interpolant(
    xs,
    xs.map((x) => [f(x)]),
  );
  for (const x of [-0.999, -0.3, 0.01, 0.77]) expect(at(x * scale)).toBeCloseTo(f(x * scale), 14);
});

it('is right to the last bit on 40 equal steps, inside and outside them', () => {
  const xs = Array.from({ length: 40 }, (_, k) => Rational.of(k));
  const ys = xs.map(fraction);
  const { at } = interpolant(
    xs,
    ys.map((y) => [y]),
  );
  for (const x of [0.5, 19.25, 100])
    expect(at(x)).toBe(lagrange(rationals, xs, ys, Rational.fromDouble(x)).value.toNumber());
});

it.each([2, 3, 4])('converges at order %i with that many nodes', (n) => {
  const error = (h: number) => {
    const xs = Array.from({ length: n }, (_, k) => k * h);
    return nevilleScheme(doubles, xs, xs.map(Math.exp), h / 2).value - Math.exp(h / 2);
  };
  expect(Math.log2(error(0.02) / error(0.01))).toBeCloseTo(n, 1);
});

it('has the remainder bound 2^(1−n)/n! on Chebyshev nodes', () => {
  expect(uniformRemainderBound(chebyshevNodes(5), 1, -0.9, 0.9) * 16 * 120).toBeCloseTo(1, 13);
  expect(uniformRemainderBound([0, 0, 1, 1], 384, 0, 1)).toBeCloseTo(1, 14);
});

it('tends to the Chebyshev series of exp, 2 I_k(1)', () => {
  const [c0, c1] = chebyshevCoefficients(Math.exp, 30);
  expect(c0).toBeCloseTo(1.2660658777520084, 14);
  expect(c1).toBeCloseTo(1.13031820798497, 14);
});

it('refuses repeated nodes and missing values', () => {
  expect(() => lagrange(doubles, [1, 2, 1], [1, 2, 3], 0)).toThrow('node 1 is repeated');
  expect(() => interpolant([1, 2], [[1]])).toThrow('must have 2 entries');
});

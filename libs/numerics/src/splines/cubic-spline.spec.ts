import { doubles, Random, Rational, rationals } from '../arithmetic';
import { polynomialCompose, polynomialValue } from '../polynomials';
import { cubicSpline, type SplineEnds } from '.';

const random = new Random('splines');
const fraction = () => Rational.of(random.integer(-20, 20), random.integer(1, 6));

describe.each(['slopes', 'moments'] as const)('with end %s', (given) => {
  it.each([2, 3, 7])('is twice smooth on %i uneven nodes, by either system', (n) => {
    const xs = Array.from({ length: n }, (_, k) => Rational.of(4 * k + random.integer(0, 3), 3));
    const ys = xs.map(fraction);
    const ends = { given, left: fraction(), right: fraction() };
    const spline = cubicSpline(rationals, xs, ys, ends, 'moments');
    expect(cubicSpline(rationals, xs, ys, ends, 'slopes').pieces).toEqual(spline.pieces);
    expect([spline[given][0], spline[given][n - 1]]).toEqual([ends.left, ends.right]);
    spline.pieces.forEach((piece, i) => {
      const [y, slope, half] = polynomialCompose(rationals, piece, [
        xs[i + 1].sub(xs[i]),
        Rational.ONE,
      ]);
      expect([y, slope, half.add(half)]).toEqual([
        ys[i + 1],
        spline.slopes[i + 1],
        spline.moments[i + 1],
      ]);
    });
  });
});

it.each<[SplineEnds<number>, number]>([
  [{ given: 'slopes', left: 1, right: Math.E }, 4],
  [{ given: 'moments', left: 1, right: Math.E }, 4],
  [{ given: 'moments', left: 0, right: 0 }, 2],
])('with ends %j has order %i beside an end', (ends, order) => {
  const error = (n: number) => {
    const xs = Array.from({ length: n + 1 }, (_, k) => k / n);
    const [piece] = cubicSpline(doubles, xs, xs.map(Math.exp), ends).pieces;
    return polynomialValue(doubles, piece, 0.5 / n) - Math.exp(0.5 / n);
  };
  expect(Math.log2(error(32) / error(64))).toBeCloseTo(order, 1);
});

it('refuses nodes out of order', () => {
  expect(() =>
    cubicSpline(doubles, [0, 2, 1], [0, 0, 0], { given: 'moments', left: 0, right: 0 }),
  ).toThrow('ascending');
});

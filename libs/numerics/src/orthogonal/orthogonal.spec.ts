import { doubles, Rational, rationals } from '../arithmetic';
import { integrate } from '../integral';
import * as o from '.';

const half = Rational.of(1, 2);
const families: [string, o.OrthogonalFamily, string][] = [
  ['Legendre', o.legendreFamily, '0 -3/2 0 5/2'],
  ['Chebyshev T', o.chebyshevFirstFamily, '0 -3 0 4'],
  ['Chebyshev U', o.chebyshevSecondFamily, '0 -4 0 8'],
  ['Hermite', o.hermiteFamily, '0 -12 0 8'],
  ['monic Hermite', o.monicFamily(o.hermiteFamily), '0 -3/2 0 1'],
  ['Laguerre', o.laguerreFamily(half), '35/16 -35/8 7/4 -1/6'],
  ['Jacobi', o.jacobiFamily(half, half.neg()), '-5/16 -5/4 5/4 5/2'],
];

describe.each(families)('%s polynomials', (_, family, cubic) => {
  it('have the tabulated cubic', () => {
    const steps = o.recurrenceSteps(family, 3, (x) => x);
    expect(o.recurrencePolynomials(rationals, steps)[3].join(' ')).toBe(cubic);
  });

  it('are orthogonal, with the stated norms', () => {
    const steps = o.recurrenceSteps(family, 4, (x) => x.toNumber());
    const norms = o.squaredNorms(family, 4);
    for (const [i, j] of [
      [0, 0],
      [1, 1],
      [4, 4],
      [0, 4],
      [2, 3],
      [1, 3],
    ]) {
      const integrand = (x) => {
        const p = o.recurrenceValues(doubles, steps, x);
        return family.weight(x) * p[i] * p[j];
      };
      expect(integrate(integrand, ...family.interval).value / norms[j]).toBeCloseTo(
        i === j ? 1 : 0,
        13,
      );
    }
  });
});

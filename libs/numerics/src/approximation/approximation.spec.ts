import { chebyshevFirstFamily, hermiteFamily, legendreFamily } from '../orthogonal';
import * as a from '.';

const { cos, E, exp, PI, sin } = Math;
const unit: a.InnerProduct = { interval: [0, 1], weight: () => 1 };
const powers = (n) => Array.from({ length: n }, (_, k) => (x) => x ** k);
const near = (values, digits = 13) => values.map((value) => expect.closeTo(value, digits));

describe('continuous least squares', () => {
  it('fits a line to exp on [0, 1]', () => {
    const fit = a.continuousLeastSquares(unit, exp, powers(2));
    expect(fit.gram).toEqual([near([1, 1 / 2]), near([1 / 2, 1 / 3])]);
    expect(fit.coefficients).toEqual(near([4 * E - 10, 18 - 6 * E]));
    expect(fit.squaredError).toBeCloseTo(20 * E - 3.5 * E * E - 28.5, 13);
  });

  it('refuses a dependent basis', () => {
    const basis = [() => 1, (x) => sin(x) ** 2, (x) => cos(x) ** 2];
    expect(() => a.continuousLeastSquares(unit, exp, basis)).toThrow('dependent');
  });

  it('expands in orthogonal polynomials', () => {
    expect(a.orthogonalLeastSquares(chebyshevFirstFamily, Math.abs, 2).coefficients).toEqual(
      near([2 / PI, 0, 4 / (3 * PI)]),
    );
    expect(a.orthogonalLeastSquares(hermiteFamily, exp, 2).coefficients).toEqual(
      near([1, 1 / 2, 1 / 8].map((c) => c * exp(1 / 4))),
    );
  });

  it('keeps the digits of a small squared error', () => {
    // ε x^3 leaves ε (2/5) P_3, and the squared norm of P_3 is 2/7.
    const fit = a.orthogonalLeastSquares(legendreFamily, (x) => 1 + x + 1e-8 * x ** 3, 2);
    expect(fit.squaredError / (1e-16 * (8 / 175))).toBeCloseTo(1, 6);
  });

  it.each([legendreFamily, chebyshevFirstFamily, hermiteFamily])(
    'reproduces a polynomial',
    (family) => {
      expect(
        a.orthogonalLeastSquares(family, (x) => x ** 3 - x / 3 + 0.1, 4).squaredError,
      ).toBeLessThan(1e-24);
    },
  );
});

describe('trigonometric least squares', () => {
  it('gives the Fourier series of x', () => {
    const fit = a.trigonometricLeastSquares((x) => x, -PI, PI, 3);
    expect(fit).toMatchObject({ constant: 0, cosines: [0, 0, 0], sines: near([2, -1, 2 / 3]) });
  });

  it('gives half-range series', () => {
    const fit = a.trigonometricLeastSquares((x) => 2 * x - 1, 0, 1, 3, 'cosine');
    expect(fit.cosines).toEqual(near([-8 / PI ** 2, 0, -8 / (9 * PI ** 2)]));
    expect(fit.squaredError).toBeCloseTo(1 / 3 - (32 / PI ** 4) * (1 + 1 / 81), 14);
    expect(a.trigonometricLeastSquares(() => 1, 2, 3, 2, 'sine').sines).toEqual(near([4 / PI, 0]));
  });

  it('fits samples, and interpolates them at the highest degree', () => {
    expect(a.discreteTrigonometricFit([1, 2, 4, 8], 1)).toEqual({
      constant: 3.75,
      cosines: [-1.5],
      sines: [-3],
      squaredError: 6.25,
    });
    for (const ys of [
      [1, 2, 4, 8],
      [3, 1, 4, 1, 5],
    ])
      expect(a.discreteTrigonometricFit(ys, 2).squaredError).toBeLessThan(1e-28);
  });
});

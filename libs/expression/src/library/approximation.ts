import {
  continuousGram,
  continuousLeastSquares,
  discreteTrigonometricFit,
  type InnerProduct,
  legendreFamily,
  type OrthogonalFamily,
  orthogonalLeastSquares,
  Rational,
  type TrigonometricFit,
  trigonometricLeastSquares,
} from '@cotes/numerics';
import { lambdaValue } from '../evaluation/evaluate';
import { callLibrary } from '../evaluation/library-call';
import { plainFunction } from '../evaluation/plain-function';
import { parse } from '../syntax/parse';
import { FunctionValue, type Value } from '../values/value';
import type { Arguments } from './arguments';
import { combination } from './combination';
import type { Chapter } from './entry';
import { familyAt } from './family-argument';

const MAX_DEGREE = 60;

function lambda(source: string, scope: Record<string, Value>): FunctionValue {
  return lambdaValue({
    parameters: ['x'],
    body: parse(source),
    scope: new Map(Object.entries(scope)),
  });
}

function combine(coefficients: number[], basis: FunctionValue[]): FunctionValue {
  return combination(coefficients.map((coefficient, k) => ({ coefficient, f: basis[k] })));
}

/** f, paying at each call for the integrator's work and for that of a basis of degree n. */
function target(args: Arguments, n: number): (x: number) => number {
  const f = args.fn(0);
  return (x) => {
    args.budget.charge(4 + n / 2);
    return f(x);
  };
}

function basisAt(args: Arguments, index: number): FunctionValue[] {
  if (!Array.isArray(args.value(index))) {
    const length = args.integer(index, 0, MAX_DEGREE) + 1;
    return Array.from({ length }, (_, k) => lambda('x^k', { k: Rational.of(k) }));
  }
  const basis = args.list(index);
  if (basis.length > 0 && basis.every((f) => f instanceof FunctionValue)) return basis;
  throw args.wrong(index, 'a degree or a list of functions');
}

function plain(args: Arguments, basis: FunctionValue[]): ((x: number) => number)[] {
  return basis.map((f) => plainFunction(f, 1, args.budget));
}

/** From the arguments a, b and perhaps a weight. */
function productAt(args: Arguments, index: number): InnerProduct {
  const weight = args.has(index + 2) ? args.fn(index + 2) : () => 1;
  return { interval: [args.limit(index), args.limit(index + 1)], weight };
}

function orthogonalFit(
  family: OrthogonalFamily,
  f: (x: number) => number,
  n: number,
  member: (k: Rational) => FunctionValue,
): { coefficients: number[]; squared_error: number; approximant: FunctionValue } {
  const { coefficients, squaredError } = orthogonalLeastSquares(family, f, n);
  const basis = coefficients.map((_, k) => member(Rational.of(k)));
  return { coefficients, squared_error: squaredError, approximant: combine(coefficients, basis) };
}

/** `angle` is the source of the first harmonic's argument, in x and the scope's names. */
function trigonometric(
  fit: TrigonometricFit,
  angle: string,
  scope: Record<string, Value> = {},
): unknown {
  const { constant, cosines, sines, squaredError } = fit;
  const waves = (wave: string, coefficients: number[]): FunctionValue[] =>
    coefficients.map((_, k) => lambda(`${wave}(${k + 1}*${angle})`, scope));
  const basis = [lambda('1', {}), ...waves('cos', cosines), ...waves('sin', sines)];
  const approximant = combine([constant, ...cosines, ...sines], basis);
  return { constant, cosines, sines, squared_error: squaredError, approximant };
}

export const approximation: Chapter = {
  title: 'Continuous and trigonometric least squares',
  entries: [
    {
      name: 'continuous_fit',
      parameters: ['f', 'basis', 'a', 'b', 'weight?'],
      summary:
        'Minimises the integral of the weight times (f - p)^2 by the normal equations. The basis is a list of functions, or a degree n for 1, x, ..., x^n. Gives `.coefficients`, the function `.approximant`, the minimum `.squared_error`, `.gram` and `.right_side`. Powers lose over a digit per degree, so prefer `legendre_fit` beyond degree 4.',
      example: 'continuous_fit(x -> x^2, 1, 0, 1).coefficients',
      value: [-1 / 6, 1],
      run(args) {
        const basis = basisAt(args, 1);
        const fit = continuousLeastSquares(productAt(args, 2), target(args, 0), plain(args, basis));
        const { coefficients, squaredError, gram, rightSide } = fit;
        const approximant = combine(coefficients, basis);
        return {
          coefficients,
          approximant,
          squared_error: squaredError,
          gram,
          right_side: rightSide,
        };
      },
    },
    {
      name: 'continuous_gram',
      parameters: ['basis', 'a', 'b', 'weight?'],
      summary: 'The matrix of the integrals of the weight times each two functions of the basis.',
      example: 'continuous_gram(1, 0, inf, x -> exp(-x))',
      value: [
        [1, 1],
        [1, 2],
      ],
      run: (args) => continuousGram(productAt(args, 1), plain(args, basisAt(args, 0))),
    },
    {
      name: 'orthogonal_fit',
      parameters: ['f', 'n', 'family', 'alpha?', 'beta?'],
      summary:
        "The best polynomial of degree n for a family's weight and interval: the `.coefficients` of p_0, ..., p_n, `.approximant` and `.squared_error`.",
      example: 'orthogonal_fit(x -> x^3, 1, "chebyshev_t").coefficients',
      value: [0, 0.75],
      run(args) {
        const n = args.integer(1, 0, MAX_DEGREE);
        const member = (k: Rational): FunctionValue =>
          callLibrary(args.text(2), [k, ...args.values.slice(3)], args.budget) as FunctionValue;
        return orthogonalFit(familyAt(args, 2), target(args, n), n, member);
      },
    },
    {
      name: 'legendre_fit',
      parameters: ['f', 'n', 'a', 'b'],
      summary:
        'The same for the weight 1 on [a, b], in Legendre polynomials moved there. `coefficients(fit.approximant)` gives it in powers of x.',
      example: 'legendre_fit(x -> x^2, 1, 0, 1).squared_error',
      value: 1 / 180,
      run(args) {
        const [n, a, b] = [args.integer(1, 0, MAX_DEGREE), args.number(2), args.number(3)];
        if (a >= b) throw args.wrong(3, 'greater than a');
        const f = target(args, n);
        const member = (k: Rational): FunctionValue => {
          const p = callLibrary('legendre', [k], args.budget);
          return lambda('p((2*x - a - b)/(b - a))', { p, a: args.value(2), b: args.value(3) });
        };
        const moved = (t: number): number => f((a * (1 - t) + b * (1 + t)) / 2);
        const fit = orthogonalFit(legendreFamily, moved, n, member);
        return { ...fit, squared_error: (fit.squared_error * (b - a)) / 2 };
      },
    },
    {
      name: 'fourier_fit',
      parameters: ['f', 'n', 'a', 'b', 'series?'],
      summary:
        'The best sum of n harmonics on [a, b]: its `.constant` term (not doubled), the lists `.cosines` and `.sines` for k = 1..n, `.approximant` and `.squared_error`. The angles are 2 k pi x/(b - a) for the `"full"` series, the default, and k pi (x - a)/(b - a) for `"cosine"` and `"sine"`.',
      example: 'fourier_fit(x -> 2*x - 1, 2, 0, 1, "cosine").cosines',
      value: [-8 / Math.PI ** 2, 0],
      run(args) {
        const [n, series] = [
          args.integer(1, 0, MAX_DEGREE),
          args.choice(4, ['full', 'cosine', 'sine']),
        ];
        const fit = trigonometricLeastSquares(
          target(args, 0),
          args.number(2),
          args.number(3),
          n,
          series,
        );
        const { field, number } = args.field(2, 3);
        const length = field.sub(number(3), number(2));
        const w = ((series === 'full' ? 2 : 1) * Math.PI) / field.toNumber(length);
        // On an interval such as [-pi, pi] the angle is plainly k x.
        const frequency = Number.isInteger(w)
          ? `${w}`
          : series === 'full'
            ? '2*pi/length'
            : 'pi/length';
        const angle = `${frequency}*${series === 'full' ? 'x' : '(x - a)'}`;
        return trigonometric(fit, angle, { length, a: args.value(2) });
      },
    },
    {
      name: 'trigonometric_fit',
      parameters: ['samples', 'n'],
      summary:
        'The same fields for N samples at x = 0, 2 pi/N, 4 pi/N, ..., with the sum of squares as `.squared_error`. n is at most N/2, and the largest n interpolates.',
      example: 'trigonometric_fit([1, 2, 4, 8], 1).sines',
      value: [-3],
      run(args) {
        const ys = args.vector(0);
        const n = args.integer(1, 0, Math.floor(ys.length / 2));
        args.work(100 * ys.length * (n + 1));
        return trigonometric(discreteTrigonometricFit(ys, n), 'x');
      },
    },
  ],
};

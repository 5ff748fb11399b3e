import {
  adaptiveGaussKronrod,
  adaptiveSimpson,
  applyRule,
  bernoulli,
  compositeErrorBound,
  compositeIntegral,
  eulerMaclaurin,
  exactEntry,
  gaussKronrod,
  gaussLegendre,
  type Integral,
  MAX_ROMBERG_LEVEL,
  MAX_RULE_NODES,
  MAX_SUBINTERVALS,
  polynomialIntegral,
  romberg,
  subintervalsNeeded,
  tanhSinh,
  tIntegration,
} from '@cotes/numerics';
import { callLibrary } from '../evaluation/library-call';
import { toReal } from '../evaluation/operators';
import { plainFunction } from '../evaluation/plain-function';
import { type FunctionValue, type Value } from '../values/value';
import { type Arguments, meteredRationals } from './arguments';
import type { Chapter, Entry } from './entry';
import { bestIntegral, landmarksOf } from './integrand';
import { COMPOSITE, compositeAt, type CompositeName } from './rule-argument';

const MAX_CORRECTIONS = 20;

/** The first three arguments of most methods. */
function problem(args: Arguments): [f: (x: number) => number, a: number, b: number] {
  return [args.fn(0), args.number(1), args.number(2)];
}

function truth(args: Arguments): Integral {
  const tolerance = args.has(3) ? args.number(3) : undefined;
  if (tolerance !== undefined && tolerance <= 0) throw args.wrong(3, 'positive');
  const landmarks = landmarksOf(args.functionValue(0), args.budget);
  return bestIntegral(args.fn(0), args.limit(1), args.limit(2), args.budget, {
    tolerance,
    landmarks,
  });
}

function composite(name: CompositeName, summary: string, example: string, value: number): Entry {
  return {
    name,
    parameters: ['f', 'a', 'b', 'n'],
    summary,
    example: `${name}(${example})`,
    value,
    run: (args) =>
      compositeIntegral(COMPOSITE[name], ...problem(args), args.integer(3, 1, MAX_SUBINTERVALS)),
  };
}

function oddDerivatives(args: Arguments, count: number): ((x: number) => number)[] {
  let f: Value = args.functionValue(0);
  return Array.from({ length: count }, (_, k) => {
    f = callLibrary('derivative', [f, k === 0 ? 1 : 2], args.budget);
    return plainFunction(f as FunctionValue, 1, args.budget);
  });
}

export const integration: Chapter = {
  title: 'Integration',
  entries: [
    {
      name: 'integrate',
      parameters: ['f', 'a', 'b', 'tolerance?'],
      summary:
        'The true integral; a limit may be `inf` or `-inf`. f may jump, oscillate or have integrable singularities. It fails if the integral diverges or its estimated error exceeds `tolerance`, 1e-12 unless given, times the integral of `abs(f)`. An f that loses digits itself, such as a tiny squared residual, needs a larger tolerance. A peak narrower than 1e-4 of the range can be missed unless the formula names its place, as `x - c` does.',
      example: 'integrate(x -> 1/sqrt(1 - x^2), -1, 1)',
      value: Math.PI,
      run: (args) => truth(args).value,
    },
    {
      name: 'integral_estimate',
      parameters: ['f', 'a', 'b', 'tolerance?'],
      summary: 'The same, as a record: `.value`, `.error` and `.evaluations`.',
      example: 'integral_estimate(x -> sin(x)/x, 0, inf).value',
      value: Math.PI / 2,
      run: truth,
    },
    {
      name: 'polynomial_integral',
      parameters: ['p', 'a', 'b'],
      summary: 'The integral of a polynomial function, as a fraction if the limits are exact.',
      example: 'polynomial_integral(x -> legendre(3)(x)^2, -1, 1)',
      value: 2 / 7,
      run(args) {
        const list = callLibrary('coefficients', [args.functionValue(0)], args.budget) as Value[];
        const p = list.map(toReal);
        const integral = polynomialIntegral(
          meteredRationals(args.budget),
          p.map(exactEntry),
          args.rational(1),
          args.rational(2),
        );
        const exact = args.field(1, 2).field.exact && p.every((c) => typeof c !== 'number');
        return exact ? integral : integral.toNumber();
      },
    },
    composite(
      'left_rectangle',
      'Rectangles on n equal subintervals, as high as f at their left ends. This and the next six give a number.',
      'x -> x^2, 0, 3, 3',
      5,
    ),
    composite(
      'right_rectangle',
      'Rectangles as high as f at their right ends.',
      'x -> x^2, 0, 3, 3',
      14,
    ),
    composite('midpoint', 'Rectangles as high as f at their middles.', 'x -> x^2, 0, 3, 3', 8.75),
    composite('trapezoid', 'The trapezoid rule on n subintervals.', 'x -> x^2, 0, 3, 3', 9.5),
    composite(
      'simpson',
      "Simpson's rule on n subintervals; n is even.",
      'x -> 1/x, 1, 2, 2',
      25 / 36,
    ),
    composite('simpson38', 'The 3/8 rule; n is a multiple of 3.', 'x -> x^4, 0, 3, 3', 49.5),
    composite('boole', "Boole's rule; n is a multiple of 4.", 'x -> x^5, 0, 6, 4', 7776),
    {
      name: 'quadrature_bound',
      parameters: ['rule', 'a', 'b', 'n', 'M'],
      summary:
        'The a-priori error bound of one of these seven rules, named in quotes. M bounds the derivative in its remainder: the first for left and right rectangles, the second for midpoint and trapezoid, the fourth for Simpson and 3/8, the sixth for Boole.',
      example: 'quadrature_bound("trapezoid", 0, 1, 5, 2)',
      value: 1 / 150,
      run(args) {
        const length = args.rational(2).sub(args.rational(1));
        const n = args.integer(3, 1, Number.MAX_SAFE_INTEGER);
        const bound = compositeErrorBound(compositeAt(args, 0), length, n, args.rational(4));
        return args.field(1, 2, 4).field.exact ? bound : bound.toNumber();
      },
    },
    {
      name: 'subintervals_needed',
      parameters: ['rule', 'a', 'b', 'M', 'tolerance'],
      summary: 'The least n that the rule allows for which that bound is at most the tolerance.',
      example: 'subintervals_needed("simpson", 1, 2, 24, 1e-6)',
      value: 20,
      run(args) {
        const length = args.rational(2).sub(args.rational(1));
        return BigInt(
          subintervalsNeeded(compositeAt(args, 0), length, args.rational(3), args.rational(4)),
        );
      },
    },
    {
      name: 'romberg',
      parameters: ['f', 'a', 'b', 'm'],
      summary:
        "Romberg's `.table`, whose rows start from the trapezoid rule on 1, 2, ..., 2^m subintervals; `.value` is R(m, m). Also `.evaluations` and, for m > 0, `.error`.",
      example: 'romberg(x -> 1/x, 1, 2, 1).table',
      value: [[3 / 4], [17 / 24, 25 / 36]],
      run: (args) => romberg(...problem(args), args.integer(3, 0, MAX_ROMBERG_LEVEL)),
    },
    {
      name: 'adaptive_simpson',
      parameters: ['f', 'a', 'b', 'tolerance'],
      summary:
        'Halves an interval and its tolerance until Simpson on it (S1) and on its halves (S2) differ by at most 15 tolerances, then takes S2 + (S2 - S1)/15. Gives `.value`, `.error`, `.evaluations` and the accepted `.intervals`.',
      example: 'adaptive_simpson(exp, 0, 1, 1e-10).value',
      value: Math.E - 1,
      run: (args) => adaptiveSimpson(...problem(args), args.number(3)),
    },
    {
      name: 'gauss_quadrature',
      parameters: ['f', 'a', 'b', 'n'],
      summary: 'The number that the Gauss–Legendre rule with n nodes gives.',
      example: 'gauss_quadrature(x -> 1/x, 1, 2, 2)',
      value: 9 / 13,
      run(args) {
        const [[f, a, b], n] = [problem(args), args.integer(3, 1, MAX_RULE_NODES)];
        args.work(1000 * n * (n + 4));
        return applyRule(gaussLegendre(n, a, b), f);
      },
    },
    {
      name: 'gauss_kronrod',
      parameters: ['f', 'a', 'b', 'tolerance?', 'strategy?'],
      summary:
        'Without a tolerance, one 7/15 pair: Kronrod\'s `.value`, `.gauss`, and their distance `.error`. With one, it adapts and gives the fields of `adaptive_simpson`: `"global"`, the default, halves the worst interval, and `"local"` each one that misses its share.',
      example: 'gauss_kronrod(sqrt, 0, 1, 1e-12).value',
      value: 2 / 3,
      run: (args) =>
        args.has(3)
          ? adaptiveGaussKronrod(
              ...problem(args),
              args.number(3),
              args.choice(4, ['global', 'local']),
            )
          : gaussKronrod(...problem(args)),
    },
    {
      name: 'tanh_sinh',
      parameters: ['f', 'a', 'b', 'tolerance?'],
      summary:
        'Halves the step from 1 until two values agree to the tolerance, 1e-12 unless given. Gives `.value`, `.error`, `.evaluations` and the value for each step in `.levels`. A singular end other than 0 limits its accuracy.',
      example: 'tanh_sinh(ln, 0, 1).value',
      value: -1,
      run: (args) => tanhSinh(...problem(args), args.number(3, 1e-12)),
    },
    {
      name: 'euler_maclaurin',
      parameters: ['f', 'a', 'b', 'n', 'terms'],
      summary:
        "`.value` is the `.trapezoid` rule on n subintervals plus the end `.corrections` from f', f''', ...",
      example: 'euler_maclaurin(x -> x^4, 0, 1, 1, 2).corrections',
      value: [-1 / 3, 1 / 30],
      run(args) {
        const [f, a, b] = problem(args);
        const derivatives = oddDerivatives(args, args.integer(4, 0, MAX_CORRECTIONS));
        return eulerMaclaurin(f, derivatives, a, b, args.integer(3, 1, MAX_SUBINTERVALS));
      },
    },
    {
      name: 'bernoulli',
      parameters: ['n'],
      summary: 'The Bernoulli number B_n as a fraction, with B_1 = -1/2.',
      example: 'bernoulli(12)',
      value: -691 / 2730,
      run: (args) => bernoulli(args.number(0)),
    },
    {
      name: 't_integration',
      parameters: ['samples', 'dx', 'G', 'P', 'start?'],
      summary:
        'F_0, ..., F_n from F_k = F_(k-1) + G dx (P f_k + (1 - P) f_(k-1)). F_0 is `start`, or 0.',
      example: 't_integration([0, 1, 4], 1, 1, 1/2)',
      value: [0, 0.5, 3],
      run(args) {
        const { field, number, vector } = args.field(0, 1, 2, 3, 4);
        const start = args.has(4) ? number(4) : field.zero;
        return tIntegration(field, vector(0), {
          step: number(1),
          gain: number(2),
          phase: number(3),
          start,
        });
      },
    },
  ],
};

import {
  differenceFormula,
  differenceSeries,
  differenceWeights,
  extrapolationTable,
  Rational,
  richardson,
  STENCILS,
} from '@cotes/numerics';
import type { Real } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';
import { mixedField, real, realFunction, reals } from './mixed-arithmetic';

const STENCIL_NAMES = Object.keys(STENCILS) as (keyof typeof STENCILS)[];

function offsets(args: Arguments, index: number): Real[] {
  if (args.has(index) && Array.isArray(args.value(index))) return reals(args, index);
  return STENCILS[args.choice(index, STENCIL_NAMES)].map((s) => Rational.of(s));
}

export const differentiationChapter: Chapter = {
  title: 'Differentiation',
  entries: [
    {
      name: 'difference_formula',
      parameters: ['f', 'x', 'h', 'points?', 'order?'],
      summary:
        'The first derivative, or that of another order, from values of f at x plus multiples of h. The points are a vector of those multiples, or `"central"` (the default), `"forward"`, `"backward"`, `"forward3"`, `"backward3"` or `"central5"`.',
      example:
        '[difference_formula(x -> x^3, 1, 0.1), difference_formula(x -> x^4, 1, 0.1, "central", 2)]',
      value: [3.01, 12.02],
      run: (args) => {
        const [f, x, h] = [realFunction(args, 0), real(args, 1), real(args, 2)];
        return differenceFormula(
          mixedField(args),
          f,
          x,
          h,
          offsets(args, 3),
          args.integer(4, 0, 100, 1),
        );
      },
    },
    {
      name: 'difference_weights',
      parameters: ['nodes', 'order?', 'x?'],
      summary:
        'The weights of the values at the nodes in a derivative of the interpolant: the first, at 0, unless told.',
      example: 'difference_weights([0, 1, 2])',
      value: [-1.5, 2, -0.5],
      run: (args) =>
        differenceWeights(
          mixedField(args),
          reals(args, 0),
          args.integer(1, 0, 100, 1),
          real(args, 2, Rational.ZERO),
        ),
    },
    {
      name: 'difference_series',
      parameters: ['f', 'a', 'h', 'terms', 'kind?'],
      summary:
        'f\'(a) from the series in `"forward"` or `"backward"` differences: `.value`, and the `.coefficients` and `.differences` from order 1.',
      example: 'difference_series(x -> x^3, 1, 1, 3)',
      value: { value: 3, coefficients: [1, -1 / 2, 1 / 3], differences: [7, 12, 6] },
      run: (args) => {
        const [f, a, h] = [realFunction(args, 0), real(args, 1), real(args, 2)];
        const kind = args.choice(4, ['forward', 'backward']);
        return differenceSeries(mixedField(args), kind, f, a, h, args.integer(3, 1, 100));
      },
    },
    {
      name: 'richardson',
      parameters: ['f', 'x', 'h', 'm'],
      summary:
        "Richardson's `.table` from central differences with steps h, h/2, ..., h/2^m. `.value` is D(m, m); there are also `.evaluations` and, from m = 1, `.error`.",
      example: 'richardson(x -> x^3, 1, 1, 1).table',
      value: [[4], [3.25, 3]],
      run: (args) =>
        richardson(
          mixedField(args),
          realFunction(args, 0),
          real(args, 1),
          real(args, 2),
          args.integer(3, 0, 50),
        ),
    },
    {
      name: 'extrapolate',
      parameters: ['estimates', 'order?', 'increment?'],
      summary:
        'The same table for any estimates whose step is halved each time, and whose error has the powers order, order + increment, ... of the step. The order is 2 and the increment equals it, unless told.',
      example: 'extrapolate([3, 1.75, 1.3125], 1).value',
      value: 1,
      run: (args) => {
        const order = args.integer(1, 1, 20, 2);
        const increment = args.integer(2, 1, 20, order);
        const gain = (j: number): Real => Rational.of(2).pow(order + (j - 1) * increment);
        return extrapolationTable(mixedField(args), reals(args, 0), gain);
      },
    },
  ],
};

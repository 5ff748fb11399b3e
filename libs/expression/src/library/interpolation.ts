import {
  aitkenScheme,
  barycentric,
  barycentricWeights,
  chebyshevCoefficients,
  chebyshevNodes,
  type DividedDifferences,
  type Field,
  hermiteDifferences,
  lagrange,
  nevilleScheme,
  newtonEquidistant,
  polynomialFromRoots,
  Rational,
  remainderBound,
  uniformRemainderBound,
} from '@cotes/numerics';
import { FunctionValue, type Real } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter, Entry } from './entry';
import { polynomial } from './function-results';
import { hermiteData, interpolantValue, tabulate } from './interpolants';
import { mixedField, real, reals, valuesAt } from './mixed-arithmetic';
import { taylorCoefficients } from './taylor-series';

function atPoint(
  scheme: (field: Field<Real>, xs: Real[], ys: Real[], x: Real) => unknown,
): Entry['run'] {
  return (args) => {
    const xs = reals(args, 0);
    return scheme(mixedField(args), xs, valuesAt(args, 1, xs), real(args, 2));
  };
}

function differences(args: Arguments): DividedDifferences<Real> {
  const { xs, data } = hermiteData(args);
  return hermiteDifferences(mixedField(args), xs, data);
}

function equidistant(kind: 'forward' | 'backward'): Entry['run'] {
  return (args) =>
    newtonEquidistant(
      mixedField(args),
      kind,
      real(args, 0),
      real(args, 1),
      reals(args, 2),
      real(args, 3),
    );
}

export const interpolationChapter: Chapter = {
  title: 'Interpolation',
  entries: [
    {
      name: 'interpolate',
      parameters: ['xs', 'ys'],
      summary:
        "The interpolating polynomial as a function: exact for up to 50 exact conditions, else evaluated in double-double arithmetic. Throughout this chapter ys may be a function to tabulate. Here and for divided differences, a node may carry derivatives: make its entry of ys a list `[f, f', ...]`, or give a function and repeat the node.",
      example: '[interpolate([0, 1, 3], [1, 2, 10])(2), interpolate([0, 0, 1], x -> x^3)(3)]',
      value: [5, 9],
      run: (args) => interpolantValue(args, hermiteData(args)),
    },
    {
      name: 'hermite',
      parameters: ['xs', 'ys', 'slopes?'],
      summary:
        "The polynomial with these values and slopes. The slopes may be left out when ys is a function; zero slopes give Fejér's interpolant.",
      example: 'hermite([0, 1], [0, 1], [0, 0])(1/4)',
      value: 5 / 32,
      run: (args) => {
        const xs = reals(args, 0);
        if (!args.has(2) && args.value(1) instanceof FunctionValue) {
          return interpolantValue(args, {
            xs,
            data: tabulate(
              args,
              1,
              xs,
              xs.map(() => 2),
            ),
          });
        }
        const [ys, slopes] = [valuesAt(args, 1, xs), valuesAt(args, 2, xs)];
        return interpolantValue(args, { xs, data: ys.map((y, i) => [y, slopes[i]]) });
      },
    },
    {
      name: 'taylor',
      parameters: ['f', 'a', 'degree'],
      summary: "Taylor's polynomial of f at a, as a function.",
      example: 'taylor(x -> exp(x), 0, 4)(1/2)',
      value: 211 / 128,
      run: (args) => {
        const centre = real(args, 1);
        return polynomial(taylorCoefficients(args, 0, centre, args.integer(2, 0, 100) + 1), {
          centre,
        });
      },
    },
    {
      name: 'lagrange',
      parameters: ['xs', 'ys', 'x'],
      summary: "Lagrange's form at x: its `.value`, and the value of each `.basis` polynomial.",
      example: 'lagrange([0, 1, 3], [1, 2, 10], 2)',
      value: { value: 5, basis: [-1 / 3, 1, 1 / 3] },
      run: atPoint(lagrange),
    },
    {
      name: 'lagrange_basis',
      parameters: ['xs', 'k'],
      summary: 'The polynomial that is 1 at `xs[k]` and 0 at the other nodes.',
      example: 'lagrange_basis([0, 1, 2], 2)(1/2)',
      value: 0.75,
      run: (args) => {
        const xs = reals(args, 0);
        const k = args.integer(1, 1, xs.length);
        return interpolantValue(args, {
          xs,
          data: xs.map((_, i) => [Rational.of(Number(i + 1 === k))]),
        });
      },
    },
    {
      name: 'nodal_polynomial',
      parameters: ['xs'],
      summary: 'The monic polynomial that vanishes at the nodes.',
      example: 'nodal_polynomial([1, 2, 4])(5)',
      value: 12,
      run: (args) => {
        const nodes = args.vector(0);
        const stable = (x: number): number =>
          nodes.reduce((product, node) => product * (x - node), 1);
        return polynomial(polynomialFromRoots(mixedField(args), reals(args, 0)), { stable });
      },
    },
    {
      name: 'barycentric',
      parameters: ['xs', 'ys', 'x'],
      summary: 'The barycentric formula at x: `.value` and `.weights`.',
      example: 'barycentric([0, 1, 3], [1, 2, 10], 2).value',
      value: 5,
      run: atPoint(barycentric),
    },
    {
      name: 'barycentric_weights',
      parameters: ['xs'],
      summary: "1/u'(x) at each node, where u is the nodal polynomial.",
      example: 'barycentric_weights([0, 1, 3])',
      value: [1 / 3, -1 / 2, 1 / 6],
      run: (args) => barycentricWeights(mixedField(args), reals(args, 0)),
    },
    {
      name: 'aitken',
      parameters: ['xs', 'ys', 'x'],
      summary:
        "Aitken's scheme: `.value` and `.table`, whose entry (i, j) uses node i and the first j − 1 nodes.",
      example: 'aitken([0, 1, 3], [1, 2, 10], 2).table',
      value: [[1], [2, 3], [10, 7, 5]],
      run: atPoint(aitkenScheme),
    },
    {
      name: 'neville',
      parameters: ['xs', 'ys', 'x'],
      summary:
        "Neville's scheme: `.value` and `.table`, whose entry (i, j) uses the j nodes that end at node i.",
      example: 'neville([0, 1, 3], [1, 2, 10], 2).table',
      value: [[1], [2, 3], [10, 6, 5]],
      run: atPoint(nevilleScheme),
    },
    {
      name: 'divided_differences',
      parameters: ['xs', 'ys'],
      summary: "The coefficients of Newton's form. Copies of a node are moved up to its first.",
      example: 'divided_differences([0, 1, 3], [1, 2, 10])',
      value: [1, 1, 1],
      run: (args) => differences(args).coefficients,
    },
    {
      name: 'divided_difference',
      parameters: ['xs', 'ys'],
      summary: 'The one divided difference on all the nodes.',
      example: 'divided_difference([1, 1, 2], x -> 1/x)',
      value: 0.5,
      run: (args) => differences(args).coefficients.at(-1),
    },
    {
      name: 'divided_difference_table',
      parameters: ['xs', 'ys'],
      summary: 'A triangular table with one row for each order, from the values themselves on.',
      example: 'divided_difference_table([0, 1, 3], [1, 2, 10])',
      value: [[1, 2, 10], [1, 4], [1]],
      run: (args) => differences(args).table,
    },
    {
      name: 'newton_forward',
      parameters: ['x0', 'h', 'ys', 'x'],
      summary:
        "Newton's forward form for a vector of values at x0, x0 + h, ...: `.value`, `.s` = (x − x0)/h, `.differences` and the `.terms` of the sum.",
      example: 'newton_forward(0, 1, [0, 1, 8, 27], 1/2).terms',
      value: [0, 0.5, -0.75, 0.375],
      run: equidistant('forward'),
    },
    {
      name: 'newton_backward',
      parameters: ['x0', 'h', 'ys', 'x'],
      summary:
        'The backward form on the same table: x0 is still the first node, and `.s` counts from the last.',
      example: 'newton_backward(0, 1, [0, 1, 8, 27], 5/2).terms',
      value: [27, -9.5, -1.5, -0.375],
      run: equidistant('backward'),
    },
    {
      name: 'chebyshev_nodes',
      parameters: ['n', 'a?', 'b?'],
      summary: 'The n zeros of T_n, ascending, on [−1, 1] or moved to [a, b].',
      example: 'chebyshev_nodes(3)',
      value: [-Math.sqrt(3) / 2, 0, Math.sqrt(3) / 2],
      run: (args) =>
        chebyshevNodes(args.integer(0, 1, 10_000), args.number(1, -1), args.number(2, 1)),
    },
    {
      name: 'chebyshev_coefficients',
      parameters: ['f', 'degree', 'a?', 'b?'],
      summary:
        'c_0, c_1, ... of the interpolant c_0 T_0 + c_1 T_1 + ... at degree + 1 Chebyshev nodes.',
      example: 'chebyshev_coefficients(x -> x^3 + 1, 3)',
      value: [1, 0.75, 0, 0.25],
      run: (args) => {
        const degree = args.integer(1, 0, 2000);
        args.work(50 * degree ** 2);
        return chebyshevCoefficients(args.fn(0), degree, args.number(2, -1), args.number(3, 1));
      },
    },
    {
      name: 'interpolation_bound',
      parameters: ['xs', 'M', 'x', 'b?'],
      summary:
        'The remainder bound at x for n nodes (repeats count) when M bounds the n-th derivative. With b, its largest value on [x, b].',
      example: '[interpolation_bound([0, 2], 3, 1/2), interpolation_bound([0, 2], 3, 0, 2)]',
      value: [9 / 8, 3 / 2],
      run: (args) => {
        const xs = reals(args, 0);
        if (!args.has(3)) return remainderBound(mixedField(args), xs, real(args, 1), real(args, 2));
        args.work(200 * xs.length ** 2);
        return uniformRemainderBound(
          args.vector(0),
          args.number(1),
          args.number(2),
          args.number(3),
        );
      },
    },
  ],
};

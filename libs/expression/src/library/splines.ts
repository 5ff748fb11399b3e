import { type CubicSpline, cubicSpline, Rational, type SplineEnds } from '@cotes/numerics';
import type { Real } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter, Entry } from './entry';
import { piecewise, polynomial } from './function-results';
import { mixedField, real, reals, valuesAt } from './mixed-arithmetic';

type Derivative = SplineEnds<Real>['given'];

const ENDS = { natural: 'moments', clamped: 'slopes', curvature: 'moments' } as const;

/** The end values stand at `first` and after it. */
function solve(
  args: Arguments,
  kind: keyof typeof ENDS,
  first: number,
  by?: Derivative,
): CubicSpline<Real> {
  const xs = reals(args, 0);
  if (kind === 'natural' && args.has(first))
    throw args.wrong(first, 'left out for a natural spline');
  const [left, right] = [first, first + 1].map((k) =>
    kind === 'natural' ? Rational.ZERO : real(args, k),
  );
  return cubicSpline(
    mixedField(args),
    xs,
    valuesAt(args, 1, xs),
    { given: ENDS[kind], left, right },
    by,
  );
}

function splineFunction(kind: keyof typeof ENDS): Entry['run'] {
  return (args) => {
    const xs = reals(args, 0);
    const pieces = solve(args, kind, 2).pieces.map((p, i) => polynomial(p, { centre: xs[i] }));
    return piecewise(xs, pieces);
  };
}

function working(by: Derivative): Entry['run'] {
  return (args) => solve(args, args.choice(2, ['natural', 'clamped', 'curvature']), 3, by);
}

export const splinesChapter: Chapter = {
  title: 'Splines',
  entries: [
    {
      name: 'natural_spline',
      parameters: ['xs', 'ys'],
      summary:
        'The cubic spline with no curvature at its ends, as a function. The nodes ascend, and ys may be a function to tabulate. Outside the nodes the end pieces go on.',
      example: 'natural_spline([0, 1, 2], [0, 1, 0])(1/2)',
      value: 11 / 16,
      run: splineFunction('natural'),
    },
    {
      name: 'clamped_spline',
      parameters: ['xs', 'ys', 'left', 'right'],
      summary: 'The cubic spline with these slopes at its ends.',
      example: 'clamped_spline([0, 1, 3], [0, 1, 27], 0, 27)(2)',
      value: 8,
      run: splineFunction('clamped'),
    },
    {
      name: 'curvature_spline',
      parameters: ['xs', 'ys', 'left', 'right'],
      summary: 'The cubic spline with these second derivatives at its ends.',
      example: 'curvature_spline([0, 1, 3], [0, 1, 27], 0, 18)(2)',
      value: 8,
      run: splineFunction('curvature'),
    },
    {
      name: 'spline_by_moments',
      parameters: ['xs', 'ys', 'ends?', 'left?', 'right?'],
      summary:
        'The working of a `"natural"`, `"clamped"` or `"curvature"` spline: `.moments` and `.slopes` at the nodes; `.pieces`, each in powers of x minus its left node, constant first; and the system for the moments, one equation a node, as `.lower`, `.diagonal`, `.upper` and `.rhs`.',
      example: 'spline_by_moments([0, 1, 2], [0, 1, 0]).moments',
      value: [0, -3, 0],
      run: working('moments'),
    },
    {
      name: 'spline_by_slopes',
      parameters: ['xs', 'ys', 'ends?', 'left?', 'right?'],
      summary: 'The same, from the system for the slopes.',
      example: 'spline_by_slopes([0, 1, 2], [0, 1, 0]).slopes',
      value: [1.5, 0, -1.5],
      run: working('slopes'),
    },
  ],
};

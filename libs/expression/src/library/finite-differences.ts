import {
  antidifference,
  type DifferenceKind,
  differenceTable,
  edgeDifferences,
  finiteDifference,
  Rational,
  summationPolynomial,
} from '@cotes/numerics';
import type { Arguments } from './arguments';
import { polynomialArgument } from './derivatives';
import type { Chapter, Entry } from './entry';
import { polynomial } from './function-results';
import { mixedField, real, realFunction, reals } from './mixed-arithmetic';

function difference(kind: DifferenceKind, rule: string, value: number): Entry {
  return {
    name: `${kind}_difference`,
    parameters: ['f', 'x', 'h', 'order?'],
    summary: `${rule}, or that operator applied \`order\` times.`,
    example: `${kind}_difference(x -> x^3, 2, 1, 2)`,
    value,
    run: (args: Arguments) => {
      const [f, order] = [realFunction(args, 0), args.integer(3, 0, 500, 1)];
      return finiteDifference(mixedField(args), kind, f, real(args, 1), real(args, 2), order);
    },
  };
}

export const finiteDifferencesChapter: Chapter = {
  title: 'Finite differences',
  entries: [
    difference('forward', 'f(x + h) − f(x)', 18),
    difference('backward', 'f(x) − f(x − h)', 6),
    difference('central', 'f(x + h/2) − f(x − h/2)', 12),
    {
      name: 'difference_table',
      parameters: ['ys'],
      summary: 'A triangular table with one row for each order, from the values themselves on.',
      example: 'difference_table([1, 4, 9, 16])',
      value: [[1, 4, 9, 16], [3, 5, 7], [2, 2], [0]],
      run: (args) => differenceTable(mixedField(args), reals(args, 0)),
    },
    {
      name: 'forward_differences',
      parameters: ['ys'],
      summary: 'The forward differences at the first value, from order 0.',
      example: 'forward_differences([0, 1, 8, 27])',
      value: [0, 1, 6, 6],
      run: (args) => edgeDifferences(mixedField(args), reals(args, 0), 'forward'),
    },
    {
      name: 'backward_differences',
      parameters: ['ys'],
      summary: 'The backward differences at the last value, from order 0.',
      example: 'backward_differences([0, 1, 8, 27])',
      value: [27, 19, 12, 6],
      run: (args) => edgeDifferences(mixedField(args), reals(args, 0), 'backward'),
    },
    {
      name: 'antidifference',
      parameters: ['p', 'h?'],
      summary:
        'For a polynomial p, the polynomial F with F(x + h) − F(x) = p(x) and F(0) = 0. The step is 1 unless given.',
      example: 'antidifference(x -> x^2)(4)',
      value: 14,
      run: (args) =>
        polynomial(
          antidifference(
            mixedField(args),
            polynomialArgument(args, 0),
            real(args, 1, Rational.ONE),
          ),
        ),
    },
    {
      name: 'summation',
      parameters: ['p', 'first?'],
      summary: 'p(first) + ... + p(n) as a polynomial in n. The sum starts at 1 unless told.',
      example: 'summation(k -> k^3)(10)',
      value: 3025,
      run: (args) =>
        polynomial(
          summationPolynomial(
            mixedField(args),
            polynomialArgument(args, 0),
            real(args, 1, Rational.ONE),
          ),
        ),
    },
  ],
};

import {
  absoluteError,
  correctDigits,
  COUNTED_METHODS,
  fromIeeeBytes,
  ieeeBytes,
  ieeeFields,
  type IeeeFormat,
  ieeeRound,
  type NumberSystem,
  operationCount,
  propagateError,
  Rational,
  relativeError,
  ROUNDING_MODES,
  roundToDigits,
  roundToMultiple,
  taylorDegree,
  ulp,
  ulpDistance,
  unitRoundoff,
} from '@cotes/numerics';
import { FunctionValue, type Real } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';
import { mixedField, real, realFunction } from './mixed-arithmetic';
import { countOperations, withRounding } from './rounded-evaluation';

function format(args: Arguments, index: number): IeeeFormat {
  return args.choice(index, ['double', 'single']);
}

/** A fraction stays whole until it is rounded once; an infinity is welcome. */
function stored(args: Arguments): Real {
  return args.value(0) instanceof Rational ? args.rational(0) : args.limit(0);
}

function system(args: Arguments, first: number): NumberSystem {
  const digits = args.integer(first, 1, 200);
  args.work(digits ** 2);
  return {
    digits,
    mode: args.choice(first + 1, ROUNDING_MODES),
    base: args.integer(first + 2, 2, 256, 10),
  };
}

export const floatingPointChapter: Chapter = {
  title: 'Errors and floating point',
  entries: [
    {
      name: 'absolute_error',
      parameters: ['approximation', 'exact'],
      summary: 'The distance between two numbers.',
      example: 'absolute_error(3.14, 22/7)',
      value: 1 / 350,
      run: (args) => absoluteError(mixedField(args), real(args, 0), real(args, 1)),
    },
    {
      name: 'relative_error',
      parameters: ['approximation', 'exact'],
      summary: 'The absolute error over the size of the exact value.',
      example: 'relative_error(0.33, 1/3)',
      value: 0.01,
      run: (args) => relativeError(mixedField(args), real(args, 0), real(args, 1)),
    },
    {
      name: 'correct_digits',
      parameters: ['approximation', 'exact'],
      summary:
        'The last significant digit, up to the 16th, in which the error is at most half a unit.',
      example: 'correct_digits(355/113, pi)',
      value: 7,
      run: (args) => BigInt(correctDigits(args.number(0), args.number(1))),
    },
    {
      name: 'propagate_error',
      parameters: ['a', 'error_a', 'operator', 'b', 'error_b'],
      summary:
        'Errors through `"+"`, `"-"`, `"*"` or `"/"`: `.value`, the first-order bounds `.absolute` and `.relative`, and the true `.worst` case.',
      example: 'propagate_error(2, 0.1, "*", 3, 0.2)',
      value: { value: 6, absolute: 0.7, relative: 7 / 60, worst: 0.72 },
      run: (args) => {
        const [a, b] = [0, 3].map((k) => ({ value: real(args, k), error: real(args, k + 1) }));
        return propagateError(mixedField(args), args.choice(2, ['+', '-', '*', '/']), a, b);
      },
    },
    {
      name: 'round_digits',
      parameters: ['x', 'digits', 'mode?', 'base?'],
      summary:
        'fl(x), exactly, with so many significant digits in base 10 or another. The mode is `"even"` (to nearest, ties to even), `"away"` (ties away from zero) or `"chop"`.',
      example:
        '[round_digits(2.345, 3), round_digits(2/3, 3, "chop"), round_digits(0.1, 4, "even", 2)]',
      value: [2.34, 0.666, 13 / 128],
      run: (args) => roundToDigits(args.rational(0), system(args, 1)),
    },
    {
      name: 'round_decimals',
      parameters: ['x', 'places', 'mode?'],
      summary: 'x with so many decimal places; the modes are those of `round_digits`.',
      example: '[round_decimals(0.125, 2), round_decimals(0.135, 2)]',
      value: [0.12, 0.14],
      run: (args) => {
        const unit = Rational.of(10).pow(-args.integer(1, -400, 400));
        return roundToMultiple(args.rational(0), unit, args.choice(2, ROUNDING_MODES));
      },
    },
    {
      name: 'with_digits',
      parameters: ['f', 'digits', 'mode?', 'base?'],
      summary:
        'f as a machine with so many digits computes it: each number and the result of each operation or call written in f goes through `round_digits`. A power or a matrix product is one operation, and exponents are left alone.',
      example: 'with_digits((a, b) -> (a + b) - b, 5)(0.0123, 5678)',
      value: 0,
      run: (args) => withRounding(args, system(args, 1)),
    },
    {
      name: 'unit_roundoff',
      parameters: ['digits', 'mode?', 'base?'],
      summary: 'The bound on the relative error of `round_digits`.',
      example: 'unit_roundoff(24, "even", 2) * 2^24',
      value: 1,
      run: (args) => unitRoundoff(system(args, 0)),
    },
    {
      name: 'ieee_bytes',
      parameters: ['x', 'format?'],
      summary: 'The bytes of x as a `"double"` or a `"single"`, most significant first.',
      example: 'ieee_bytes(0.1, "single")',
      value: [61, 204, 204, 205],
      run: (args) => ieeeBytes(stored(args), format(args, 1)).map(BigInt),
    },
    {
      name: 'from_ieee_bytes',
      parameters: ['bytes'],
      summary: 'The number that four or eight bytes stand for.',
      example: 'from_ieee_bytes([192, 32, 0, 0])',
      value: -2.5,
      run: (args) => fromIeeeBytes(args.vector(0)),
    },
    {
      name: 'ieee_fields',
      parameters: ['x', 'format?'],
      summary:
        'The fields `.sign`, `.biased` and `.fraction` as whole numbers, the unbiased `.exponent`, all `.bits` as text, and the `.kind`: `"normal"`, `"subnormal"`, `"zero"` or `"infinite"`.',
      example: 'ieee_fields(-6.5, "single").biased',
      value: 129,
      run: (args) => ieeeFields(stored(args), format(args, 1)),
    },
    {
      name: 'ieee_round',
      parameters: ['x', 'format?'],
      summary: 'The value that is really stored for x, as an exact fraction, or an infinity.',
      example: 'ieee_round(0.1, "single") * 2^27',
      value: 13421773,
      run: (args) => {
        const x = ieeeRound(stored(args), format(args, 1));
        return Number.isFinite(x) ? Rational.fromDouble(x) : x;
      },
    },
    {
      name: 'ulp',
      parameters: ['x', 'format?'],
      summary: 'The worth of the last bit of x as a `"double"` or a `"single"`.',
      example: '[ulp(1) * 2^52, ulp(1000, "single") * 2^14]',
      value: [1, 1],
      run: (args) => {
        const spacing = ulp(ieeeRound(stored(args), format(args, 1)));
        const single = Math.max(spacing * 2 ** 29, 2 ** -149);
        return Rational.fromDouble(format(args, 1) === 'single' ? single : spacing);
      },
    },
    {
      name: 'ulp_distance',
      parameters: ['a', 'b'],
      summary: 'The number of steps between two doubles.',
      example: 'ulp_distance(float(0.1) + float(0.2), 0.3)',
      value: 1,
      run: (args) => BigInt(ulpDistance(args.number(0), args.number(1))),
    },
    {
      name: 'taylor_degree',
      parameters: ['M', 'distance', 'tolerance'],
      summary:
        'The least n with M distance^(n+1)/(n+1)! at most the tolerance. M bounds the derivative of order n + 1: a number, or a function of that order.',
      example: 'taylor_degree(3, 1, 1e-6)',
      value: 9,
      run: (args) => {
        const M =
          args.value(0) instanceof FunctionValue ? realFunction(args, 0) : () => real(args, 0);
        const bound = (order: number): Real => M(Rational.of(order));
        return BigInt(taylorDegree(mixedField(args), bound, real(args, 1), real(args, 2)));
      },
    },
    {
      name: 'operation_count',
      parameters: ['method', 'n'],
      summary: `The \`.additions\` (with subtractions), \`.multiplications\`, \`.divisions\` and \`.total\` of a method at size n, which for Horner is the degree. Cholesky's n square roots are not counted. Methods: ${COUNTED_METHODS.map((method) => `\`"${method}"\``).join(', ')}.`,
      example: 'operation_count("gauss", 3)',
      value: { additions: 11, multiplications: 11, divisions: 6, total: 28 },
      run: (args) => operationCount(args.choice(0, COUNTED_METHODS), args.integer(1, 1, 100_000)),
    },
    {
      name: 'count_operations',
      parameters: ['f'],
      summary:
        'The same counts for the operations written in f. A whole power x^k is k − 1 multiplications.',
      example: 'count_operations(x -> 2*x^3 - x/5 + 1)',
      value: { additions: 2, multiplications: 3, divisions: 1, total: 6 },
      run: countOperations,
    },
  ],
};

import { Complex, Rational } from '@cotes/numerics';
import { ALIASES, UNARY_FUNCTIONS, type UnaryFunction } from '../elementary-names';
import { operate, toReal } from '../evaluation/operators';
import { chargeRounding, checked, compare } from '../values/arithmetic';
import { mapEntries } from '../values/arrays';
import { binomial } from '../values/counting';
import { applyUnary, hypot, modulo } from '../values/elementary';
import { type Real, toScalar, type Value } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter, Entry, Json } from './entry';

const { PI, LN2, E } = Math;

/** For each function: what it is, an argument, and the value there in closed form. */
const DESCRIPTIONS: Record<UnaryFunction, [string, string, Json]> = {
  sqrt: ['The principal square root, exact where it is rational.', '9/4', 1.5],
  cbrt: ['The cube root, real for a real number.', '-8', -2],
  exp: ['The exponential.', '1', E],
  expm1: ['exp(x) - 1, without cancellation near 0.', 'ln(3)', 2],
  ln: ['The natural logarithm.', '-1', { re: 0, im: PI }],
  log1p: ['ln(1 + x), without cancellation near 0.', '1', LN2],
  log10: ['The logarithm to base 10.', '0.001', -3],
  log2: ['The logarithm to base 2.', '1024', 10],
  sin: ['The sine, in radians.', 'pi/6', 0.5],
  cos: ['The cosine.', 'pi/3', 0.5],
  tan: ['The tangent.', 'pi/4', 1],
  cot: ['The cotangent.', 'pi/6', Math.sqrt(3)],
  sec: ['1/cos(x).', 'pi/3', 2],
  csc: ['1/sin(x).', 'pi/6', 2],
  asin: ['The inverse sine.', '1/2', PI / 6],
  acos: ['The inverse cosine.', '1/2', PI / 3],
  atan: ['The inverse tangent.', '1', PI / 4],
  acot: ['atan(1/x), so negative for negative x.', '-1', -PI / 4],
  asec: ['acos(1/x).', '2', PI / 3],
  acsc: ['asin(1/x).', '2', PI / 6],
  sinh: ['The hyperbolic sine.', 'ln(2)', 0.75],
  cosh: ['The hyperbolic cosine.', 'ln(2)', 1.25],
  tanh: ['The hyperbolic tangent.', 'ln(2)', 0.6],
  coth: ['1/tanh(x).', 'ln(3)', 1.25],
  sech: ['1/cosh(x).', 'ln(2)', 0.8],
  csch: ['1/sinh(x).', 'ln(3)', 0.75],
  asinh: ['The inverse hyperbolic sine.', '3/4', LN2],
  acosh: ['The inverse hyperbolic cosine.', '5/4', LN2],
  atanh: ['The inverse hyperbolic tangent.', '3/5', LN2],
  acoth: ['atanh(1/x).', '5/3', LN2],
  asech: ['acosh(1/x).', '4/5', LN2],
  acsch: ['asinh(1/x).', '4/3', LN2],
  abs: ['The absolute value or modulus.', '3 + 4*i', 5],
  sign: ['x/abs(x), and 0 at 0.', '-7', -1],
  floor: ['The greatest integer not above x.', '-2.5', -3],
  ceil: ['The least integer not below x.', '-2.5', -2],
  round: ['The nearest integer; halves go away from zero.', '-2.5', -3],
  erf: ['The error function of a real number.', '1', 0.8427007929497149],
  erfc: ['1 - erf(x), accurate in the tail.', '1', 0.15729920705028513],
  gamma: ['The gamma function of a real number.', '1/2', Math.sqrt(PI)],
  factorial: ['x!, exact for integers up to 1000; gamma(x + 1) between them.', '5', 120],
  factorial2: ['The double factorial x (x - 2) (x - 4) ...', '7', 105],
  re: ['The real part.', '3 + 4*i', 3],
  im: ['The imaginary part.', '3 + 4*i', 4],
  conj: ['The complex conjugate.', '3 + 4*i', { re: 3, im: -4 }],
  arg: ['The angle of a complex number, in (-π, π].', 'i', PI / 2],
};

function withAliases(entry: Entry): Entry {
  const others = [...ALIASES]
    .filter(([, name]) => name === entry.name)
    .map(([alias]) => `\`${alias}\``);
  return others.length === 0
    ? entry
    : { ...entry, summary: `${entry.summary} Also ${others.join(', ')}.` };
}

function unary(name: UnaryFunction): Entry {
  const [summary, argument, value] = DESCRIPTIONS[name];
  return {
    name,
    parameters: ['x'],
    summary,
    example: `${name}(${argument})`,
    value,
    run: ({ values, budget }) =>
      mapEntries<Value, Value>(values[0], (x) => applyUnary(name, toScalar(x), budget)),
  };
}

function extreme(args: Arguments, sign: number): Real {
  const numbers = args.values.flat(2).map(toReal);
  if (numbers.length === 0) throw args.wrong(0, 'at least one number');
  args.budget.charge(numbers.length);
  for (const x of numbers) chargeRounding(x, args.budget);
  return numbers.reduce((best, x) => (sign * compare(x, best) > 0 ? x : best));
}

export function accumulate(args: Arguments, operator: '+' | '*'): Value {
  if (args.has(1)) throw args.wrong(1, 'a plain name, followed by both limits');
  const start: Value = operator === '+' ? Rational.ZERO : Rational.ONE;
  return args.list(0).reduce((result, x) => operate(operator, result, x, args.budget), start);
}

const others: Entry[] = [
  {
    name: 'binomial',
    parameters: ['n', 'k'],
    summary: 'The binomial coefficient; n may be any number.',
    example: 'binomial(1/2, 2)',
    value: -0.125,
    run: ({ values, budget }) => binomial(toScalar(values[0]), toScalar(values[1]), budget),
  },
  {
    name: 'mod',
    parameters: ['a', 'b'],
    summary: 'The remainder, with the sign of b.',
    example: 'mod(-7, 3)',
    value: 2,
    run: ({ values, budget }) =>
      mapEntries<Value, Value>(values[0], (a) => modulo(toReal(a), toReal(values[1]), budget)),
  },
  {
    name: 'atan2',
    parameters: ['y', 'x'],
    summary: 'The angle of the point (x, y).',
    example: 'atan2(1, -1)',
    value: (3 * PI) / 4,
    run: (args) => checked(Math.atan2(args.limit(0) + 0, args.limit(1)), 'atan2'),
  },
  {
    name: 'hypot',
    parameters: ['x', 'y'],
    summary: 'sqrt(x^2 + y^2), without overflow on the way.',
    example: 'hypot(3, 4)',
    value: 5,
    run: ({ values, budget }) => hypot(toReal(values[0]), toReal(values[1]), budget),
  },
  {
    name: 'min',
    parameters: ['x', '...others'],
    summary: 'The least of some numbers, or of the entries of a vector or matrix.',
    example: 'min([3, 1, 2])',
    value: 1,
    run: (args) => extreme(args, -1),
  },
  {
    name: 'max',
    parameters: ['x', '...others'],
    summary: 'The greatest of some numbers, or of the entries of a vector or matrix.',
    example: 'max(3, 1, 2)',
    value: 3,
    run: (args) => extreme(args, 1),
  },
  // The evaluator runs the four-argument forms itself, because they bind a name.
  {
    name: 'sum',
    parameters: ['term', 'k?', 'from?', 'to?'],
    summary: 'The sum of a term over k = from..to; 0 if to < from. `sum(list)` is `total(list)`.',
    example: 'sum(k^2, k, 1, 10)',
    value: 385,
    run: (args) => accumulate(args, '+'),
  },
  {
    name: 'prod',
    parameters: ['term', 'k?', 'from?', 'to?'],
    summary:
      'The product of a term over k = from..to; 1 if to < from. `prod(list)` is `product(list)`.',
    example: 'prod(1 + 1/k, k, 1, 9)',
    value: 10,
    run: (args) => accumulate(args, '*'),
  },
  {
    name: 'complex',
    parameters: ['re', 'im'],
    summary: 'The number re + im i.',
    example: 'complex(1, 2)^2',
    value: { re: -3, im: 4 },
    run: (args) => new Complex(args.number(0), args.number(1)),
  },
];

export const elementary: Chapter = {
  title: 'Elementary functions',
  entries: [...UNARY_FUNCTIONS.map(unary), ...others].map(withAliases),
};

import { Complex, Rational } from '@cotes/numerics';
import { operate } from '../evaluation/operators';
import { rowsToLatex } from '../printing/latex';
import { checked, chargeExact } from '../values/arithmetic';
import { mapEntries } from '../values/arrays';
import { roundFraction } from '../values/elementary';
import { logOfFraction } from '../values/power';
import { toDouble, type Value } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';

const TEN = Rational.of(10);
const MAX_DIGITS = 400;
const STEPS_TO_WRITE = 200;

function fixed(x: Rational, decimals: number): string {
  const scaled = roundFraction(x.mul(TEN.pow(decimals)));
  const digits = `${scaled < 0n ? -scaled : scaled}`.padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${scaled < 0n ? '-' : ''}${digits.slice(0, point)}${decimals > 0 ? '.' : ''}${digits.slice(point)}`;
}

function scientific(x: Rational, digits: number): string {
  if (x.isZero()) return fixed(x, digits - 1);
  // The estimate starts low, and rounding 9.99 up also moves the exponent.
  for (let exponent = Math.floor(logOfFraction(x) / Math.LN10) - 1; ; exponent++) {
    const mantissa = fixed(x.div(TEN.pow(exponent)), digits - 1);
    if (!/^-?\d\d/.test(mantissa)) return `${mantissa} \\times 10^{${exponent}}`;
  }
}

function exact(x: Value): Rational {
  return x instanceof Rational ? x : Rational.fromDouble(toDouble(x));
}

/** The first argument in LaTeX, with each real number in it written by `write`. */
function written(args: Arguments, write: (x: Rational) => string): string {
  const entry = (x: Value): string => {
    if (x instanceof Complex)
      return `${entry(x.re)} ${x.im < 0 ? '-' : '+'} ${entry(Math.abs(x.im))}\\,i`;
    const fraction = exact(x);
    args.budget.charge(STEPS_TO_WRITE + chargeExact(fraction, TEN, args.budget));
    return write(fraction);
  };
  const value = args.value(0);
  if (!Array.isArray(value)) return entry(value);
  if (!value.every(Array.isArray) || value.length === 0) return `(${value.map(entry).join(', ')})`;
  return rowsToLatex(value.map((row: Value[]) => row.map(entry)));
}

/** [gcd, |a|, |b|]. Reducing a/b divides b by the gcd. */
function greatestDivisor(args: Arguments): [Rational, Rational, Rational] {
  const [a, b] = [0, 1].map((k) => {
    if (!args.rational(k).isInteger()) throw args.wrong(k, 'an integer');
    return args.rational(k).abs();
  });
  args.budget.charge(4 * chargeExact(a, b, args.budget));
  return [b.isZero() ? a : Rational.of(b.numerator / a.div(b).denominator), a, b];
}

export const numbers: Chapter = {
  title: 'Exact and rounded numbers',
  entries: [
    {
      name: 'float',
      parameters: ['x'],
      summary: 'The nearest double, entry by entry. Arithmetic with it rounds as a computer does.',
      example: 'float(0.1) + 0.2 == 0.3',
      value: false,
      run: (args) =>
        mapEntries<Value, Value>(args.value(0), (x) =>
          x instanceof Complex ? x : checked(toDouble(x), 'float', typeof x === 'number' ? x : 0),
        ),
    },
    {
      name: 'exact',
      parameters: ['x'],
      summary: 'The fraction that a double stands for, entry by entry.',
      example: 'exact(float(0.1)) == 3602879701896397/2^55',
      value: true,
      run: (args) => mapEntries<Value, Value>(args.value(0), exact),
    },
    {
      name: 'numerator',
      parameters: ['x'],
      summary: 'The numerator in lowest terms, with the sign.',
      example: 'numerator(-6/4)',
      value: -3,
      run: (args) => args.rational(0).numerator,
    },
    {
      name: 'denominator',
      parameters: ['x'],
      summary: 'The denominator in lowest terms.',
      example: 'denominator(-6/4)',
      value: 2,
      run: (args) => args.rational(0).denominator,
    },
    {
      name: 'gcd',
      parameters: ['a', 'b'],
      summary: 'The greatest common divisor.',
      example: 'gcd(12, -18)',
      value: 6,
      run: (args) => greatestDivisor(args)[0],
    },
    {
      name: 'lcm',
      parameters: ['a', 'b'],
      summary: 'The least common multiple.',
      example: 'lcm(4, 6)',
      value: 12,
      run: (args) => {
        const [divisor, a, b] = greatestDivisor(args);
        return divisor.isZero() ? divisor : operate('*', a.div(divisor), b, args.budget);
      },
    },
    {
      name: 'fixed',
      parameters: ['x', 'decimals'],
      summary:
        'LaTeX for a number, vector or matrix with this many decimals. Halves go away from zero.',
      example: 'fixed(2/3, 4)',
      value: '0.6667',
      run: (args) => written(args, (x) => fixed(x, args.integer(1, 0, MAX_DIGITS))),
    },
    {
      name: 'scientific',
      parameters: ['x', 'digits'],
      summary:
        'LaTeX for a number, vector or matrix with this many significant digits and a power of ten.',
      example: 'scientific(0.00123456, 3)',
      value: '1.23 \\times 10^{-3}',
      run: (args) => written(args, (x) => scientific(x, args.integer(1, 1, MAX_DIGITS))),
    },
  ],
};

import { Rational } from '@cotes/numerics';
import { ExpressionError } from '../error';
import { operate, steps, toReal } from '../evaluation/operators';
import { compare } from '../values/arithmetic';
import {
  FunctionValue,
  RecordValue,
  toBoolean,
  toComplex,
  isReal,
  type Value,
} from '../values/value';
import type { Arguments } from './arguments';
import { accumulate } from './elementary';
import type { Chapter } from './entry';

const MAX_COUNT = 1_000_000;
const MAX_TEXT = 100_000;

/** The function may come before or after the lists, as habits differ. */
function functionAndLists(args: Arguments): [(...items: Value[]) => Value, Value[][]] {
  const at = Math.max(
    0,
    args.values.findIndex((value) => value instanceof FunctionValue),
  );
  const f = args.callback(at);
  const lists = args.values.flatMap((_, k) => (k === at ? [] : [args.list(k)]));
  if (lists.length === 0 || lists.some((list) => list.length !== lists[0].length))
    throw new ExpressionError('wrong-shape', 'Expected a function and lists of equal length.');
  return [f, lists];
}

function tests(args: Arguments): [Value[], (item: Value) => boolean] {
  if (!args.has(1)) return [args.list(0).flat(), toBoolean];
  const [f, [list]] = functionAndLists(args);
  return [list, (item) => toBoolean(f(item))];
}

function end(args: Arguments, index: 0 | -1): Value {
  const list = args.value(0);
  const item = Array.isArray(list) ? list.at(index) : undefined;
  if (item === undefined) throw args.wrong(0, 'a list with at least one entry');
  return item;
}

function order(a: Value, b: Value): number {
  if (isReal(a) && isReal(b)) return compare(a, b);
  const [z, w] = [toComplex(a), toComplex(b)];
  return compare(z.re, w.re) || compare(z.im, w.im);
}

function concat(args: Arguments): Value {
  const { values, budget } = args;
  if (values.every((value) => typeof value === 'string')) {
    const length = values.reduce((sum, text) => sum + text.length, 0);
    if (length > MAX_TEXT)
      throw new ExpressionError('too-large', `Text may have at most ${MAX_TEXT} characters.`);
    budget.charge(length);
    return values.join('');
  }
  budget.allocate(values.reduce<number>((sum, v) => sum + (Array.isArray(v) ? v.length : 1), 0));
  return values.flat();
}

export const lists: Chapter = {
  title: 'Lists and records',
  entries: [
    {
      name: 'if',
      parameters: ['condition', 'then', 'otherwise'],
      summary: 'One of two values. Only the chosen one is computed.',
      example: 'if(2 > 1, 5, 1/0)',
      value: 5,
      run: (args) => args.value(args.boolean(0) ? 1 : 2),
    },
    {
      name: 'length',
      parameters: ['list'],
      summary: 'The number of entries of a list, or of rows of a matrix.',
      example: 'length([4, 5, 6])',
      value: 3,
      run: (args) => {
        const list = args.value(0);
        return BigInt((Array.isArray(list) ? list : args.list(0)).length);
      },
    },
    {
      name: 'range',
      parameters: ['from', 'to', 'step?'],
      summary: 'from, from + step, ... as far as `to`, inclusive. `a:b` is `range(a, b)`.',
      example: 'range(0, 1, 1/4)',
      value: [0, 0.25, 0.5, 0.75, 1],
      run: ({ values: [from, to, step = Rational.ONE], budget }) =>
        steps(toReal(from), toReal(to), toReal(step), budget),
    },
    {
      name: 'linspace',
      parameters: ['a', 'b', 'count'],
      summary: 'Equally spaced points from a to b, both included.',
      example: 'linspace(-1, 1, 5)',
      value: [-1, -0.5, 0, 0.5, 1],
      run: (args) => {
        const {
          values: [a, b],
          budget,
        } = args;
        const n = args.integer(2, 2, MAX_COUNT) - 1;
        const width = operate('-', toReal(b), toReal(a), budget);
        const at = (k: number): Value =>
          operate('+', a, operate('*', width, Rational.of(k, n), budget), budget);
        return Array.from({ length: n + 1 }, (_, k) => (k === n ? b : at(k)));
      },
    },
    {
      name: 'map',
      parameters: ['f', 'list', '...lists'],
      summary:
        'f of each entry, or of matching entries of several lists. Here and in `filter`, `all`, `any` and `sort`, f may come first or last.',
      example: 'map((x, w) -> w*x^2, [1, 2, 3], [1, 10, 100])',
      value: [1, 40, 900],
      run: (args) => {
        const [f, given] = functionAndLists(args);
        return given[0].map((_, k) => f(...given.map((list) => list[k])));
      },
    },
    {
      name: 'filter',
      parameters: ['f', 'list'],
      summary: 'The entries for which f is true.',
      example: 'filter(k -> mod(k, 2) == 1, 1:6)',
      value: [1, 3, 5],
      run: (args) => {
        const [list, passes] = tests(args);
        return list.filter(passes);
      },
    },
    {
      name: 'fold',
      parameters: ['f', 'start', 'list'],
      summary: 'f(... f(f(start, x1), x2) ..., xn).',
      example: 'fold((p, c) -> 10*p + c, 0, [1, 2, 3])',
      value: 123,
      run: (args) => {
        const f = args.callback(0);
        return args.list(2).reduce((result, item) => f(result, item), args.value(1));
      },
    },
    {
      name: 'iterate',
      parameters: ['f', 'start', 'steps'],
      summary: 'The list f(start), f(f(start)), ..., without the start.',
      example: 'iterate(x -> x/2 + 1/x, 1, 2)',
      value: [3 / 2, 17 / 12],
      run: (args) => {
        const f = args.callback(0);
        let x = args.value(1);
        return Array.from({ length: args.integer(2, 0, MAX_COUNT) }, () => (x = f(x)));
      },
    },
    {
      name: 'sort',
      parameters: ['list', 'key?'],
      summary:
        'In ascending order, of key(entry) if given. Complex numbers go by real part, then imaginary.',
      example: 'sort([3, -4, 1], abs)',
      value: [1, 3, -4],
      run: (args) => {
        const [key, [list]] = args.has(1)
          ? functionAndLists(args)
          : [(x: Value) => x, [args.list(0)]];
        args.budget.charge(list.length * Math.log2(list.length + 1));
        const keyed = list.map((item) => [key(item), item]);
        return keyed.sort(([a], [b]) => order(a, b)).map(([, item]) => item);
      },
    },
    {
      name: 'reverse',
      parameters: ['list'],
      summary: 'The entries in the opposite order.',
      example: 'reverse(1:3)',
      value: [3, 2, 1],
      run: (args) => args.list(0).toReversed(),
    },
    {
      name: 'concat',
      parameters: ['list', '...lists'],
      summary: 'Joins lists and single values into one list, or texts into one text.',
      example: 'concat(0, [1, 2], [3])',
      value: [0, 1, 2, 3],
      run: concat,
    },
    {
      name: 'total',
      parameters: ['list'],
      summary: 'The sum of the entries, from first to last.',
      example: 'total(1:100)',
      value: 5050,
      run: (args) => accumulate(args, '+'),
    },
    {
      name: 'product',
      parameters: ['list'],
      summary: 'The product of the entries.',
      example: 'product(1:5)',
      value: 120,
      run: (args) => accumulate(args, '*'),
    },
    {
      name: 'all',
      parameters: ['list', 'f?'],
      summary: 'Whether every entry is true, or makes f true.',
      example: 'all([1, 2, -3], x -> x > 0)',
      value: false,
      run: (args) => {
        const [list, passes] = tests(args);
        return list.every(passes);
      },
    },
    {
      name: 'any',
      parameters: ['list', 'f?'],
      summary: 'Whether some entry is true, or makes f true.',
      example: 'any([1, 2, -3], x -> x < 0)',
      value: true,
      run: (args) => {
        const [list, passes] = tests(args);
        return list.some(passes);
      },
    },
    {
      name: 'first',
      parameters: ['list'],
      summary: 'The first entry.',
      example: 'first([7, 8, 9])',
      value: 7,
      run: (args) => end(args, 0),
    },
    {
      name: 'last',
      parameters: ['list'],
      summary: 'The last entry.',
      example: 'last([7, 8, 9])',
      value: 9,
      run: (args) => end(args, -1),
    },
    {
      name: 'record',
      parameters: ['...namesAndValues'],
      summary: 'A record, from names in quotes each followed by its value.',
      example: 'record("low", 1, "high", 2).high',
      value: 2,
      run: (args) => {
        const fields = new Map<string, Value>();
        for (let k = 0; args.has(k); k += 2) fields.set(args.text(k), args.value(k + 1));
        return new RecordValue(fields);
      },
    },
  ],
};

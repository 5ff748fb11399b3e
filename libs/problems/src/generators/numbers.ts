import type { Arguments } from '@cotes/expression';
import { Rational, type Random } from '@cotes/numerics';
import { bounds, MAX_ENTRY, repeat, type DataGenerator } from './generator';

const MAX_LENGTH = 1000;

function sample(args: Arguments, random: Random): unknown[] {
  const items = args.list(0);
  return random.shuffle(items).slice(0, args.integer(1, 0, items.length, items.length));
}

export const numberGenerators: DataGenerator[] = [
  {
    name: 'random_integer',
    parameters: ['low', 'high'],
    run: (args, random) => BigInt(random.integer(...bounds(args, 0))),
  },
  {
    name: 'random_nonzero',
    parameters: ['low', 'high'],
    run(args, random) {
      const [low, high] = bounds(args, 0);
      if (low > 0 || high < 0) return BigInt(random.integer(low, high));
      if (low === high) throw args.wrong(1, 'above low');
      const n = random.integer(low, high - 1);
      return BigInt(n < 0 ? n : n + 1);
    },
  },
  {
    name: 'random_decimal',
    parameters: ['low', 'high', 'places'],
    run(args, random) {
      const scale = Rational.of(10).pow(args.integer(2, 0, 12));
      const low = -args.rational(0).neg().mul(scale).floor();
      const steps = Number(args.rational(1).mul(scale).floor() - low);
      if (steps < 0) throw args.wrong(1, 'far enough above low to hold such a decimal');
      if (!Number.isSafeInteger(steps)) throw args.wrong(2, 'smaller for so wide a range');
      return Rational.of(low + BigInt(random.integer(0, steps))).div(scale);
    },
  },
  {
    name: 'random_real',
    parameters: ['low', 'high'],
    run: (args, random) => random.real(args.number(0), args.number(1)),
  },
  {
    name: 'random_choice',
    parameters: ['list'],
    run(args, random) {
      const items = args.list(0);
      if (items.length === 0) throw args.wrong(0, 'a list with something in it');
      return random.pick(items);
    },
  },
  { name: 'random_sample', parameters: ['list', 'n?'], run: sample },
  {
    name: 'random_vector',
    parameters: ['n', 'low', 'high'],
    run(args, random) {
      const range = bounds(args, 1);
      return repeat(args.integer(0, 1, MAX_LENGTH), () => BigInt(random.integer(...range)));
    },
  },
  {
    name: 'random_nodes',
    parameters: ['n', 'low', 'high', 'gap?'],
    run(args, random) {
      const n = args.integer(0, 1, MAX_LENGTH);
      const [low, high] = bounds(args, 1);
      const gap = args.integer(3, 1, MAX_ENTRY, 1);
      // Floyd's sample from a range shortened by the gaps, which are then put back.
      const places = high - low + 1 - (n - 1) * (gap - 1);
      if (places < n) throw args.wrong(2, `at least ${low + (n - 1) * gap} to hold the nodes`);
      const chosen = new Set<number>();
      for (let last = places - n; last < places; last++) {
        const place = random.integer(0, last);
        chosen.add(chosen.has(place) ? last : place);
      }
      return [...chosen]
        .sort((a, b) => a - b)
        .map((place, k) => BigInt(low + place + k * (gap - 1)));
    },
  },
];

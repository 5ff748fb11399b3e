import type { Arguments } from '@cotes/expression';
import type { Random } from '@cotes/numerics';

/**
 * A function for a parameter's `draw`. Each uses only the seeded stream and exact or correctly
 * rounded arithmetic, so that a seed gives the same variant on every machine.
 */
export interface DataGenerator {
  name: string;
  parameters: string[];
  run(args: Arguments, random: Random): unknown;
}

export const MAX_ENTRY = 1e12;

export function repeat<T>(n: number, item: (index: number) => T): T[] {
  return Array.from({ length: n }, (_, index) => item(index));
}

/** The integer bounds `low` and `high` that stand at this argument and the next. */
export function bounds(args: Arguments, index: number): [number, number] {
  const low = args.integer(index, -MAX_ENTRY, MAX_ENTRY);
  return [low, args.integer(index + 1, low, MAX_ENTRY)];
}

// Where formulas are compared. Points of moderate size come first, then the far and the tiny.
import type { PartView } from '@cotes/contracts';
import type { Random } from '@cotes/numerics';

export type Variable = NonNullable<PartView['variables']>[number];
/** One coordinate for each variable. */
export type Point = readonly number[];

export const MODERATE_POINTS = 20;
const SCALES = [4, 0.1, 10, 30, 0.01, 100, 1e3, 1e-3, 1e4, 1e6, 1e-6, 1e9, 1e-9, 1e12];
const POINTS_PER_ROUND = MODERATE_POINTS + 2 * SCALES.length;
/** A domain of whole numbers up to this size is checked in full. */
const SMALL_DOMAIN = 500;

export function contains(variable: Variable, x: number): boolean {
  const { integer, low = -Infinity, high = Infinity } = variable;
  return x >= low && x <= high && (!integer || Number.isSafeInteger(x));
}

function realCoordinates(variable: Variable, random: Random, mixed: boolean): number[] {
  const { low = -Infinity, high = Infinity } = variable;
  const width = high - low;
  const place = (x: number): number => {
    if (contains(variable, x)) return x;
    const size = Math.abs(x);
    if (width === Infinity) return low > -Infinity ? low + size : high - size;
    const inset = width * Math.min(size, 1 / size);
    return x < 0 ? low + inset : high - inset;
  };
  const moderate = Array.from({ length: MODERATE_POINTS }, (_, k) => {
    const share = (k + random.next()) / MODERATE_POINTS;
    return width < Infinity ? low + share * width : place(6 * share - 3);
  });
  const extreme = SCALES.flatMap((scale) =>
    random
      .shuffle([-scale, scale])
      .map((x) =>
        mixed && random.next() < 0.3 ? random.pick(moderate) : place(x * random.real(1, 3)),
      ),
  );
  return [...random.shuffle(moderate), ...extreme];
}

function wholeCoordinates(variable: Variable, random: Random): number[] {
  const { low = -Infinity, high = Infinity } = variable;
  const nearest = Math.min(Math.max(0, low), high);
  const within = (reach: number): [number, number] => [
    Math.max(low, nearest - reach),
    Math.min(high, nearest + reach),
  ];
  const [from, to] = within(low < 0 && high > 0 ? 9 : MODERATE_POINTS - 1);
  const moderate = Array.from({ length: MODERATE_POINTS }, (_, k) => from + (k % (to - from + 1)));
  const extreme = Array.from({ length: 2 * SCALES.length - 2 }, (_, k) =>
    random.integer(...within(20 + 4 * k)),
  );
  const [first, last] = within(1000);
  return [...random.shuffle(moderate), ...extreme, first, last];
}

/** One round of candidates; the caller keeps those at which the key is defined. */
export function drawPoints(variables: readonly Variable[], random: Random): Point[] {
  const columns = variables.map((variable) =>
    variable.integer
      ? wholeCoordinates(variable, random)
      : realCoordinates(variable, random, variables.length > 1),
  );
  const points = Array.from({ length: POINTS_PER_ROUND }, (_, k) =>
    columns.map((column) => column[k]),
  );
  // With many variables, chance seldom gives them all one sign.
  const signed = [1, -1].map((sign, k) =>
    points[k].map((x, j) =>
      contains(variables[j], sign * Math.abs(x)) ? sign * Math.abs(x) + 0 : x,
    ),
  );
  return [...points, ...signed];
}

/** Every point of a small domain of whole numbers. With no variables, that is one point. */
export function allPoints(variables: readonly Variable[]): Point[] | undefined {
  let points: Point[] = [[]];
  for (const { integer, low = -Infinity, high = Infinity } of variables) {
    if (!integer || points.length * (high - low + 1) > SMALL_DOMAIN) return undefined;
    const values = Array.from({ length: high - low + 1 }, (_, k) => low + k);
    points = points.flatMap((point) => values.map((x) => [...point, x]));
  }
  return points;
}

/** Points on both sides of ±c, for each c: a formula with a corner names the place itself. */
export function pointsBeside(
  corners: number[],
  variables: readonly Variable[],
  base: Point,
): Point[] {
  return variables.flatMap((variable, j) =>
    corners
      .flatMap((c) => (variable.integer ? [c, c + 1] : [c * 0.9999993, c * 1.0000007, c * 1.73]))
      .flatMap((x) => [x, -x])
      .filter((x) => contains(variable, x))
      .map((x) => base.with(j, x)),
  );
}

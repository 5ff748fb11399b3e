// Observed orders of convergence: in the step of a study, and from one iterate to the next.
import type { Convergence } from '@cotes/contracts';
import type { Lab } from './lab';
import { callsOf, type Outcome } from './outcome';
import { distance, entriesOf, gap, largest } from './results';

/** The finest steps are the nearest to the limit in which an order holds. */
const FITTED_POINTS = 4;
const MAX_ITERATIONS = 200;

export const finite = (x: number | undefined): number | undefined =>
  Number.isFinite(x) ? x : undefined;

const toHundredths = (x: number): number | undefined => finite(Math.round(100 * x) / 100 + 0);

function slope(points: [number, number][]): number {
  const mean = (terms: number[]): number => terms.reduce((a, b) => a + b, 0) / terms.length;
  const [x0, y0] = [mean(points.map(([x]) => x)), mean(points.map(([, y]) => y))];
  return (
    mean(points.map(([x, y]) => (x - x0) * (y - y0))) / mean(points.map(([x]) => (x - x0) ** 2))
  );
}

export function convergenceOf(lab: Lab, outcomes: Outcome[]): Convergence | undefined {
  const series = outcomes.flatMap(
    ({ case: { group, field, scope, expected }, results, status }) => {
      if (!group.study || !expected?.truth) return [];
      const at = [...field, 'study'];
      return {
        order: lab.number(group.study.order, [...at, 'order'], scope),
        // Results that are all singles carry their own, higher, floor.
        floor:
          expected.scale *
          (results && entriesOf(results).every((x) => x === Math.fround(x)) ? 1e-6 : 1e-14),
        step: Math.abs(lab.number(group.study.step, [...at, 'step'], scope)),
        error: results && finite(gap(results, expected.truth)),
        methodError: gap(expected.results, expected.truth),
        roundingError: results && status === 'passed' ? gap(results, expected.results) : undefined,
      };
    },
  );
  if (series.length === 0) return undefined;
  const fitted = series
    .filter(({ error = 0, floor }) => error > floor)
    .sort((a, b) => a.step - b.step)
    .slice(0, FITTED_POINTS);
  const logs = fitted.map(({ step, error }): [number, number] => [
    Math.log(step),
    Math.log(error!),
  ]);
  // Errors that wander, as rounding errors do, have no order.
  const order = slope(logs);
  const isStraight =
    logs.length >= 3 &&
    logs.slice(1).every((point, k) => Math.abs(slope([logs[k], point]) - order) < 0.5);
  return {
    order: series[0].order,
    observedOrder: isStraight ? toHundredths(order) : undefined,
    points: series.map((point) => ({
      step: point.step,
      error: point.error,
      methodError: point.methodError,
      roundingError: point.roundingError,
      fitted: isStraight && fitted.includes(point),
    })),
  };
}

/** The points at which the program called the function that drives its iteration, once each. */
export function visitedPoints(lab: Lab, { ran }: Outcome): number[][] {
  const { iteration } = lab.part;
  const points = iteration ? callsOf(ran, iteration.of).points : [];
  return [...new Map(points.map((point) => [point.join(), point])).values()].slice(
    0,
    MAX_ITERATIONS,
  );
}

export function iterationErrors(lab: Lab, outcome: Outcome): number[] {
  const solution = entriesOf(outcome.case.expected?.results ?? []);
  return visitedPoints(lab, outcome)
    .map((point) => distance(point, solution))
    .filter(Number.isFinite);
}

/** From the last three errors above rounding, in the example that has the most; they must fall. */
export function iterationOrder(lab: Lab, outcomes: Outcome[]): number | undefined {
  const runs = outcomes.map((outcome) => {
    const floor = 1e-14 * largest(entriesOf(outcome.case.expected?.results ?? []));
    return iterationErrors(lab, outcome).filter((error) => error > floor);
  });
  const errors = runs.sort((a, b) => b.length - a.length)[0] ?? [];
  const tail = errors.slice(-4);
  if (tail.length < 4 || tail.some((error, k) => k > 0 && error >= tail[k - 1])) return undefined;
  const [early, late] = [0, 1].map(
    (k) => Math.log(tail[k + 2] / tail[k + 1]) / Math.log(tail[k + 1] / tail[k]),
  );
  return Math.abs(early - late) < 0.5 ? toHundredths(late) : undefined;
}

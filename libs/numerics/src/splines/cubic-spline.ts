/**
 * The cubic spline through given points, from a diagonally dominant tridiagonal system in its
 * moments S''(x_i) or in its slopes S'(x_i). O(n). Order 4 when the end data are exact; the natural
 * spline has order 2 near an end where f'' ≠ 0.
 */
import type { Field } from '../arithmetic';
import { tridiagonalSweep } from '../direct-solvers';
import { NumericalFailure } from '../failure';
import { checkNodes } from '../interpolation/nodes';

/** The first (`slopes`) or second (`moments`) derivative at both ends. Zero moments are natural. */
export interface SplineEnds<T> {
  given: 'slopes' | 'moments';
  left: T;
  right: T;
}

export interface CubicSpline<T> {
  slopes: T[];
  moments: T[];
  /** Piece i, in powers of x − x_i, constant first. */
  pieces: T[][];
  /** The system that was solved, one equation for each node. */
  lower: T[];
  diagonal: T[];
  upper: T[];
  rhs: T[];
}

export function cubicSpline<T>(
  field: Field<T>,
  xs: readonly T[],
  ys: readonly T[],
  ends: SplineEnds<T>,
  unknowns: 'slopes' | 'moments' = 'moments',
): CubicSpline<T> {
  checkNodes(field, xs, ys);
  const h = xs.slice(1).map((x, i) => field.sub(x, xs[i]));
  if (h.length === 0 || h.some((step) => field.compare(step, field.zero) < 0)) {
    throw new NumericalFailure('bad-argument', 'A spline needs two or more nodes, ascending.');
  }
  const d = h.map((step, i) => field.div(field.sub(ys[i + 1], ys[i]), step));
  const system = splineSystem(field, h, d, ends, unknowns);
  const u = tridiagonalSweep(field, system.lower, system.diagonal, system.upper, system.rhs).value;

  const times = (k: number, a: T): T => field.mul(field.fromNumber(k), a);
  const over = (a: T, k: number): T => field.div(a, field.fromNumber(k));
  // The other derivative at the near end of piece i; `side` is 1 at its left end, −1 at its right.
  const other = (i: number, side: number): T => {
    const [near, far] = side > 0 ? [u[i], u[i + 1]] : [u[i + 1], u[i]];
    const blend = field.add(times(2, near), far);
    if (unknowns === 'moments') return field.sub(d[i], over(field.mul(h[i], blend), 6 * side));
    return field.div(times(2 * side, field.sub(times(3, d[i]), blend)), h[i]);
  };
  const others = [...h.map((_, i) => other(i, 1)), other(h.length - 1, -1)];
  // Given end values come back as given, free of rounding.
  if (ends.given !== unknowns) [others[0], others[h.length]] = [ends.left, ends.right];
  const [slopes, moments] = unknowns === 'slopes' ? [u, others] : [others, u];
  const pieces = h.map((step, i) => {
    const jerk = field.div(field.sub(moments[i + 1], moments[i]), step);
    return [ys[i], slopes[i], over(moments[i], 2), over(jerk, 6)];
  });
  return { slopes, moments, pieces, ...system };
}

type System<T> = Pick<CubicSpline<T>, 'lower' | 'diagonal' | 'upper' | 'rhs'>;

/** h holds the steps and d the slopes of the chords. */
function splineSystem<T>(
  field: Field<T>,
  h: T[],
  d: T[],
  ends: SplineEnds<T>,
  unknowns: 'slopes' | 'moments',
): System<T> {
  const times = (k: number, a: T): T => field.mul(field.fromNumber(k), a);
  const endRow = (i: number, side: number, given: T): [diagonal: T, beside: T, rhs: T] => {
    if (ends.given === unknowns) return [field.one, field.zero, given];
    if (unknowns === 'moments')
      return [times(2, h[i]), h[i], times(6 * side, field.sub(d[i], given))];
    const bend = field.div(field.mul(h[i], given), field.fromNumber(2 * side));
    return [field.fromNumber(2), field.one, field.sub(times(3, d[i]), bend)];
  };
  const inner = h.slice(1).map((after, i) => {
    const before = h[i];
    const diagonal = times(2, field.add(before, after));
    if (unknowns === 'moments')
      return [before, diagonal, after, times(6, field.sub(d[i + 1], d[i]))];
    const mean = field.add(field.mul(after, d[i]), field.mul(before, d[i + 1]));
    return [after, diagonal, before, times(3, mean)];
  });
  const column = (j: number): T[] => inner.map((row) => row[j]);
  const [first, last] = [endRow(0, 1, ends.left), endRow(h.length - 1, -1, ends.right)];
  return {
    lower: [...column(0), last[1]],
    diagonal: [first[0], ...column(1), last[0]],
    upper: [first[1], ...column(2)],
    rhs: [first[2], ...column(3), last[2]],
  };
}

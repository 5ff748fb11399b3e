/**
 * One panel of the truth integrator: the 33-point Clenshaw–Curtis rule. Its nodes include the ends,
 * so no jump can hide between panels, and its error is read from the last Chebyshev coefficients,
 * which cannot all be small by chance as the difference of two rules can.
 */
import { compensatedDot } from '../arithmetic';
import { sumError } from '../arithmetic/double-double';
import { clenshawCurtis } from '../quadrature/clenshaw-curtis';

const DEGREE = 32;
const { nodes: NODES, weights: WEIGHTS } = clenshawCurtis(DEGREE);
const endFactor = (j: number): number => (j % DEGREE === 0 ? 0.5 : 1);
const LAST_COEFFICIENTS = [27, 28, 29, 30, 31, 32].map((k) =>
  NODES.map(
    (_, j) => (2 / DEGREE) * endFactor(j) * Math.cos((((j * k) % (2 * DEGREE)) * Math.PI) / DEGREE),
  ),
);
/** The interpolant's slope at node i is the sum of SLOPES[i][j] (y_j - y_i). */
const SLOPES = NODES.map((s, i) =>
  NODES.map((t, j) => (i === j ? 0 : ((-1) ** (i + j) * endFactor(j)) / endFactor(i) / (s - t))),
);

export interface Estimate {
  value: number;
  error: number;
  /** The integral of |f|, against which errors are measured. */
  mass: number;
}

export interface Panel extends Estimate {
  a: number;
  b: number;
  xs: number[];
  ys: number[];
  /** True when splitting cannot help, because the error is rounding. */
  settled: boolean;
}

function largestSize(values: number[]): number {
  let largest = 0;
  for (const value of values) largest = Math.max(largest, Math.abs(value));
  return largest;
}

/** Each row sums to 0, so taking out the middle value changes nothing but the rounding. */
function coefficient(row: number[], values: number[]): number {
  let sum = 0;
  for (let j = 0; j <= DEGREE; j++) sum += row[j] * (values[j] - values[DEGREE / 2]);
  return sum;
}

/**
 * Nodes are rounded to doubles, which on a narrow panel far from 0 costs many digits. The shifts
 * are known exactly, so the values are moved back along the interpolant's slope.
 */
function atTrueNodes(ys: number[], shifts: number[]): number[] {
  const largest = largestSize(shifts);
  if (largest < 2 * Number.EPSILON || largest > 1e-4) return ys;
  const correct = (values: number[]): number[] =>
    SLOPES.map((row, i) => {
      let slope = 0;
      for (let j = 0; j <= DEGREE; j++) slope += row[j] * (values[j] - values[i]);
      return ys[i] + slope * shifts[i];
    });
  return largest < 1e-10 ? correct(ys) : correct(correct(ys));
}

export function samplePanel(f: (x: number) => number, a: number, b: number): Panel {
  const half = (b - a) / 2;
  const xs: number[] = [];
  const shifts = NODES.map((t) => {
    const [end, offset] = t < 0 ? [a, half * (1 + t)] : [b, half * (t - 1)];
    xs.push(end + offset);
    return sumError(end, offset, end + offset) / half;
  });
  const ys = xs.map((x) => f(x));
  const values = atTrueNodes(ys, shifts);
  let mass = 0;
  for (let j = 0; j <= DEGREE; j++) mass += half * WEIGHTS[j] * Math.abs(values[j]);
  const tail = largestSize(LAST_COEFFICIENTS.map((row) => coefficient(row, values)));
  const settled = tail <= 2 * Number.EPSILON * largestSize(values);
  const error = settled ? (Number.EPSILON / 2) * mass : 4 * half * tail;
  return { a, b, xs, ys, value: half * compensatedDot(WEIGHTS, values), error, mass, settled };
}

/** Each node with its share of the panel's integral. */
export function contributions({ a, b, xs, ys }: Panel): { x: number; area: number }[] {
  return xs.map((x, j) => ({ x, area: ((b - a) / 2) * WEIGHTS[j] * ys[j] }));
}

/**
 * Kronrod's 15-point extension of the 7-point Gauss rule (1964). It is exact to degree 23, and the
 * difference from the Gauss value, which costs no more evaluations, estimates the error.
 */
import { compensatedDot } from '../arithmetic';
import { type QuadratureResult, type QuadratureRule, ruleOn, sampleAt } from './rule';
import {
  type AdaptiveResult,
  type Piece,
  subdivideGlobally,
  subdivideLocally,
  summarise,
} from './subdivision';

/** Node, Kronrod weight and Gauss weight, from the right end to the centre. */
const HALF = [
  [0.9914553711208126, 0.022935322010529224, 0],
  [0.9491079123427585, 0.06309209262997856, 0.1294849661688697],
  [0.8648644233597691, 0.10479001032225019, 0],
  [0.7415311855993945, 0.14065325971552592, 0.27970539148927664],
  [0.5860872354676911, 0.1690047266392679, 0],
  [0.4058451513773972, 0.19035057806478542, 0.3818300505051189],
  [0.20778495500789848, 0.20443294007529889, 0],
  [0, 0.20948214108472782, 0.4179591836734694],
];
const ROWS = [
  ...HALF.slice(0, -1).map(([x, ...weights]) => [-x, ...weights]),
  ...HALF.toReversed(),
];
const GAUSS_WEIGHTS = ROWS.map((row) => row[2]);

export const kronrodRule: QuadratureRule = {
  nodes: ROWS.map((row) => row[0]),
  weights: ROWS.map((row) => row[1]),
};

/** One application of the pair. `value` is Kronrod's. */
export function gaussKronrod(
  f: (x: number) => number,
  a: number,
  b: number,
): QuadratureResult & { gauss: number } {
  const { nodes, weights } = ruleOn(kronrodRule, a, b);
  const ys = nodes.map((x) => sampleAt(f, x));
  const value = compensatedDot(weights, ys);
  const gauss = ((b - a) / 2) * compensatedDot(GAUSS_WEIGHTS, ys);
  return { value, gauss, error: Math.abs(value - gauss), evaluations: nodes.length };
}

export function adaptiveGaussKronrod(
  f: (x: number) => number,
  from: number,
  to: number,
  tolerance: number,
  strategy: 'global' | 'local' = 'global',
): AdaptiveResult {
  const piece = (a: number, b: number): Piece => ({ a, b, ...gaussKronrod(f, a, b) });
  const halve = ({ a, b }: Piece): Piece[] => [piece(a, (a + b) / 2), piece((a + b) / 2, b)];
  const subdivide = strategy === 'global' ? subdivideGlobally : subdivideLocally;
  const pieces = subdivide(piece(from, to), halve, tolerance);
  return summarise(pieces, ROWS.length * (2 * pieces.length - 1));
}

/**
 * Adaptive Simpson (Lyness, 1969). With S1 on an interval and S2 on its halves, the interval is
 * accepted when |S2 - S1| / 15 is within its share of the tolerance, and gives S2 + (S2 - S1) / 15.
 * Five samples can deceive it: it takes sin²(4x) on [0, π] for 0.
 */
import { requireFiniteLimits, sampleAt } from './rule';
import { type AdaptiveResult, type Piece, subdivideLocally, summarise } from './subdivision';

interface SimpsonPiece extends Piece {
  /** f at five equally spaced points. */
  ys: number[];
}

export function adaptiveSimpson(
  f: (x: number) => number,
  from: number,
  to: number,
  tolerance: number,
): AdaptiveResult {
  requireFiniteLimits(from, to);
  const piece = (a: number, b: number, [first, middle, last]: number[]): SimpsonPiece => {
    const [left, right] = [(3 * a + b) / 4, (a + 3 * b) / 4].map((x) => sampleAt(f, x));
    const coarse = ((b - a) / 6) * (first + 4 * middle + last);
    const fine = ((b - a) / 12) * (first + 4 * left + 2 * middle + 4 * right + last);
    const excess = (fine - coarse) / 15;
    const ys = [first, left, middle, right, last];
    return { a, b, ys, value: fine + excess, error: Math.abs(excess) };
  };
  const halve = ({ a, b, ys }: SimpsonPiece): SimpsonPiece[] => [
    piece(a, (a + b) / 2, ys.slice(0, 3)),
    piece((a + b) / 2, b, ys.slice(2)),
  ];
  const samples = [from, (from + to) / 2, to].map((x) => sampleAt(f, x));
  const pieces = subdivideLocally(piece(from, to, samples), halve, tolerance);
  return summarise(pieces, 4 * pieces.length + 1);
}

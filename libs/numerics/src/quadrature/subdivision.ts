/** The two ways in which an adaptive method chooses what to halve. */
import { compensatedSum } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { finiteTotal, type QuadratureResult, requireTolerance } from './rule';

const MAX_LOCAL_PIECES = 100_000;
const MAX_GLOBAL_PIECES = 2000;
const MAX_DEPTH = 200;

export interface Piece {
  a: number;
  b: number;
  value: number;
  error: number;
}

export interface AdaptiveResult extends QuadratureResult {
  /** The accepted intervals, from a to b. */
  intervals: [number, number][];
}

function requireRoom({ a, b }: Piece, withinLimits: boolean): void {
  const middle = (a + b) / 2;
  if (withinLimits && middle !== a && middle !== b) return;
  throw new NumericalFailure('out-of-budget', `The tolerance cannot be reached near ${middle}.`);
}

/** Accepts a piece whose error is within its share of the tolerance, which halves with it. */
export function subdivideLocally<P extends Piece>(
  whole: P,
  halve: (piece: P) => P[],
  tolerance: number,
): P[] {
  requireTolerance(tolerance);
  const accepted: P[] = [];
  const visit = (piece: P, depth: number): void => {
    if (piece.error <= tolerance / 2 ** depth) {
      accepted.push(piece);
      return;
    }
    requireRoom(piece, depth < MAX_DEPTH && accepted.length < MAX_LOCAL_PIECES);
    for (const half of halve(piece)) visit(half, depth + 1);
  };
  visit(whole, 0);
  return accepted;
}

/** Halves the piece with the largest error until the errors' sum is within the tolerance. */
export function subdivideGlobally<P extends Piece>(
  whole: P,
  halve: (piece: P) => P[],
  tolerance: number,
): P[] {
  requireTolerance(tolerance);
  const pieces = [whole];
  while (pieces.reduce((sum, piece) => sum + piece.error, 0) > tolerance) {
    const worst = pieces.reduce((w, piece, i) => (piece.error > pieces[w].error ? i : w), 0);
    requireRoom(pieces[worst], pieces.length < MAX_GLOBAL_PIECES);
    pieces.splice(worst, 1, ...halve(pieces[worst]));
  }
  return pieces;
}

export function summarise(pieces: Piece[], evaluations: number): AdaptiveResult {
  return {
    value: finiteTotal(compensatedSum(pieces.map((piece) => piece.value))),
    error: compensatedSum(pieces.map((piece) => piece.error)),
    evaluations,
    intervals: pieces.map(({ a, b }) => [a, b]),
  };
}

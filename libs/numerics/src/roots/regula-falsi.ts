/**
 * Regula falsi: the bracket is cut where its chord meets the axis. Linear, as one end stays put
 * once f'' keeps its sign. Fails when f(a) and f(b) have the same sign.
 */
import type { BracketIteration } from './bisection';
import { Bracket } from './bracket';
import { Evaluations, iterateToRoot, type RealFunction, type RootStopping } from './iteration';
import { secantZero } from './secant';

export function regulaFalsi(
  f: RealFunction,
  a: number,
  b: number,
  stopping: RootStopping,
): BracketIteration {
  const evaluations = new Evaluations();
  const bracket = new Bracket(evaluations.of(f), a, b);
  const brackets: number[][] = [];
  const step = (): number => {
    const x = bracket.cut(secantZero(bracket.a, bracket.fa, bracket.b, bracket.fb));
    brackets.push([bracket.a, bracket.b]);
    return x;
  };
  // The first point has no iterate before it, so the bracket that is left stands in for its move.
  const move = (from: number, to: number): number =>
    brackets.length === 1 ? bracket.b - bracket.a : Math.abs(to - from);
  return { ...iterateToRoot(a, step, stopping, evaluations, move), brackets };
}

/**
 * Bisection: x_n is the midpoint of the n-th bracket, within (b − a)/2^n of a sign change.
 * Linear with rate 1/2, one evaluation a step. Fails when f(a) and f(b) have the same sign.
 */
import { NumericalFailure } from '../failure';
import { Bracket } from './bracket';
import { Evaluations, iterateToRoot } from './iteration';
import type { RealFunction, RootIteration, RootStopping } from './iteration';

export interface BracketIteration extends RootIteration {
  /** The interval that is left after each step. */
  brackets: number[][];
}

export function bisection(
  f: RealFunction,
  a: number,
  b: number,
  stopping: RootStopping,
): BracketIteration {
  const evaluations = new Evaluations();
  const bracket = new Bracket(evaluations.of(f), a, b);
  const brackets: number[][] = [];
  const step = (): number => {
    const x = bracket.cut(bracket.middle);
    brackets.push([bracket.a, bracket.b]);
    return x;
  };
  const width = (): number => bracket.b - bracket.a;
  return { ...iterateToRoot(a, step, stopping, evaluations, width), brackets };
}

/** The least n ≥ 1 with |b − a|/2^n below the tolerance. */
export function bisectionSteps(a: number, b: number, tolerance: number): number {
  if (!(tolerance > 0) || !Number.isFinite(b - a)) {
    throw new NumericalFailure('bad-argument', 'Give a finite interval and a positive tolerance.');
  }
  let steps = 1;
  for (let width = Math.abs(b - a) / 2; width >= tolerance; width /= 2) steps++;
  return steps;
}

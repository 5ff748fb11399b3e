/** How the linear algebra functions hand their arguments to truth routines and take results back. */
import {
  Complex,
  doubles,
  meterExactWork,
  NumericalFailure,
  Rational,
  type RootStopping,
} from '@cotes/numerics';
import type { Real } from '../values/value';
import type { Arguments, InField } from './arguments';
import { stopping } from './roots';

const MAX_EXACT_SWEEPS = 20;

/** Each argument keeps its own exactness: an exact matrix is not rounded for an inexact vector. */
export function matrixAt(args: Arguments, index: number): Real[][] {
  return args.field(index).matrix(index);
}

export function squareAt(args: Arguments, index: number): Real[][] {
  return args.field(index).square(index);
}

export function vectorAt(args: Arguments, index: number, length?: number): Real[] {
  return args.field(index).vector(index, length);
}

export function isExactAt(args: Arguments, ...indices: number[]): boolean {
  return args.field(...indices).field.exact;
}

/** Pays for a dense method that takes `factor` n³ operations on a square matrix. */
export function chargeDense(args: Arguments, A: Real[][], factor: number): void {
  const [m, n] = [A.length, A[0].length];
  args.work(factor * m * n * Math.min(m, n));
}

/** Whether a factorisation with square roots is small enough to be worked in fractions. */
export function worksExactly(A: Real[][]): boolean {
  const exact = A.flat().every((entry) => entry instanceof Rational);
  return Math.max(A.length, A[0].length) <= (exact ? 24 : 8);
}

function inDoubles(args: Arguments): InField {
  return {
    field: doubles,
    number: (index) => args.number(index),
    vector: (index, length) => args.vector(index, length),
    matrix: (index) => args.matrix(index),
    square: (index) => args.square(index),
  };
}

/** The stopping rule at this index, and the field for the data before it. Fractions grow fast. */
export function sweepsUntil(
  args: Arguments,
  index: number,
): { inField: InField; stopping: RootStopping } {
  const rule = stopping(args, index);
  const few = 'steps' in rule && rule.steps <= MAX_EXACT_SWEEPS;
  const data = Array.from({ length: index }, (_, k) => k);
  return { inField: few ? args.field(...data) : inDoubles(args), stopping: rule };
}

function rounded(result: unknown): unknown {
  if (result instanceof Rational) {
    const x = result.toNumber();
    if (Number.isFinite(x)) return x;
    throw new NumericalFailure('not-finite', 'The result overflows.');
  }
  if (Array.isArray(result)) return result.map(rounded);
  if (typeof result !== 'object' || result === null || result instanceof Complex) return result;
  return Object.fromEntries(Object.entries(result).map(([key, item]) => [key, rounded(item)]));
}

/** Runs a routine on the budget. Its fractions are rounded unless these arguments are all exact. */
export function truth(args: Arguments, indices: number[], routine: () => unknown): unknown {
  const result = meterExactWork((work) => args.work(work), routine);
  return isExactAt(args, ...indices) ? result : rounded(result);
}

/** Indices as authors count them. */
export function fromOne(indices: readonly number[]): Rational[] {
  return indices.map((index) => Rational.of(index + 1));
}

// Evaluating what an author wrote. Whatever goes wrong here is a `ProblemError` with its place.
import {
  describe,
  ExpressionError,
  isMatrix,
  isReal,
  isVector,
  type Real,
  type Scalar,
  type Value,
} from '@cotes/expression';
import { NumericalFailure } from '@cotes/numerics';
import { faultAt, ProblemError, type Path, type Variant } from '@cotes/problems';
import type { KeyRequest } from './parts/part-type';

export function authorFault(variant: Variant, path: Path, message: string): ProblemError {
  return new ProblemError([faultAt(variant.problem, path, message)]);
}

/** The result, or undefined where a calculation breaks down, as one on a student's numbers may. */
export function unlessItFails<T>(calculate: () => T): T | undefined {
  try {
    return calculate();
  } catch (error) {
    const kinds = [ProblemError, ExpressionError, NumericalFailure];
    if (kinds.some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}

export function answerPath({ mistake, path }: KeyRequest): Path {
  return mistake?.path ?? [...path, 'answer'];
}

export function requestedValue(part: { id: string; answer: string }, request: KeyRequest): Value {
  const { variant, mistake, given } = request;
  if (!mistake && !given) return variant.key(part.id);
  return variant.answer(part.id, mistake?.source ?? part.answer, answerPath(request), given);
}

export function wrongKind(
  variant: Variant,
  path: Path,
  wanted: string,
  value: Value,
): ProblemError {
  return authorFault(variant, path, `expected ${wanted}, but this is ${describe(value)}`);
}

/** A matrix with one row or one column serves as a vector too. */
export function asVector(variant: Variant, path: Path, value: Value): Scalar[] {
  const isThin = isMatrix(value) && (value.length === 1 || value[0].length === 1);
  const entries = isThin ? value.flat() : value;
  if (isVector(entries) && entries.length > 0) return entries;
  throw wrongKind(variant, path, 'a vector', value);
}

export function asMatrix(variant: Variant, path: Path, value: Value): Scalar[][] {
  if (isMatrix(value) && value[0].length > 0) return value;
  throw wrongKind(variant, path, 'a matrix', value);
}

export function asRealMatrix(variant: Variant, path: Path, value: Value): Real[][] {
  const rows = asMatrix(variant, path, value);
  if (rows.every((row): row is Real[] => row.every(isReal))) return rows;
  throw authorFault(variant, path, 'expected a real matrix, but this one has complex entries');
}

import {
  evaluate,
  ExpressionError,
  parse,
  type Budget,
  type Scope,
  type Value,
} from '@cotes/expression';
import { ProblemError, type Path } from '../fault';
import { faultAt, type Problem } from '../problem';

/** Runs something that an author wrote, and pins a failure to its place in the file. */
export function inField<T>(problem: Problem, path: Path, work: () => T, offset: number = 0): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new ProblemError([faultAt(problem, path, error.message, offset + (error.position ?? 0))]);
  }
}

export function evaluateField(
  problem: Problem,
  source: string,
  path: Path,
  scope: Scope,
  budget?: Budget,
): Value {
  return inField(problem, path, () => evaluate(parse(source), scope, budget));
}

/** A copy, because a function keeps the scope that it was made in and must not see later names. */
export function extend(scope: Scope, name: string, value: Value): Scope {
  return new Map(scope).set(name, value);
}

import { Budget, ExpressionError } from '@cotes/expression';

/** Runs a computation on so many steps. Undefined where they do not suffice. */
export function within<T>(steps: number, compute: (budget: Budget) => T): T | undefined {
  try {
    return compute(new Budget(steps, 0));
  } catch (error) {
    if (error instanceof ExpressionError && error.code === 'out-of-budget') return undefined;
    throw error;
  }
}

/** One value of a formula in doubles. An answer that needs more is refused when it is read. */
export const POINT_STEPS = 100_000;
/** One pass over the points, in doubles or in high precision. */
export const PASS_STEPS = 6_000_000;

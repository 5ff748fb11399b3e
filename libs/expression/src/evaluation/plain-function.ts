import type { Budget } from '../budget';
import { type FunctionValue, toDouble } from '../values/value';

/** A function value as a closure over doubles that charges the budget at every call. */
export function plainFunction(
  f: FunctionValue,
  arity: number,
  budget: Budget,
): (...args: number[]) => number {
  return (...args) => toDouble(f.apply(args.slice(0, arity), budget));
}

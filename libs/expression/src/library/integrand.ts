/** The truth routine `integrate`, helped by what a function's formula shows. */
import { type Integral, integrate, type IntegrateOptions, NumericalFailure } from '@cotes/numerics';
import type { Budget } from '../budget';
import { ExpressionError } from '../error';
import { coefficientsOf } from '../symbolic/coefficients';
import { formulaOf } from '../symbolic/formula';
import { childrenOf } from '../symbolic/walk';
import type { Node } from '../tree';
import { type FunctionValue, isReal, toDouble } from '../values/value';

const STEPS_PER_SAMPLE = 4;
const MAX_LANDMARKS = 40;
const MAX_LINE_NODES = 12;

/** The evaluations, known by their budgets, that are inside an integral now. */
const integrating = new WeakSet<Budget>();

function unlessInapplicable<T>(attempt: () => T[]): T[] {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof ExpressionError && error.code !== 'out-of-budget') return [];
    throw error;
  }
}

/**
 * The zeros of the formula's linear parts and linear comparisons. Whoever writes a narrow peak or
 * window writes `x - c` or `x < c` in it, so these are the places that sampling must not miss.
 */
export function landmarksOf(f: FunctionValue, budget: Budget): number[] {
  const x = f.definition?.parameters[0] ?? '';
  const zerosOf = (line: Node): number[] => {
    const coefficients = coefficientsOf(line, x, budget);
    if (coefficients.length !== 2 || !coefficients.every(isReal)) return [];
    return [-toDouble(coefficients[0]) / toDouble(coefficients[1])];
  };
  const found = new Set<number>();
  const visit = (node: Node): number => {
    const size = childrenOf(node).reduce((sum, child) => sum + visit(child), 1);
    if (node.kind === 'binary' && /^[-+<>]/.test(node.operator) && size <= MAX_LINE_NODES) {
      const line: Node = node.operator === '+' ? node : { ...node, operator: '-' };
      for (const zero of unlessInapplicable(() => zerosOf(line))) found.add(zero);
    }
    return size;
  };
  unlessInapplicable(() => [formulaOf(f, budget)]).forEach(visit);
  return [...found].slice(0, MAX_LANDMARKS);
}

function isNumericalFailure(error: unknown): error is Error {
  return error instanceof ExpressionError
    ? error.code === 'numerical-failure'
    : error instanceof NumericalFailure;
}

export function bestIntegral(
  f: (x: number) => number,
  a: number,
  b: number,
  budget: Budget,
  options: IntegrateOptions = {},
): Integral {
  let innerFailure: Error | undefined;
  const integrand = (x: number): number => {
    budget.charge(STEPS_PER_SAMPLE);
    try {
      return f(x);
    } catch (error) {
      if (!isNumericalFailure(error)) throw error;
      // An inner integral may diverge at one x, as that of 1/√(x² + y²) does, without harm.
      innerFailure = error;
      return NaN;
    }
  };
  const nested = integrating.has(budget);
  integrating.add(budget);
  try {
    // An integral inside another runs thousands of times.
    return integrate(integrand, a, b, { thorough: !nested, ...options });
  } catch (error) {
    const explained = error instanceof NumericalFailure && error.kind === 'not-finite';
    throw explained && innerFailure ? innerFailure : error;
  } finally {
    if (!nested) integrating.delete(budget);
  }
}

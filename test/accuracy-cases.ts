/** Expressions of the authors' language with values from mpmath, and how far off the core is. */
import { evaluate, parse, valueToJson } from '@cotes/expression';
import hardMatrices from './expected/hard-matrices.json';
import referenceValues from './expected/reference-values.json';

export interface AccuracyCase {
  label: string;
  expression: string;
  value: unknown;
  /** The bound on what `measure` gives. */
  error: number;
  /** Each number is judged by its own size, not by the largest in the result. */
  entrywise: boolean;
}

/** A JSON number stands for that double, and text for a fraction. */
function source(entry: number | string): string {
  return typeof entry === 'string' || Number.isInteger(entry) ? `${entry}` : `float(${entry})`;
}

const hardCases = hardMatrices.flatMap(({ name, matrix, ...expected }): AccuracyCase[] => {
  const A = `[${matrix.map((row) => row.map(source).join(', ')).join('; ')}]`;
  const ones = `[${matrix.map(() => 1).join(', ')}]`;
  const eigenvalues = expected.eigenvalues.map(([re, im]) => ({ re, im }));
  const calls: [string, string, unknown][] = [
    ['eigenvalues', A, eigenvalues],
    ['singular_values', A, expected.singularValues],
    ['solve', `${A}, ${ones}`, expected.solutionForOnes],
  ];
  return calls.map(([routine, args, value]) => ({
    label: `${routine}: ${name}`,
    expression: `${routine}(${args})`,
    value,
    error: Number.EPSILON,
    entrywise: true,
  }));
});

export const accuracyCases: AccuracyCase[] = [
  ...referenceValues.map((row) => ({ ...row, label: row.expression, entrywise: false })),
  ...hardCases,
];

function points(json: unknown): { re: number; im: number }[] {
  if (Array.isArray(json)) return json.flatMap(points);
  return [typeof json === 'number' ? { re: json, im: 0 } : (json as { re: number; im: number })];
}

function shape(json: unknown): string {
  return Array.isArray(json) ? `[${json.map(shape).join()}]` : 'x';
}

/** The largest relative error; infinite for a result of the wrong shape. */
export function measure({ expression, value, entrywise }: AccuracyCase): number {
  const result = valueToJson(evaluate(parse(expression), new Map()));
  if (shape(result) !== shape(value)) return Infinity;
  const expected = points(value);
  const sizes = expected.map(({ re, im }) => Math.hypot(re, im));
  const errors = points(result).map(({ re, im }, k) => {
    const gap = Math.hypot(re - expected[k].re, im - expected[k].im);
    return gap === 0 ? 0 : gap / (entrywise ? sizes[k] : Math.max(...sizes));
  });
  return Math.max(...errors);
}

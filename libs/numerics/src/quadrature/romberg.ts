/**
 * Romberg's table. R(i, 0) is the trapezoid rule on 2^i subintervals, and
 * R(i, j) = R(i, j-1) + (R(i, j-1) - R(i-1, j-1)) / (4^j - 1), of order 2j + 2 for smooth f.
 * It costs 2^m + 1 evaluations, and gains nothing when a derivative of f is unbounded.
 */
import { compositeIntegral, compositeRules } from './composite';
import { requireCount } from './rule';

export const MAX_ROMBERG_LEVEL = 22;

export interface RombergTable {
  /** R(m, m). */
  value: number;
  table: number[][];
  /** |R(m, m) - R(m-1, m-1)|; there is none for m = 0. */
  error?: number;
  evaluations: number;
}

export function romberg(f: (x: number) => number, a: number, b: number, m: number): RombergTable {
  requireCount('last level', m, 0, MAX_ROMBERG_LEVEL);
  const table = [[compositeIntegral(compositeRules.trapezoid, f, a, b, 1)]];
  for (let i = 1; i <= m; i++) {
    const above = table[i - 1];
    const row = [
      (above[0] + compositeIntegral(compositeRules.midpoint, f, a, b, 2 ** (i - 1))) / 2,
    ];
    above.forEach((coarse, j) => row.push(row[j] + (row[j] - coarse) / (4 ** (j + 1) - 1)));
    table.push(row);
  }
  const value = table[m][m];
  const error = m > 0 ? Math.abs(value - table[m - 1][m - 1]) : undefined;
  return { value, table, error, evaluations: 2 ** m + 1 };
}

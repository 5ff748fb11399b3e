// P A = L U with a unit lower L. Any order of the rows is right if it leads to a factorisation.
import { exactRank, transpose } from '@cotes/numerics';
import type { CheckOf } from '@cotes/problems';
import type { Defect } from './defects';
import { ONE, ZERO, type Factor } from './factor';
import { factorisation } from './factorisation';
import { determinedByElimination, productDefect, structuralDefect } from './lu';
import { subjectOf, type Property, type PropertyRequest, type Subject } from './property';

/** More than all the orders of six rows and their beginnings. Each row tried prunes most of them. */
const MAX_TRIALS = 2000;

/** The row of A that each row of P picks, if P is a permutation matrix. */
function orderOf(P: Factor): number[] | undefined {
  const order = (P.typed ?? []).map((row) => row.findIndex(({ re }) => re > 0.5));
  const isPermutation = !order.includes(-1) && new Set(order).size === order.length;
  return isPermutation &&
    !P.lacks(
      'permutation',
      P.pattern((i, j) => (order[i] === j ? ONE : ZERO)),
    )
    ? order
    : undefined;
}

function reordered(A: Subject, order: number[]): Subject {
  return { ...A, rows: order.map((i) => A.rows[i]) };
}

/** A unit lower L exists when, in each set of leading columns, the leading rows span the others. */
function hasFactorisation({ rows }: Subject): boolean {
  return rows.every((_, k) => {
    const columns = rows.map((row) => row.slice(0, k + 1));
    return exactRank(columns.slice(0, k + 1)) === exactRank(columns);
  });
}

/** Whether L and U, or the one that was typed, fit some order. Row k of each depends on k rows only. */
function fitsSomeOrder(A: Subject, L: Factor, U: Factor): boolean {
  const inner = U.shape[0];
  let trials = 0;
  const extend = (order: number[]): boolean => {
    if (order.length === A.rows.length) return !productDefect(reordered(A, order), L, U, 'L');
    const k = order.length;
    return A.rows.some((_, row) => {
      if (order.includes(row) || trials++ > MAX_TRIALS) return false;
      const [lower, upper] = determinedByElimination(reordered(A, [...order, row]), inner);
      const fits =
        lower[k].every((x, j) => L.has(k, j, x)) &&
        (k >= inner || upper[k].every((x, j) => U.has(k, j, x)));
      return fits && extend([...order, row]);
    });
  };
  return extend([]);
}

function defectOf(A: Subject, P: Factor, L: Factor, U: Factor): Defect | undefined {
  const structural = structuralDefect(L, U, 'L');
  if (structural) return structural;
  if (!P.typed) return fitsSomeOrder(A, L, U) ? undefined : { property: 'product' };
  const order = orderOf(P);
  if (!order) return { property: 'permutation' };
  if (L.typed || U.typed) return productDefect(reordered(A, order), L, U, 'L');
  return hasFactorisation(reordered(A, order)) ? undefined : { property: 'product' };
}

export function plu({ matrix, parts }: CheckOf<'plu'>, request: PropertyRequest): Property {
  const A = subjectOf(matrix, request);
  return factorisation(
    {
      A,
      parts,
      product: ({ P, L, U }) => [transpose(P), L, U],
      defectOf: ({ P, L, U }) => defectOf(A, P, L, U),
    },
    request,
  );
}

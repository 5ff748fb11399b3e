// A = L U. With one unit diagonal the factors are unique as far as the first zero pivot; beyond it
// there is a whole family, and every member is right.
import { mapMatrix, Rational, transpose } from '@cotes/numerics';
import type { CheckOf } from '@cotes/problems';
import { numeric, type Numeric } from '../accuracy';
import type { Defect } from './defects';
import { ONE, ZERO, type Factor, type Pattern } from './factor';
import { factorisation } from './factorisation';
import { canMultiplyTo } from './products';
import { subjectOf, type Property, type PropertyRequest, type Subject } from './property';

type Unit = CheckOf<'lu'>['unit'];

/** The entries that every unit lower L and upper U with L U = A share; `inner` counts U's rows. */
export function determinedByElimination(
  { rows, noise }: Subject,
  inner: number,
): [L: Pattern, U: Pattern] {
  const width = rows[0].length;
  const rest = rows.map((row) => [...row]);
  const L: Pattern = rows.map((_, i) =>
    Array.from({ length: inner }, (_, j) => (j > i ? ZERO : j === i ? ONE : undefined)),
  );
  const U: Pattern = Array.from({ length: inner }, (_, i) =>
    rows[0].map((_, j) => (j < i ? ZERO : undefined)),
  );
  const chop = (x: Rational): Rational =>
    noise > 0 && Math.abs(x.toNumber()) <= noise ? Rational.ZERO : x;
  const entry = (x: Rational): Numeric => numeric(noise > 0 ? x.toNumber() : x);
  for (let k = 0; k < Math.min(inner, rows.length, width); k++) {
    U[k] = rest[k].map(entry);
    if (rest[k][k].isZero()) break;
    for (let i = k + 1; i < rows.length; i++) {
      const multiplier = rest[i][k].div(rest[k][k]);
      L[i][k] = entry(multiplier);
      rest[i] = rest[i].map((x, j) => chop(x.sub(multiplier.mul(rest[k][j]))));
    }
  }
  return [L, U];
}

function determined(A: Subject, inner: number, unit: Unit): [L: Pattern, U: Pattern] {
  if (unit === 'U') {
    const [lower, upper] = determinedByElimination({ ...A, rows: transpose(A.rows) }, inner);
    return [transpose(upper), transpose(lower)];
  }
  const [L, U] = determinedByElimination(A, inner);
  if (unit === 'L') return [L, U];
  const zeros = (pattern: Pattern): Pattern =>
    mapMatrix(pattern, (x) => (x === ZERO ? x : undefined));
  return [zeros(L), U.map((row, i) => row.map((_, j) => (j < i ? ZERO : undefined)))];
}

export function structuralDefect(L: Factor, U: Factor, unit: Unit): Defect | undefined {
  return (
    L.notTriangular('lower') ??
    U.notTriangular('upper') ??
    { L, U, any: undefined }[unit]?.notUnit()
  );
}

/** At least one of the factors must have been typed. */
export function productDefect(A: Subject, L: Factor, U: Factor, unit: Unit): Defect | undefined {
  const [lower, upper] = determined(A, U.shape[0], unit);
  const defect = L.lacks('product', lower) ?? U.lacks('product', upper);
  if (defect) return defect;
  return canMultiplyTo(A, L.operand(lower), U.operand(upper)) ? undefined : { property: 'product' };
}

export function lu({ matrix, parts, unit }: CheckOf<'lu'>, request: PropertyRequest): Property {
  const A = subjectOf(matrix, request);
  return factorisation(
    {
      A,
      parts,
      product: ({ L, U }) => [L, U],
      defectOf: ({ L, U }) => structuralDefect(L, U, unit) ?? productDefect(A, L, U, unit),
    },
    request,
  );
}

// A = Q R, full or thin. As far as the first dependent column of A, each column of Q and row of R
// is unique but for one sign; beyond it, and in the extra columns of a full Q, more is free.
import {
  dotProduct,
  identityMatrix,
  matrixProduct,
  orthogonalityLoss,
  rationals,
  transpose,
  type Rational,
} from '@cotes/numerics';
import type { CheckOf } from '@cotes/problems';
import { numeric } from '../accuracy';
import type { Defect } from './defects';
import { transposed, ZERO, type Factor, type Operand, type Pattern } from './factor';
import { factorisation } from './factorisation';
import { canMultiplyTo } from './products';
import { subjectOf, type Property, type PropertyRequest, type Subject } from './property';

/** A column of Q with its row of R. */
interface Direction {
  q: number[];
  r: number[];
}

/** Gram-Schmidt in fractions, so that only the last step, to unit length, is rounded. */
function determinedDirections({ rows, noise }: Subject): Direction[] {
  const dot = (x: Rational[], y: Rational[]): Rational => dotProduct(rationals, x, y);
  let columns = transpose(rows);
  const directions: Direction[] = [];
  for (let k = 0; k < columns.length; k++) {
    const w = columns[k];
    const square = dot(w, w);
    const length = Math.sqrt(square.toNumber());
    if (length <= noise) break;
    const shares = columns.map((column) => dot(w, column).div(square));
    directions.push({
      q: w.map((x) => x.toNumber() / length),
      r: shares.map((share) => share.toNumber() * length),
    });
    columns = columns.map((column, j) => column.map((x, i) => x.sub(shares[j].mul(w[i]))));
  }
  return directions;
}

/** Each direction takes the sign that suits the student's entries better. */
function patternsFor(directions: Direction[], Q: Factor, R: Factor): [Q: Pattern, R: Pattern] {
  const signs = directions.slice(0, Q.shape[1]).map(({ q, r }, k) => {
    const agreement = (sign: number): number =>
      q.filter((x, i) => Q.has(i, k, numeric(sign * x))).length +
      r.filter((x, j) => R.has(k, j, numeric(sign * x))).length;
    return agreement(1) >= agreement(-1) ? 1 : -1;
  });
  const rank = signs.length;
  return [
    Q.pattern((i, k) => (k < rank ? numeric(signs[k] * directions[k].q[i]) : undefined)),
    R.pattern((k, j) => {
      if (k < rank) return numeric(signs[k] * directions[k].r[j]);
      return j < k || j === rank ? ZERO : undefined;
    }),
  ];
}

function isOrthonormal(Q: Operand): boolean {
  const identity = { rows: identityMatrix(rationals, Q.entries[0].length), scale: 1, noise: 0 };
  return canMultiplyTo(identity, transposed(Q), Q);
}

/** R has a partner exactly when Rᵀ R = Aᵀ A. */
function hasPartner({ rows, scale, noise }: Subject, R: Operand): boolean {
  const gram = matrixProduct(rationals, transpose(rows), rows);
  return canMultiplyTo({ rows: gram, scale: scale ** 2, noise: noise * scale }, transposed(R), R);
}

function defectOf(A: Subject, directions: Direction[], Q: Factor, R: Factor): Defect | undefined {
  const anything = Q.pattern(() => undefined);
  const structural = R.notTriangular('upper') ?? Q.lacks('orthogonal', anything);
  if (structural) return structural;
  const [forQ, forR] = patternsFor(directions, Q, R);
  const inQ = Q.lacks('product', forQ);
  if (Q.typed && !isOrthonormal(Q.operand(inQ ? anything : forQ)))
    return { ...inQ, property: 'orthogonal' };
  const misplaced = inQ ?? R.lacks('product', forR);
  if (misplaced) return misplaced;
  const upper = R.operand(forR);
  const holds =
    (!R.typed || hasPartner(A, upper)) && (!Q.typed || canMultiplyTo(A, Q.operand(forQ), upper));
  return holds ? undefined : { property: 'product' };
}

export function qr({ matrix, parts }: CheckOf<'qr'>, request: PropertyRequest): Property {
  const A = subjectOf(matrix, request);
  const directions = determinedDirections(A);
  return factorisation(
    {
      A,
      parts,
      product: ({ Q, R }) => [Q, R],
      defectOf: ({ Q, R }) => defectOf(A, directions, Q, R),
      measure: (role, rows) => (role === 'Q' ? { orthogonalityLoss: orthogonalityLoss(rows) } : {}),
    },
    request,
  );
}

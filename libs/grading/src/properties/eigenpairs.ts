// Eigenvectors as columns, in the order of the student's eigenvalues: any scaling, and any basis of
// an eigenspace. The eigenvalues are unique, so their own key judges them.
import { toComplex } from '@cotes/expression';
import { Complex, mapMatrix, eigensystem, transpose } from '@cotes/numerics';
import type { CheckOf, Tolerance } from '@cotes/problems';
import {
  distance,
  isFiniteNumeric,
  matchUp,
  modulus,
  numeric,
  scaleOf,
  Target,
  type Numeric,
} from '../accuracy';
import { authorFault } from '../authored';
import { inRows, type Expected } from '../entries/expected';
import { TypedNumber } from '../reading';
import { findingOf, type Defect } from './defects';
import {
  expectedOf,
  subjectOf,
  VAGUE,
  type Property,
  type PropertyRequest,
  type Subject,
} from './property';
import { areIndependent, lengthOf, Subspace, type RoundedVector } from './subspace';

/** The eigenspace of each eigenvalue in the key; equal eigenvalues share one object. */
function eigenspacesOf(A: Subject, { targets }: Expected): (Subspace | undefined)[] {
  const spaces = eigensystem(A.rows).spaces.map(({ value, basis }) => ({
    value: toComplex(value),
    basis: mapMatrix(basis, toComplex),
  }));
  const made = new Map<unknown, Subspace>();
  return targets.map(({ key, allowance }) => {
    const away = ({ value }: { value: Complex }): number => distance(numeric(value), key);
    const [nearest] = spaces.toSorted((a, b) => away(a) - away(b));
    if (away(nearest) > allowance + 1e-9 * A.scale) return undefined;
    // Rounding in the matrix splits a multiple eigenvalue into several close ones.
    const cluster = spaces.filter(({ value }) => value.sub(nearest.value).abs() <= A.noise);
    if (!made.has(cluster[0]))
      made.set(cluster[0], new Subspace(cluster.flatMap(({ basis }) => basis)));
    return made.get(cluster[0]);
  });
}

function roundedVector(column: Numeric[], tolerance: Tolerance): RoundedVector {
  const size = scaleOf(column);
  const entries = column.map(({ re, im }) => new Complex(re / size, im / size));
  const allowance = (x: Numeric, scale?: number): number =>
    new Target(x, tolerance, scale).allowance;
  const ofZero = allowance(numeric(0), size);
  if (ofZero <= VAGUE * size)
    return {
      entries,
      radii: column.map((x) => (modulus(x) <= ofZero ? ofZero : allowance(x)) / size),
    };
  // Scaled down until the tolerance swallows it, any vector would pass: judge it at unit length.
  const radius = allowance(numeric(0), 1) * lengthOf(entries);
  return { entries, radii: entries.map(() => radius) };
}

/**
 * An eigenvector as it stands needs no tolerance. It may still be a rounded copy of another, since
 * rounding errors often cancel, as in (0.333333, 0.666667, -1): its last decimals stay in doubt.
 */
function toLastDecimal({ entries, radii }: RoundedVector, column: Numeric[]): RoundedVector {
  const size = scaleOf(column);
  const doubts = column.map((x) => {
    const digits = x instanceof TypedNumber ? x.digits : undefined;
    return digits?.decimals ? 10 ** digits.lastPlace / 2 / size : 0;
  });
  return { entries, radii: radii.map((radius, i) => Math.min(radius, doubts[i])) };
}

/** `suits(j, k)` says whether column j may stand for eigenvalue k of the key. */
function defectOf(
  columns: Numeric[][],
  tolerance: Tolerance,
  spaces: Subspace[],
  suits: (column: number, value: number) => boolean,
): Defect | undefined {
  const blame = (
    property: Defect['property'],
    isBad: (j: number) => boolean,
  ): Defect | undefined => {
    const entries = columns.flatMap((column, j) =>
      isBad(j) ? column.map((_, i) => [i + 1, j + 1]) : [],
    );
    return entries.length > 0 ? { property, entries } : undefined;
  };
  const unusable =
    blame(
      'eigenvector',
      (j) => !columns[j].every(isFiniteNumeric) || scaleOf(columns[j]) === Infinity,
    ) ?? blame('non-zero', (j) => scaleOf(columns[j]) === 0);
  if (unusable) return unusable;

  const vectors = columns.map((column) => roundedVector(column, tolerance));
  const lies = vectors.map((vector) => spaces.map((space) => space.meets(vector)));
  const stray = blame('eigenvector', (j) => !lies[j].includes(true));
  if (stray) return stray;

  for (const space of new Set(spaces)) {
    const members = vectors.flatMap((vector, j) => {
      if (!lies[j][spaces.indexOf(space)]) return [];
      const isEigenvector = space.meets({ ...vector, radii: vector.radii.map(() => 0) });
      return [isEigenvector ? toLastDecimal(vector, columns[j]) : vector];
    });
    if (!areIndependent(members)) return { property: 'independent' };
  }
  const matches = matchUp(columns.length, (j, k) => lies[j][k] && suits(j, k));
  return blame('matching-eigenvalues', (j) => matches[j] < 0);
}

export function eigenpairs(
  { matrix, parts }: CheckOf<'eigenpairs'>,
  request: PropertyRequest,
): Property {
  const fault = (message: string): Error => authorFault(request.variant, request.path, message);
  const A = subjectOf(matrix, request);
  const values = expectedOf(parts.values, request);
  const vectors = expectedOf(parts.vectors, request);
  const [n, count] = [A.rows.length, values.keys.length];
  if (
    A.rows[0].length !== n ||
    vectors.layout.shape?.[0] !== n ||
    vectors.keys.length !== n * count
  )
    throw fault('expected a square matrix, and one eigenvector, as a column, for each eigenvalue');
  const spaces = eigenspacesOf(A, values);
  if (!spaces.every((space) => space !== undefined))
    throw fault(`the answer of "${parts.values}" is not made of eigenvalues`);

  const columnsOf = (entries: Numeric[]): Numeric[][] =>
    transpose(inRows(entries, new Array<number>(n).fill(count)));
  const flaw = defectOf(
    columnsOf(vectors.keys),
    { significant: 6, ...vectors.tolerance },
    spaces,
    (j, k) => j === k,
  );
  if (flaw) throw fault(`the parts' own answers lack the property "${flaw.property}"`);

  return (answers) => {
    const typed = answers.get(parts.vectors) as Numeric[] | undefined;
    if (!typed) return new Map();
    const own = answers.get(parts.values) as Numeric[] | undefined;
    const judge = (suits: (j: number, k: number) => boolean): Defect | undefined =>
      defectOf(columnsOf(typed), vectors.tolerance, spaces, suits);
    const inOwnOrder = (j: number, k: number): boolean =>
      !!own && values.targets[k].accepts(own[j]);
    // Beside wrong eigenvalues, or none, any order that the eigenvalues could have had will do.
    const inAllowedOrder = (j: number, k: number): boolean =>
      values.layout.ordered === false || j === k;
    const defect =
      own && values.accepts(own) ? judge(inOwnOrder) : judge(inOwnOrder) && judge(inAllowedOrder);
    return new Map([
      [
        parts.vectors,
        { failure: defect && findingOf(defect), analysis: { wrongEntries: defect?.entries } },
      ],
    ]);
  };
}

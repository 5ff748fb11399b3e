// A property judges some parts in place of their keys. A new one is a file and a line in ./table.ts.
import type { Analysis } from '@cotes/contracts';
import { mapMatrix, type Rational } from '@cotes/numerics';
import type { Given, Path, Variant } from '@cotes/problems';
import { intended, numeric, scaleOf } from '../accuracy';
import { asRealMatrix, authorFault } from '../authored';
import type { Expected } from '../entries/expected';
import { EntriesKey } from '../entries/key';
import type { Finding } from '../parts/part-type';
import type { PreparedPart } from '../prepare';

export interface Ruling {
  /** The property that the part lacks; its code is the property's name. Absent for a right part. */
  failure?: Finding;
  analysis: Analysis;
}

/** From the answers that could be read to a ruling on each of them that the property judges. */
export type Property = (answers: ReadonlyMap<string, unknown>) => Map<string, Ruling>;

export interface PropertyRequest {
  variant: Variant;
  parts: ReadonlyMap<string, PreparedPart>;
  /** The check's place in the problem file. */
  path: Path;
  /** The student's earlier answers, where errors are being carried into the check. */
  given?: Given;
}

/** Rounding that hides more than this share of the quantity tested leaves nothing to test. */
export const VAGUE = 1e-2;

/** The matrix that a check is about. */
export interface Subject {
  rows: Rational[][];
  scale: number;
  /** What counts as zero beside it: 0, unless some entry came through doubles. */
  noise: number;
}

export function subjectOf(source: string, { variant, path, given }: PropertyRequest): Subject {
  const place = [...path, 'matrix'];
  const matrix = asRealMatrix(variant, place, variant.evaluate(source, place, given));
  const entries = mapMatrix(matrix, (x) => (typeof x === 'number' ? intended(x) : numeric(x)));
  const scale = scaleOf(entries.flat());
  const noise = entries.flat().every(({ isExact }) => isExact) ? 0 : 1e-12 * scale;
  return { rows: mapMatrix(entries, ({ exactRe }) => exactRe), scale, noise };
}

export function expectedOf(id: string, { variant, parts, path }: PropertyRequest): Expected {
  const key = parts.get(id)?.key;
  if (key instanceof EntriesKey) return key.expected;
  throw authorFault(variant, [...path, 'parts'], `part "${id}" must be made of numbers`);
}

// Runs in the grader's thread.
import { isDeepStrictEqual } from 'node:util';
import { prepare, type VariantView, viewOf } from '@cotes/grading';
import { drawValues, parseProblem, type VariantValues } from '@cotes/problems';

export interface CarriedVariant {
  values: VariantValues;
  view: VariantView;
  /** False if the new version prints other values than the student answered. */
  fitsSeed: boolean;
}

/** A student's variant under another version of the problem. */
export function carryVariant(
  text: string,
  fileName: string,
  seed: number | undefined,
  earlier: VariantValues,
): CarriedVariant {
  const problem = parseProblem(text, fileName);
  const values = drawValues(problem, seed, earlier);
  const fitsSeed = seed !== undefined || isDeepStrictEqual(values, drawValues(problem));
  return { values, view: viewOf(prepare(problem, values)), fitsSeed };
}

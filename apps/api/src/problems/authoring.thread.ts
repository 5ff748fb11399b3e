// Whatever the API does with an author's text happens here, where it can be killed.
import { prepare, type VariantView, viewOf } from '@cotes/grading';
import { drawValues, parseProblem, type VariantValues } from '@cotes/problems';
import { worker } from 'workerpool';

const tasks = {
  /** Keeps the values of an earlier version's variant, if the parameters are still the same. */
  makeVariant(
    text: string,
    fileName: string,
    seed: number | undefined,
    earlier: VariantValues | undefined,
  ): { values: VariantValues; view: VariantView } {
    const problem = parseProblem(text, fileName);
    const namesIn = (record: object): string => String(Object.keys(record).sort());
    const fits = earlier && namesIn(earlier) === namesIn(problem.parameters);
    const values = fits ? earlier : drawValues(problem, seed);
    return { values, view: viewOf(prepare(problem, values)) };
  },
};

export type AuthoringTasks = typeof tasks;

worker(tasks);

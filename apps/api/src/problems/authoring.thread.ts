// Whatever the API does with an author's text happens here, where it can be killed.
import { type Answers, type AuthorPreview, localise, type LocalText } from '@cotes/contracts';
import {
  checkProblem,
  type CheckResult,
  type FullReport,
  grade,
  prepare,
  type PreparedVariant,
  presentView,
  type VariantView,
  viewOf,
} from '@cotes/grading';
import {
  drawValues,
  parseCourseFile,
  parseProblem,
  parseSetFile,
  Variant,
  type VariantValues,
} from '@cotes/problems';
import { withSandbox } from '@cotes/sandbox';
import { worker } from 'workerpool';
import { type Version, versionOf } from './versions';

/** Faults in a text that is sent are reported by line and column alone. */
const FILE = 'problem.yaml';

function prepareText(text: string, seed: number | undefined): PreparedVariant {
  const problem = parseProblem(text, FILE);
  return prepare(problem, drawValues(problem, seed));
}

const tasks = {
  /** Keeps the values of an earlier version's variant, and draws only new parameters. */
  makeVariant(
    text: string,
    fileName: string,
    seed: number | undefined,
    earlier: VariantValues | undefined,
  ): { values: VariantValues; view: VariantView } {
    const problem = parseProblem(text, fileName);
    const values = drawValues(problem, seed, earlier);
    return { values, view: viewOf(prepare(problem, values)) };
  },

  solution(text: string, values: VariantValues): LocalText | undefined {
    const problem = parseProblem(text, FILE);
    return problem.solution && new Variant(problem, values).render(problem.solution, ['solution']);
  },

  readProblem: (text: string): Version => versionOf(parseProblem(text, FILE)),
  readSet: parseSetFile,
  readCourse: parseCourseFile,

  preview(text: string, seed: number | undefined, language: string): AuthorPreview {
    const prepared = prepareText(text, seed);
    return {
      view: presentView(viewOf(prepared), language),
      values: prepared.variant.values,
      keys: Array.from(prepared.parts, ([id, { key }]) => ({
        id,
        ...(key.modelAnswer && { text: localise(key.modelAnswer, language) }),
        ...key.model,
      })),
      solution: prepared.solution && localise(prepared.solution, language),
    };
  },

  tryAnswers(text: string, seed: number | undefined, answers: Answers): Promise<FullReport> {
    return withSandbox((sandbox) => grade(prepareText(text, seed), answers, { sandbox }));
  },

  check(text: string): Promise<CheckResult> {
    return withSandbox((sandbox) =>
      checkProblem(parseProblem(text, FILE), {
        sandbox,
        canRun: async (language) => (await sandbox.check(language)).available,
      }),
    );
  },
};

export type AuthoringTasks = typeof tasks;

worker(tasks);

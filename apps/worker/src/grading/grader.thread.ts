// Authors' code runs here, in a thread or process that the processor kills when it overruns.
import { type Answers, partResultsOf } from '@cotes/contracts';
import { grade, prepare, type PreparedVariant, presentReport } from '@cotes/grading';
import { parseProblem, type Problem, type VariantValues } from '@cotes/problems';
import { lowerPriority, Sandbox } from '@cotes/sandbox';
import { LRUCache } from 'lru-cache';
import { worker } from 'workerpool';
import { carryVariant } from '../regrading/carry-variant';

export interface VariantSource {
  variantId: string;
  versionId: string;
  fileName: string;
  text: string;
  values: VariantValues;
}

/** A grading's columns, with JSON as text: a string crosses between threads fastest. */
export interface Graded {
  points: string;
  report: string;
  parts: string;
}

export interface Work {
  source: VariantSource;
  answers: Answers;
}

export type Outcome = Graded | { cause: string; isAuthors: boolean };

lowerPriority(Number(process.argv.at(-1)));

// Versions and variants never change, so nothing here goes stale.
const problems = new LRUCache<string, Problem, VariantSource>({
  max: 300,
  memoMethod: (_id, _stale, { context }) => parseProblem(context.text, context.fileName),
});
const variants = new LRUCache<string, PreparedVariant, VariantSource>({
  max: 2000,
  memoMethod: (_id, _stale, { context }) =>
    prepare(problems.memo(context.versionId, { context }), context.values),
});

const sandbox = new Sandbox({ concurrency: 1 });

async function gradeAnswers(source: VariantSource, answers: Answers): Promise<Graded> {
  const report = await grade(variants.memo(source.variantId, { context: source }), answers, {
    sandbox,
  });
  const parts = partResultsOf(presentReport(report, { level: 'full', language: 'en' }));
  return { points: report.points, report: JSON.stringify(report), parts: JSON.stringify(parts) };
}

/** One by one, and a fault in one leaves the others their gradings. */
async function gradeEach(batch: Work[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const { source, answers } of batch) {
    const outcome = await gradeAnswers(source, answers).catch((error: Error) => ({
      cause: String(error),
      isAuthors: error.name === 'ProblemError',
    }));
    outcomes.push(outcome);
  }
  return outcomes;
}

async function runExamples(source: VariantSource, answers: Answers): Promise<string> {
  const prepared = variants.memo(source.variantId, { context: source });
  const { points, maxPoints, parts } = await grade(prepared, answers, {
    sandbox,
    examplesOnly: true,
  });
  return JSON.stringify({
    points,
    maxPoints,
    parts: parts.filter(({ id }) => Object.hasOwn(answers, id)),
  });
}

// A grader that is killed before this ends takes its jails with it, since they die with their parent.
worker(
  { carryVariant, gradeAnswers, gradeEach, runExamples },
  { onTerminate: () => sandbox.close() },
);

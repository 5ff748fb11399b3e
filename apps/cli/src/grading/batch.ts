// One report, or one {error}, for each line of JSON, in order. Blank lines are passed over.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { answersSchema } from '@cotes/contracts';
import { grade, prepare, presentReport, type PreparedVariant } from '@cotes/grading';
import { decodeProblem, drawValues, loadProblem, type Problem } from '@cotes/problems';
import { type Sandbox, withSandbox } from '@cotes/sandbox';
import { z } from 'zod';
import type { GradeFlags } from './grade-once';
import { BadInput, isInputError, reportingInputErrors } from './input-errors';

const MAX_MEGABYTES = 256;
const MAX_KEPT_VARIANTS = 2000;
/** Lines under way at once, so that programs run side by side. */
const AHEAD = 64;

const lineSchema = z.object({
  problem: z.string(),
  answers: answersSchema,
  seed: z.int().min(0).nullish(),
});
type Line = z.infer<typeof lineSchema>;

async function readText(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (file === '-'
    ? process.stdin
    : createReadStream(file)) as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_MEGABYTES * 2 ** 20)
      throw new BadInput(`A batch may have at most ${MAX_MEGABYTES} MB.`);
  }
  return decodeProblem(Buffer.concat(chunks), file);
}

function parseLine(text: string): Line {
  let data: unknown;
  try {
    // Joining files leaves byte-order marks at the starts of lines, and trimming removes them.
    data = JSON.parse(text.trim());
  } catch (error) {
    throw new BadInput(`The line is not JSON: ${(error as SyntaxError).message}`);
  }
  const issue = lineSchema.safeParse(data).error?.issues[0];
  // The parsed copy would lose an answer named __proto__ instead of refusing it.
  if (!issue) return data as Line;
  const isAnswer = issue.path[0] === 'answers' && issue.path.length > 1;
  const cause = isAnswer
    ? 'expected the text as typed, in quotes, or {language, source}'
    : issue.message;
  throw new BadInput(`${issue.path.join('.') || 'The line'}: ${cause}`);
}

/** Loads each problem, and prepares each variant, once. */
function preparer(): (name: string, seed?: number) => PreparedVariant {
  const problems = new Map<string, Problem>();
  const variants = new Map<string, PreparedVariant>();
  return (name, seed) => {
    const problem = problems.get(name) ?? loadProblem(name);
    problems.set(name, problem);
    const id = `${seed} ${name}`;
    const prepared = variants.get(id) ?? prepare(problem, drawValues(problem, seed));
    if (variants.size >= MAX_KEPT_VARIANTS) variants.clear();
    variants.set(id, prepared);
    return prepared;
  };
}

export function gradeBatch(file: string, flags: GradeFlags): Promise<void> {
  const variantOf = preparer();
  const resultOf = async (text: string, line: number, sandbox: Sandbox): Promise<object> => {
    try {
      const { problem, answers, seed } = parseLine(text);
      const full = await grade(variantOf(problem, seed ?? flags.seed), answers, { sandbox });
      return presentReport(full, { level: flags.feedback, language: flags.lang });
    } catch (error) {
      // A fault of ours on one line must not cost the lines after it their reports.
      if (!isInputError(error)) {
        console.error(error);
        process.exitCode = 1;
      }
      return { error: error instanceof Error ? error.message : String(error), line };
    }
  };
  const print = async (result: object): Promise<void> => {
    if (!process.stdout.write(`${JSON.stringify(result)}\n`)) await once(process.stdout, 'drain');
  };
  const gradeLines = async (sandbox: Sandbox): Promise<void> => {
    const started: Promise<object>[] = [];
    for (const [i, text] of (await readText(file)).split(/\r\n?|\n/).entries()) {
      if (text.trim() !== '') started.push(resultOf(text, i + 1, sandbox));
      if (started.length > AHEAD) await print(await started.shift()!);
    }
    for (const result of started) await print(await result);
  };
  return reportingInputErrors(() => withSandbox(gradeLines));
}

import { basename } from 'node:path';
import type { ProgramLanguage } from '@cotes/contracts';
import {
  checkProblem,
  noPrograms,
  type ProgramTally,
  type CheckOptions,
  type CheckResult,
} from '@cotes/grading';
import {
  describeFault,
  faultAt,
  parseProblem,
  ProblemError,
  problemFiles,
  readProblemText,
  shippedCourseFolder,
} from '@cotes/problems';
import { type Sandbox, withSandbox } from '@cotes/sandbox';
import { BadInput, printable, reportingInputErrors } from './input-errors';

const BAR_WIDTH = 24;

/** Rewrites the last line of a terminal. Pipes and logs get nothing. */
function showStatus(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

function bar(share: number): string {
  const filled = Math.round(share * BAR_WIDTH);
  return `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${String(Math.floor(100 * share)).padStart(3)}%`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `owners` maps each id met so far to its file. */
async function checkFile(
  file: string,
  owners: Map<string, string>,
  options: CheckOptions,
): Promise<CheckResult> {
  try {
    const problem = parseProblem(readProblemText(file), file);
    const result = await checkProblem(problem, options);
    const owner = owners.get(problem.id);
    if (owner) result.faults.unshift(faultAt(problem, ['id'], `${owner} has the same id`));
    else owners.set(problem.id, file);
    return result;
  } catch (error) {
    if (error instanceof ProblemError)
      return { faults: error.faults, variants: 0, tests: [], programs: noPrograms() };
    throw error;
  }
}

/** Gives the number of faults: in CI, a program that was not run is one. */
function reportPrograms(tally: ProgramTally): number {
  const { right, rightAccepted, wrong, wrongAccepted, wrongExplained, skipped } = tally;
  if (right + wrong > 0) {
    console.log(
      `Programs: ${rightAccepted} of ${right} right ones earned full marks; ${wrongAccepted} of ${wrong} wrong ones did, and ${wrongExplained} got their true cause.`,
    );
  }
  if (skipped === 0) return 0;
  console.log(
    `Skipped ${counted(skipped, 'program')} in languages that this machine cannot run; \`cotes doctor\` says why.`,
  );
  return process.env.CI === 'true' ? skipped : 0;
}

async function checkAll(
  files: string[],
  seeds: number | undefined,
  sandbox: Sandbox,
): Promise<void> {
  const owners = new Map<string, string>();
  const programs = noPrograms();
  const checks = new Map<ProgramLanguage, Promise<boolean>>();
  const canRun = (language: ProgramLanguage): Promise<boolean> => {
    const check =
      checks.get(language) ?? sandbox.check(language).then(({ available }) => available);
    checks.set(language, check);
    return check;
  };
  let [faults, variants] = [0, 0];
  for (const [i, file] of files.entries()) {
    const onProgress = (done: number, total: number): void =>
      showStatus(`${bar((i + done / total) / files.length)} ${printable(basename(file))}`);
    const result = await checkFile(file, owners, { seeds, onProgress, sandbox, canRun });
    showStatus('');
    for (const fault of result.faults) console.log(printable(describeFault(fault)));
    faults += result.faults.length;
    variants += result.variants;
    for (const name of Object.keys(programs) as (keyof ProgramTally)[])
      programs[name] += result.programs[name];
  }
  faults += reportPrograms(programs);
  const verdict = faults === 0 ? 'no faults' : counted(faults, 'fault');
  console.log(
    `Checked ${counted(files.length, 'problem')} in ${counted(variants, 'variant')}: ${verdict}.`,
  );
  if (faults > 0) process.exitCode = 1;
}

export function checkFiles(path: string | undefined, seeds: number | undefined): Promise<void> {
  return reportingInputErrors(async () => {
    const files = problemFiles(path ?? shippedCourseFolder());
    if (files.length === 0)
      throw new BadInput(`There is no problem file (.yaml or .yml) in "${path}".`);
    await withSandbox((sandbox) => checkAll(files, seeds, sandbox));
  });
}

// Runs a program and judges it. A program can read every case of its job, so nothing that it wrote
// is shown from a job with hidden cases, unless it has already earned full marks.
import type { Program } from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import { isPublic } from '@cotes/problems';
import type { Argument, Run } from '@cotes/sandbox';
import type { GradeOptions, Judgement } from '../parts/part-type';
import { analysisOf } from './analysis';
import type { Case } from './cases';
import { creditOf } from './credit';
import type { Evidence, Trial } from './diagnoses/evidence';
import { explain } from './diagnoses/explain';
import type { Lab } from './lab';
import { outcomesOf } from './outcome';

const hasPrinted = ({ run, outcomes }: Trial): boolean =>
  run.printed !== '' || outcomes.some(({ ran }) => ran.printed !== '');

/** Where time ran out before any public case ended, a second job would only take as long again. */
function silenced({ run, outcomes }: Trial): Trial | undefined {
  if (run.fault?.kind !== 'time' || run.cases[0].status === 'returned') return undefined;
  if (
    hasPrinted({ run, outcomes }) ||
    run.cases.slice(1).some(({ status }) => status !== 'skipped')
  )
    return undefined;
  const fault = { kind: 'time', message: '' } as const;
  const blank = { calls: {}, printed: '' };
  const quiet = outcomes.map((each) => ({
    case: each.case,
    status: each.status,
    ran:
      each.status === 'skipped'
        ? { ...blank, status: 'skipped' as const }
        : { ...blank, status: 'failed' as const, fault },
  }));
  return { run: { fault, printed: '', cases: quiet.map(({ ran }) => ran) }, outcomes: quiet };
}

export async function judgeProgram(
  lab: Lab,
  allCases: Case[],
  program: Program,
  { sandbox, examplesOnly, signal }: GradeOptions,
): Promise<Judgement> {
  if (!sandbox) throw new Error('Grading a program needs a sandbox.');
  const { signature, forbid, seconds, solutions } = lab.part;
  const run = (cases: Argument[][]): Promise<Run> => {
    signal?.throwIfAborted();
    return sandbox.run({ program, signature, forbid, cpuSeconds: seconds, cases });
  };
  const attempt = async (cases: Case[]): Promise<Trial> => {
    const ran = await run(cases.map((each) => each.arguments));
    return { run: ran, outcomes: outcomesOf(lab, cases, ran) };
  };

  const publicCases = allCases.filter(({ group }) => isPublic(group));
  const whole = await attempt(examplesOnly ? publicCases : allCases);
  const isRight = whole.outcomes.every(({ status }) => status === 'passed');
  let shown = { ...whole, outcomes: whole.outcomes.filter((each) => isPublic(each.case.group)) };
  if (!examplesOnly && (!isRight || hasPrinted(shown)))
    shown = silenced(shown) ?? (await attempt(publicCases));

  const evidence: Evidence = { lab, program, ...whole, shown, probe: run };
  const analysis = analysisOf(evidence);
  const stop = whole.run.fault;
  const findings = isRight ? [] : await explain(evidence, analysis);
  if (examplesOnly) return { credit: Rational.ZERO, analysis, findings };
  const source = solutions[program.language];
  if (source !== undefined) analysis.modelSolution = { language: program.language, source };
  const credit =
    stop?.kind === 'forbidden' ? Rational.ZERO : creditOf(lab.part.cases, whole.outcomes);
  return { credit, analysis, findings };
}

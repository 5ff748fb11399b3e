// Plays a problem before students do: its printed variant, many drawn ones, and its own tests.
import type { Answers, ProgramLanguage } from '@cotes/contracts';
import {
  drawValues,
  faultAt,
  ProblemError,
  type Fault,
  type Path,
  type Problem,
} from '@cotes/problems';
import { checkPrograms, noPrograms, type ProgramTally } from './code/self-tests';
import { grade } from './grade';
import type { PreparedMistake } from './marking/mistakes';
import type { GradeOptions } from './parts/part-type';
import { prepare, type PreparedVariant } from './prepare';
import type { FullPartReport } from './report';
import { viewOf } from './view';

export interface CheckOptions extends GradeOptions {
  /** How many variants to draw beside the printed one, with the seeds 1, 2, and so on. */
  seeds?: number;
  /** Whether the sandbox can run a language. A lab's programs in others are skipped. */
  canRun?: (language: ProgramLanguage) => Promise<boolean>;
  onProgress?: (done: number, total: number) => void;
}

export interface CheckResult {
  /** One for each field at fault, with the first variant that shows it. */
  faults: Fault[];
  variants: number;
  /** The problem's own tests, in order. */
  tests: { name?: string; line: number; passed: boolean }[];
  programs: ProgramTally;
}

const DEFAULT_SEEDS = 20;

function outcomeOf({ status, findings }: FullPartReport): string {
  if (status === 'invalid') return `invalid (${findings[0].message.en})`;
  return findings.length > 0
    ? `${status} (${findings.map(({ code }) => code).join(', ')})`
    : status;
}

/** Each of these throws `ProblemError` where it cannot go on, and otherwise yields what it finds. */
class Trial {
  constructor(
    private readonly prepared: PreparedVariant,
    private readonly options: CheckOptions,
  ) {}

  async *variant(): AsyncGenerator<Fault> {
    viewOf(this.prepared);
    const parts = [...this.prepared.parts.values()];
    const keys = parts.flatMap(({ part, key }) =>
      key.model ? [[part.id, key.model.text] as const] : [],
    );
    const reports = await this.grade(Object.fromEntries(keys));
    for (const [i, { part, key, request, mistakes }] of parts.entries()) {
      if (key.model && reports[i].status !== 'correct')
        yield this.fault(
          request.path,
          `the key, ${key.model.text}, must earn full marks but is ${outcomeOf(reports[i])}`,
        );
      for (const mistake of mistakes) yield* this.mistake(mistake, part.id, i);
    }
  }

  async *programs(tally: ProgramTally): AsyncGenerator<Fault> {
    yield* await checkPrograms(this.prepared, this.options, tally);
  }

  async *test(index: number): AsyncGenerator<Fault> {
    const { answers, expect } = this.prepared.variant.problem.tests[index];
    for (const report of await this.grade(answers)) {
      if (!Object.hasOwn(expect, report.id)) continue;
      const { status, diagnosis } = expect[report.id];
      if (
        report.status === status &&
        (!diagnosis || report.findings.some(({ code }) => code === diagnosis))
      )
        continue;
      const wanted = diagnosis ? `${status} (${diagnosis})` : status;
      yield this.fault(
        ['tests', index, 'expect', report.id],
        `expected ${wanted}, but the answer is ${outcomeOf(report)}`,
      );
    }
  }

  private async *mistake(
    { declared, path, outcome, failure }: PreparedMistake,
    id: string,
    index: number,
  ): AsyncGenerator<Fault> {
    yield* failure?.faults ?? [];
    const text = outcome?.key.model?.text;
    if (text === undefined) return;
    const report = (await this.grade({ [id]: text }))[index];
    if (report.status === 'correct') {
      const cure = 'tighten the tolerance, or rule such variants out with a constraint or `when`';
      yield this.fault(
        path,
        `"${declared.code}" gives ${text}, which is within the tolerance and earns full marks: ${cure}`,
      );
    } else if (!report.findings.some(({ code }) => code === declared.code)) {
      const cause =
        report.status === 'invalid'
          ? `it is ${outcomeOf(report)}`
          : 'another mistake gives the same answer';
      yield this.fault(
        path,
        `"${declared.code}" gives ${text}, which does not get its own diagnosis: ${cause}`,
      );
    }
  }

  private async grade(answers: Answers): Promise<FullPartReport[]> {
    return (await grade(this.prepared, answers, this.options)).parts;
  }

  private fault(path: Path, message: string): Fault {
    return faultAt(this.prepared.variant.problem, path, message);
  }
}

export async function checkProblem(
  problem: Problem,
  options: CheckOptions = {},
): Promise<CheckResult> {
  const drawn = Object.keys(problem.parameters).length > 0 ? (options.seeds ?? DEFAULT_SEEDS) : 0;
  const faults = new Map<string, Fault>();
  /** Returns whether the trial passed. */
  const run = async (
    seed: number | undefined,
    play: (trial: Trial) => AsyncGenerator<Fault>,
  ): Promise<boolean> => {
    let passed = true;
    const note = (fault: Fault): void => {
      passed = false;
      const place = `${fault.line}:${fault.column}`;
      const variant = seed === undefined ? '' : ` (seed ${seed})`;
      if (!faults.has(place)) faults.set(place, { ...fault, message: fault.message + variant });
    };
    try {
      for await (const fault of play(
        new Trial(prepare(problem, drawValues(problem, seed)), options),
      ))
        note(fault);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      error.faults.forEach(note);
    }
    return passed;
  };

  const total = 1 + drawn + problem.tests.length;
  for (let seed = 0; seed <= drawn; seed++) {
    await run(seed === 0 ? undefined : seed, (trial) => trial.variant());
    options.onProgress?.(seed + 1, total);
  }
  const tests: CheckResult['tests'] = [];
  for (const [i, { name, seed }] of problem.tests.entries()) {
    const passed = await run(seed, (trial) => trial.test(i));
    tests.push({ name, line: problem.locate(['tests', i]).line, passed });
    options.onProgress?.(drawn + i + 2, total);
  }
  const programs = noPrograms();
  if (problem.parts.some(({ type }) => type === 'code'))
    await run(undefined, (trial) => trial.programs(programs));
  return {
    programs,
    faults: [...faults.values()].sort((a, b) => a.line - b.line || a.column - b.column),
    variants: drawn + 1,
    tests,
  };
}

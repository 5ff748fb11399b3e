// Runs a lab's own programs: its model solutions, other right ones, and wrong ones.
import type { Program, ProgramLanguage } from '@cotes/contracts';
import { faultAt, programOf, type Fault, type PartOf, type Path } from '@cotes/problems';
import type { CheckOptions } from '../check-problem';
import { grade } from '../grade';
import type { PreparedVariant } from '../prepare';
import type { FullPartReport } from '../report';

export interface ProgramTally {
  right: number;
  rightAccepted: number;
  wrong: number;
  wrongAccepted: number;
  /** Wrong programs whose first diagnosis is the cause that their author names. */
  wrongExplained: number;
  skipped: number;
}

interface Sample {
  program: Program;
  field: Path;
  isRight: boolean;
  diagnosis?: string;
}

export function noPrograms(): ProgramTally {
  return { right: 0, rightAccepted: 0, wrong: 0, wrongAccepted: 0, wrongExplained: 0, skipped: 0 };
}

function samplesOf(part: PartOf<'code'>): Sample[] {
  return [
    ...Object.entries(part.solutions).map(([language, source]) => ({
      program: { language: language as ProgramLanguage, source },
      field: ['solutions', language],
      isRight: true,
    })),
    ...part.right.map((each, i) => ({
      program: programOf(part, each),
      field: ['right', i],
      isRight: true,
    })),
    ...part.wrong.map((each, i) => ({
      program: programOf(part, each),
      field: ['wrong', i],
      isRight: false,
      diagnosis: each.diagnosis,
    })),
  ];
}

function outcomeOf({ status, findings, analysis }: FullPartReport): string {
  const failed = (analysis.caseGroups ?? []).filter(({ passed, cases }) => passed < cases);
  const groups = failed.map(({ id, passed, cases }) => `${id} ${passed}/${cases}`).join(', ');
  const reasons = findings.map(({ code }) => code).join(', ');
  return `${status} (${reasons}; passes ${groups}): ${findings[0]?.message.en}`;
}

/** Counts the report, and says what is wrong with it, if anything. */
function complaintOf(
  { isRight, diagnosis }: Sample,
  report: FullPartReport,
  tally: ProgramTally,
): string | undefined {
  const isAccepted = report.status === 'correct';
  tally[isRight ? 'right' : 'wrong']++;
  if (isAccepted) {
    tally[isRight ? 'rightAccepted' : 'wrongAccepted']++;
    return isRight ? undefined : 'this wrong program earns full marks: add cases that catch it';
  }
  if (isRight) return `this program must earn full marks but is ${outcomeOf(report)}`;
  if (diagnosis === undefined) return undefined;
  if (report.findings[0]?.code !== diagnosis)
    return `expected the diagnosis ${diagnosis} first, but the program is ${outcomeOf(report)}`;
  tally.wrongExplained++;
  return undefined;
}

/** All the programs are started at once, and the sandbox decides how many run together. */
export async function checkPrograms(
  prepared: PreparedVariant,
  options: CheckOptions,
  tally: ProgramTally,
): Promise<Fault[]> {
  const { problem } = prepared.variant;
  const checks = problem.parts.flatMap((part, index) =>
    (part.type === 'code' ? samplesOf(part) : []).map(async (sample) => {
      if (!options.sandbox || (await options.canRun?.(sample.program.language)) === false) {
        tally.skipped++;
        return [];
      }
      const { parts } = await grade(prepared, { [part.id]: sample.program }, options);
      const complaint = complaintOf(sample, parts[index], tally);
      return complaint ? [faultAt(problem, ['parts', index, ...sample.field], complaint)] : [];
    }),
  );
  return (await Promise.all(checks)).flat();
}

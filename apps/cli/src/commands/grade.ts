import { Command, InvalidArgumentError, Option } from 'commander';
import type { GradeFlags } from '../grading/grade-once';
import { wholeNumber } from '../grading/whole-number';

export function addAnswer(given: string, answers: [string, string][] = []): [string, string][] {
  const equals = given.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Write PART=TEXT, such as root=1.4656.');
  const id = given.slice(0, equals);
  if (answers.some(([earlier]) => earlier === id))
    throw new InvalidArgumentError(`Part ${id} is answered twice.`);
  return [...answers, [id, given.slice(equals + 1)]];
}

async function run(
  problem: string | undefined,
  flags: GradeFlags & { batch?: string },
  command: Command,
): Promise<void> {
  if (flags.batch !== undefined && problem === undefined) {
    const { gradeBatch } = await import('../grading/batch');
    await gradeBatch(flags.batch, flags);
  } else if (flags.batch === undefined && problem !== undefined) {
    const { gradeOnce } = await import('../grading/grade-once');
    await gradeOnce(problem, flags);
  } else command.error('error: give either a problem or --batch FILE');
}

export const gradeCommand = new Command('grade')
  .description('grade answers, with no server')
  .argument('[problem]', 'the id of a shipped problem, or the path of a problem file')
  .option('--answer <part=text>', 'an answer as typed; repeat it for each part', addAnswer)
  .option('--file <source>', 'a program, in the language that its extension names')
  .option('--seed <n>', 'grade the variant with this seed, not the printed one', wholeNumber)
  .option('--json', 'print the report as JSON')
  .addOption(
    new Option(
      '--batch <file>',
      'grade JSON Lines of {problem, answers, seed?}; - is standard input',
    ).conflicts(['answer', 'file']),
  )
  .addOption(
    new Option('--lang <language>', 'the language of the feedback')
      .choices(['en', 'ro'])
      .default('en'),
  )
  .addOption(
    new Option('--feedback <level>', 'how much the report shows')
      .choices(['verdict', 'hints', 'full'])
      .default('full'),
  )
  .action(run);

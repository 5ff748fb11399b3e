import { Command, Option } from 'commander';
import type { SubmitFlags } from '../remote/submit';
import { addAnswer } from './grade';

export const submitCommand = new Command('submit')
  .description('submit answers to the server, and show the report')
  .argument('<problem>', 'COURSE/SET/PROBLEM, such as demo/practice/cubic-root')
  .option('--answer <part=text>', 'an answer as typed; repeat it for each part', addAnswer)
  .option('--file <source>', 'a program; its extension gives the language')
  .option('--json', 'print the submission as JSON')
  .addOption(
    new Option(
      '--lang <language>',
      "the language of the feedback; by default, your account's",
    ).choices(['en', 'ro']),
  )
  .action(async (problem: string, flags: SubmitFlags) => {
    const { submit } = await import('../remote/submit');
    await submit(problem, flags);
  });

import { Command } from 'commander';
import { wholeNumber } from '../grading/whole-number';

export const checkCommand = new Command('check')
  .description('validate problems, play their keys and mistakes, and run their tests')
  .argument('[path]', 'a problem file or a folder of them; by default, the shipped course')
  .option('--seeds <n>', 'how many variants of each to draw (default: 20)', wholeNumber)
  .action(async (path: string | undefined, { seeds }: { seeds?: number }) => {
    const { checkFiles } = await import('../grading/check-files');
    await checkFiles(path, seeds);
  });

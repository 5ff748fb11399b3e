import { Command } from 'commander';
import type { InitFlags } from '../course/init';
import type { PullFlags } from '../course/pull';
import type { PushFlags } from '../course/push';

export const initCommand = new Command('init')
  .description('start a course folder, with an example problem and set')
  .argument('[folder]', 'made if it is missing', '.')
  .option('--id <id>', "the course's id; by default, the folder's name")
  .option('--title <title>', "the course's title")
  .option('--time-zone <zone>', "such as Europe/Bucharest; by default, this machine's")
  .action(async (folder: string, flags: InitFlags) => {
    const { init } = await import('../course/init');
    await init(folder, flags);
  });

export const pushCommand = new Command('push')
  .description("send a course folder's changes to the server, creating the course if it is new")
  .argument('[folder]', 'the one that holds course.yaml', '.')
  .option('--dry-run', 'only say what would be sent')
  .option('--force', 'replace what has changed on the server')
  .option('--prune', 'archive the problems and delete the sets whose files you have deleted')
  .action(async (folder: string, flags: PushFlags) => {
    const { push } = await import('../course/push');
    await push(folder, flags);
  });

export const pullCommand = new Command('pull')
  .description("bring the server's changes into a course folder")
  .argument('[folder]', 'made if it is missing', '.')
  .option('--course <id>', 'needed while the folder has no course.yaml')
  .option('--force', 'replace files that you have changed')
  .action(async (folder: string, flags: PullFlags) => {
    const { pull } = await import('../course/pull');
    await pull(folder, flags);
  });

import { Command } from 'commander';

type Operation = 'backUpTo' | 'restoreFrom' | 'resetPassword';

/** Each works on DATABASE_URL or on a data folder, whether a server runs there or not. */
function operation(name: string, action: Operation): Command {
  return new Command(name)
    .option('--data-dir <folder>', 'the data folder, if DATABASE_URL is not set', '.cotes')
    .action(async (argument: string, { dataDir }: { dataDir: string }) => {
      const operations = await import('../operations');
      await operations[action](argument, dataDir).catch((error: Error) => {
        console.error(error.message);
        process.exitCode = 1;
      });
    });
}

export const backupCommand = operation('backup', 'backUpTo')
  .description('write a snapshot of all data to a new file')
  .argument('<file>', 'where to write it; - is standard output');

export const restoreCommand = operation('restore', 'restoreFrom')
  .description('load a backup into an empty database or a new data folder')
  .argument('<file>', 'the backup; - is standard input');

export const resetPasswordCommand = operation('reset-password', 'resetPassword')
  .description("print a link that sets an account's password, an administrator's included")
  .argument('<email>', "the account's address");

import { Command, InvalidArgumentError } from 'commander';
import type { Plan } from '../server/run';

type Address = NonNullable<Plan['api']>;

function portOf(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}

function listening(command: Command): Command {
  return command
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--port <number>', 'the port to listen on; 0 takes a free one', portOf, 3000);
}

async function run(plan: Plan): Promise<void> {
  await (await import('../server/run')).run(plan);
}

export const serveCommand = listening(new Command('serve'))
  .description('run the API, a worker and, without DATABASE_URL, PostgreSQL')
  .option('--demo', 'make a demo course with every shipped problem, and four accounts')
  .option('--data-dir <folder>', 'where the data is kept', '.cotes')
  .action(({ demo, dataDir, ...api }: Address & Pick<Plan, 'demo' | 'dataDir'>) =>
    run({ api, worker: true, demo, dataDir }),
  );

export const apiCommand = listening(new Command('api'))
  .description('run the API alone, on DATABASE_URL')
  .action((api: Address) => run({ api }));

export const workerCommand = new Command('worker')
  .description('run a worker alone, on DATABASE_URL')
  .option('--host <address>', 'the address on which to answer health checks', '127.0.0.1')
  .option('--port <number>', 'the port for health checks; without it, nothing listens', portOf)
  .action(({ host, port }: { host: string; port?: number }) =>
    run({ worker: true, health: port === undefined ? undefined : { host, port } }),
  );

import { Command } from 'commander';

async function run({ json }: { json?: boolean }): Promise<void> {
  const { Sandbox } = await import('@cotes/sandbox');
  const sandbox = new Sandbox();
  const states = await sandbox.checkAll().finally(() => sandbox.close());
  if (states.some(({ available }) => !available)) process.exitCode = 1;
  if (json) return console.log(JSON.stringify(states));
  for (const state of states) {
    console.log(
      `${state.language.padEnd(12)}${state.available ? 'ready' : `unavailable. ${state.reason}`}`,
    );
    if (!state.available && state.remedy) console.log(`${' '.repeat(12)}Run: ${state.remedy}`);
  }
}

export const doctorCommand = new Command('doctor')
  .description('try each programming language in its sandbox, and say what is missing')
  .option('--json', 'print a list of {language, available, reason, remedy}')
  .action(run);

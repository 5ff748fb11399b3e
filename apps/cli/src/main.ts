#!/usr/bin/env node
import { Command } from 'commander';
import { checkCommand } from './commands/check';
import { initCommand, pullCommand, pushCommand } from './commands/course';
import { doctorCommand } from './commands/doctor';
import { evalCommand } from './commands/eval';
import { gradeCommand } from './commands/grade';
import { loginCommand } from './commands/login';
import { backupCommand, resetPasswordCommand, restoreCommand } from './commands/operations';
import { apiCommand, serveCommand, workerCommand } from './commands/serve';
import { submitCommand } from './commands/submit';

const program = new Command('cotes').description(
  'Automatic grading and exercises for numerical analysis',
);

program.addCommand(serveCommand);
program.addCommand(apiCommand);
program.addCommand(workerCommand);
program.addCommand(backupCommand);
program.addCommand(restoreCommand);
program.addCommand(resetPasswordCommand);
program.addCommand(gradeCommand);
program.addCommand(checkCommand);
program.addCommand(doctorCommand);
program.addCommand(evalCommand);
program.addCommand(loginCommand);
program.addCommand(submitCommand);
program.addCommand(initCommand);
program.addCommand(pushCommand);
program.addCommand(pullCommand);

void program.parseAsync();

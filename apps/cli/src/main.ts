#!/usr/bin/env node
import { Command } from 'commander';
import { checkCommand } from './commands/check';
import { doctorCommand } from './commands/doctor';
import { evalCommand } from './commands/eval';
import { gradeCommand } from './commands/grade';
import { apiCommand, serveCommand, workerCommand } from './commands/serve';

const program = new Command('cotes').description(
  'Automatic grading and exercises for numerical analysis',
);

program.addCommand(serveCommand);
program.addCommand(apiCommand);
program.addCommand(workerCommand);
program.addCommand(gradeCommand);
program.addCommand(checkCommand);
program.addCommand(doctorCommand);
program.addCommand(evalCommand);

void program.parseAsync();

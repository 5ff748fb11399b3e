#!/usr/bin/env node
import { Command } from 'commander';
import { checkCommand } from './commands/check';
import { doctorCommand } from './commands/doctor';
import { evalCommand } from './commands/eval';
import { gradeCommand } from './commands/grade';

const program = new Command('cotes').description(
  'Automatic grading and exercises for numerical analysis',
);

program.addCommand(gradeCommand);
program.addCommand(checkCommand);
program.addCommand(doctorCommand);
program.addCommand(evalCommand);

void program.parseAsync();

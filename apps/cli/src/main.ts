#!/usr/bin/env node
import { Command } from 'commander';
import { evalCommand } from './commands/eval';

const program = new Command('cotes').description(
  'Automatic grading and exercises for numerical analysis',
);

program.addCommand(evalCommand);

void program.parseAsync();

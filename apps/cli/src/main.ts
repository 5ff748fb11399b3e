#!/usr/bin/env node
import { Command } from 'commander';

const program = new Command('cotes').description(
  'Automatic grading and exercises for numerical analysis',
);

void program.parseAsync();

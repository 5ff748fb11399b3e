// A small upload can unpack to a great deal of work, so it is read where it can be killed.
import { worker } from 'workerpool';
import { readRoster } from './reading/roster';

const tasks = { readRoster };

export type RosterTasks = typeof tasks;

worker(tasks);

// A script is made from the keys, so it runs an author's code and belongs in a thread.
import { prepare } from '@cotes/grading';
import { parseProblem, type Problem, type VariantValues } from '@cotes/problems';
import { worker } from 'workerpool';
import type { Persona } from './people';
import { type Script, scriptOf } from './script';

/** The whole class does one problem before the next. */
let problem: Problem | undefined;

const tasks = {
  script(text: string, values: VariantValues, persona: Persona): Script {
    if (problem?.text !== text) problem = parseProblem(text, 'simulated.yaml');
    return scriptOf(prepare(problem, values), persona);
  },
};

export type SimulationTasks = typeof tasks;

worker(tasks);

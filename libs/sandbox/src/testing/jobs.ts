import { spawnSync } from 'node:child_process';
import { type ProgramLanguage, programLanguageSchema, type Signature } from '@cotes/contracts';
import { parse } from '@cotes/expression';
import { type FunctionArgument, type Job, type Run, Sandbox } from '..';
import { BWRAP } from '../jail/jail';
import { jailRequirements, missingPackages, unsupportedSystem } from '../jail/self-test';
import { languages } from '../languages';

export const fn = (body: string, variables = ['x']): FunctionArgument => ({
  variables,
  body: parse(body),
});

export const real = (name: string) => ({ name, type: 'real' }) as const;
export const vector = (name: string, size: string | number = 'n') =>
  ({ name, type: 'vector', size }) as const;
export const matrix = (name: string, rows = 'n', columns = 'n') =>
  ({ name, type: 'matrix', rows, columns }) as const;

export const simpson: Signature = {
  name: 'simpson',
  parameters: [
    { name: 'f', type: 'function' },
    real('a'),
    real('b'),
    { name: 'n', type: 'integer' },
  ],
  results: [real('integral')],
};

/** `g(x)`, a real for a real. */
export const unary: Signature = { name: 'g', parameters: [real('x')], results: [real('y')] };

/** Each case's value, or else the kind of its fault, or `skipped`. */
export const outcomes = ({ cases }: Run) =>
  cases.map((each) =>
    each.status === 'returned'
      ? each.value
      : each.status === 'failed'
        ? each.fault.kind
        : each.status,
  );

function whySkipped(language: ProgramLanguage): string | undefined {
  const needs = languages[language].requirements?.();
  if (!needs || process.env.CI === 'true') return undefined;
  const obstacle = unsupportedSystem() ?? missingPackages({ ...jailRequirements, ...needs });
  if (obstacle) return obstacle.reason;
  const probe = spawnSync(BWRAP, [
    '--unshare-all',
    '--unshare-user',
    '--disable-userns',
    '--ro-bind',
    '/',
    '/',
    'true',
  ]);
  return probe.status === 0 ? undefined : String(probe.stderr).trim();
}

type Runs = (source: string, job: Omit<Job, 'program'>) => Promise<Run>;

/** Makes a sandbox for a test file, and gives the way to declare a suite in some languages. */
export function sandboxSuites() {
  const sandbox = new Sandbox();
  afterAll(() => sandbox.close());
  return <Name extends ProgramLanguage>(
    chosen: readonly Name[],
    suite: (run: Runs, language: Name) => void,
  ) => {
    for (const language of chosen) {
      const why = whySkipped(language);
      if (why) console.warn(`Skipping ${language}: ${why}`);
      (why ? describe.skip : describe)(language, () =>
        suite((source, job) => sandbox.run({ ...job, program: { language, source } }), language),
      );
    }
  };
}

export const everyLanguage = programLanguageSchema.options;

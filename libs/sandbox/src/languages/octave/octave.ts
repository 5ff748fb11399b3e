import { OUT_OF_TIME, runOnce } from '../../jail/once';
import { limits, MEGABYTE } from '../../limits';
import {
  type NativeFunction,
  packBlocks,
  plainVariable,
  plainVariables,
  translateCases,
} from '../../protocol/cases';
import { headComment, namesOf } from '../describe';
import type { Language, Runner, Task } from '../language';
import { asFunctionFile, type FunctionFile, quoted } from './function-file';
import { harness } from './harness';

const OCTAVE = '/usr/bin/octave-cli';
/** Octave takes several times as long as the others over a loop. */
const SLOWNESS = 2;

function literal(body: NativeFunction['body']): string {
  if (typeof body === 'string') return body;
  // Within brackets a space parts entries, so each has brackets of its own.
  return `[${body
    .map((row) =>
      [row]
        .flat()
        .map((entry) => `(${entry})`)
        .join(', '),
    )
    .join('; ')}]`;
}

function jobFile(
  { signature }: Task,
  functions: NativeFunction[],
  { header, uses }: FunctionFile,
): string {
  const takes = signature.parameters.map((each) =>
    each.type === 'function' && typeof each.takes !== 'object' ? (each.takes ?? 1) : 0,
  );
  const library = new Set(
    uses.filter(({ kind }) => kind === 'name').map(({ text }) => quoted(text)),
  );
  const natives = functions.map(
    ({ width, body }, k) =>
      `job.functions{${k + 1}} = @(${plainVariables(width)}) ${literal(body)};`,
  );
  return `function job = cotes_job()
  job.name = '${signature.name}';
  job.header = ${header};
  job.takes = [${takes.join(', ')}];
  job.results = {${signature.results.map(({ type }) => quoted(type)).join(', ')}};
  job.library = {${[...library].join(', ')}};
  ${natives.join('\n  ')}
end
`;
}

const run: Runner['run'] = async (task, transcript) => {
  const file = asFunctionFile(task.program.source, task.signature.name);
  const spelled = (name: string): string => (name === 'mldivide' ? '\\' : name);
  for (const use of file.uses) {
    const name = task.forbid.find((each) => spelled(each) === spelled(use.text));
    if (name === undefined) continue;
    transcript.stop({ kind: 'forbidden', message: name, line: use.line });
    return 0;
  }
  const { blocks, functions } = translateCases(task, 'octave', plainVariable);
  // Octave answers SIGXCPU with a warning, and would carry on until it is killed.
  let warned = false;
  const printed = (chunk: Buffer): boolean => {
    warned ||= chunk.includes('ignoring signal: CPU time limit exceeded');
    return !warned && transcript.printed(chunk);
  };
  const status = await runOnce(
    {
      role: 'program',
      command: [
        OCTAVE,
        '--norc',
        '--quiet',
        '--no-history',
        '--no-line-editing',
        '--no-init-path',
        '--path',
        '/job',
        '--eval',
        'cotes_harness',
      ],
      files: {
        'cotes_harness.m': harness,
        'cotes_job.m': jobFile(task, functions, file),
        'cotes_solution.m': file.text,
        cases: packBlocks(blocks),
      },
      toolchain: ['/usr/share/octave'],
      environment: { OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', MALLOC_ARENA_MAX: '1' },
      cpuSeconds: SLOWNESS * task.cpuSeconds,
      addressSpace: limits.memoryBytes + 512 * MEGABYTE,
    },
    { printed, channel: (chunk) => transcript.channel(chunk) },
  );
  return warned ? OUT_OF_TIME : status;
};

export const octave: Language = {
  requirements: () => ({ [OCTAVE]: 'octave' }),
  starter(signature) {
    const results = namesOf(signature.results);
    const outputs = signature.results.length > 1 ? `[${results}]` : results;
    return `function ${outputs} = ${signature.name}(${namesOf(signature.parameters)})
${headComment(signature, '  %')}
  % Compute ${results}.
end
`;
  },
  sample: 'function y = twice(f, x)\n  y = 2 * f(x);\nend\n',
  open: () => ({ run }),
};

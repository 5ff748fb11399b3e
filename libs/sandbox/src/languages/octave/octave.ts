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
import { harness } from './harness';
import { libraryUses } from './library-uses';
import { outline } from './outline';
import type { Token } from './tokens';

const OCTAVE = '/usr/bin/octave-cli';
/** Octave takes several times as long as the others over a loop. */
const SLOWNESS = 2;

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

interface FunctionFile {
  text: string;
  /** The student's line on which the function begins. */
  header: number;
  /** What it takes from Octave's library. */
  uses: Token[];
}

/**
 * Makes the student's functions subfunctions of one file, whose added first line hands out the one
 * wanted. That serves function files and scripts alike, in any order, and leaves their own test
 * code out. Top-level assignments run only for a function that is anonymous or uses globals.
 */
function asFunctionFile(source: string, name: string): FunctionFile {
  const { functions, assignments, closed, balanced } = outline(source);
  const solution = functions.findLast((each) => each.name === name);
  const shares = functions.some(({ tokens }) => tokens.some(({ text }) => text === 'global'));
  const testsIt = (statement: Token[]): boolean =>
    statement.slice(1).some(({ text }) => text === name);
  const needed =
    solution && !shares
      ? []
      : assignments.filter((each) => each[0].text === name || !testsIt(each));
  const textOf = (tokens: Token[]): string => {
    const last = tokens[tokens.length - 1];
    return source.slice(tokens[0].at, last.at + last.text.length);
  };
  const setUp = needed.map(
    (each) =>
      `eval(sprintf(${quoted(`${textOf(each).replace(/[%\\]/g, '$&$&').replaceAll('\n', '\\n')};`)}), '');`,
  );
  const handOut = solution
    ? `cotes_f = @${name};`
    : `cotes_f = 0; if exist('${name}', 'var'), cotes_f = ${name}; end;`;
  const head = `function cotes_f = cotes_solution(), ${setUp.join(' ')} ${handOut} ${closed || !balanced ? 'end' : ''}\n`;
  let [kept, line] = ['', 1];
  for (const { tokens } of functions) {
    const text = textOf(tokens);
    kept += `${'\n'.repeat(Math.max(0, tokens[0].line - line))} ${text}`;
    line = tokens[0].line + text.split('\n').length - 1;
  }
  const statements = needed.flatMap((each): Token[] => [
    ...each,
    { ...each[0], kind: 'end', text: ';' },
  ]);
  const uses = libraryUses(solution ? [solution.tokens, statements] : [statements], functions);
  return {
    text: `${head}${balanced ? kept : source}\n`,
    header: solution?.tokens[0].line ?? 0,
    uses,
  };
}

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

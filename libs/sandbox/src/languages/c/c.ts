import { dimensionsOf, readSize, sizesOf } from '@cotes/contracts';
import { runOnce } from '../../jail/once';
import { limits, MEGABYTE } from '../../limits';
import { once } from '../../pool';
import {
  bindSizes,
  type Block,
  packBlocks,
  scalarBlock,
  translateCases,
} from '../../protocol/cases';
import { headComment, namesOf } from '../describe';
import type { Language, Task } from '../language';
import { compile, compileHarness, GCC, locateCrash } from './compiler';
import { directResult, elementType, prototypeOf } from './prototype';

/** Puts the dimensions before each case's arguments, and zeroed room for the results after. */
function withSizes({ signature, cases }: Task, blocks: Block[][]): Block[][] {
  return blocks.map((args, k) => {
    const bound = bindSizes(signature, cases[k]);
    const dimensions = dimensionsOf(signature).map((name) =>
      scalarBlock('integer', bound.get(name) ?? 0),
    );
    const results = signature.results.map((result): Block => {
      const [rows = 1, columns = 1] = sizesOf(result)
        .map(readSize)
        .map(({ name = '', offset }) => Math.max(0, (bound.get(name) ?? 0) + offset));
      const kind =
        result.type === 'vector' && elementType(result) === 'int' ? 'integers' : result.type;
      return { kind, rows, columns, entries: new Array<number>(rows * columns).fill(0) };
    });
    return [...dimensions, ...args, ...results];
  });
}

export const c: Language = {
  requirements: () => ({ [GCC]: 'gcc', '/usr/include/stdio.h': 'libc6-dev' }),
  starter(signature) {
    const results = namesOf(signature.results);
    const body = directResult(signature)
      ? `// Compute and return ${results}.\n    return 0;`
      : `// Fill in ${results}. Every entry starts as zero.`;
    return `#include <math.h>\n\n${headComment(signature, '//')}${prototypeOf(signature)} {\n    ${body}\n}\n`;
  },
  sample: 'double twice(double (*f)(double), double x) { return 2 * f(x); }',
  open() {
    const harnessObject = once(compileHarness);
    return {
      async run(task, transcript) {
        const { blocks, functions } = translateCases(task, 'c', (k) => `x[${k}]`);
        const program = await compile(task, functions, await harnessObject());
        if (!Buffer.isBuffer(program)) {
          transcript.stop(program);
          return 0;
        }
        const status = await runOnce(
          {
            role: 'program',
            // A program can fail before any of the harness runs, so the shell says "ready" for it.
            command: ['/bin/sh', '-c', `echo '"ready"' >&0; exec /job/program`],
            files: { program, cases: packBlocks(withSizes(task, blocks)) },
            cpuSeconds: task.cpuSeconds,
            addressSpace: limits.memoryBytes + 32 * MEGABYTE,
          },
          transcript,
        );
        transcript.fault &&= await locateCrash(transcript.fault, program);
        return status;
      },
    };
  },
};

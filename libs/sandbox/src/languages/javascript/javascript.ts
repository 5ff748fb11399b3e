import type { Parameter, Result, Signature } from '@cotes/contracts';
import { Pool } from '../../pool';
import {
  bracketed,
  packBlocks,
  plainVariable,
  plainVariables,
  translateCases,
} from '../../protocol/cases';
import { headComment, namesOf } from '../describe';
import type { Language, Runner } from '../language';
import { Thread } from './thread';

const types = { real: 'number', integer: 'number', vector: 'number[]', matrix: 'number[][]' };

function typeOf(shape: Parameter | Result): string {
  if (shape.type !== 'function') return types[shape.type];
  const { takes = 1, returns } = shape;
  const inputs =
    typeof takes === 'object' ? 'x: number[]' : ['x: number', 't: number, y: number'][takes - 1];
  return `(${inputs}) => ${types[returns?.type ?? 'real']}`;
}

const together = (items: string[]): string =>
  items.length > 1 ? `[${items.join(', ')}]` : items[0];

function starter(signature: Signature, head: string): string {
  const results = together(signature.results.map(({ name }) => name));
  return `${headComment(signature, '//')}function ${signature.name}${head} {\n  // Compute and return ${results}.\n}\n`;
}

function open(): Runner {
  const threads = new Pool(() => new Thread());
  return {
    run(task, transcript) {
      const { blocks, functions } = translateCases(task, 'javascript', plainVariable);
      const request = {
        ...task.program,
        name: task.signature.name,
        forbid: task.forbid,
        functions: functions.map(
          ({ width, body }) => `(${plainVariables(width)}) => ${bracketed(body)}`,
        ),
        cases: packBlocks(blocks),
      };
      return threads.use((thread) => thread.run(request, task.cpuSeconds, transcript));
    },
    close: () => threads.close(),
  };
}

export const javascript: Language = {
  starter: (signature) => starter(signature, `(${namesOf(signature.parameters)})`),
  sample: 'function twice(f, x) { return 2 * f(x); }',
  open,
};

export const typescript: Language = {
  starter(signature) {
    const parameters = signature.parameters.map((each) => `${each.name}: ${typeOf(each)}`);
    return starter(
      signature,
      `(${parameters.join(', ')}): ${together(signature.results.map(typeOf))}`,
    );
  },
  sample: 'export const twice = (f: (x: number) => number, x: number): number => 2 * f(x);',
  open,
};

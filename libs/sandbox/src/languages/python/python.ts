import { seccompFilter } from '../../jail/seccomp';
import { Server } from '../../jail/server';
import { MEGABYTE } from '../../limits';
import { Pool } from '../../pool';
import {
  bracketed,
  packBlocks,
  plainVariable,
  plainVariables,
  translateCases,
} from '../../protocol/cases';
import { headComment, namesOf } from '../describe';
import type { Language } from '../language';
import { forbidding } from './forbidding';
import { forkServer } from './fork-server';
import { harness } from './harness';

/** The system's own: one from pyenv or conda lies outside what a jail can see. */
const PYTHON = '/usr/bin/python3';

function startServer(): Server {
  return new Server({
    role: 'fork-server',
    command: [PYTHON, '-s', '-B', '/job/cotes_server.py'],
    files: {
      'cotes_server.py': forkServer,
      'cotes_harness.py': harness,
      'cotes_forbidding.py': forbidding,
      filter: seccompFilter('program'),
    },
    environment: { OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', PYTHONHASHSEED: '0' },
    addressSpace: 2048 * MEGABYTE,
  });
}

export const python: Language = {
  requirements: () => ({
    [PYTHON]: 'python3',
    '/usr/lib/python3/dist-packages/numpy': 'python3-numpy',
  }),
  starter: (signature) => `import numpy as np


${headComment(signature, '#')}def ${signature.name}(${namesOf(signature.parameters)}):
    # Compute and return ${namesOf(signature.results)}.
    pass
`,
  sample: 'def twice(f, x):\n    return 2 * f(x)\n',
  open() {
    const servers = new Pool(startServer);
    return {
      run(task, transcript) {
        const { blocks, functions } = translateCases(task, 'python', plainVariable);
        const request = JSON.stringify({
          source: task.program.source,
          name: task.signature.name,
          forbid: task.forbid,
          seconds: task.cpuSeconds,
          functions: functions.map(
            ({ width, body }) => `lambda ${plainVariables(width)}: ${bracketed(body)}`,
          ),
          takesVector: task.signature.parameters.map(
            (each) => each.type === 'function' && typeof each.takes === 'object',
          ),
          cases: packBlocks(blocks).toString('hex'),
        });
        return servers.use((server) =>
          server.request(Buffer.from(request), task.cpuSeconds, transcript),
        );
      },
      close: () => servers.close(),
    };
  },
};

import { readdirSync, readFileSync } from 'node:fs';
import { type Job, Sandbox, SandboxError } from '.';
import { missingPackages } from './jail/self-test';
import { Transcript } from './protocol/transcript';
import { fn, outcomes, sandboxSuites, simpson, unary, vector } from './testing/jobs';

const job: Job = {
  program: { language: 'javascript', source: 'const g = (x) => x;' },
  signature: unary,
  cases: [[1]],
};

describe("faults that are not the student's", () => {
  const sandbox = new Sandbox();
  afterAll(() => sandbox.close());
  const pair = { ...unary, parameters: [vector('a'), vector('b', 'n - 1')] };

  test.each<[Partial<Job>, RegExp]>([
    [{ cases: [[1, 2]] }, /takes 1 arguments/],
    [{ cases: [[[1]]] }, /x is not the real/],
    [
      {
        signature: pair,
        cases: [
          [
            [1, 2],
            [1, 2],
          ],
        ],
      },
      /b is not the vector/,
    ],
    [{ signature: { ...unary, name: 'g(); evil' } }, /signature is faulty/],
    [{ signature: { ...unary, name: 'lambda' } }, /reserved/],
    [{ signature: { ...unary, results: [vector('y', 'k')] } }, /size k is neither/],
    [{ forbid: { javascript: ['a b'] } }, /not the name of a routine/],
    [{ cpuSeconds: NaN }, /time limit/],
    [{ signature: simpson, cases: [[fn('gamma(x)'), 0, 1, 2]] }, /cannot use gamma/],
    [{ signature: simpson, cases: [[fn('constructor'), 0, 1, 2]] }, /cannot use constructor/],
  ])('%# throws', async (change, message) => {
    await expect(sandbox.run({ ...job, ...change })).rejects.toThrow(message);
  });

  test('an overlong source is refused without running', async () => {
    const program = { ...job.program, source: ' '.repeat(100_001) };
    expect((await sandbox.run({ ...job, program })).fault?.kind).toBe('compile');
  });

  test('a harness that never starts throws', () => {
    expect(() => new Transcript(job).finish(127)).toThrow(SandboxError);
  });

  test('a missing tool comes with the command that installs it', () => {
    expect(missingPackages({ [__filename]: 'here', '/no/such/tool': 'tool' })).toEqual({
      reason: 'Not found: /no/such/tool.',
      remedy: 'sudo apt-get install tool',
    });
  });
});

describe('what a program sends back', () => {
  const after = (line: string) => {
    const transcript = new Transcript(job);
    for (const piece of ['"rea', 'dy"\n"loaded"\n', `${line}\n`])
      transcript.channel(Buffer.from(piece));
    return transcript.finish(0);
  };

  test.each([
    '',
    '{}',
    '"ready"',
    '{"calls":[]}',
    '{"value":"zz00000000000000","calls":[]}',
    '{"value":{"vector":"00"},"calls":[]}',
    '['.repeat(100_000),
  ])('%# is refused', (line) => expect(outcomes(after(line))).toEqual(['crash']));

  test('is cleaned and kept within the source', () => {
    const { fault } = after('{"stop":{"kind":"error","message":"a\\u0000\\ud800","line":99}}');
    expect(fault).toEqual({ kind: 'error', message: 'a\ufffd\ufffd', line: 1 });
  });
});

function children(): string[] {
  return readdirSync('/proc').filter((pid) => {
    try {
      return new RegExp(`^\\d+ \\(bwrap\\) \\S ${process.pid} `).test(
        readFileSync(`/proc/${pid}/stat`, 'utf8'),
      );
    } catch {
      return false;
    }
  });
}

sandboxSuites()(['python'], () => {
  const python: Job = { ...job, program: { language: 'python', source: 'def g(x): return x' } };

  test('starts lazily, queues jobs, and lets them finish before it closes', async () => {
    const sandbox = new Sandbox({ concurrency: 2 });
    expect(children()).toEqual([]);
    const runs = [1, 2, 3, 4, 5].map((x) => sandbox.run({ ...python, cases: [[x]] }));
    await runs[0];
    expect(children()).toHaveLength(2);
    await sandbox.close();
    expect(children()).toEqual([]);
    expect((await Promise.all(runs)).flatMap(outcomes)).toEqual([1, 2, 3, 4, 5]);
    await expect(sandbox.run(python)).rejects.toThrow('closed');
  });

  test('the death of a server is our fault, and the next job gets a new one', async () => {
    const sandbox = new Sandbox();
    await sandbox.check('python');
    const source = 'import time\ndef g(x): time.sleep(9)';
    const doomed = sandbox.run({ ...python, program: { ...python.program, source } });
    process.kill(Number(children()[0]), 'SIGKILL');
    await expect(doomed).rejects.toThrow(SandboxError);
    expect(outcomes(await sandbox.run(python))).toEqual([1]);
    await sandbox.close();
  });
});

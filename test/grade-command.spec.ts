import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'cotes-grade-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function cotes(...args: string[]) {
  return spawnSync(process.execPath, [join(__dirname, '../dist/cotes.js'), ...args], {
    encoding: 'utf8',
  });
}

const source = `id: cubic
title: {en: A cubic, ro: O ecuație cubică}
statement: Find the real zero of $x^3 - x^2 - 1$.
parts:
  - id: root
    type: number
    answer: root(x -> x^3 - x^2 - 1, 1, 2)
    tolerance: {absolute: 1e-6}
`;
const problem = write('cubic.yaml', source);

describe('cotes grade', () => {
  it('prints a report as JSON, or for a reader in either language', () => {
    expect(
      JSON.parse(cotes('grade', problem, '--answer', 'root=1.4655712', '--json').stdout).points,
    ).toBe(1);
    const { stdout } = cotes('grade', problem, '--answer', 'root=1.4659', '--lang', 'ro');
    expect(stdout).toMatch(/O ecuație cubică[^]*root +greșit[^]*cifre corecte +3\n/);
  });

  it('names an unknown part on standard error', () => {
    const result = cotes('grade', problem, '--answer', 'zero=1');
    expect(result).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/no part "zero".*root/),
    });
  });

  it.each(['utf8', 'utf16le'] as const)(
    'answers each line of a batch in %s, in order',
    (encoding) => {
      const lines = [
        { problem, answers: { root: '1,465571' } },
        { problem: 'no-such-problem', answers: {} },
        { problem, answers: { root: 1.465571 } },
        null,
        { problem, answers: { root: '2' } },
      ].map((line) => JSON.stringify(line));
      const file = write(
        'batch.jsonl',
        Buffer.from(`\ufeff${[...lines, '{"problem":', ''].join('\r\n')}`, encoding),
      );
      const results = cotes('grade', '--batch', file).stdout.trim().split('\n');
      expect(results.map((line) => JSON.parse(line))).toMatchObject([
        { points: 1 },
        { error: expect.stringContaining('no-such-problem') },
        { error: expect.stringContaining('answers.root') },
        { error: expect.stringContaining('object') },
        { points: 0 },
        { error: expect.stringContaining('not JSON'), line: 6 },
      ]);
    },
  );
});

describe('cotes check', () => {
  it('passes a sound file, and gives file, line and cause for each fault in a folder', () => {
    expect(cotes('check', problem).status).toBe(0);
    write(
      'near.yaml',
      `${source}    mistakes:\n      - {code: near, answer: 1.4655712, message: No.}\n`,
    );
    const { status, stdout } = cotes('check', folder);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /near.yaml:1:\d+: .*same id\n.*near.yaml:10:\d+: .*within the tolerance/,
    );
  });
});

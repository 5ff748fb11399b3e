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

describe('programs', () => {
  const right = `export function simpson(f, a, b, n) {
    let [sum, h] = [0, (b - a) / n];
    for (let i = 0; i < n; i += 2) sum += f(a + i * h) + 4 * f(a + (i + 1) * h) + f(a + (i + 2) * h);
    return (sum * h) / 3;
  }`;
  const wrong = right.replace('4 *', '3 *');

  it('are graded from a file, with their weights and order', () => {
    const { stdout } = cotes('grade', 'lab-simpson', '--file', write('wrong.ts', wrong));
    expect(stdout).toContain('0.75 at 1.5; 0.75 at 2.5; 0.75 at 3.5. [wrong-weights]');
    expect(stdout).toMatch(/Order of convergence: .* \(in theory 4\)/);
  });

  it.each([
    ['UTF-16', Buffer.from(`\ufeff${right}`, 'utf16le')],
    ['a Windows code page', Buffer.from(`// \xeentreg\r\n${right}`, 'latin1')],
  ])('may be saved in %s', (_, bytes) => {
    const { stdout } = cotes('grade', 'lab-simpson', '--json', '--file', write('right.JS', bytes));
    expect(JSON.parse(stdout).points).toBe(1);
  });

  it.each([
    ['lab-simpson', 'must end in one of'],
    [problem, 'takes no program'],
  ])('are refused with a cause for %s', (id, cause) => {
    const { status, stderr } = cotes('grade', id, '--file', write('right.txt', right));
    expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
  });

  it('keep their order in a batch', () => {
    const lines = [wrong, right, wrong].map((source) =>
      JSON.stringify({
        problem: 'lab-simpson',
        answers: { code: { language: 'javascript', source } },
      }),
    );
    const { stdout } = cotes('grade', '--batch', write('programs.jsonl', lines.join('\n')));
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).points),
    ).toEqual([0, 1, 0]);
  });
});

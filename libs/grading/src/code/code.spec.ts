import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { reportSchema } from '@cotes/contracts';
import { drawValues, loadProblem, parseProblem } from '@cotes/problems';
import { checkProblem, grade, prepare, presentView, readAnswers, viewOf } from '..';
import { integer, labOf, markerOf, real, useSandbox, vector } from './testing/labs';

const sandbox = useSandbox();

/** The hidden argument and its double are numbers that nothing else would produce. */
const doubling = {
  signature: { name: 'g', parameters: [real('x')], results: [real('y')] },
  answer: '2*x',
  forbid: { javascript: ['Math.imul'] },
  seconds: 1,
  cases: [
    { id: 'examples', title: 'Examples', visible: true, each: [{ x: 1 }, { x: 2 }] },
    { id: 'hidden', title: 'Hidden', each: [{ x: 3 }, { x: 4 }, { x: 5 }, { x: 735191 }] },
  ],
  solutions: { javascript: 'const g = (x) => x + x; // the model' },
};
const SECRETS = /735191|1470382|the model/;
const { report, prepared } = markerOf(sandbox, labOf(doubling));

describe('marks', () => {
  it.each([
    ['2 * x', 1],
    ['x === 5 ? 0 : 2 * x', 0.75],
    ['x === 1 ? 0 : 2 * x', 0.9],
    ['x < 3 ? 2 * x : 0', 0],
    ['x > 5 ? Math.imul(2, x) : 2 * x', 0],
    ['NaN', 0],
  ])('give %s %d', async (body, points) => {
    expect((await report(`const g = (x) => ${body};`)).points).toBe(points);
  });

  it.each([
    ['for (;;);', 'time-limit'],
    ['return g(x) + 1;', 'recursion-limit'],
    ['for (const all = []; ; ) all.push(new Float64Array(1e7));', 'memory-limit'],
    ['for (;;) console.log("x".repeat(1e5));', 'output-limit'],
  ])('keep the cases passed before %s', async (statement, code) => {
    const { points, diagnoses } = await report(
      `function g(x) { if (x < 9) return 2 * x; ${statement} }`,
    );
    expect([points, diagnoses[0].code]).toEqual([0.75, code]);
  });

  it('are exact for integers', async () => {
    const bytes = markerOf(
      sandbox,
      labOf({
        signature: {
          name: 'g',
          parameters: [real('x')],
          results: [{ ...vector('bytes', 8), of: 'integer' }],
        },
        answer: 'ieee_bytes(x)',
        cases: [{ id: 'one', title: 'One', with: { x: 1 } }],
      }),
    );
    expect(await bytes.outcome('const g = () => [63, 240, 0, 0, 0, 0, 0, 0];')).toBe('correct');
    expect(await bytes.outcome('const g = () => [63, 240, 0, 0, 0, 0, 0, 1e-13];')).not.toBe(
      'correct',
    );
  });
});

describe('hidden cases', () => {
  it.each([
    'function g(x) { throw new Error(`${x}`); }',
    'function g(x) { if (x > 9) throw new Error(`${x}`); return 2 * x; }',
    'function g(x) { console.log(x); return 2 * x; }',
    'function g(x) { return x > 9 ? x : 2 * x; }',
    'function g(x) { return x > 9 ? Array(x).fill(0).slice(0, 1e4).concat(x) : 2 * x; }',
  ])('stay out of the hints for %s', async (source) => {
    expect(JSON.stringify(await report(source))).not.toMatch(SECRETS);
    expect(JSON.stringify(await report(source, 'full'))).toMatch(SECRETS);
  });

  it('stay out of the hints when a program reads its whole job', async () => {
    const telling = {
      run: ({ cases }: { cases: unknown[][] }) => {
        const all = cases.flat() as number[];
        const result = {
          printed: all.join(),
          calls: { f: { count: 1, points: all.map((x) => [x]) } },
        };
        const results = cases.map((_, k) =>
          k % 2
            ? { ...result, status: 'returned' as const, value: all }
            : {
                ...result,
                status: 'failed' as const,
                fault: { kind: 'error' as const, message: all.join() },
              },
        );
        return Promise.resolve({ printed: all.join(), cases: results });
      },
    };
    const shown = await markerOf(telling as never, labOf(doubling)).report('any');
    expect(shown.analysis.printed).toBe('1,2');
    expect(JSON.stringify(shown)).not.toMatch(SECRETS);
  });

  it('stay out of the view, and of a run on the examples', async () => {
    const answers = {
      code: { language: 'javascript', source: 'const g = (x) => 2 * x;' },
    } as const;
    const run = await grade(prepared, answers, { sandbox, examplesOnly: true });
    expect(run.parts[0].analysis.examples).toMatchObject([{ returned: '2' }, { returned: '4' }]);
    expect([run.points, run.parts[0].findings]).toEqual(['0', []]);
    expect(JSON.stringify([run, viewOf(prepared)])).not.toMatch(SECRETS);
  });

  it('cost a second job only when there is something to show', async () => {
    const run = jest.spyOn(sandbox, 'run');
    await report('const g = (x) => 2 * x;');
    await report('function g(x) { for (;;); }');
    expect(run).toHaveBeenCalledTimes(2);
    run.mockRestore();
  });

  it('are the same for a variant, and differ between variants', async () => {
    const cases = [{ id: 'hidden', title: 'Hidden', with: { x: 'random_real(1, 2)' } }];
    const problem = labOf(
      { ...doubling, cases },
      { parameters: { k: { printed: 0, draw: 'random_real(0, 1)' } } },
    );
    const argumentAt = async (seed: number) => {
      const code = { language: 'javascript', source: 'const g = () => 0;' } as const;
      const { parts } = await grade(
        prepare(problem, drawValues(problem, seed)),
        { code },
        { sandbox },
      );
      return parts[0].analysis.hiddenCases![0].arguments![0].value;
    };
    expect(await argumentAt(1)).toBe(await argumentAt(1));
    expect(await argumentAt(1)).not.toBe(await argumentAt(2));
  });
});

describe('a report', () => {
  it('quotes an example’s error with its line, in a block that it cannot leave', async () => {
    const { diagnoses } = await report('function g(x) {\n  throw new Error("```\\n<b>\\0");\n}');
    expect(diagnoses[0].message).toMatch(/^Your .* \(line 2\)\.\n\n````\n[^\0]*<b>[^\0]*\n````$/);
  });

  it.each(['NaN', '1 / 0', '"\\ud800"', '[[], [1, null]]', '1e308', '({})'])(
    'is valid JSON for the result %s',
    async (value) => {
      const simpson = markerOf(sandbox, loadProblem('lab-simpson'));
      const part = await simpson.report(
        `const simpson = (f, a) => (f(NaN), f(a / 0), ${value});`,
        'full',
      );
      expect(part.points).toBe(0);
      expect(
        reportSchema.safeParse({ points: 0, maxPoints: 1, parts: [part] }).error,
      ).toBeUndefined();
    },
  );

  it('traces Newton’s iterates', async () => {
    const source = `function newton(f, df, x, tol, left) {
      while (left-- && Math.abs(f(x)) > tol) x -= f(x) / df(x);
      return x;
    }`;
    const { analysis } = await markerOf(sandbox, loadProblem('lab-newton')).report(source);
    const errors = [3, 11 / 6, 193 / 132].map((x) => expect.closeTo(x - Math.SQRT2, 12));
    expect(analysis.examples![0].iterationErrors!.slice(0, 3)).toEqual(errors);
    expect(Math.abs(analysis.observedOrder! - 2)).toBeLessThan(0.1);
  });
});

it('refuses, from the view alone, what is not a program', () => {
  const view = viewOf(prepared);
  const codeOf = (code: unknown) => readAnswers(view, { code } as never).parts[0];
  expect(codeOf('2x')).toMatchObject({ code: 'not-a-program' });
  expect(codeOf({ language: 'c', source: ' \n' })).toMatchObject({ code: 'empty-program' });
  expect(codeOf({ language: 'c', source: 'ș'.repeat(50_001) })).toMatchObject({ code: 'too-long' });
  expect(presentView(view, 'en').parts[0].starters!.python).toContain('def g(x)');
});

describe('checking a lab', () => {
  const check = async (fields: object) =>
    checkProblem(labOf({ ...doubling, ...fields }), { sandbox });
  const edit = (next: string, diagnosis?: string) => ({
    name: next,
    language: 'javascript',
    replace: { 'x + x': next },
    diagnosis,
  });

  it('counts its programs, and faults those that get another verdict', async () => {
    const { faults, programs } = await check({
      right: [edit('3 * x')],
      wrong: [edit('2 * x'), edit('-2 * x', 'sign'), edit('3 * x', 'sign'), edit('x * x')],
    });
    expect(programs).toEqual({
      right: 2,
      rightAccepted: 1,
      wrong: 4,
      wrongAccepted: 1,
      wrongExplained: 1,
      skipped: 0,
    });
    expect(faults.map(({ message }) => message)).toEqual([
      expect.stringContaining('must earn full marks'),
      expect.stringContaining('wrong program earns full marks'),
      expect.stringContaining('expected the diagnosis sign'),
    ]);
  });

  const group = (fields: object) => ({
    cases: [{ id: 'a', title: 'A', with: { x: 1 }, ...fields }],
  });
  it.each([
    [{ answer: '2*z' }, '"z" is not defined'],
    [{ answer: '[x, x]' }, 'expected one real result'],
    [group({ with: { z: 1 } }), 'gives no value to x'],
    [group({ with: { x: '[1, 2]' } }), 'Expected a real number'],
    [group({ visible: true }), 'give a hidden group'],
    [group({ repeat: 50, each: [{}, {}, {}, {}, {}] }), 'at most 200 cases'],
    [{ property: { type: 'qr', matrix: 'x' } }, 'needs the results matrix, matrix'],
    [{ linearIn: 'x' }, 'expected a function of one real'],
    [{ wrong: [{ ...edit(''), replace: { absent: '' } }] }, 'does not hold this text'],
    [
      {
        signature: { ...doubling.signature, parameters: [integer('x')] },
        ...group({ with: { x: 0.5 } }),
      },
      'an integer',
    ],
  ])('names the fault in %j', async (fields, cause) => {
    const messages = await check(fields).then(({ faults }) => faults[0].message, String);
    expect(messages).toContain(cause);
  });

  it('passes the manual’s example', async () => {
    const manual = readFileSync(join(__dirname, '../../../../docs/labs.md'), 'utf8');
    const problem = parseProblem(manual.split('```yaml\n')[1].split('```')[0], 'example.yaml');
    expect(await checkProblem(problem, { sandbox })).toMatchObject({
      faults: [],
      programs: { wrongExplained: 1 },
    });
  });
});

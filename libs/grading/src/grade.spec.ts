import { previewSchema, problemViewSchema, reportSchema } from '@cotes/contracts';
import { grade, presentView, readAnswers, UnknownPartError, viewOf } from '.';
import { graderOf, mark } from './testing/problems';

const number = (id: string, answer: string, more = {}) => ({ id, type: 'number', answer, ...more });

describe('points', () => {
  it.each([3, 6, 7, 10, 49])('adds %i equal shares up to exactly 1', async (n) => {
    const ids = Array.from({ length: n }, (_, i) => `p${i}`);
    const { prepared } = graderOf({
      parts: ids.map((id) => number(id, '1', { points: `1/${n}` })),
    });
    expect(await grade(prepared, Object.fromEntries(ids.map((id) => [id, '1'])))).toMatchObject({
      points: '1',
      maxPoints: '1',
    });
  });

  it('still judges a problem that is worth nothing', async () => {
    const { report } = graderOf({
      parts: [number('a', '1', { points: 0 }), number('b', '1', { points: 0 })],
    });
    const result = reportSchema.parse(await report({ a: '1', b: '2' }));
    expect(result).toMatchObject({
      points: 0,
      maxPoints: 0,
      parts: [{ status: 'correct' }, { status: 'incorrect' }],
    });
  });
});

describe('answers', () => {
  const { prepared, report } = graderOf({
    parts: [
      number('constructor', '98765', { tolerance: { decimals: 2 } }),
      { id: 'v', type: 'vector', answer: '[4321, 2]' },
    ],
  });
  const view = JSON.parse(JSON.stringify(viewOf(prepared)));

  it('takes a blank or missing one as none', async () => {
    expect((await report({ v: ' \u200b\n' })).parts.map(({ status }) => status)).toEqual([
      'unanswered',
      'unanswered',
    ]);
  });

  it('refuses an unknown part by name', async () => {
    await expect(grade(prepared, JSON.parse('{"__proto__": "1"}'))).rejects.toThrow(
      UnknownPartError,
    );
  });

  it('stores nothing that PostgreSQL would refuse', async () => {
    expect(JSON.stringify(await grade(prepared, { v: '1, \0\ud800' }))).not.toMatch(
      /\\u0000|\\ud800/,
    );
  });

  it('shows shape and accuracy, and no key', () => {
    expect(JSON.stringify(view)).not.toMatch(/98765|4321/);
    expect(problemViewSchema.parse(presentView(view, 'ro')).parts).toMatchObject([
      { accuracy: 'cu 2 zecimale' },
      { accuracy: 'cu 6 cifre semnificative', shape: [2] },
    ]);
  });

  it('previews from the view alone', () => {
    const program = { language: 'c', source: '' } as const;
    expect(
      previewSchema.parse(readAnswers(view, { constructor: '1,5', v: program, w: '1' })).parts,
    ).toMatchObject([
      { status: 'read', readAs: '1.5' },
      { status: 'invalid', code: 'not-text' },
      { status: 'invalid', code: 'unknown-part' },
    ]);
  });
});

describe('errors carried forward', () => {
  const { report, outcomes } = graderOf({
    parts: [
      { id: 'v', type: 'vector', answer: '[2, 3, 7]' },
      number('s', 'parts.v[1] + parts.v[2]*parts.v[3]'),
      number('q', '1/(parts.s - 5)'),
    ],
  });

  it('credits a part that follows from a wrong one, and says so', async () => {
    const { points, parts } = await report({ v: '2, 3, 8', s: '26', q: '1/21' });
    expect(points).toBe(2);
    expect(parts[2]).toMatchObject({
      analysis: { carriedFrom: ['s'] },
      diagnoses: [{ code: 'carried-forward' }],
    });
  });

  it('always credits the true key', async () => {
    expect(await outcomes({ v: '2, 3, 8', s: '23', q: '1/18' })).toEqual([
      'incorrect',
      'correct',
      'correct',
    ]);
  });

  it.each([
    ['0, 0, 0', '0'],
    ['1, 1, 1', '2'],
    ['1, 0, 0', '1'],
  ])('lets %s buy nothing', async (v, s) => {
    expect((await report({ v, s })).points).toBe(0);
  });

  it('lets a vanishing answer buy nothing', async () => {
    const tiny = graderOf({
      parts: [number('a', '3'), number('b', 'parts.a^2', { tolerance: { decimals: 3 } })],
    });
    expect((await tiny.report({ a: '1e-9', b: '0' })).points).toBe(0);
  });

  it('survives an answer on which the later formula breaks down', async () => {
    expect(await outcomes({ s: '5', q: '3' })).toEqual(['incorrect', 'incorrect']);
  });
});

describe('a sequence', () => {
  // Heron's iteration from 1: 3/2, 17/12, 577/408.
  const heron = {
    type: 'sequence',
    answer: '[3/2, 17/12, 577/408]',
    step: 'x -> x/2 + 1/x',
    tolerance: { decimals: 4 },
    partialCredit: true,
    points: 3,
  };

  it('credits nothing for one number repeated with noise in its last places', async () => {
    const table = {
      type: 'table',
      answer: '[[1], [4, 5], [7, 8, 41/5]]',
      rule: '(T, i, j) -> T[i, j - 1] + (T[i, j - 1] - T[i - 1, j - 1])/(4^(j - 1) - 1)',
      partialCredit: true,
    };
    const junk = '1.234567; 1.234568 1.234569; 1.234566 1.234567 1.234568';
    expect((await mark(table, junk)).points).toBe(0);
    expect((await mark(heron, '1.4143, 1.4142, 1.4142')).points).toBe(1);
  });

  it('finds the first slip, and credits what follows from it', async () => {
    expect(await mark(heron, '2.5, 1.65, 1.4311')).toMatchObject({
      points: 2,
      analysis: { firstWrongStep: 1, laterStepsFollow: true },
      diagnoses: [{ code: 'slip-carried' }],
    });
    expect(await mark(heron, '1.5, 1.45, 1.43')).toMatchObject({
      points: 1,
      analysis: { firstWrongStep: 2, laterStepsFollow: false },
    });
  });

  it('gives nothing for the fixed point typed over and over, or for a pole', async () => {
    expect(
      (await mark({ ...heron, answer: '[5.1, 2.746078]', points: 2 }, '1.4142, 1.4142')).points,
    ).toBe(0);
    expect((await mark(heron, '0, 0, 0')).points).toBe(0);
  });

  it('notices a list that begins with the start', async () => {
    expect((await mark(heron, '1, 1.5, 1.4167')).diagnoses[0].code).toBe('shifted-iterates');
  });

  it('follows steps with a memory, and steps on vectors', async () => {
    const fibonacci = {
      type: 'sequence',
      answer: '[3, 5, 8]',
      given: '[1, 2]',
      step: '(a, b) -> a + b',
    };
    expect((await mark(fibonacci, '4, 6, 10')).analysis.laterStepsFollow).toBe(true);
    const swap = { type: 'sequence', answer: '[1, 2; 4, 1; 2, 4]', step: 'v -> [2*v[2], v[1]]' };
    expect((await mark(swap, '1 2; 5 1; 2 5')).analysis).toMatchObject({
      firstWrongStep: 2,
      laterStepsFollow: true,
    });
  });

  it("takes a step that does not give the key for the author's fault", async () => {
    await expect(mark({ ...heron, step: 'x -> x/2' }, '1, 2, 3')).rejects.toThrow(
      /test.yaml:\d+:\d+: .*step/,
    );
  });
});

describe('a table', () => {
  const differences = {
    type: 'table',
    answer: '[[1, 7, 12], [8, 19], [27]]',
    rule: '(T, i, j) -> T[i + 1][j - 1] - T[i][j - 1]',
    partialCredit: true,
    points: 6,
  };

  it('is judged column by column', async () => {
    expect((await mark(differences, '1 7 12\n8 19\n27')).status).toBe('correct');
    expect(await mark(differences, '1 6 13\n8 19\n27')).toMatchObject({
      points: 5,
      analysis: { firstWrongStep: 2, laterStepsFollow: true },
    });
    expect((await mark(differences, '0 0 0\n0 0\n0')).points).toBe(0);
  });
});

describe('choices and written parts', () => {
  const options = ['P', 'Q', 'R'].map((id) => ({ id, text: id }));

  it.each([
    [{ answer: 'P' }, { p: 'correct', Q: 'incorrect', 'P, Q': 'invalid', S: 'invalid' }],
    [
      { answer: '["P", "R"]', multiple: true },
      { 'R, p': 'correct', P: 'incorrect', 'P Q R': 'incorrect' },
    ],
  ])('judges %j', async (part, verdicts) => {
    for (const [typed, status] of Object.entries(verdicts))
      expect((await mark({ type: 'choice', options, ...part }, typed)).status).toBe(status);
  });

  it('leaves text to a person, and keeps the model answer closed', async () => {
    const proof = {
      type: 'written',
      rubric: [{ id: 'idea', text: 'Induction', points: 2 }],
      model: 'By induction.',
    };
    expect(await mark(proof, 'Obvious.')).toMatchObject({
      status: 'pending',
      points: 0,
      maxPoints: 2,
      expected: 'By induction.',
    });
    expect(JSON.stringify(await mark(proof, 'Obvious.', 'hints'))).not.toMatch(/induction/i);
  });
});

import { Random } from '@cotes/numerics';
import { graderOf, mark } from '../testing/problems';

const vector = (answer: string) => ({ type: 'vector', answer });
const codes = async (...given: Parameters<typeof mark>) =>
  (await mark(...given)).diagnoses.map(({ code }) => code);

/** These name an operation that turns the answer into the key. */
const revealing: [string, object, string][] = [
  ['wrong-sign', { answer: 'sqrt(2)' }, '-1.41421'],
  ['wrong-signs', vector('[1, -2, 5]'), '1, 2, 5'],
  ['wrong-factor', { answer: 'sqrt(2)' }, '2.82843'],
  ['wrong-factor', vector('[2, 6]'), '1, 3'],
  ['power-of-ten', { answer: '1.2345e-4' }, '0.012345'],
  ['reciprocal', { answer: '7/33' }, '33/7'],
  ['conjugate', { answer: '1 + 2*i' }, '1 - 2i'],
  ['degrees', { answer: 'atan(2)' }, '63.4349'],
  ['transposed', { type: 'matrix', answer: '[1, 2; 3, 4]' }, '1 3; 2 4'],
  ['reversed', vector('[1, 2, 5]'), '5, 2, 1'],
  ['wrong-order', vector('[1, 2, 5]'), '2, 1, 5'],
];

describe('generic diagnoses', () => {
  it.each<[string, object, string]>([
    ...revealing,
    ['too-few-digits', { answer: 'pi' }, '3.142'],
    ['not-exact', { answer: '1/3', tolerance: 'exact' }, '0.333333'],
    ['check-accuracy', { answer: '2/3', tolerance: { decimals: 4 } }, '0.6668'],
    ['truncated', { answer: '2/3', tolerance: { decimals: 4 } }, '0.6666'],
    ['single-precision', { answer: '0.1', tolerance: { significant: 15 } }, '0.10000000149011612'],
    ['degrees', { answer: '2*sin(1) + 1' }, '1.03490'],
    // 1/(1.414 - 1.4)
    ['rounded-early', { answer: '1/(sqrt(2) - 1.4)' }, '71.4286'],
    ['not-an-integer', { type: 'integer', answer: '4' }, '3.5'],
  ])('finds %s', async (code, part, typed) => {
    expect(await codes(part, typed)).toEqual([code]);
  });

  it.each<[object, string]>([
    [{ answer: '3' }, '6'],
    [{ answer: '1/(sqrt(2) - 1.4)' }, '71.3'],
    [{ answer: '0.0001', tolerance: { decimals: 4 } }, '0.001'],
    [{ answer: 'pi' }, '0'],
    [{ answer: '0' }, '1'],
    [vector('[1, 2, 5]'), '2, 4, 11'],
  ])('offers nothing for %j against %s', async (part, typed) => {
    expect(await codes(part, typed)).toEqual([]);
  });

  it('offers nothing for answers drawn at random', async () => {
    const random = new Random(3);
    const { outcomes } = graderOf({
      parts: [{ id: 'a', type: 'number', answer: 'sin(2)/sqrt(3) + 1/7' }],
    });
    for (let trial = 0; trial < 300; trial++)
      expect(await outcomes({ a: random.real(-3, 3).toPrecision(6) })).toEqual(['incorrect']);
  });

  it('finds degrees through the definitions', async () => {
    const { outcomes } = graderOf({
      define: { f: 'x -> x*cos(x)' },
      parts: [{ id: 'a', type: 'number', answer: 'f(60)' }],
    });
    expect(await outcomes({ a: '30' })).toEqual(['degrees']);
  });
});

describe('authored mistakes', () => {
  const mistake = (code: string, answer: string, more = {}) => ({
    code,
    answer,
    message: `It is ${code}.`,
    ...more,
  });
  const part = { answer: '1.46557123', tolerance: { absolute: 1e-6 }, points: 2 };
  const mistakes = [mistake('stopped-early', '1.46595592', { credit: 0.25 })];

  it('matches to the tolerance, with credit, or to the digits typed, without', async () => {
    expect(await mark({ ...part, mistakes }, '1.465956')).toMatchObject({
      status: 'partial',
      points: 0.5,
    });
    expect(await mark({ ...part, mistakes }, '1.4659')).toMatchObject({
      points: 0,
      diagnoses: [{ code: 'stopped-early' }],
    });
  });

  it('stays silent where the digits fit the key too, or two mistakes fit', async () => {
    expect(await codes({ ...part, mistakes }, '1.466')).toEqual(['too-few-digits']);
    expect(
      await codes({ ...part, mistakes: [mistake('one', '7'), mistake('other', '7')] }, '7'),
    ).toEqual([]);
  });

  it('is not held up by a mistake that breaks down or does not apply', async () => {
    const broken = [mistake('broken', '1/0'), mistake('absent', '7', { when: '1 > 2' })];
    expect(await mark({ ...part, mistakes: broken }, '7')).toMatchObject({
      status: 'incorrect',
      diagnoses: [],
    });
  });
});

describe('feedback levels', () => {
  it.each(revealing)('names %s without an amount or a direction', async (code, part, typed) => {
    const [hint] = (await mark(part, typed, 'hints')).diagnoses;
    expect(hint.code).toBe(code);
    expect(hint.message).not.toMatch(/[\d$]|too (large|small)/);
  });

  it('does not tell on which side of the key a near miss lies', async () => {
    const part = { answer: '2/3', tolerance: { decimals: 4 } };
    expect(await codes(part, '0.6666', 'hints')).toEqual(await codes(part, '0.6668', 'hints'));
  });

  it('hides the key, the errors and the solution until the full level', async () => {
    const { report } = graderOf({
      solution: 'It is 1.2345678.',
      parts: [{ id: 'a', type: 'number', answer: '1.2345678' }],
    });
    const bare = {
      id: 'a',
      status: 'incorrect',
      points: 0,
      maxPoints: 1,
      readAs: '1.24',
      diagnoses: [],
    };
    const whole = (analysis: object) => ({
      points: 0,
      maxPoints: 1,
      parts: [{ ...bare, analysis }],
    });
    expect(await report({ a: '1.24' }, 'verdict')).toEqual(whole({}));
    expect(await report({ a: '1.24' }, 'hints')).toEqual(whole({ correctDigits: 2 }));
    expect(await report({ a: '1.24' })).toMatchObject({
      solution: 'It is 1.2345678.',
      parts: [{ expected: '1.2345678' }],
    });
  });

  it('says why an answer cannot be read at every level, in the language asked', async () => {
    const { report } = graderOf({ parts: [{ id: 'a', type: 'number', answer: '1' }] });
    const [english, romanian] = await Promise.all(
      ['en', 'ro'].map(
        async (language) => (await report({ a: '1 + * 2' }, 'verdict', language)).parts[0],
      ),
    );
    expect(english).toMatchObject({ status: 'invalid', position: 4 });
    expect(romanian.diagnoses[0].message).not.toBe(english.diagnoses[0].message);
  });
});

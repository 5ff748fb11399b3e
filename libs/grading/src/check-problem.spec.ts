import { checkProblem } from '.';
import { problemOf } from './testing/problems';

const parameters = { n: { printed: '3', draw: 'random_integer(1, 4)' } };
const mistake = (code: string, answer: string, more = {}) => ({
  code,
  answer,
  message: 'No.',
  ...more,
});

async function faultsOf(part: object, fields = {}) {
  const problem = problemOf({
    parameters,
    parts: [{ id: 'a', type: 'number', answer: 'n^2', ...part }],
    ...fields,
  });
  return (await checkProblem(problem, { seeds: 25 })).faults.map(({ message }) => message);
}

describe('checkProblem', () => {
  it('passes a sound problem', async () => {
    const tests = [
      { answers: { a: '6' }, expect: { a: { status: 'incorrect', diagnosis: 'doubled' } } },
    ];
    expect(
      await faultsOf({ mistakes: [mistake('doubled', '2*n', { when: 'n != 2' })] }, { tests }),
    ).toEqual([]);
  });

  it.each<[string, object, object, RegExp]>([
    [
      'a mistake that some variant rewards',
      { mistakes: [mistake('doubled', '2*n')] },
      {},
      /within the tolerance.*\(seed \d+\)/,
    ],
    [
      'a mistake that breaks down',
      { mistakes: [mistake('pole', '1/(n - 3)')] },
      {},
      /mistakes.*zero/i,
    ],
    ['a key that breaks down', { answer: '1/(n - 1)' }, {}, /answer.*zero.*\(seed \d+\)/i],
    ['a key of the wrong kind', { answer: '[n, n]' }, {}, /expected a number/],
    [
      'a text that cannot be filled in',
      {},
      { statement: '@{1/(n - 4)}' },
      /statement.*\(seed \d+\)/,
    ],
    [
      'a failing test',
      {},
      { tests: [{ answers: { a: '8' }, expect: { a: 'correct' } }] },
      /expected correct, but the answer is incorrect/,
    ],
  ])('reports %s, once', async (_, part, fields, message) => {
    expect(await faultsOf(part, fields)).toEqual([expect.stringMatching(message)]);
  });

  it('reports mistakes that cannot be told apart', async () => {
    const faults = await faultsOf({ mistakes: [mistake('one', '-n'), mistake('other', '-3')] });
    expect(faults).toEqual(Array(2).fill(expect.stringMatching(/own diagnosis/)));
  });
});

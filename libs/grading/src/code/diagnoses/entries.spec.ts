import { labOf, markerOf, useSandbox, vector } from '../testing/labs';

const { outcome } = markerOf(
  useSandbox(),
  labOf({
    signature: { name: 'squares', parameters: [vector('v')], results: [vector('w')] },
    answer: 'map(x -> x^2, v)',
    cases: [
      {
        id: 'any',
        title: 'Any',
        repeat: 6,
        with: { v: 'map(k -> random_real(2, 9), 1:index + 3)' },
      },
    ],
  }),
);
const source = 'function squares(v) { return v.map((x, i) => (false ? x : x * x)); }';

it.each([
  ['false', 'correct'],
  ['i === 0', 'first-entry-wrong'],
  ['i === v.length - 1', 'last-entry-wrong'],
  ['i >= 2', 'wrong-from-entry'],
  ['i === v.length - 2', 'wrong-result'],
  ['i < 2', 'wrong-result'],
])('a vector that is wrong where %s is %s', async (where, code) => {
  expect(await outcome(source, 'false', where)).toBe(code);
});

// The lab lists no mistakes: every explanation follows from its signature and its cases.
import { labOf, markerOf, real, useSandbox, vector } from '../testing/labs';

const group = (id: string, each: object[]) => ({ id, title: id, repeat: 2, each });
const { outcome } = markerOf(
  useSandbox(),
  labOf({
    signature: {
      name: 'p',
      parameters: [vector('xs'), vector('ys'), real('x')],
      results: [real('y')],
    },
    answer: 'interpolate(xs, ys)(x)',
    defaults: {
      ys: 'map(u -> random_real(1, 9), xs)',
      x: 'random_real(2.1, 2.9)',
    },
    cases: [
      group('even', [{ xs: '1:4' }, { xs: '1:5' }, { xs: '0:5' }]),
      group('uneven', [{ xs: '[0, 1, 4, 6]' }, { xs: '[-1, 0, 2, 5, 6]' }]),
      group('two', [{ xs: '[1, 4]' }]),
      group('node', [{ xs: '0:4', x: 2 }]),
      group('outside', [{ xs: '0:3', x: 7.5 }]),
    ],
  }),
);
const source = `function p(xs, ys, x) {
  const n = xs.length;
  let sum = 0;
  for (let i = 0; i < n; i++)
    sum += xs.reduce((l, u, j) => (j === i || j >= n ? l : l * (x - u) / (xs[i] - u)), ys[i]);
  return sum;
}`;

it.each([
  ['', '', 'correct'],
  ['xs[i] - u', '(i - j) * (xs[1] - xs[0])', 'unequal-spacing'],
  ['return sum', 'return xs.includes(x) ? NaN : sum', 'at-a-node'],
  ['let sum', 'if (x > xs[n - 1]) throw new RangeError(); let sum', 'outside-the-nodes'],
  ['let sum', 'if (n < 3) return ys[0]; let sum', 'smallest-case'],
  ['xs[i] - u', 'u - xs[i]', 'parity'],
  ['xs.length', 'xs.length - 1', 'point-left-out'],
  ['(xs, ys, x)', '(ys, xs, x)', 'arguments-swapped'],
  ['let sum', 'x /= 2; let sum', 'argument-scaled'],
  ['return sum', 'return sum + 1', 'wrong-result'],
])('with %j as %j is %s', async (old, next, code) => {
  expect(await outcome(source, old, next)).toBe(code);
});

import { doubles, type Field, Random, Rational, rationals } from '../arithmetic';
import { solveLinear } from '../direct-solvers';
import { dividedDifferences } from '../interpolation';
import {
  correctDigits,
  fromIeeeBytes,
  ieeeBytes,
  ieeeFields,
  ieeeRound,
  operationCount,
  propagateError,
  roundToDigits,
  taylorDegree,
  ulp,
  ulpDistance,
} from '.';

const q = (text: string) => Rational.parse(text);

it('measures in ulps across zero, binades and the ends of the range', () => {
  expect([1, 1 - 2 ** -53, 0, -Number.MAX_VALUE].map(ulp)).toEqual([
    2 ** -52,
    2 ** -53,
    5e-324,
    2 ** 971,
  ]);
  expect([ulpDistance(0, -0), ulpDistance(-5e-324, 5e-324), ulpDistance(1, 2)]).toEqual([
    0,
    2,
    2 ** 52,
  ]);
});

it.each([
  [3.14, Math.PI, 3],
  [1.4659, 1.465571, 4],
  [1.3, 1.25, 2],
  [0.9999, 1.0002, 4],
  [-1, 1, 0],
  [1e-20, 0, 0],
  [2e-300, 2.04e-300, 2],
])('finds in %f for %f the correct digits', (approximation, exact, digits) => {
  expect(correctDigits(approximation, exact)).toBe(digits);
});

it('rounds 24 and 53 bits as the hardware does', () => {
  const random = new Random('bits');
  for (let trial = 0; trial < 300; trial++) {
    const [a, b] = [random.integer(-1e9, 1e9), random.integer(1, 1e9)];
    const x = random.real(-1, 1) * 10 ** random.integer(-50, 40);
    expect(roundToDigits(Rational.of(a, b), { digits: 53, base: 2, mode: 'even' }).toNumber()).toBe(
      a / b,
    );
    expect(ieeeRound(Rational.fromDouble(x), 'single')).toBe(Math.fround(x));
    expect(fromIeeeBytes(ieeeBytes(x))).toBe(x);
  }
});

it('rounds a fraction to single once, where going through a double would tie', () => {
  const x = Rational.fromDouble(1 + 2 ** -24).add(q('1e-30'));
  expect(ieeeRound(x, 'single')).toBe(1 + 2 ** -23);
});

it.each([
  ['2.5', 'even', '2'],
  ['-3.5', 'even', '-4'],
  ['-2.5', 'away', '-3'],
  ['-2.9', 'chop', '-2'],
  ['950', 'even', '1000'],
] as const)('rounds %s by %s to one digit', (x, mode, rounded) => {
  expect(String(roundToDigits(q(x), { digits: 1, base: 10, mode }))).toBe(rounded);
});

it('tells the kinds of IEEE number apart', () => {
  expect([0, 1e-40, 1, 1e39, NaN].map((x) => ieeeFields(x, 'single').kind)).toEqual([
    'zero',
    'subnormal',
    'normal',
    'infinite',
    'nan',
  ]);
  expect(ieeeFields(-5e-324)).toMatchObject({ sign: 1, biased: 0, exponent: -1022, fraction: 1 });
});

it('finds the worst case of a quotient at a corner', () => {
  const { worst, relative } = propagateError(
    rationals,
    '/',
    { value: q('-6'), error: q('1') },
    { value: q('3'), error: q('1') },
  );
  expect([worst, relative].map(String)).toEqual(['3/2', '1/2']);
});

it('accepts a Taylor remainder that equals the budget', () => {
  expect(taylorDegree(rationals, () => q('1'), q('1'), q('1/120'))).toBe(4);
});

it('counts the operations that the algorithms really do', () => {
  let total = 0;
  const counted = (name: 'add' | 'sub' | 'mul' | 'div') => (a: number, b: number) => (
    total++,
    doubles[name](a, b)
  );
  const field: Field<number> = {
    ...doubles,
    add: counted('add'),
    sub: counted('sub'),
    mul: counted('mul'),
    div: counted('div'),
  };
  const xs = [1, 2, 3, 5, 8];
  solveLinear(
    field,
    xs.map((x) => xs.map((y) => 1 / (x + y))),
    xs,
  );
  expect(total).toBe(operationCount('gauss', 5).total);
  total = 0;
  dividedDifferences(field, xs, xs);
  // The check for repeated nodes takes four more subtractions.
  expect(total - 4).toBe(operationCount('divided_differences', 5).total);
});

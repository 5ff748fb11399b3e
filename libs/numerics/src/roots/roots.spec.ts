import { doubles, Random, Rational, rationals } from '../arithmetic';
import { ulpDistance } from '../floating-point';
import {
  aitkenAcceleration,
  bisection,
  bisectionSteps,
  chord,
  contractionBound,
  contractionSteps,
  convergenceOrders,
  fixedPoint,
  newton,
  newtonOnQuotient,
  newtonSystem,
  regulaFalsi,
  root,
  rootOfSystem,
  secant,
  steffensen,
} from '.';

const failure = (kind: string) => expect.objectContaining({ kind });
const tight = { tolerance: 1e-14 };

describe('observed order', () => {
  const random = new Random('orders');
  it.each(Array.from({ length: 20 }, () => random.real(2, 9)))('for exp(x) = %f', (c) => {
    const f = (x: number) => Math.exp(x) - c;
    const zero = Math.log(c);
    const g = (x: number) => x - f(x) / (2 * c);
    const cubed = (x: number) => f(x) ** 3;
    const slope = (x: number) => 3 * f(x) ** 2 * Math.exp(x);
    const bend = (x: number) => 6 * f(x) * Math.exp(2 * x) + slope(x);
    const runs = [
      [newton(f, Math.exp, zero + 1, tight), 2],
      [secant(f, zero + 1.2, zero + 1, tight), 1.618],
      [chord(f, zero - 0.5, zero + 0.5, tight), 1],
      [regulaFalsi(f, zero - 0.5, zero + 0.5, tight), 1],
      [fixedPoint<number>(g, zero + 0.5, tight), 1],
      [steffensen(g, zero - 0.9, tight), 2],
      [newton(cubed, slope, zero + 1, tight), 1],
      [newton(cubed, slope, zero + 1, tight, 3), 2],
      [newtonOnQuotient(cubed, slope, bend, zero + 1, tight), 2],
    ] as const;
    for (const [run, order] of runs) {
      expect(run.converged).toBe(true);
      expect(Math.abs(run.value - zero)).toBeLessThan(1e-13);
      expect(convergenceOrders(run.iterates, zero).at(-1)).toBeCloseTo(order, 0.6);
    }
  });

  it('is 2 for Newton on a system', () => {
    const run = newtonSystem(
      ([x, y]) => [x * x + y * y - 25, x * y - 12],
      ([x, y]) => [
        [2 * x, 2 * y],
        [y, x],
      ],
      [6, 1],
      tight,
    );
    const errors = run.iterates.map(([x, y]) => Math.hypot(x - 4, y - 3)).filter((e) => e > 1e-13);
    expect(convergenceOrders(errors, 0).at(-1)).toBeCloseTo(2, 1);
  });
});

describe('the stopping rule', () => {
  const f = (x: number) => x * x - 2;

  it('bounds the error of bisection and meets its a-priori count', () => {
    const run = bisection(f, 0, 3, { tolerance: 1e-9 });
    expect([run.steps, bisectionSteps(0, 3, 1e-9), run.evaluations]).toEqual([32, 32, 34]);
    expect(Math.abs(run.value - Math.SQRT2)).toBeLessThanOrEqual(run.error);
  });

  it('gives as many iterates as were asked for, even at rest', () => {
    for (const run of [
      secant(f, 1, 2, { steps: 40 }),
      steffensen(Math.cos, 1, { steps: 40 }),
      bisection((x) => x, -1, 1, { steps: 40 }),
    ]) {
      expect(run).toMatchObject({ steps: 40, stopped: 'steps', converged: true });
    }
  });

  it('flags a cycle', () => {
    const run = newton(
      (x) => x ** 3 - 2 * x + 2,
      (x) => 3 * x * x - 2,
      0,
      { tolerance: 1e-6, maxSteps: 4 },
    );
    expect(run).toMatchObject({
      iterates: [1, 0, 1, 0],
      stopped: 'out-of-budget',
      converged: false,
    });
  });

  it('names each failure', () => {
    expect(() => fixedPoint<number>((x) => x * x, 2, tight)).toThrow(failure('diverged'));
    expect(() => newton(Math.log, (x) => 1 / x, 3, tight)).toThrow(failure('diverged'));
    expect(() => newton(f, (x) => 2 * x, 0, tight)).toThrow(failure('division-by-zero'));
    expect(() => secant(f, -1, 1, tight)).toThrow(failure('division-by-zero'));
    expect(() => bisection(f, 2, 3, tight)).toThrow(failure('no-sign-change'));
    expect(() => aitkenAcceleration(doubles, [1, 2, 3])).toThrow(failure('division-by-zero'));
  });

  it('keeps to the a-priori bound of a contraction', () => {
    const { iterates } = fixedPoint<number>(Math.cos, 1, { steps: 30 });
    iterates.forEach((x, n) =>
      expect(Math.abs(x - 0.7390851332151607)).toBeLessThan(
        contractionBound(Math.sin(1), iterates[0] - 1, n + 1),
      ),
    );
    expect([contractionSteps(0.1, 0.9, 1e-6), contractionSteps(0, 1, 1e-6)]).toEqual([6, 1]);
  });
});

it("makes a geometric error vanish by Aitken's process", () => {
  const terms = [0, 1, 2, 3].map((n) => Rational.of(-2, 3).pow(n).add(Rational.of(5)));
  expect(aitkenAcceleration(rationals, terms).map(String)).toEqual(['5', '5']);
});

describe('root', () => {
  it.each<[string, (x: number) => number, number, number, number]>([
    ['at zero', Math.sin, -1, 2, 0],
    ['at zero, where f underflows', (x) => x ** 9, -1, 2, 0],
    ['at 1e-300', (x) => x - 1e-300, -1, 2, 1e-300],
    ['in the widest bracket', (x) => Math.atan(x - 3), -1.7e308, 1.7e308, 3],
    ['of tiny values', (x) => 1e-200 * (x * x - 2), 2, 0, Math.SQRT2],
    [
      'with tiny values at the ends',
      (x) => (x * x * x - 2) * Math.exp(-x * x),
      -10,
      11,
      Math.cbrt(2),
    ],
    ['of multiplicity 7', (x) => (x - 0.3) ** 7, 0, 1, 0.3],
    ['of multiplicity 31', (x) => (x - 0.3) ** 31, 0, 1, 0.3],
    ['with a vertical tangent', (x) => Math.cbrt(x * x - 2), 0, 2, Math.SQRT2],
    ['that is steep', (x) => Math.tanh(1e12 * (x * x - 2)), 0, 2, Math.SQRT2],
    ['beside an infinite end', (x) => Math.log(x) - 1, 0, 5, Math.E],
    ['beside an undefined end', (x) => Math.sin(x) / x - 0.5, 0, 3, 1.895494267033981],
    ['at an end', (x) => x - 1, 1, 2, 1],
  ])('finds a zero %s', (_, f, a, b, zero) => {
    expect(ulpDistance(root(f, a, b).value, zero)).toBeLessThanOrEqual(2);
  });

  it('owns up to the noise of an expanded multiple zero', () => {
    const random = new Random('noise');
    for (let trial = 0; trial < 200; trial++) {
      const f = (x: number) => ((x - 3) * x + 3) * x - 1;
      const { value } = root(f, random.real(-1, 0.9), random.real(1.1, 3));
      expect(Math.abs(value - 1)).toBeLessThan(2e-5);
    }
  });

  it.each<[string, (x: number) => number, number, number]>([
    ['pole', Math.tan, 1, 2],
    ['pole', (x) => 1 / x, -1, 2],
    ['pole', (x) => Math.exp(100 * x) / (x * x - 0.3), 0, 1],
    ['jump', (x) => (x < 0.3 ? -1 : 1), 0, 1],
    ['jump', (x) => x - 0.3 + (x < 0.3 ? -1e-3 : 1e-3), 0, 1],
    ['no sign change', (x) => x * x + 1e-30, -1, 1],
    ['not defined', Math.sqrt, -1, 1],
  ])('refuses: %s', (cause, f, a, b) => {
    expect(() => root(f, a, b)).toThrow(cause);
  });
});

describe('rootOfSystem', () => {
  it('damps the steps where plain Newton runs away', () => {
    const { value } = rootOfSystem(
      ([x, y]) => [Math.atan(x - 1), 1e9 * (y - 2 * x)],
      ([x]) => [
        [1 / (1 + (x - 1) ** 2), 0],
        [-2e9, 1e9],
      ],
      [30, 0],
    );
    expect(value).toEqual([1, 2]);
  });

  it('reaches a solution with a singular Jacobian', () => {
    const { value } = rootOfSystem(
      ([x, y]) => [(x - 1) ** 2, y - x],
      ([x]) => [
        [2 * (x - 1), 0],
        [-1, 1],
      ],
      [3, 0],
    );
    expect(ulpDistance(value[0], 1)).toBeLessThanOrEqual(4);
  });

  it('takes neither a minimum nor a decaying tail for a solution', () => {
    expect(() =>
      rootOfSystem(
        ([x]) => [x * x + 1],
        ([x]) => [[2 * x]],
        [0.7],
      ),
    ).toThrow(/no solution|singular/);
    expect(() =>
      rootOfSystem(
        ([x]) => [Math.exp(-x)],
        ([x]) => [[-Math.exp(-x)]],
        [0],
      ),
    ).toThrow(/no solution|singular/);
  });
});

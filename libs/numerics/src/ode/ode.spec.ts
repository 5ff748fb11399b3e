import {
  adams,
  adamsStabilityLimit,
  adaptiveRungeKutta,
  type InitialValueProblem,
  leapfrog,
  odeSolution,
  roundedTableau,
  rungeKutta,
  stabilityLimit,
  tableauOrder,
  TABLEAUS,
  type Trajectory,
} from '.';

const scalar = (
  f: (t: number, y: number) => number,
  t0: number,
  y0: number,
  t1: number,
): InitialValueProblem => ({
  f: (t, [y]) => [f(t, y)],
  t0,
  y0: [y0],
  t1,
});
const method = (name: string) => roundedTableau(TABLEAUS[name as keyof typeof TABLEAUS]);

/** Nonlinear, coupled and not autonomous; its solution is (e^t, 1/(1 + t)). */
const system: InitialValueProblem = {
  f: (t, [u, v]) => [u * v * (1 + t), -v * v * u * Math.exp(-t)],
  t0: 0,
  y0: [1, 1],
  t1: 1,
};
const separate: InitialValueProblem = { ...system, f: (t, [u]) => [u, -1 / (1 + t) ** 2] };
const errorOf = ({ value }: Trajectory) => Math.hypot(value[0] - Math.E, value[1] - 0.5);
const observed = (run: (steps: number) => Trajectory, steps: number) =>
  Math.log2(errorOf(run(steps)) / errorOf(run(2 * steps)));

describe('order', () => {
  it.each(
    Object.entries({
      euler: 1,
      midpoint: 2,
      heun: 2,
      ralston: 2,
      kutta3: 3,
      rk4: 4,
      three_eighths: 4,
      bogacki_shampine: 3,
      fehlberg: 4,
      dormand_prince: 5,
      backward_euler: 1,
      implicit_midpoint: 2,
      trapezoid: 2,
      radau3: 3,
      gauss4: 4,
    }),
  )('of %s is %i, by the conditions and by observation', (name, order) => {
    expect(tableauOrder(method(name))).toBe(order);
    // Dormand and Prince made the leading error so small that on `system` the next one hides it.
    const problem = order === 5 ? separate : system;
    expect(
      observed((n) => rungeKutta(problem, method(name), n), order === 5 ? 32 : 64),
    ).toBeCloseTo(order, 0.4);
  });

  it.each([1, 2, 3, 4, 5])('of the Adams methods is %i', (order) => {
    for (const kind of ['bashforth', 'moulton', 'predictor_corrector'] as const) {
      expect(observed((n) => adams(system, kind, order, n), 100)).toBeCloseTo(order, 0.4);
    }
  });

  it('of leapfrog is 2', () => expect(observed((n) => leapfrog(system, n), 100)).toBeCloseTo(2, 1));
});

describe('step control', () => {
  it.each(['heun', 'bogacki_shampine', 'fehlberg', 'dormand_prince'])(
    'keeps %s within its estimate',
    (name) => {
      const run = adaptiveRungeKutta(system, method(name), 1e-6);
      expect(run.times.at(-1)).toBe(1);
      expect(errorOf(run)).toBeLessThan(3 * run.error);
      expect(run.error).toBeLessThan(3e-6 * run.steps);
    },
  );

  it('fails where the solution blows up', () => {
    expect(() =>
      adaptiveRungeKutta(
        scalar((_, y) => y * y, 0, 1, 2),
        method('dormand_prince'),
        1e-8,
      ),
    ).toThrow('shrank');
  });
});

describe('stability', () => {
  it('has the known real intervals', () => {
    expect(stabilityLimit(method('rk4'))).toBeCloseTo(-2.785293563405282, 13);
    expect(
      ['heun', 'trapezoid', 'gauss4', 'radau3'].map((name) => stabilityLimit(method(name))),
    ).toEqual([-2, -Infinity, -Infinity, -Infinity]);
    expect([1, 2, 3, 4].map((p) => String(adamsStabilityLimit('bashforth', p)))).toEqual([
      '-2',
      '-1',
      '-6/11',
      '-3/10',
    ]);
    expect([1, 2, 3, 4].map((p) => String(adamsStabilityLimit('moulton', p)))).toEqual([
      '-Infinity',
      '-Infinity',
      '-6',
      '-3',
    ]);
  });

  it('lets backward Euler take long steps on stiff and nonlinear problems', () => {
    const step = (problem: InitialValueProblem) =>
      rungeKutta(problem, method('backward_euler'), 1).value[0];
    expect(step(scalar((_, y) => -1e12 * y, 0, 1, 1)) * (1 + 1e12)).toBeCloseTo(1, 13);
    expect(step(scalar((_, y) => -(y ** 3), 0, 1010, 1))).toBeCloseTo(10, 13);
    expect(() => step(scalar((_, y) => y * y, 0, 1, 1))).toThrow(/no solution|singular/);
  });
});

describe('odeSolution', () => {
  it.each<[string, InitialValueProblem, number]>([
    ['growth', scalar((_, y) => y, 0, 1, 30), Math.exp(30)],
    ['decay', scalar((_, y) => -y, 0, 1, 100), Math.exp(-100)],
    ['backwards', scalar((t, y) => -2 * t * y, 2, 1, 0), Math.exp(4)],
    ['stiff', scalar((t, y) => -1e9 * (y - Math.cos(t)) - Math.sin(t), 0, 5, 10), Math.cos(10)],
    ['near a pole', scalar((_, y) => 1 + y * y, 0, 0, 1.5), Math.tan(1.5)],
    ['a jump', scalar((t) => (t < 0.3 ? 1 : -2), 0, 3, 1), 1.9],
    ['a root singularity', scalar((t) => Math.sqrt(t), 0, 0, 9), 18],
    ['a tiny scale', scalar((_, y) => -1e20 * y * y, 0, 1e-20, 3), 0.25e-20],
    ['no time', scalar((_, y) => y, 1, 7, 1), 7],
    ['oscillation', { f: (_, [u, v]) => [v, -u], t0: 0, y0: [0, 1], t1: 100 }, Math.sin(100)],
  ])('solves %s within its estimate', (_, problem, exact) => {
    const { value, error } = odeSolution(problem);
    expect(Math.abs(value[0] / exact - 1)).toBeLessThan(1e-13);
    expect(Math.abs(value[0] - exact)).toBeLessThanOrEqual(error);
  });

  it("solves Robertson's reactions", () => {
    const { value } = odeSolution({
      f: (_, [a, b, c]) => [
        -0.04 * a + 1e4 * b * c,
        0.04 * a - 1e4 * b * c - 3e7 * b * b,
        3e7 * b * b,
      ],
      t0: 0,
      y0: [1, 0, 0],
      t1: 40,
    });
    [0.7158270687, 9.185534765e-6, 0.2841637457].forEach((y, i) =>
      expect(value[i] / y).toBeCloseTo(1, 9),
    );
  });

  it('claims no digits for a value that is left by cancellation', () => {
    const { value, error } = odeSolution(scalar(Math.cos, 0, 0, Math.PI));
    expect(Math.abs(value[0] - Math.sin(Math.PI))).toBeLessThan(error);
    expect(error).toBeLessThan(1e-14);
  });

  it('settles for absolute accuracy where f is noise', () => {
    expect(odeSolution(scalar((_, y) => 1 - Math.exp(y), 0, 1, 60)).value[0]).toBeCloseTo(0, 14);
  });

  it('refuses a solution that ends, and one that rounding decides', () => {
    expect(() => odeSolution(scalar((_, y) => y * y, 0, 1, 2))).toThrow(/shrank|reach only/);
    // Every neighbour of the solution cos(t) leaves it like e^t.
    const unstable = scalar((t, y) => y - Math.cos(t) - Math.sin(t), 0, 1, 40);
    expect(() => odeSolution(unstable)).toThrow('too sensitive');
  });
});

import { rationals, Rational } from '../arithmetic';
import { erf } from '../special';
import * as q from '.';

const { cos, E, exp, PI, sin, sqrt } = Math;
const rules = Object.entries(q.compositeRules);

/** The highest degree up to which `integral` gets every power of x right on [0, 1]. */
function degreeOfExactness(integral) {
  let k = 0;
  while (Math.abs(integral((x) => x ** k) - 1 / (k + 1)) < 2e-15) k++;
  return k - 1;
}
const degreeOf = (rule) => degreeOfExactness((f) => q.applyRule(q.ruleOn(rule, 0, 1), f));
const observedOrder = (error, n) => Math.log2(Math.abs(error(n) / error(2 * n)));

describe.each(rules)('the composite rule %s', (_, rule) => {
  it('has its degree of exactness and its order', () => {
    expect(degreeOfExactness((f) => q.compositeIntegral(rule, f, 0, 1, 12))).toBe(rule.order - 1);
    const error = (n) => q.compositeIntegral(rule, exp, 0, 1, n) - (E - 1);
    expect(observedOrder(error, 12)).toBeCloseTo(rule.order, 1);
  });

  it('attains its error bound on the first power that it gets wrong', () => {
    const { order } = rule;
    const error =
      q.compositeIntegral(rule, (x) => x ** order, 3, 0, 12) + 3 ** (order + 1) / (order + 1);
    const factorial = Rational.of([1, 1, 2, 6, 24, 120, 720][order]);
    expect(
      Math.abs(error) / q.compositeErrorBound(rule, Rational.of(3), 12, factorial).toNumber(),
    ).toBeCloseTo(1, 9);
  });

  it('counts subintervals, a tie being enough', () => {
    const [length, bound] = [Rational.of(3), Rational.of(7)];
    const tie = q.compositeErrorBound(rule, length, 120, bound);
    expect(q.subintervalsNeeded(rule, length, bound, tie)).toBe(120);
    expect(q.subintervalsNeeded(rule, length, bound, tie.mul(Rational.parse('0.999999')))).toBe(
      120 + rule.span,
    );
  });
});

describe('interpolatory rules', () => {
  it('have the tabulated Newton–Cotes weights', () => {
    expect(q.newtonCotes(8).slice(0, 5).join(' ')).toBe(
      '989/28350 2944/14175 -464/14175 5248/14175 -454/2835',
    );
    expect(q.openNewtonCotes(3).join(' ')).toBe('11/24 1/24 1/24 11/24');
  });

  it.each([1, 2, 3, 4, 5, 8, 9])('on %i + 1 nodes gain a degree when the count is odd', (n) => {
    const spaced = (weights, node) => ({
      nodes: weights.map((_, i) => 2 * node(i) - 1),
      weights: weights.map((w) => 2 * w.toNumber()),
    });
    const all = [
      spaced(q.newtonCotes(n), (i) => i / n),
      spaced(q.openNewtonCotes(n), (i) => (i + 1) / (n + 2)),
      q.clenshawCurtis(n),
      q.fejerFirst(n + 1),
      q.fejerSecond(n + 1),
    ];
    expect(all.map(degreeOf)).toEqual(all.map(() => (n % 2 === 0 ? n + 1 : n)));
  });

  it('take a weight function', () => {
    const { weights } = q.weightedClenshawCurtis(6, (x) => 1 / sqrt(1 - x * x));
    weights.forEach((w, j) => expect(w).toBeCloseTo(j % 6 === 0 ? PI / 12 : PI / 6, 13));
    expect(q.applyRule(q.weightedClenshawCurtis(16, exp), (x) => x)).toBeCloseTo(2 / E, 14);
  });

  it('fail on repeated nodes, singular nodes and uneven counts', () => {
    const ones = [Rational.ONE, Rational.ONE];
    expect(() => q.interpolatoryWeights(rationals, ones, ones)).toThrow('repeated');
    expect(() => q.compositeIntegral(q.compositeRules.trapezoid, Math.log, 0, 1, 4)).toThrow(
      'node 0',
    );
    expect(() => q.compositeIntegral(q.compositeRules.simpson, exp, 0, 1, 5)).toThrow('even');
  });
});

describe('extrapolation', () => {
  it("gives Romberg's table for erf(1)", () => {
    const { table, evaluations } = q.romberg((x) => (2 / sqrt(PI)) * exp(-x * x), 0, 1, 1);
    expect(table.flat().map((x) => x.toFixed(8))).toEqual([
      '0.77174333',
      '0.82526296',
      '0.84310283',
    ]);
    expect(evaluations).toBe(3);
  });

  it.each([0, 1, 2, 3])('makes R(%i, m) exact to degree 2m + 1', (m) => {
    expect(degreeOfExactness((f) => q.romberg(f, 0, 1, m).value)).toBe(2 * m + 1);
  });

  it.each([0, 1, 2])('gains two orders with each of %i Euler–Maclaurin terms', (m) => {
    const error = (n) => q.eulerMaclaurin(exp, Array(m).fill(exp), 0, 1, n).value - (E - 1);
    expect(observedOrder(error, 4)).toBeCloseTo(2 * m + 2, 1);
  });
});

describe('adaptive methods', () => {
  const methods = {
    simpson: q.adaptiveSimpson,
    global: q.adaptiveGaussKronrod,
    local: (f, a, b, tolerance) => q.adaptiveGaussKronrod(f, a, b, tolerance, 'local'),
    tanhSinh: q.tanhSinh,
  };

  it.each(Object.entries(methods))(
    '%s meets its tolerance and counts its evaluations',
    (_, method) => {
      let calls = 0;
      const result = method((x) => (calls++, 1 / (1 + 25 * x * x)), 2, -1, 1e-9);
      expect(Math.abs(result.value + (Math.atan(10) + Math.atan(5)) / 5)).toBeLessThan(1e-9);
      expect(result.evaluations).toBe(calls);
    },
  );

  it.each(Object.entries(methods))('%s fails on a pole', (_, method) => {
    expect(() => method((x) => 1 / (x - 0.3) ** 2, 0, 1, 1e-9)).toThrow(
      /tolerance|no finite value/,
    );
  });

  it('has a Kronrod rule of degree 23 around a Gauss rule of degree 13', () => {
    const error = (k, part) => Math.abs(q.gaussKronrod((x) => x ** k, -1, 1)[part] - 2 / (k + 1));
    for (let k = 0; k <= 22; k += 2) expect(error(k, 'value')).toBeLessThan(5e-16);
    for (let k = 0; k <= 12; k += 2) expect(error(k, 'gauss')).toBeLessThan(5e-16);
    expect(Math.min(error(24, 'value'), error(14, 'gauss'))).toBeGreaterThan(1e-9);
  });

  it('takes end-point singularities by tanh-sinh', () => {
    expect(q.tanhSinh((x) => Math.log(x) / sqrt(x), 0, 1, 1e-12).value).toBeCloseTo(-4, 13);
    expect(q.applyRule(q.tanhSinhRule(1 / 8, 26), exp)).toBeCloseTo(E - 1 / E, 14);
  });
});

describe('cubature', () => {
  it('iterates a rule over a triangle', () => {
    const gauss = (f, a, b) => q.applyRule(q.gaussLegendre(3, a, b), f);
    expect(q.iteratedIntegral((x, y) => x * y * y, [0, 1], [() => 0, (x) => x], gauss)).toBeCloseTo(
      1 / 15,
      15,
    );
  });

  it('repeats Monte Carlo for a seed, with an honest standard error', () => {
    const run = (seed) => q.monteCarlo(([x, y]) => exp(-x * x) * y, [0, 0], [1, 2], 400, seed);
    expect(run(1)).toEqual(run(1));
    const scores = Array.from({ length: 100 }, (_, seed) => run(seed)).map(
      ({ value, error }) => ((value - sqrt(PI) * erf(1)) / error) ** 2,
    );
    expect(Math.abs(scores.reduce((s, z) => s + z) / 100 - 1)).toBeLessThan(0.4);
  });
});

describe("Nyström's method", () => {
  it('solves u = cos x + ∫ sin(x) t u(t) dt / 2 on [0, π]', () => {
    const { solution } = q.nystrom((x, t) => sin(x) * t, cos, 0.5, q.gaussLegendre(12, 0, PI));
    expect(solution(1)).toBeCloseTo(cos(1) + sin(1) / (PI / 2 - 1), 13);
  });

  it('fails at an eigenvalue', () => {
    expect(() =>
      q.nystrom(
        (x, t) => x * t,
        (x) => x,
        3,
        q.gaussLegendre(5, 0, 1),
      ),
    ).toThrow(expect.objectContaining({ kind: 'singular' }));
  });
});

it('T-integration blends the two ends of each step', () => {
  const [step, gain, phase, start] = ['1/2', '2', '1/4', '10'].map(Rational.parse);
  const samples = [0, 4, 12].map((y) => Rational.of(y));
  expect(q.tIntegration(rationals, samples, { step, gain, phase, start }).join(' ')).toBe(
    '10 11 17',
  );
});

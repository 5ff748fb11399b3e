import {
  applyRule,
  compositeIntegral,
  type Integrator,
  iteratedIntegral,
  MAX_SUBINTERVALS,
  monteCarlo,
  nystrom,
  ruleOn,
} from '@cotes/numerics';
import { FunctionValue, toDouble } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';
import { combination } from './combination';
import { bestIntegral } from './integrand';
import { compositeAt, ruleAt } from './rule-argument';

function innerLimit(args: Arguments, index: number): (x: number) => number {
  if (args.value(index) instanceof FunctionValue) return args.fn(index);
  const limit = args.limit(index);
  return () => limit;
}

function methods(args: Arguments): [outer: Integrator, inner?: Integrator] {
  if (!args.has(5)) {
    // A thorough search of an infinite range, times an inner integral, is beyond any budget.
    const best =
      (outer: boolean): Integrator =>
      (f, a, b) =>
        bestIntegral(f, a, b, args.budget, { thorough: outer && Number.isFinite(b - a) }).value;
    return [best(true), best(false)];
  }
  if (typeof args.value(5) !== 'string') {
    const rule = ruleAt(args, 5);
    if (args.has(6)) throw args.wrong(6, 'left out when the rule has its own nodes');
    return [(f, a, b) => applyRule(ruleOn(rule, a, b), f)];
  }
  const rule = compositeAt(args, 5);
  const n = args.integer(6, 1, MAX_SUBINTERVALS);
  const m = args.integer(7, 1, MAX_SUBINTERVALS, n);
  return [
    (f, a, b) => compositeIntegral(rule, f, a, b, n),
    (f, a, b) => compositeIntegral(rule, f, a, b, m),
  ];
}

export const cubature: Chapter = {
  title: 'Cubature and integral equations',
  entries: [
    {
      name: 'double_integral',
      parameters: ['f', 'a', 'b', 'c', 'd', 'rule?', 'n?', 'm?'],
      summary:
        'The integral of f(x, y) for x from a to b and y from c to d, which may be functions of x. Without a rule it is the true value, though narrow features are searched for less closely than by `integrate`: give a region by its limits, not by `if`. The rule is one on [-1, 1], such as `gauss_legendre(3)`, or the name of a composite rule with n subintervals in x and m, or else n, in y.',
      example: 'double_integral((x, y) -> x*y, 0, 1, 0, x -> x, "simpson", 2)',
      value: 1 / 8,
      run: (args) =>
        iteratedIntegral(
          args.fn(0, 2),
          [args.limit(1), args.limit(2)],
          [innerLimit(args, 3), innerLimit(args, 4)],
          ...methods(args),
        ),
    },
    {
      name: 'monte_carlo',
      parameters: ['f', 'lower', 'upper', 'samples', 'seed?'],
      summary:
        'The integral over a box from uniform random points: `.value`, the standard `.error` and `.evaluations`. The corners are numbers, or vectors for a function of a vector. A seed, 0 unless given, always draws the same points.',
      example: 'monte_carlo(v -> v[1]*v[2], [0, 0], [1, 2], 10000).value',
      value: 1,
      error: 0.03,
      run(args) {
        const samples = args.integer(3, 2, MAX_SUBINTERVALS);
        const seed = args.integer(4, 0, Number.MAX_SAFE_INTEGER, 0);
        if (!Array.isArray(args.value(1))) {
          const f = args.fn(0);
          return monteCarlo(([x]) => f(x), [args.number(1)], [args.number(2)], samples, seed);
        }
        const [f, lower] = [args.callback(0), args.vector(1)];
        args.budget.charge(samples * lower.length);
        return monteCarlo(
          (v) => toDouble(f(v)),
          lower,
          args.vector(2, lower.length),
          samples,
          seed,
        );
      },
    },
    {
      name: 'nystrom',
      parameters: ['K', 'g', 'lambda', 'rule'],
      summary:
        "Solves u(x) = g(x) + lambda times the integral of K(x, t) u(t) dt, on the rule's interval. Gives the `.nodes`, u's `.values` there, the system's `.matrix` and the function `.solution`.",
      example: 'nystrom((x, t) -> x*t, x -> x, 1, gauss_legendre(2, 0, 1)).solution(1)',
      value: 1.5,
      run(args) {
        const rule = ruleAt(args, 3);
        const n = rule.nodes.length;
        args.budget.allocate(n * n);
        args.work(n ** 3);
        const result = nystrom(args.fn(0, 2), args.fn(1), args.number(2), rule);
        // Built as a formula, so that it is paid for by whoever calls it and can be differentiated.
        const terms = rule.nodes.map((t, j) => ({
          coefficient: args.number(2) * rule.weights[j] * result.values[j],
          f: args.functionValue(0),
          second: t,
        }));
        return {
          ...result,
          solution: combination([{ coefficient: 1, f: args.functionValue(1) }, ...terms]),
        };
      },
    },
  ],
};

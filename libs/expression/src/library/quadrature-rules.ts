import {
  applyRule,
  clenshawCurtis,
  compositeNodes,
  DoubleDouble,
  doubleDoubles,
  fejerFirst,
  fejerSecond,
  gaussLegendre,
  gaussRule,
  interpolatoryWeights,
  kronrodRule,
  MAX_NEWTON_COTES,
  MAX_RULE_NODES,
  newtonCotes,
  openNewtonCotes,
  powerMoments,
  type QuadratureRule,
  Rational,
  ruleOn,
  tanhSinhRule,
  weightedClenshawCurtis,
} from '@cotes/numerics';
import type { Real } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter, Entry } from './entry';
import { FAMILIES, type FamilyName } from './family-argument';
import { compositeAt, ruleAt } from './rule-argument';

const MAX_DENOMINATOR = 1000;
const ON_INTERVAL = ['n', 'a?', 'b?'];

function simpleFraction(x: number): Rational | undefined {
  for (let q = 1; q <= MAX_DENOMINATOR && Math.abs(x) < MAX_DENOMINATOR; q++) {
    const p = Math.round(x * q);
    if (Math.abs(p / q - x) <= 4 * Number.EPSILON * Math.abs(x)) return Rational.of(p, q);
  }
  return undefined;
}

/**
 * Small rules have weights such as 5/9, 8/9, 5/9. These are right to the last place or two, so the
 * chance that an irrational one passes for a fraction is under 1e-9.
 */
function withFractions({ nodes, weights }: QuadratureRule): { nodes: Real[]; weights: Real[] } {
  const exact = (list: number[]): Real[] =>
    list.every((x) => simpleFraction(x)) ? list.map((x) => simpleFraction(x) ?? x) : list;
  return { nodes: exact(nodes), weights: exact(weights) };
}

function size(args: Arguments, index = 0): number {
  const n = args.integer(index, 1, MAX_RULE_NODES);
  args.work(1000 * n * (n + 4));
  return n;
}

/** Moves a rule to the interval in the arguments from `index`, if they give one. */
function placed(args: Arguments, rule: QuadratureRule, index = 1): unknown {
  return withFractions(
    args.has(index) ? ruleOn(rule, args.number(index), args.number(index + 1)) : rule,
  );
}

function gaussOf(name: FamilyName): Entry['run'] {
  return (args) => withFractions(gaussRule(FAMILIES[name](args, 1), size(args)));
}

function exactWeights(
  args: Arguments,
  least: number,
  weights: (n: number) => Rational[],
): Rational[] {
  const n = args.integer(0, least, MAX_NEWTON_COTES);
  args.work(300 * n ** 3);
  return weights(n);
}

function checkNodeCount(args: Arguments): void {
  const n = args.list(0).length;
  if (n > MAX_NEWTON_COTES) throw args.wrong(0, `at most ${MAX_NEWTON_COTES} numbers`);
  args.work(200 * n ** 3);
}

/** The power basis is too ill-conditioned for doubles, so inexact nodes go through double-doubles. */
function roundedWeights(nodes: DoubleDouble[], moments: DoubleDouble[]): number[] {
  return interpolatoryWeights(doubleDoubles, nodes, moments).map((w) => w.toNumber());
}

function intervalWeights(args: Arguments): Real[] {
  checkNodeCount(args);
  const { field, number, vector } = args.field(0, 1, 2);
  const count = vector(0).length;
  if (field.exact)
    return interpolatoryWeights(field, vector(0), powerMoments(field, count, number(1), number(2)));
  const [a, b] = [args.number(1), args.number(2)];
  const centred = (x: number): DoubleDouble => DoubleDouble.of(x, -(a + b) / 2);
  const moments = powerMoments(doubleDoubles, count, centred(a), centred(b));
  return roundedWeights(args.vector(0).map(centred), moments);
}

function momentWeights(args: Arguments): Real[] {
  checkNodeCount(args);
  const { field, vector } = args.field(0, 1);
  if (field.exact) return interpolatoryWeights(field, vector(0), vector(1));
  const extended = (index: number): DoubleDouble[] =>
    args.vector(index).map((x) => DoubleDouble.of(x));
  return roundedWeights(extended(0), extended(1));
}

export const quadratureRules: Chapter = {
  title: 'Quadrature rules',
  entries: [
    {
      name: 'apply_rule',
      parameters: ['rule', 'f'],
      summary:
        "The sum of a rule's weights times f at its nodes. A rule is a record of `.nodes`, ascending, and `.weights`. Either list is exact when all of it is simple fractions.",
      example: 'apply_rule(gauss_laguerre(3), x -> x^5)',
      value: 120,
      run: (args) => applyRule(ruleAt(args, 0), args.fn(1)),
    },
    {
      name: 'gauss_legendre',
      parameters: ON_INTERVAL,
      summary: `The Gauss rule with n nodes, at most ${MAX_RULE_NODES}, on [a, b] or else [-1, 1].`,
      example: 'gauss_legendre(3).weights',
      value: [5 / 9, 8 / 9, 5 / 9],
      run: (args) => placed(args, gaussLegendre(size(args))),
    },
    {
      name: 'gauss_chebyshev',
      parameters: ['n', 'kind?'],
      summary:
        'The Gauss rule for the weight 1/sqrt(1 - x^2), or for sqrt(1 - x^2) if `kind` is 2.',
      example: 'gauss_chebyshev(2).weights',
      value: [Math.PI / 2, Math.PI / 2],
      run: (args) => gaussOf(args.integer(1, 1, 2, 1) === 1 ? 'chebyshev_t' : 'chebyshev_u')(args),
    },
    {
      name: 'gauss_hermite',
      parameters: ['n'],
      summary: 'The Gauss rule for the weight exp(-x^2) on the real line.',
      example: 'gauss_hermite(3).nodes',
      value: [-Math.sqrt(1.5), 0, Math.sqrt(1.5)],
      run: gaussOf('hermite_h'),
    },
    {
      name: 'gauss_laguerre',
      parameters: ['n', 'alpha?'],
      summary:
        'The Gauss rule for the weight x^alpha exp(-x) on [0, inf). alpha is 0 unless given.',
      example: 'gauss_laguerre(2).weights',
      value: [0.5 + Math.SQRT2 / 4, 0.5 - Math.SQRT2 / 4],
      run: gaussOf('laguerre'),
    },
    {
      name: 'gauss_jacobi',
      parameters: ['n', 'alpha', 'beta'],
      summary: 'The Gauss rule for the weight (1 - x)^alpha (1 + x)^beta on [-1, 1].',
      example: 'gauss_jacobi(1, 1, 0)',
      value: { nodes: [-1 / 3], weights: [2] },
      run: gaussOf('jacobi_p'),
    },
    {
      name: 'kronrod_rule',
      parameters: ['a?', 'b?'],
      summary: "Kronrod's 15 nodes and weights. Every second node is one of `gauss_legendre(7)`.",
      example: 'apply_rule(kronrod_rule(0, 1), x -> x^23)',
      value: 1 / 24,
      run: (args) => placed(args, kronrodRule, 0),
    },
    {
      name: 'clenshaw_curtis',
      parameters: ON_INTERVAL,
      summary: 'The rule on the n + 1 extrema of T_n, on [a, b] or else [-1, 1].',
      example: 'clenshaw_curtis(3).weights',
      value: [1 / 9, 8 / 9, 8 / 9, 1 / 9],
      run: (args) => placed(args, clenshawCurtis(size(args))),
    },
    {
      name: 'weighted_clenshaw_curtis',
      parameters: ['n', 'w'],
      summary:
        'The rule on the same n + 1 nodes for the integral of w times f over [-1, 1]. w may be singular.',
      example: 'weighted_clenshaw_curtis(2, x -> 1/sqrt(1 - x^2)).weights',
      value: [Math.PI / 4, Math.PI / 2, Math.PI / 4],
      run: (args) => weightedClenshawCurtis(size(args), args.fn(1)),
    },
    {
      name: 'fejer1',
      parameters: ON_INTERVAL,
      summary: "Fejér's first rule, on the n zeros of T_n.",
      example: 'fejer1(3).weights',
      value: [4 / 9, 10 / 9, 4 / 9],
      run: (args) => placed(args, fejerFirst(size(args))),
    },
    {
      name: 'fejer2',
      parameters: ON_INTERVAL,
      summary: "Fejér's second rule, on the n zeros of U_n.",
      example: 'fejer2(3).weights',
      value: [2 / 3, 2 / 3, 2 / 3],
      run: (args) => placed(args, fejerSecond(size(args))),
    },
    {
      name: 'tanh_sinh_rule',
      parameters: ['h', 'n'],
      summary: 'The nodes tanh(pi/2 sinh(k h)) for k = -n..n, with their weights, on [-1, 1].',
      example: 'tanh_sinh_rule(1/2, 4).weights[5]',
      value: Math.PI / 4,
      run: (args) => tanhSinhRule(args.number(0), args.integer(1, 0, 10_000)),
    },
    {
      name: 'composite_rule',
      parameters: ['rule', 'a', 'b', 'n'],
      summary:
        'The nodes and weights of a composite rule, named in quotes, on n subintervals. They are exact if a and b are, so `dot(r.weights, map(f, r.nodes))` gives the sum as a fraction.',
      example: 'composite_rule("simpson", 0, 3, 2)',
      value: { nodes: [0, 1.5, 3], weights: [0.5, 2, 0.5] },
      run(args) {
        const { field, number } = args.field(1, 2);
        return compositeNodes(
          field,
          compositeAt(args, 0),
          number(1),
          number(2),
          args.integer(3, 1, 100_000),
        );
      },
    },
    {
      name: 'newton_cotes',
      parameters: ['n'],
      summary: 'The n + 1 exact weights of the closed rule on [0, 1], for the nodes k/n.',
      example: 'newton_cotes(3)',
      value: [1 / 8, 3 / 8, 3 / 8, 1 / 8],
      run: (args) => exactWeights(args, 1, newtonCotes),
    },
    {
      name: 'open_newton_cotes',
      parameters: ['n'],
      summary: 'The n + 1 exact weights of the open rule on [0, 1], for the nodes (k + 1)/(n + 2).',
      example: 'open_newton_cotes(2)',
      value: [2 / 3, -1 / 3, 2 / 3],
      run: (args) => exactWeights(args, 0, openNewtonCotes),
    },
    {
      name: 'quadrature_weights',
      parameters: ['nodes', 'a', 'b'],
      summary: 'The weights that integrate over [a, b] the polynomial through these nodes.',
      example: 'quadrature_weights([0, 2/3], 0, 1)',
      value: [1 / 4, 3 / 4],
      run: intervalWeights,
    },
    {
      name: 'moment_weights',
      parameters: ['nodes', 'moments'],
      summary:
        'The same for any weight function, given its integrals with 1, x, x^2, ...: one for each node.',
      example: 'moment_weights([0, 2], [1, 1])',
      value: [1 / 2, 1 / 2],
      run: momentWeights,
    },
  ],
};

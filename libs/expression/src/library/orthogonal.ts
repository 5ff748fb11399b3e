import {
  DoubleDouble,
  doubleDoubles,
  doubles,
  extendedSteps,
  type Field,
  gaussRule,
  monicFamily,
  type OrthogonalFamily,
  type Rational,
  recurrencePolynomials,
  recurrenceSteps,
  recurrenceValues,
  squaredNorms,
} from '@cotes/numerics';
import type { Budget } from '../budget';
import { overflow, sizeOf } from '../values/arithmetic';
import { type FunctionValue, isReal, type Real } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter, Entry } from './entry';
import { FAMILIES, familyAt, type FamilyName } from './family-argument';
import { polynomial } from './function-results';

const MAX_DEGREE = 100;
/** Degree times the exponents' bits, past which exact coefficients take seconds. */
const MAX_EXACT_SIZE = 800;
const FAMILY = ['family', 'alpha?', 'beta?'];

const built = new WeakMap<Budget, Map<string, FunctionValue>>();

function degreeOf(args: Arguments): number {
  const n = args.integer(0, 0, MAX_DEGREE);
  args.work(2000 * n);
  return n;
}

/** Fractions, unless an exponent among the arguments from `index` on is a double or too long. */
function arithmetic(
  args: Arguments,
  index: number,
  degree: number,
): { field: Field<Real>; real: (x: Rational) => Real } {
  const { field } = args.field(index, index + 1);
  const bits = args.values
    .slice(index)
    .reduce<number>((sum, _, k) => sum + sizeOf(args.rational(index + k)), 0);
  if (field.exact && degree * bits <= MAX_EXACT_SIZE) return { field, real: (x) => x };
  return { field: doubles, real: (x) => x.toNumber() };
}

function member(args: Arguments, family: OrthogonalFamily, exponents: number): FunctionValue {
  const n = degreeOf(args);
  const { field, real } = arithmetic(args, exponents, n);
  const steps = recurrenceSteps(family, n, real);
  const extended = extendedSteps(family, n);
  const stable = (x: number): number => {
    const y = recurrenceValues(doubleDoubles, extended, DoubleDouble.of(x))[n].toNumber();
    if (Number.isFinite(y)) return y;
    throw overflow();
  };
  return polynomial(recurrencePolynomials(field, steps)[n], { stable });
}

/** `x -> legendre(9)(x)` asks for the same polynomial at every x, so an evaluation builds it once. */
function remembered(name: string, args: Arguments, build: () => FunctionValue): FunctionValue {
  const known = built.get(args.budget) ?? new Map<string, FunctionValue>();
  built.set(args.budget, known);
  const parts = args.values.map((value) =>
    isReal(value) || typeof value === 'string' ? `${typeof value} ${value.toString()}` : '?',
  );
  const key = JSON.stringify([name, ...parts]);
  const p = known.get(key) ?? build();
  known.set(key, p);
  return p;
}

function classical(
  name: FamilyName,
  exponents: string[],
  entry: Pick<Entry, 'summary' | 'example' | 'value'>,
): Entry {
  return {
    name,
    parameters: ['n', ...exponents],
    ...entry,
    run: (args) => remembered(name, args, () => member(args, FAMILIES[name](args, 1), 1)),
  };
}

export const orthogonal: Chapter = {
  title: 'Orthogonal polynomials',
  entries: [
    classical('legendre', [], {
      summary:
        'P_n, for the weight 1 on [-1, 1], with P_n(1) = 1. Like those below it is a function with exact coefficients, evaluated at doubles by its recurrence.',
      example: 'coefficients(legendre(3))',
      value: [0, -1.5, 0, 2.5],
    }),
    classical('chebyshev_t', [], {
      summary: 'T_n, for the weight 1/sqrt(1 - x^2) on [-1, 1].',
      example: 'chebyshev_t(100)(cos(0.5))',
      value: Math.cos(50),
    }),
    classical('chebyshev_u', [], {
      summary: 'U_n, for the weight sqrt(1 - x^2) on [-1, 1].',
      example: 'coefficients(chebyshev_u(4))',
      value: [1, 0, -12, 0, 16],
    }),
    classical('hermite_h', [], {
      summary: 'H_n, for the weight exp(-x^2) on the real line, with leading coefficient 2^n.',
      example: 'coefficients(hermite_h(3))',
      value: [0, -12, 0, 8],
    }),
    classical('laguerre', ['alpha?'], {
      summary:
        'L_n, for the weight x^alpha exp(-x) on [0, inf), with leading coefficient (-1)^n/n!. alpha is 0 unless given.',
      example: 'coefficients(laguerre(2, 1))',
      value: [3, -3, 0.5],
    }),
    classical('jacobi_p', ['alpha', 'beta'], {
      summary:
        'P_n, for the weight (1 - x)^alpha (1 + x)^beta on [-1, 1], with P_n(1) = binomial(n + alpha, n).',
      example: 'jacobi_p(3, 2, 1/2)(1)',
      value: 10,
    }),
    {
      name: 'monic_orthogonal',
      parameters: ['n', ...FAMILY],
      summary:
        'The polynomial of degree n with leading coefficient 1. A `family` is the name of one of the six functions above, in quotes.',
      example: 'coefficients(monic_orthogonal(2, "legendre"))',
      value: [-1 / 3, 0, 1],
      run: (args) =>
        remembered('monic', args, () => member(args, monicFamily(familyAt(args, 1)), 2)),
    },
    {
      name: 'orthogonal_recurrence',
      parameters: ['n', ...FAMILY],
      summary:
        '`.a`, `.b` and `.c` in p_(n+1) = (a x + b) p_n - c p_(n-1), and `.alpha` and `.beta` in the monic form p_(n+1) = (x - alpha) p_n - beta p_(n-1). For n = 0, c and beta are 0.',
      example: 'orthogonal_recurrence(2, "legendre").beta',
      value: 4 / 15,
      run(args) {
        const [n, family, { real }] = [degreeOf(args), familyAt(args, 1), arithmetic(args, 2, 0)];
        const [{ a, b, c }, monic] = [family.step(n), monicFamily(family).step(n)];
        return {
          a: real(a),
          b: real(b),
          c: real(c),
          alpha: real(monic.b.neg()),
          beta: real(monic.c),
        };
      },
    },
    {
      name: 'orthogonal_zeros',
      parameters: ['n', ...FAMILY],
      summary: 'The zeros of p_n, ascending.',
      example: 'orthogonal_zeros(2, "laguerre")',
      value: [2 - Math.SQRT2, 2 + Math.SQRT2],
      run(args) {
        const n = degreeOf(args);
        args.work(1000 * n * n);
        return n === 0 ? [] : gaussRule(familyAt(args, 1), n).nodes;
      },
    },
    {
      name: 'orthogonal_norm_squared',
      parameters: ['n', ...FAMILY],
      summary: 'The integral of the weight times p_n^2.',
      example: 'orthogonal_norm_squared(4, "chebyshev_u")',
      value: Math.PI / 2,
      run: (args) => squaredNorms(familyAt(args, 1), degreeOf(args)).at(-1),
    },
  ],
};

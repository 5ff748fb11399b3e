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
  type RootStopping,
  secant,
  steffensen,
} from '@cotes/numerics';
import type { Arguments } from './arguments';
import { derivativeFn, jacobianFn } from './derivatives';
import type { Chapter, Entry } from './entry';
import { preciseFn, preciseJacobianFn, preciseVectorFn } from './precise-function';

const MAX_STEPS = 100_000;
const MAX_UNKNOWNS = 100;

/** `until` at this index, and `max_steps` after it. */
export function stopping(args: Arguments, index: number): RootStopping {
  const until = args.number(index);
  if (until > 0 && until < 1) {
    return { tolerance: until, maxSteps: args.integer(index + 1, 1, MAX_STEPS, 1000) };
  }
  if (Number.isInteger(until) && until >= 1 && until <= MAX_STEPS) return { steps: until };
  throw args.wrong(index, `a number of steps up to ${MAX_STEPS}, or a tolerance between 0 and 1`);
}

function unknowns(args: Arguments, index: number): number[] {
  const start = args.vector(index);
  if (start.length <= MAX_UNKNOWNS) return start;
  throw args.wrong(index, `a vector of at most ${MAX_UNKNOWNS} numbers`);
}

/** Each Jacobian is followed by an elimination, which is paid for here. */
function paidJacobian(args: Arguments, J: (x: number[]) => number[][]): typeof J {
  return (x) => {
    args.work(5 * x.length ** 3);
    return J(x);
  };
}

function fromTwoPoints(method: typeof secant): Entry['run'] {
  return (args) => method(args.fn(0), args.number(1), args.number(2), stopping(args, 3));
}

export const rootsChapter: Chapter = {
  title: 'Nonlinear equations',
  entries: [
    {
      name: 'root',
      parameters: ['f', 'a', 'b'],
      summary:
        'The zero of f between a and b, to the last bit. A formula is evaluated in high precision, so a multiple zero loses nothing. Fails without a sign change (for a zero of even multiplicity, take the root of the derivative), and at a pole or a jump.',
      example: 'root(x -> x^3 - 2, 1, 2)',
      value: 1.2599210498948732,
      error: 1e-15,
      run: (args) => root(preciseFn(args, 0), args.number(1), args.number(2)).value,
    },
    {
      name: 'root_system',
      parameters: ['F', 'start'],
      summary:
        'The solution of F(v) = 0 that damped Newton steps reach from the start, to rounding.',
      example: 'root_system(v -> [v[1]^2 + v[2]^2 - 25, v[1] - v[2] - 1], [5, 2])',
      value: [4, 3],
      run: (args) => {
        const start = unknowns(args, 1);
        const F = preciseVectorFn(args, 0, start.length);
        const J = preciseJacobianFn(args, 0, start.length);
        return rootOfSystem(F, paidJacobian(args, J), start).value;
      },
    },
    {
      name: 'bisection',
      parameters: ['f', 'a', 'b', 'until', 'max_steps?'],
      summary:
        'Bisection. Here and below, `until` is a whole number of steps, or a tolerance below 1: the method then ends with the first step that moves less, or after `max_steps` (1000) with `.converged` false. The result has `.value`, `.iterates` (without the start), `.steps`, `.evaluations`, `.error` (the last move), `.stopped` and `.converged`; here also the `.brackets` after each step.',
      example: 'bisection(x -> x^2 - 2, 1, 2, 3).iterates',
      value: [1.5, 1.25, 1.375],
      run: fromTwoPoints(bisection),
    },
    {
      name: 'bisection_steps',
      parameters: ['a', 'b', 'tolerance'],
      summary: 'The least n with (b − a)/2^n below the tolerance.',
      example: 'bisection_steps(1, 2, 1e-6)',
      value: 20,
      run: (args) => BigInt(bisectionSteps(args.number(0), args.number(1), args.number(2))),
    },
    {
      name: 'regula_falsi',
      parameters: ['f', 'a', 'b', 'until', 'max_steps?'],
      summary: 'Cuts the bracket where its chord meets the axis; also gives `.brackets`.',
      example: 'regula_falsi(x -> x^2 - 2, 1, 2, 2).iterates',
      value: [4 / 3, 7 / 5],
      run: fromTwoPoints(regulaFalsi),
    },
    {
      name: 'chord',
      parameters: ['f', 'x0', 'fixed_end', 'until', 'max_steps?'],
      summary: 'The chord method with one end held fixed ("Lagrange\'s method").',
      example: 'chord(x -> x^2 - 2, 1, 2, 3).iterates',
      value: [4 / 3, 7 / 5, 24 / 17],
      run: fromTwoPoints(chord),
    },
    {
      name: 'secant',
      parameters: ['f', 'x0', 'x1', 'until', 'max_steps?'],
      summary: 'The secant method; the iterates are x2, x3, ...',
      example: 'secant(x -> x^2 - 2, 1, 2, 3).iterates',
      value: [4 / 3, 7 / 5, 58 / 41],
      run: fromTwoPoints(secant),
    },
    {
      name: 'newton',
      parameters: ['f', 'x0', 'until', 'max_steps?'],
      summary: "Newton's method. The derivative comes from the formula of f.",
      example: 'newton(x -> x^2 - 2, 1, 3).iterates',
      value: [3 / 2, 17 / 12, 577 / 408],
      run: (args) =>
        newton(args.fn(0), derivativeFn(args, 0, 1), args.number(1), stopping(args, 2)),
    },
    {
      name: 'newton_with',
      parameters: ['f', 'df', 'x0', 'until', 'max_steps?'],
      summary:
        "Newton's method with a given derivative, or Jacobian if x0 is a vector: for a frozen or a mistaken one.",
      example: 'newton_with(x -> x^2 - 2, x -> 2, 1, 2).iterates',
      value: [1.5, 1.375],
      run: (args) => {
        const until = stopping(args, 3);
        if (!Array.isArray(args.value(2)))
          return newton(args.fn(0), args.fn(1), args.number(2), until);
        return newtonSystem(
          args.vectorFn(0),
          paidJacobian(args, args.matrixFn(1)),
          unknowns(args, 2),
          until,
        );
      },
    },
    {
      name: 'newton_multiple',
      parameters: ['f', 'x0', 'multiplicity', 'until', 'max_steps?'],
      summary: "Newton's method with each step multiplied by the multiplicity of the zero.",
      example: 'newton_multiple(x -> (x^2 - 2)^3, 1, 3, 2).iterates',
      value: [3 / 2, 17 / 12],
      run: (args) =>
        newton(
          args.fn(0),
          derivativeFn(args, 0, 1),
          args.number(1),
          stopping(args, 3),
          args.number(2),
        ),
    },
    {
      name: 'newton_quotient',
      parameters: ['f', 'x0', 'until', 'max_steps?'],
      summary: "Newton's method on f/f', for a zero of unknown multiplicity.",
      example: 'newton_quotient(x -> (x^2 - 2)^2, 1, 2).iterates',
      value: [4 / 3, 24 / 17],
      run: (args) => {
        const [first, second] = [1, 2].map((order) => derivativeFn(args, 0, order));
        return newtonOnQuotient(args.fn(0), first, second, args.number(1), stopping(args, 2));
      },
    },
    {
      name: 'newton_system',
      parameters: ['F', 'start', 'until', 'max_steps?'],
      summary:
        "Newton's method for a system, with the Jacobian from the formula of F. Moves are measured in the ∞-norm.",
      example: 'newton_system(v -> [v[1]^2 - v[2], v[1] + v[2] - 6], [1, 1], 1).value',
      value: [7 / 3, 11 / 3],
      run: (args) => {
        const start = unknowns(args, 1);
        const J = paidJacobian(args, jacobianFn(args, 0, start.length));
        return newtonSystem(args.vectorFn(0), J, start, stopping(args, 2));
      },
    },
    {
      name: 'fixed_point',
      parameters: ['g', 'x0', 'until', 'max_steps?'],
      summary: 'The iteration x ← g(x), on a number or a vector.',
      example: 'fixed_point(x -> 1 + 1/x, 1, 4).iterates',
      value: [2, 3 / 2, 5 / 3, 8 / 5],
      run: (args) =>
        Array.isArray(args.value(1))
          ? fixedPoint<number[]>(args.vectorFn(0), unknowns(args, 1), stopping(args, 2))
          : fixedPoint<number>(args.fn(0), args.number(1), stopping(args, 2)),
    },
    {
      name: 'fixed_point_bound',
      parameters: ['q', 'first_move', 'n'],
      summary: 'The a-priori bound q^n/(1 − q) times the first move, for a contraction constant q.',
      example: 'fixed_point_bound(1/2, 3, 4)',
      value: 0.375,
      run: (args) => contractionBound(args.number(0), args.number(1), args.integer(2, 0, 1e9)),
    },
    {
      name: 'fixed_point_steps',
      parameters: ['q', 'first_move', 'tolerance'],
      summary: 'The least n whose a-priori bound is at most the tolerance.',
      example: 'fixed_point_steps(1/2, 1, 1e-3)',
      value: 11,
      run: (args) => BigInt(contractionSteps(args.number(0), args.number(1), args.number(2))),
    },
    {
      name: 'aitken_delta2',
      parameters: ['terms'],
      summary: "Aitken's Δ² process on a sequence; it gives two terms fewer.",
      example: 'aitken_delta2([1, 1/2, 5/6, 7/12])',
      value: [7 / 10, 29 / 42],
      run: (args) => {
        const { field, vector } = args.field(0);
        return aitkenAcceleration(field, vector(0));
      },
    },
    {
      name: 'steffensen',
      parameters: ['g', 'x0', 'until', 'max_steps?'],
      summary: "Steffensen's method for x = g(x).",
      example: 'steffensen(x -> 1 + 1/x, 1, 1).value',
      value: 5 / 3,
      run: (args) => steffensen(args.fn(0), args.number(1), stopping(args, 2)),
    },
    {
      name: 'convergence_orders',
      parameters: ['iterates', 'limit?'],
      summary:
        'The order that each three errors in a row show, until rounding takes over. Without the limit, the moves stand in for the errors.',
      example: 'convergence_orders([1e-1, 1e-2, 1e-4, 1e-8], 0)',
      value: [2, 2],
      run: (args) => convergenceOrders(args.vector(0), args.has(1) ? args.number(1) : undefined),
    },
  ],
};

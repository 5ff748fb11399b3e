import {
  adams,
  adamsCoefficients,
  type AdamsFamily,
  adamsStabilityLimit,
  adaptiveRungeKutta,
  leapfrog,
  MAX_ADAMS_ORDER,
  odeSolution,
  roundedTableau,
  rungeKutta,
  stabilityFunction,
  stabilityLimit,
  stiffnessRatio,
  type Tableau,
  tableauOrder,
  TABLEAUS,
} from '@cotes/numerics';
import { lambdaValue } from '../evaluation/evaluate';
import { binary, call, name } from '../symbolic/build';
import type { Arguments } from './arguments';
import type { Chapter, Entry } from './entry';
import { polynomial } from './function-results';
import { mixedField } from './mixed-arithmetic';
import {
  exactTableauOf,
  present,
  problemOf,
  stateOf,
  statesOf,
  TABLEAU_NAMES,
  tableauFrom,
  tableauOf,
} from './ode-arguments';

const PROBLEM = ['f', 't0', 'y0', 't1'];

function steps(args: Arguments): number {
  return args.integer(4, 1, 1_000_000);
}

function implicitStages({ A }: Tableau): number {
  return A.some((row, i) => row.slice(i).some((a) => a !== 0)) ? A.length : 0;
}

function march(args: Arguments, tableau: Tableau): object {
  return present(args, rungeKutta(problemOf(args, implicitStages(tableau)), tableau, steps(args)));
}

function named(method: keyof typeof TABLEAUS, summary: string, value: number): Entry {
  return {
    name: method,
    parameters: [...PROBLEM, 'steps'],
    summary,
    example: `${method}((t, y) -> y, 0, 1, 1, 2).value`,
    value,
    run: (args) => march(args, roundedTableau(TABLEAUS[method])),
  };
}

function coefficients(family: AdamsFamily, summary: string, value: number[]): Entry {
  return {
    name: `adams_${family}`,
    parameters: ['order'],
    summary,
    example: `adams_${family}(3) * 12`,
    value,
    run: (args) => adamsCoefficients(family, args.integer(0, 1, MAX_ADAMS_ORDER)),
  };
}

export const odeChapter: Chapter = {
  title: 'Differential equations',
  entries: [
    {
      name: 'ode_solution',
      parameters: PROBLEM,
      summary:
        "y(t1) for y' = f(t, y), y(t0) = y0, stiff or not: `.value` and an estimate of the largest `.error` in a component. Throughout this chapter y0 may be a vector of up to 50 numbers (here the budget allows about 20), and f then returns one. Fails where the solution ends, or where fewer than six digits can be had.",
      example: 'ode_solution((t, y) -> -1e6*(y - cos(t)) - sin(t), 0, 1, 2).value',
      value: Math.cos(2),
      run: (args) => present(args, odeSolution(problemOf(args, 7))),
    },
    named(
      'euler',
      "Euler's method with equal steps. Like all the methods below it gives `.value`, `.iterates` and their `.times` (without the start), `.steps` and `.evaluations`.",
      2.25,
    ),
    named('backward_euler', 'The implicit Euler method, solved to rounding at each step.', 4),
    named(
      'rk4',
      'The classical Runge–Kutta method. `.stages` are the slopes k1..k4 of the first step.',
      (211 / 128) ** 2,
    ),
    {
      name: 'runge_kutta',
      parameters: [...PROBLEM, 'steps', 'method'],
      summary: 'An explicit or implicit Runge–Kutta method, given as a `tableau` or by its name.',
      example: 'runge_kutta((t, y) -> y, 0, 1, 1, 2, "trapezoid").value',
      value: 25 / 9,
      run: (args) => march(args, tableauOf(args, 5)),
    },
    {
      name: 'adaptive_runge_kutta',
      parameters: [...PROBLEM, 'tolerance', 'method?', 'first_step?'],
      summary:
        'An embedded pair, Dormand–Prince unless told, that holds each local error to tolerance × max(1, size of y). Also gives the `.rejected` steps, and the sum of the local estimates as `.error`.',
      example: 'adaptive_runge_kutta((t, y) -> y, 0, 1, 1, 1e-10).value',
      value: Math.E,
      error: 1e-9,
      run: (args) => {
        const tableau = args.has(5) ? tableauOf(args, 5) : roundedTableau(TABLEAUS.dormand_prince);
        const problem = problemOf(args, implicitStages(tableau));
        const firstStep = args.has(6) ? args.number(6) : undefined;
        return present(args, adaptiveRungeKutta(problem, tableau, args.number(4), firstStep));
      },
    },
    {
      name: 'tableau',
      parameters: ['A', 'b?', 'embedded?'],
      summary: `A Butcher tableau \`.A\`, \`.b\`, \`.c\` (the row sums) and, for a pair, \`.embedded\`. In place of A and b, a name: ${TABLEAU_NAMES.map((name) => `\`"${name}"\``).join(', ')}.`,
      example: 'tableau("rk4").b * 6',
      value: [1, 2, 2, 1],
      run: (args) => (args.has(1) ? tableauFrom(args) : exactTableauOf(args, 0)),
    },
    {
      name: 'tableau_order',
      parameters: ['method'],
      summary: "The order of a Runge–Kutta method, up to 10, from Butcher's conditions.",
      example: 'tableau_order(tableau([0, 0; 3/4, 0], [1/3, 2/3]))',
      value: 2,
      run: (args) => {
        const tableau = tableauOf(args, 0);
        args.work(2000 * tableau.b.length ** 2);
        return BigInt(tableauOrder(tableau));
      },
    },
    {
      name: 'leapfrog',
      parameters: [...PROBLEM, 'steps', 'y1?'],
      summary: "The two-step midpoint rule, started with Euler's method unless y1 is given.",
      example: 'leapfrog((t, y) -> y, 0, 1, 1, 2).iterates',
      value: [1.5, 2.5],
      run: (args) =>
        present(
          args,
          leapfrog(problemOf(args), steps(args), args.has(5) ? stateOf(args, 5) : undefined),
        ),
    },
    coefficients(
      'bashforth',
      'The coefficients of f_n, f_(n−1), ... in the explicit Adams method of this order.',
      [23, -16, 5],
    ),
    coefficients(
      'moulton',
      'The coefficients of f_(n+1), f_n, ... in the implicit one.',
      [5, 8, -1],
    ),
    {
      name: 'adams',
      parameters: [...PROBLEM, 'steps', 'order', 'method?', 'starts?'],
      summary:
        'Runs `"bashforth"`, `"moulton"` (solved to rounding) or `"predictor_corrector"` (one correction). The starting values y1, y2, ... come from RK4 unless given, which limits the order to 5.',
      example: 'adams((t, y) -> y, 0, 1, 1, 2, 2, "bashforth", [1.5]).value',
      value: 2.375,
      run: (args) => {
        const method = args.choice(6, ['bashforth', 'moulton', 'predictor_corrector']);
        const [order, starts] = [
          args.integer(5, 1, MAX_ADAMS_ORDER),
          args.has(7) ? statesOf(args, 7) : undefined,
        ];
        args.work(500 * order ** 3);
        return present(
          args,
          adams(problemOf(args, Number(method === 'moulton')), method, order, steps(args), starts),
        );
      },
    },
    {
      name: 'stability_function',
      parameters: ['method'],
      summary:
        "R(z), by which one Runge–Kutta step multiplies the solution of y' = λy, with z = hλ real or complex.",
      example: 'stability_function("trapezoid")(-1)',
      value: 1 / 3,
      run: (args) => {
        const { numerator, denominator } = stabilityFunction(
          mixedField(args),
          exactTableauOf(args, 0),
        );
        if (denominator.length === 1) return polynomial(numerator);
        const scope = new Map([
          ['P', polynomial(numerator)],
          ['Q', polynomial(denominator)],
        ]);
        const body = binary('/', call('P', name('z')), call('Q', name('z')));
        return lambdaValue({ parameters: ['z'], body, scope });
      },
    },
    {
      name: 'stability_limit',
      parameters: ['method', 'order?'],
      summary:
        'The left end, perhaps `-inf`, of the real interval of absolute stability: of a Runge–Kutta method, or of `"bashforth"` or `"moulton"` with an order.',
      example: '[stability_limit("euler"), stability_limit("moulton", 3)]',
      value: [-2, -6],
      run: (args) => {
        args.work(500_000);
        if (!args.has(1)) return stabilityLimit(tableauOf(args, 0));
        return adamsStabilityLimit(
          args.choice(0, ['bashforth', 'moulton']),
          args.integer(1, 1, MAX_ADAMS_ORDER),
        );
      },
    },
    {
      name: 'stiffness_ratio',
      parameters: ['J'],
      summary: 'The fastest rate of decay over the slowest, among the eigenvalues of the Jacobian.',
      example: 'stiffness_ratio([0, 1; -1000, -1001])',
      value: 1000,
      error: 1e-10,
      run: (args) => {
        const J = args.square(0);
        args.work(100 * J.length ** 3);
        return stiffnessRatio(J);
      },
    },
  ],
};

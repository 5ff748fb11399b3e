import {
  bestRelaxation,
  gaussSeidelSweep,
  iterationMatrix,
  jacobiSweep,
  relaxationSweep,
  runSweeps,
  type Sweep,
} from '@cotes/numerics';
import type { Real } from '../values/value';
import type { Arguments, InField } from './arguments';
import type { Chapter } from './entry';
import { chargeDense, squareAt, sweepsUntil, truth } from './truth';

type Method = (inField: InField, A: Real[][]) => Sweep<Real>;

const jacobi: Method = ({ field }, A) => jacobiSweep(field, A);
const gaussSeidel: Method = ({ field }, A) => gaussSeidelSweep(field, A);

function relaxation(omegaIndex: number): Method {
  return ({ field, number }, A) => relaxationSweep(field, A, number(omegaIndex));
}

/** The arguments before `untilIndex` are the data. */
function iterate(args: Arguments, method: Method, untilIndex: number): unknown {
  const { inField, stopping } = sweepsUntil(args, untilIndex);
  const A = inField.square(0);
  const sweep = method(inField, A);
  const metered: Sweep<Real> = (x, b) => {
    args.work(10 * A.length ** 2);
    return sweep(x, b);
  };
  const [b, start] = [1, 2].map((index) => inField.vector(index, A.length));
  return runSweeps(inField.field, metered, b, start, stopping);
}

function matrixOf(args: Arguments, method: Method): Real[][] {
  const inField = args.field(0, 1);
  const A = inField.square(0);
  chargeDense(args, A, 10);
  return iterationMatrix(inField.field, method(inField, A), A.length);
}

export const iterativeSolvers: Chapter = {
  title: 'Iterative solvers',
  entries: [
    {
      name: 'jacobi',
      parameters: ['A', 'b', 'x0', 'until', 'max_steps?'],
      summary:
        "Jacobi's method. `until` is a number of sweeps, or a tolerance below 1 for the ∞-norm of the move. Up to 20 counted sweeps of exact data are exact. Gives `.iterates`, `.value`, `.steps`, `.error`, `.stopped`, `.converged`.",
      example: 'jacobi([2, -1; -1, 2], [1, 1], [0, 0], 2).iterates',
      value: [
        [1 / 2, 1 / 2],
        [3 / 4, 3 / 4],
      ],
      run: (args) => iterate(args, jacobi, 3),
    },
    {
      name: 'gauss_seidel',
      parameters: ['A', 'b', 'x0', 'until', 'max_steps?'],
      summary: 'The Gauss–Seidel method, run like `jacobi`.',
      example: 'gauss_seidel([2, -1; -1, 2], [1, 1], [0, 0], 2).iterates',
      value: [
        [1 / 2, 3 / 4],
        [7 / 8, 15 / 16],
      ],
      run: (args) => iterate(args, gaussSeidel, 3),
    },
    {
      name: 'sor',
      parameters: ['A', 'b', 'x0', 'omega', 'until', 'max_steps?'],
      summary: 'Successive over-relaxation, run like `jacobi`.',
      example: 'sor([2, -1; -1, 2], [1, 1], [0, 0], 3/2, 1).value',
      value: [3 / 4, 21 / 16],
      run: (args) => iterate(args, relaxation(3), 4),
    },
    {
      name: 'jacobi_matrix',
      parameters: ['A'],
      summary: "The T of Jacobi's x ← T x + c.",
      example: 'spectral_radius(jacobi_matrix([2, -1, 0; -1, 2, -1; 0, -1, 2]))',
      value: Math.SQRT1_2,
      run: (args) => matrixOf(args, jacobi),
    },
    {
      name: 'gauss_seidel_matrix',
      parameters: ['A'],
      summary: 'The iteration matrix of Gauss–Seidel.',
      example: 'gauss_seidel_matrix([2, -1; -1, 2])',
      value: [
        [0, 1 / 2],
        [0, 1 / 4],
      ],
      run: (args) => matrixOf(args, gaussSeidel),
    },
    {
      name: 'sor_matrix',
      parameters: ['A', 'omega'],
      summary:
        'The iteration matrix of relaxation. At the best factor it is defective, so rounding omega costs half the digits of its radius: take that from `best_relaxation`.',
      example: 'sor_matrix([2, -1; -1, 2], 3/2)',
      value: [
        [-1 / 2, 3 / 4],
        [-3 / 8, 1 / 16],
      ],
      run: (args) => matrixOf(args, relaxation(1)),
    },
    {
      name: 'best_relaxation',
      parameters: ['A'],
      summary:
        'The fastest factor `.omega` and the spectral `.radius` there. `.method` is `"formula"` where Young\'s applies (tridiagonal positive definite matrices, for one) and otherwise `"search"`, good to about 7 digits.',
      example: 'best_relaxation([2, -1, 0; -1, 2, -1; 0, -1, 2])',
      value: { omega: 4 - 2 * Math.SQRT2, radius: 3 - 2 * Math.SQRT2, method: 'formula' },
      run: (args) => {
        const A = squareAt(args, 0);
        chargeDense(args, A, 200);
        return truth(args, [0], () => bestRelaxation(A));
      },
    },
  ],
};

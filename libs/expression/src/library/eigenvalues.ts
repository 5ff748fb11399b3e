import {
  characteristicPolynomial,
  eigensystem,
  exactEigenvalues,
  generalisedEigen,
  hermitianEigen,
  jacobiRotations,
  mapMatrix,
  polynomialRoots,
  powerMethod,
  qrAlgorithm,
  Rational,
  spectralRadius,
  symmetricEigen,
} from '@cotes/numerics';
import { isMatrix, type Real, toComplex } from '../values/value';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';
import { chargeDense, fromOne, squareAt, sweepsUntil, truth, vectorAt } from './truth';

/** Ten sweeps of rotations, or the QR algorithm. */
const EIGEN_COST = 60;
const MAX_ROTATIONS = 100_000;

function ofSquare(args: Arguments, routine: (A: Real[][]) => unknown): unknown {
  const A = squareAt(args, 0);
  chargeDense(args, A, EIGEN_COST);
  return truth(args, [0], () => routine(A));
}

function rotations(args: Arguments): unknown {
  const A = args.square(0);
  const { stopping } = sweepsUntil(args, 1);
  const [tolerance, limit] =
    'steps' in stopping
      ? [0, stopping.steps]
      : [stopping.tolerance, args.integer(2, 1, MAX_ROTATIONS, 5 * A.length ** 2)];
  args.budget.charge(limit * A.length ** 2);
  const result = jacobiRotations(A, tolerance, limit);
  return {
    ...result,
    positions: result.positions.map(fromOne),
    steps: Rational.of(result.angles.length),
  };
}

export const eigenvalueProblems: Chapter = {
  title: 'Eigenvalues',
  entries: [
    {
      name: 'eigenvalues',
      parameters: ['A'],
      summary:
        'With multiplicity, ascending by real and then imaginary part. Rational ones are exact and the others right to the last digit, for defective matrices too.',
      example: 'eigenvalues([1, 1, 1; 1, 1, 1; 1, 1, 1])',
      value: [0, 0, 3],
      run: (args) => ofSquare(args, exactEigenvalues),
    },
    {
      name: 'eig',
      parameters: ['A'],
      summary:
        '`.values` as from `eigenvalues`; `.vectors` as columns in that order, where a defective value repeats a vector; `.diagonalisable`; and `.spaces`, each with `.value`, `.multiplicity` and the list `.basis`.',
      example: 'eig([1, 5, 0; 1, 1, -1; 0, 1, 1]).vectors',
      value: [
        [5, 1, 5],
        [-2, 0, 2],
        [1, 1, 1],
      ],
      run: (args) => ofSquare(args, eigensystem),
    },
    {
      name: 'eig_symmetric',
      parameters: ['A'],
      summary:
        'The ascending `.values` of a symmetric matrix, and orthonormal `.vectors` as columns, each with its first non-zero entry positive.',
      example: 'eig_symmetric([2, 1; 1, 2])',
      value: {
        values: [1, 3],
        vectors: [
          [Math.SQRT1_2, Math.SQRT1_2],
          [-Math.SQRT1_2, Math.SQRT1_2],
        ],
      },
      run: (args) => ofSquare(args, symmetricEigen),
    },
    {
      name: 'spectral_radius',
      parameters: ['A'],
      summary: 'The largest modulus of an eigenvalue.',
      example: 'spectral_radius([202, -262, -369; -176, 440, 504; 228, -462, -561])',
      value: 78,
      run: (args) => ofSquare(args, spectralRadius),
    },
    {
      name: 'charpoly',
      parameters: ['A'],
      summary: 'The coefficients of det(x I - A), the constant first.',
      example: 'charpoly([1, 2; 3, 4])',
      value: [-2, -5, 1],
      run: (args) => ofSquare(args, characteristicPolynomial),
    },
    {
      name: 'roots',
      parameters: ['coefficients'],
      summary:
        'Every root of the polynomial with these coefficients, the constant first; as ordered and as accurate as `eigenvalues`.',
      example: 'roots([-1, 3, -4, 4, -3, 1])',
      value: [{ re: 0, im: -1 }, { re: 0, im: 1 }, 1, 1, 1],
      run: (args) => truth(args, [0], () => polynomialRoots(vectorAt(args, 0))),
    },
    {
      name: 'jacobi_eigen',
      parameters: ['A', 'until', 'max_steps?'],
      summary:
        "Jacobi's rotations, each at the largest entry off the diagonal. `until` is a number of rotations, or a tolerance for `.error`, the Frobenius norm off the diagonal. Gives `.values`, `.vectors`, the matrices `.iterates`, `.positions`, `.angles`, `.steps`, `.converged`.",
      example: 'jacobi_eigen([1, 3, 0; 3, 1, 0; 0, 0, 1], 1e-12).values',
      value: [-2, 1, 4],
      run: rotations,
    },
    {
      name: 'eig_hermitian',
      parameters: ['A'],
      summary:
        "The `.values` and unitary `.vectors` of a Hermitian X + i Y, by Jacobi's rotations on `.doubled` = [X, -Y; Y, X].",
      example: 'eig_hermitian([2, i; -i, 2]).values',
      value: [1, 3],
      run: (args) => {
        const A = args.value(0);
        if (!isMatrix(A)) throw args.wrong(0, 'a matrix');
        args.work(8 * EIGEN_COST * A.length ** 3);
        return hermitianEigen(mapMatrix(A, toComplex));
      },
    },
    {
      name: 'eig_generalised',
      parameters: ['A', 'B'],
      summary:
        "A x = λ B x for a symmetric A and a positive definite B = L L', in doubles: `.values`, `.vectors` with X' B X = I, `.L`, and the reduced matrix `.C`.",
      example: 'eig_generalised([2, 0; 0, 2], [2, 1; 1, 2]).values',
      value: [2 / 3, 2],
      run: (args) => {
        const B = args.square(1);
        chargeDense(args, B, EIGEN_COST);
        return generalisedEigen(args.square(0), B);
      },
    },
    {
      name: 'power_method',
      parameters: ['A', 'x0', 'until', 'max_steps?'],
      summary:
        'The power method, run like `jacobi`. `.iterates` have a largest entry of 1; `.estimates` are (A x)_p / x_p at the largest entry of the x before each step, and `.rayleigh` its Rayleigh quotients; `.value` and `.vector` are the last. For inverse iteration, pass an inverse.',
      example: 'power_method([2, 1; 1, 2], [1, 0], 3).estimates',
      value: [2, 5 / 2, 14 / 5],
      run: (args) => {
        const { inField, stopping } = sweepsUntil(args, 2);
        const A = inField.square(0);
        args.work(
          4 * A.length ** 2 * ('steps' in stopping ? stopping.steps : (stopping.maxSteps ?? 1000)),
        );
        return powerMethod(inField.field, A, inField.vector(1, A.length), stopping);
      },
    },
    {
      name: 'qr_algorithm',
      parameters: ['A'],
      summary:
        'The `.values` of any real matrix by the double-shift QR algorithm in doubles, and its `.steps`. For matrices too large for `eigenvalues`.',
      example: 'qr_algorithm([0, 1, 0; 0, 0, 1; 6, -11, 6]).values',
      value: [1, 2, 3],
      run: (args) => {
        const A = args.square(0);
        chargeDense(args, A, EIGEN_COST);
        return qrAlgorithm(A);
      },
    },
  ],
};

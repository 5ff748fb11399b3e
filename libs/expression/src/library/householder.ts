import {
  bidiagonal,
  exactQr,
  gramSchmidt,
  hessenberg,
  householderQr,
  householderReflection,
  orthogonalityLoss,
  type QrFactors,
} from '@cotes/numerics';
import type { Arguments } from './arguments';
import type { Chapter } from './entry';
import { matrixAt, truth, worksExactly } from './truth';

/** Pays for the method and for square orthogonal factors on the sides that have them. */
function dense(args: Arguments, factor: 'full' | 'thin' | 'both'): number[][] {
  const A = args.matrix(0);
  const [m, n] = [A.length, A[0].length];
  const order = { thin: 0, full: m, both: Math.max(m, n) }[factor];
  args.budget.allocate(order ** 2);
  args.work(10 * (order ** 2 + m * n) * Math.min(m, n));
  return A;
}

function withPositiveDiagonal({ Q, R }: QrFactors): QrFactors {
  const signed = (entry: number, k: number): number => (R[k][k] < 0 ? 0 - entry : entry);
  return {
    Q: Q.map((row) => row.map(signed)),
    R: R.map((row, k) => row.map((entry) => signed(entry, k))),
  };
}

export const householder: Chapter = {
  title: 'Orthogonal factorisations',
  entries: [
    {
      name: 'qr',
      parameters: ['A', 'form?'],
      summary:
        'A = Q R for any shape and rank, `"full"` (the default) or `"thin"`, with no negative entry on the diagonal of R: `.Q`, `.R`. Entries that are fractions come out as fractions.',
      example: 'qr([6, 6, 1; 3, 6, 1; 2, 1, 1]).R',
      value: [
        [7, 8, 11 / 7],
        [0, 3, 1 / 7],
        [0, 0, 5 / 7],
      ],
      run: (args) => {
        const form = args.choice(1, ['full', 'thin']);
        const A = matrixAt(args, 0);
        if (worksExactly(A)) return truth(args, [0], () => exactQr(A, form));
        return withPositiveDiagonal(householderQr(dense(args, form), form));
      },
    },
    {
      name: 'householder_qr',
      parameters: ['A', 'form?'],
      summary:
        'Like `qr`, in doubles and with the signs that the reflections give: each turns its column away from its leading entry.',
      example: 'householder_qr([3, 1; 4, 2]).R',
      value: [
        [-5, -11 / 5],
        [0, 2 / 5],
      ],
      run: (args) => {
        const form = args.choice(1, ['full', 'thin']);
        return householderQr(dense(args, form), form);
      },
    },
    {
      name: 'householder',
      parameters: ['x'],
      summary:
        "The reflection `.H` = I - 2 u u' with a unit `.u`, whose `.image` of x lies on the first axis, opposite in sign to x_1.",
      example: 'householder([3, 4]).H',
      value: [
        [-3 / 5, -4 / 5],
        [-4 / 5, 3 / 5],
      ],
      run: (args) => {
        const x = args.vector(0);
        args.budget.allocate(x.length ** 2);
        return householderReflection(x);
      },
    },
    {
      name: 'gram_schmidt',
      parameters: ['A', 'form?'],
      summary:
        'The thin `.Q` and `.R` by `"classical"` (the default) or `"modified"` Gram–Schmidt in doubles.',
      example: 'gram_schmidt([3, 1; 4, 2]).Q',
      value: [
        [3 / 5, -4 / 5],
        [4 / 5, 3 / 5],
      ],
      run: (args) => gramSchmidt(dense(args, 'thin'), args.choice(1, ['classical', 'modified'])),
    },
    {
      name: 'hessenberg',
      parameters: ['A'],
      summary: "A = Q H Q' with H zero below its first subdiagonal: `.Q`, `.H`.",
      example: 'hessenberg([1, 3, 4; 3, 1, 0; 4, 0, 1]).H',
      value: [
        [1, -5, 0],
        [-5, 1, 0],
        [0, 0, 1],
      ],
      run: (args) => hessenberg(dense(args, 'full')),
    },
    {
      name: 'bidiagonal',
      parameters: ['A'],
      summary: "A = U B V' with B upper bidiagonal: `.U`, `.B`, `.V`.",
      example: 'bidiagonal([1, 3, 4; 0, 3, 4; 0, 4, -3]).B',
      value: [
        [1, -5, 0],
        [0, -5, 0],
        [0, 0, -5],
      ],
      run: (args) => bidiagonal(dense(args, 'both')),
    },
    {
      name: 'orthogonality_loss',
      parameters: ['Q'],
      summary: "‖Q' Q - I‖ in the Frobenius norm.",
      example: 'orthogonality_loss([1, 0; 0, 2])',
      value: 3,
      run: (args) => {
        const Q = args.matrix(0);
        args.work(20 * Q.length * Q[0].length ** 2);
        return orthogonalityLoss(Q);
      },
    },
  ],
};

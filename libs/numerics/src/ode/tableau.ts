/** Butcher tableaus: the well-known ones, and the order of any. */
import { Rational } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { type Entry, roundedEntry, roundedMatrix } from '../matrices/entries';
import { matrixOrder, requireLength } from '../matrices/shape';

export interface Tableau<T = number> {
  A: T[][];
  b: T[];
  c: T[];
  /** The weights of a second formula on the same stages, whose result estimates the error. */
  embedded?: T[];
}

function fractions(text: string): Rational[] {
  return text.split(' ').map((entry) => Rational.parse(entry));
}

/** Rows of A leave out their trailing zeros; c holds the row sums. */
function exact(rows: string[], b: string, embedded?: string): Tableau<Entry> {
  const A = rows.map(fractions).map((row) => rows.map((_, j) => row[j] ?? Rational.ZERO));
  const c = A.map((row) => row.reduce((sum, entry) => sum.add(entry)));
  return { A, b: fractions(b), c, embedded: embedded ? fractions(embedded) : undefined };
}

const GAUSS = Math.sqrt(3) / 6;
const DORMAND_PRINCE = '35/384 0 500/1113 125/192 -2187/6784 11/84 0';

export const TABLEAUS = {
  euler: exact(['0'], '1'),
  midpoint: exact(['0', '1/2'], '0 1'),
  heun: exact(['0', '1'], '1/2 1/2', '1 0'),
  ralston: exact(['0', '2/3'], '1/4 3/4'),
  kutta3: exact(['0', '1/2', '-1 2'], '1/6 2/3 1/6'),
  rk4: exact(['0', '1/2', '0 1/2', '0 0 1'], '1/6 1/3 1/3 1/6'),
  three_eighths: exact(['0', '1/3', '-1/3 1', '1 -1 1'], '1/8 3/8 3/8 1/8'),
  bogacki_shampine: exact(
    ['0', '1/2', '0 3/4', '2/9 1/3 4/9'],
    '2/9 1/3 4/9 0',
    '7/24 1/4 1/3 1/8',
  ),
  fehlberg: exact(
    [
      '0',
      '1/4',
      '3/32 9/32',
      '1932/2197 -7200/2197 7296/2197',
      '439/216 -8 3680/513 -845/4104',
      '-8/27 2 -3544/2565 1859/4104 -11/40',
    ],
    '25/216 0 1408/2565 2197/4104 -1/5 0',
    '16/135 0 6656/12825 28561/56430 -9/50 2/55',
  ),
  dormand_prince: exact(
    [
      '0',
      '1/5',
      '3/40 9/40',
      '44/45 -56/15 32/9',
      '19372/6561 -25360/2187 64448/6561 -212/729',
      '9017/3168 -355/33 46732/5247 49/176 -5103/18656',
      DORMAND_PRINCE,
    ],
    DORMAND_PRINCE,
    '5179/57600 0 7571/16695 393/640 -92097/339200 187/2100 1/40',
  ),
  backward_euler: exact(['1'], '1'),
  implicit_midpoint: exact(['1/2'], '1'),
  trapezoid: exact(['0', '1/2 1/2'], '1/2 1/2'),
  radau3: exact(['5/12 -1/12', '3/4 1/4'], '3/4 1/4'),
  gauss4: {
    A: [
      [0.25, 0.25 - GAUSS],
      [0.25 + GAUSS, 0.25],
    ],
    b: [0.5, 0.5],
    c: [0.5 - GAUSS, 0.5 + GAUSS],
  },
} satisfies Record<string, Tableau<Entry>>;

/** Checks the shape too. */
export function roundedTableau({ A, b, c, embedded }: Tableau<Entry>): Tableau {
  const stages = matrixOrder(A);
  const rounded = (row: Entry[]): number[] => {
    requireLength(row, stages, 'Each row of the tableau');
    return row.map(roundedEntry);
  };
  return {
    A: roundedMatrix(A),
    b: rounded(b),
    c: rounded(c),
    embedded: embedded && rounded(embedded),
  };
}

const MAX_ORDER = 10;

/** A rooted tree: its stage weights, its density, and the index of its last subtree. */
interface Tree {
  size: number;
  weights: number[];
  density: number;
  last: number;
}

/** The order, up to 10, by Butcher's conditions: b·Φ(t) = 1/γ(t) for each tree t of that size. */
export function tableauOrder({ A, b, c }: Tableau): number {
  const dot = (x: number[], y: number[]): number => x.reduce((sum, v, i) => sum + v * y[i], 0);
  const trees: Tree[] = [{ size: 1, weights: b.map(() => 1), density: 1, last: 0 }];
  if (A.some((row, i) => Math.abs(dot(row, trees[0].weights) - c[i]) > 1e-12)) {
    throw new NumericalFailure(
      'bad-argument',
      'The order conditions need c to be the row sums of A.',
    );
  }
  for (let order = 1; order <= MAX_ORDER; order++) {
    const fails = (tree: Tree): boolean => Math.abs(tree.density * dot(b, tree.weights) - 1) > 1e-9;
    if (trees.some((tree) => tree.size === order && fails(tree))) return order - 1;
    // Subtrees are grafted in the order of the list, so that each tree arises once.
    const grown = trees.flatMap((stem) =>
      trees.flatMap((branch, last) => {
        if (stem.size + branch.size !== order + 1 || last < stem.last) return [];
        const weights = stem.weights.map((w, i) => w * dot(A[i], branch.weights));
        const density = (stem.density / stem.size) * branch.density * (order + 1);
        return [{ size: order + 1, weights, density, last }];
      }),
    );
    trees.push(...grown);
  }
  return MAX_ORDER;
}

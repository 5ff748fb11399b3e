// Results that are not unique, or whose forward error says more of the data than of the program,
// are judged by defects that a stable method keeps near n eps whatever the conditioning.
import type { LocalText } from '@cotes/contracts';
import type { Scope } from '@cotes/expression';
import {
  backwardError,
  factorisationError,
  frobeniusNorm,
  orthogonalityLoss,
  residual,
  svd,
  transpose,
} from '@cotes/numerics';
import { wrongKind } from '../authored';
import type { Remark } from '../parts/part-type';
import type { Lab } from './lab';
import { gridOfValue, largest, type Grid, type Results } from './results';

/** Stable methods stay below 2 n eps in practice; unstable ones lose whole digits on hard cases. */
const ROUNDINGS_PER_ROW = 200;

export interface Defect extends Remark {
  size: number;
  reportedAs?: 'backwardError' | 'orthogonalityLoss';
}

export interface Property {
  limit: number;
  conditionNumber: number;
  /** Of finite results, with those that explain the others first. */
  defects(results: Results): Defect[];
}

const MESSAGES = {
  'not-triangular': {
    en: 'A factor that must be triangular has entries on the wrong side of its diagonal.',
    ro: 'Un factor care trebuie să fie triunghiular are elemente de partea greșită a diagonalei.',
  },
  'not-permutation': {
    en: '$P$ is not a permutation matrix: it needs a single 1 in each row and each column.',
    ro: '$P$ nu este o matrice de permutare: îi trebuie un singur 1 pe fiecare linie și coloană.',
  },
  'not-unit-diagonal': {
    en: '$L$ must have ones on its diagonal.',
    ro: '$L$ trebuie să aibă 1 pe diagonală.',
  },
  'not-positive-diagonal': {
    en: '$L$ must have a positive diagonal.',
    ro: '$L$ trebuie să aibă diagonala pozitivă.',
  },
  'weak-pivoting': {
    en: '$L$ has a multiplier above 1 in absolute value, so a pivot was not the largest in its column.',
    ro: '$L$ are un multiplicator mai mare decât 1 în modul, deci un pivot nu a fost cel mai mare din coloana lui.',
  },
  'wrong-product': {
    en: 'The product of your factors does not give back the matrix to working precision.',
    ro: 'Produsul factorilor tăi nu redă matricea cu precizia de lucru.',
  },
  'not-orthogonal': {
    en: '$Q^T Q$ is not the identity to working precision.',
    ro: '$Q^T Q$ nu este matricea unitate cu precizia de lucru.',
  },
  'large-residual': {
    en: 'Your $x$ leaves a residual $b - Ax$ larger than rounding can explain.',
    ro: 'Vectorul tău $x$ lasă un reziduu $b - Ax$ mai mare decât pot explica rotunjirile.',
  },
  'not-eigenpairs': {
    en: 'For some column $v$ and the value $\\lambda$ in the same place, $Av$ is not close enough to $\\lambda v$.',
    ro: 'Pentru o coloană $v$ și valoarea $\\lambda$ de pe același loc, $Av$ nu este destul de aproape de $\\lambda v$.',
  },
  'dependent-vectors': {
    en: 'Your eigenvectors are not independent, so an eigenpair is missing.',
    ro: 'Vectorii tăi proprii nu sunt independenți, deci lipsește o pereche proprie.',
  },
} satisfies Record<string, LocalText>;

function defect(
  code: keyof typeof MESSAGES,
  size: number,
  reportedAs?: Defect['reportedAs'],
): Defect {
  return { code, message: MESSAGES[code], size, reportedAs };
}

const unless = (holds: boolean): number => (holds ? 0 : Infinity);
const below = (M: Grid): number[] => M.flatMap((row, i) => row.slice(0, i));
const diagonal = (M: Grid): number[] => M.map((row, i) => row[i]);

function offTriangle(...uppers: Grid[]): Defect {
  const sizes = uppers.map((U) => largest(below(U)) / (largest(U.flat()) || 1));
  return defect('not-triangular', largest(sizes));
}

function plu(A: Grid, [P, L, U]: Results): Defect[] {
  const order = P.map((row) => row.indexOf(1));
  const isPermutation =
    new Set(order).size === P.length &&
    P.every((row, i) => order[i] >= 0 && row.every((x, j) => x === 0 || j === order[i]));
  if (!isPermutation) return [defect('not-permutation', Infinity)];
  const permuted = order.map((i) => A[i]);
  return [
    offTriangle(transpose(L), U),
    defect('not-unit-diagonal', largest(diagonal(L).map((x) => x - 1))),
    defect('weak-pivoting', Math.max(0, largest(below(L)) - 1)),
    defect('wrong-product', factorisationError(permuted, L, U), 'backwardError'),
  ];
}

function eigenpairs(A: Grid, [[values], V]: Results): Defect[] {
  const vectors = transpose(V).map((v) => v.map((x) => x / frobeniusNorm([v])));
  if (!vectors.flat().every(Number.isFinite)) return [defect('dependent-vectors', Infinity)];
  const residuals = vectors.map((v, k) =>
    frobeniusNorm([
      residual(
        A,
        v,
        v.map((x) => values[k] * x),
      ),
    ]),
  );
  return [
    defect('not-eigenpairs', largest(residuals) / (frobeniusNorm(A) || 1), 'backwardError'),
    defect('dependent-vectors', unless(Math.min(...svd(vectors).values) > 1e-3)),
  ];
}

/** `within` replaces the limit that rounding sets. */
export function prepareProperty(lab: Lab, scope: Scope, within?: number): Property | undefined {
  const declared = lab.part.property;
  if (!declared) return undefined;
  const read = (source: string, name: string, type: 'matrix' | 'vector'): Grid => {
    const value = lab.evaluate(source, ['property', name], scope);
    const grid = gridOfValue(value, type);
    if (grid) return grid;
    throw wrongKind(lab.variant, lab.at(['property', name]), `a real ${type}`, value);
  };
  const A = read(declared.matrix, 'matrix', 'matrix');
  const [b] = 'rhs' in declared ? read(declared.rhs, 'rhs', 'vector') : [[]];
  const judges: Record<typeof declared.type, Property['defects']> = {
    'linear-system': ([[x]]) => [defect('large-residual', backwardError(A, x, b), 'backwardError')],
    plu: (results) => plu(A, results),
    cholesky: ([L]) => [
      offTriangle(transpose(L)),
      defect('not-positive-diagonal', unless(diagonal(L).every((x) => x > 0))),
      defect('wrong-product', factorisationError(A, L, transpose(L)), 'backwardError'),
    ],
    qr: ([Q, R]) => [
      defect('not-orthogonal', orthogonalityLoss(Q), 'orthogonalityLoss'),
      offTriangle(R),
      defect('wrong-product', factorisationError(A, Q, R), 'backwardError'),
    ],
    eigenpairs: (results) => eigenpairs(A, results),
  };
  const { values } = svd(A);
  return {
    limit: (within ?? 0) + ROUNDINGS_PER_ROW * A.length * Number.EPSILON,
    conditionNumber: values[0] / values[values.length - 1],
    defects: judges[declared.type],
  };
}

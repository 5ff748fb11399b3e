// A student can test each of these properties with no key at hand, so naming one gives nothing away.
import type { Finding } from '../parts/part-type';

const MESSAGES = {
  'lower-triangular': [
    'This factor must be lower triangular: zero above the diagonal.',
    'Acest factor trebuie să fie inferior triunghiular: zero deasupra diagonalei.',
  ],
  'upper-triangular': [
    'This factor must be upper triangular: zero below the diagonal.',
    'Acest factor trebuie să fie superior triunghiular: zero sub diagonală.',
  ],
  'unit-diagonal': [
    'This factor must have ones on its diagonal. Check which form of the factorisation is asked for.',
    'Acest factor trebuie să aibă 1 pe diagonală. Verifică ce formă a factorizării se cere.',
  ],
  'positive-diagonal': [
    'The Cholesky factor has a positive diagonal: take the positive square roots.',
    'Factorul Cholesky are diagonala pozitivă: ia rădăcinile pătrate pozitive.',
  ],
  permutation: [
    'A permutation matrix has a single 1 in each row and each column, and zeros elsewhere.',
    'O matrice de permutare are un singur 1 pe fiecare linie și pe fiecare coloană, iar în rest zerouri.',
  ],
  orthogonal: [
    'The columns must be orthonormal, but $Q^T Q$ is not the identity to the accuracy asked. Check their lengths and their dot products.',
    'Coloanele trebuie să fie ortonormate, dar $Q^T Q$ nu este matricea unitate la precizia cerută. Verifică lungimile lor și produsele scalare.',
  ],
  product: [
    'No factorisation of the matrix has this factor, to the accuracy asked. Multiply your factors and see where the product differs.',
    'Nicio factorizare a matricei nu are acest factor, la precizia cerută. Înmulțește factorii și vezi unde diferă produsul.',
  ],
  'matching-factors': [
    'This factor does not go with the rest of your factorisation: together they do not give the matrix. A free choice must be made the same way in all of them.',
    'Acest factor nu se potrivește cu restul factorizării tale: împreună nu dau matricea. O alegere liberă trebuie făcută la fel în toți factorii.',
  ],
  'non-zero': [
    'The zero vector is never an eigenvector.',
    'Vectorul nul nu este niciodată vector propriu.',
  ],
  eigenvector: [
    'Not every vector here is an eigenvector, to the accuracy asked. Multiply each by the matrix: the result must be a multiple of it.',
    'Nu toți vectorii sunt vectori proprii, la precizia cerută. Înmulțește matricea cu fiecare: rezultatul trebuie să fie un multiplu al lui.',
  ],
  'matching-eigenvalues': [
    'Each vector must belong to the eigenvalue in the same place, but $Av = \\lambda v$ fails for some pair.',
    'Fiecare vector trebuie să corespundă valorii proprii de pe aceeași poziție, dar $Av = \\lambda v$ nu are loc pentru o pereche.',
  ],
  independent: [
    'The vectors must be linearly independent, but to the accuracy asked one is a combination of the others.',
    'Vectorii trebuie să fie liniar independenți, dar, la precizia cerută, unul este o combinație a celorlalți.',
  ],
} satisfies Record<string, [en: string, ro: string]>;

const COARSE = {
  en: 'This factor is close to a right one, but not to the accuracy asked. Keep more digits, or give exact values.',
  ro: 'Acest factor este aproape de unul corect, dar nu la precizia cerută. Păstrează mai multe cifre sau scrie valori exacte.',
};

export interface Defect {
  property: keyof typeof MESSAGES;
  /** The places that are to blame, from 1, where that can be told. */
  entries?: number[][];
  /** The property does hold to the few decimals that were typed. */
  isCoarse?: boolean;
}

export function findingOf({ property, isCoarse }: Defect): Finding {
  const [en, ro] = MESSAGES[property];
  return { code: property, message: isCoarse ? COARSE : { en, ro } };
}

import { NumericalFailure } from '../failure';

/** Integer coefficients, the constant first and the last one 1. */
export type Monic = readonly bigint[];

/** 2^k - 1 is prime for each of these. */
const MERSENNE_EXPONENTS = [61n, 521n, 1279n, 4423n, 19937n];

/** p / divisor, or undefined if there is a remainder. */
function divide(p: readonly bigint[], divisor: Monic): bigint[] | undefined {
  const rest = [...p];
  const degree = divisor.length - 1;
  for (let k = p.length - 1; k >= degree; k--) {
    for (let j = 0; j < degree; j++) rest[k - degree + j] -= rest[k] * divisor[j];
  }
  return rest.slice(0, degree).every((c) => c === 0n) ? rest.slice(degree) : undefined;
}

function inverseModulo(a: bigint, prime: bigint): bigint {
  let [r, nextR, t, nextT] = [prime, (a + prime) % prime, 0n, 1n];
  while (nextR !== 0n) {
    const q = r / nextR;
    [r, nextR, t, nextT] = [nextR, r - q * nextR, nextT, t - q * nextT];
  }
  return t;
}

/** Euclid's algorithm modulo a prime. The coefficients come out as small in size as they can. */
function gcdModulo(p: Monic, q: readonly bigint[], prime: bigint): Monic {
  const reduce = (coefficients: readonly bigint[]): bigint[] => {
    const residues = coefficients.map((c) => c % prime);
    return residues.slice(0, residues.findLastIndex((c) => c !== 0n) + 1);
  };
  let [a, b] = [reduce(p), reduce(q)];
  while (b.length > 0) {
    while (a.length >= b.length) {
      const [shift, top, lead] = [a.length - b.length, a[a.length - 1], b[b.length - 1]];
      a = reduce(a.map((c, k) => c * lead - (k < shift ? 0n : top * b[k - shift])));
    }
    [a, b] = [b, a];
  }
  const inverse = inverseModulo(a[a.length - 1], prime);
  const half = prime >> 1n;
  return a.map((c) => ((((c * inverse) % prime) + prime + half) % prime) - half);
}

/**
 * Splits p into gcd(p, p') and the rest, which has each root once. A divisor found modulo a prime
 * has at least the true degree, so it is the true one as soon as it divides both.
 */
function splitRepeated(p: Monic): { repeated: Monic; distinct: Monic } {
  const derivative = p.slice(1).map((c, k) => c * BigInt(k + 1));
  for (const exponent of MERSENNE_EXPONENTS) {
    const repeated = gcdModulo(p, derivative, (1n << exponent) - 1n);
    const distinct = divide(p, repeated);
    if (distinct && divide(derivative, repeated)) return { repeated, distinct };
  }
  throw new NumericalFailure('out-of-budget', 'The coefficients have too many digits.');
}

/** Entry k has, once each, the roots of p whose multiplicity is k + 1. */
export function squareFreeFactors(p: Monic): Monic[] {
  if (p.length === 1) return [];
  const { repeated, distinct } = splitRepeated(p);
  const higher = squareFreeFactors(repeated);
  return [higher.reduce((rest, factor) => divide(rest, factor) ?? rest, distinct), ...higher];
}

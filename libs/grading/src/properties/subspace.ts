// Whether a rounded vector can lie in a subspace, and whether several are safely independent.
import { Complex, euclideanNorm } from '@cotes/numerics';

/** What doubles may lose in these tests, on vectors whose largest entry is 1. */
const ROUNDING = 1e-12;
/** Enough for every subspace of a space of 12 dimensions. */
const MAX_SUBSETS = 1000;
const ZERO = new Complex(0, 0);

/** A vector whose largest entry has modulus 1, and how far each entry may be from the true one. */
export interface RoundedVector {
  entries: Complex[];
  radii: number[];
}

export function lengthOf(v: Complex[]): number {
  return euclideanNorm(v.map((x) => x.abs()));
}

function combine(y: Complex[], v: Complex[]): Complex {
  return y.reduce((sum, weight, i) => sum.add(weight.mul(v[i])), ZERO);
}

function lessMultiple(x: Complex[], c: Complex, y: Complex[]): Complex[] {
  return x.map((entry, i) => entry.sub(c.mul(y[i])));
}

function* subsets(n: number, size: number, from = 0): Generator<number[]> {
  if (size === 0) yield [];
  else
    for (let i = from; i <= n - size; i++)
      for (const rest of subsets(n, size - 1, i + 1)) yield [i, ...rest];
}

/**
 * A subspace of dimension d, as the linear relations among each d + 1 coordinates. By Helly's
 * theorem a box meets a real subspace exactly when it can satisfy each of these relations alone,
 * so the test is sharp; the residual of A v - λ v would pass more where eigenvalues lie close.
 */
export class Subspace {
  private readonly relations: Complex[][] = [];

  constructor(basis: Complex[][]) {
    const n = basis[0].length;
    for (const subset of subsets(n, basis.length + 1)) {
      // The first subsets differ in their last coordinate only, and so already fix the subspace.
      if (this.relations.length >= MAX_SUBSETS) break;
      let relations = subset.map((k) => basis[0].map((_, i) => new Complex(i === k ? 1 : 0, 0)));
      for (const vector of basis) {
        relations.sort((a, b) => combine(b, vector).abs() - combine(a, vector).abs());
        const [first, ...others] = relations;
        const pivot = combine(first, vector);
        if (pivot.abs() <= ROUNDING * lengthOf(vector)) continue;
        relations = others.map((y) => lessMultiple(y, combine(y, vector).div(pivot), first));
      }
      this.relations.push(...relations);
    }
  }

  meets({ entries, radii }: RoundedVector): boolean {
    return this.relations.every(
      (y) =>
        combine(y, entries).abs() <=
        y.reduce((sum, weight, i) => sum + weight.abs() * (radii[i] + ROUNDING), 0),
    );
  }
}

function distanceFromSpan(vector: Complex[], others: Complex[][]): number {
  if (others.length === 0) return lengthOf(vector);
  const [first, ...rest] = others;
  const square = new Complex(lengthOf(first) ** 2, 0);
  if (square.re === 0) return 0;
  const dual = first.map((x) => x.conjugate().div(square));
  const project = (v: Complex[]): Complex[] => lessMultiple(v, combine(dual, v), first);
  return distanceFromSpan(project(vector), rest.map(project));
}

/**
 * False if the true vectors may be dependent. The one with the largest coefficient in such a
 * dependence is no further from the span of the others than all the radii together.
 */
export function areIndependent(vectors: RoundedVector[]): boolean {
  if (vectors.length < 2) return true;
  const doubt = vectors.reduce((sum, { radii }) => sum + euclideanNorm(radii) + 10 * ROUNDING, 0);
  const all = vectors.map(({ entries }) => entries);
  return all.every((vector, k) => distanceFromSpan(vector, all.toSpliced(k, 1)) > doubt);
}

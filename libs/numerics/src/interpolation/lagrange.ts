/** Lagrange's form, L(x) = Σ y_k l_k(x) with l_k(x) = Π (x − x_j)/(x_k − x_j). O(n²) a point. */
import type { Field } from '../arithmetic';
import { dotProduct } from '../matrices/products';
import { polynomialFromRoots, polynomialScale } from '../polynomials';
import { barycentricWeights } from './barycentric';
import { checkNodes } from './nodes';

export function lagrange<T>(
  field: Field<T>,
  xs: readonly T[],
  ys: readonly T[],
  x: T,
): { value: T; basis: T[] } {
  checkNodes(field, xs, ys);
  const basis = xs.map((node, k) =>
    xs
      .toSpliced(k, 1)
      .map((other) => field.div(field.sub(x, other), field.sub(node, other)))
      .reduce((product, factor) => field.mul(product, factor), field.one),
  );
  return { value: dotProduct(field, basis, ys), basis };
}

/** The coefficients of each l_k. */
export function lagrangePolynomials<T>(field: Field<T>, xs: readonly T[]): T[][] {
  return barycentricWeights(field, xs).map((weight, k) =>
    polynomialScale(field, polynomialFromRoots(field, xs.toSpliced(k, 1)), weight),
  );
}

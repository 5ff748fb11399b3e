/**
 * The barycentric formula, L(x) = Σ w_k y_k/(x − x_k) / Σ w_k/(x − x_k). O(n) a point once the
 * weights are known. Stable between well-spread nodes; it loses digits far outside them.
 */
import type { Field } from '../arithmetic';
import { finiteEntries } from '../matrices/entries';
import { dotProduct } from '../matrices/products';
import { checkNodes } from './nodes';

/** w_k = 1/u'(x_k), where u is the monic polynomial that vanishes at the nodes. */
export function barycentricWeights<T>(field: Field<T>, xs: readonly T[]): T[] {
  checkNodes(field, xs);
  const weights = xs.map((node, k) =>
    xs.toSpliced(k, 1).reduce((w, other) => field.div(w, field.sub(node, other)), field.one),
  );
  return finiteEntries(field, weights);
}

export function barycentric<T>(
  field: Field<T>,
  xs: readonly T[],
  ys: readonly T[],
  x: T,
): { value: T; weights: T[] } {
  checkNodes(field, xs, ys);
  const weights = barycentricWeights(field, xs);
  const hit = xs.findIndex((node) => field.isZero(field.sub(x, node)));
  if (hit >= 0) return { value: ys[hit], weights };
  const terms = weights.map((w, k) => field.div(w, field.sub(x, xs[k])));
  const total = terms.reduce((sum, term) => field.add(sum, term));
  const [value] = finiteEntries(field, [field.div(dotProduct(field, terms, ys), total)]);
  return { value, weights };
}

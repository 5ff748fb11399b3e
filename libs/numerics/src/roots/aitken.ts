/** Aitken's Δ² process, x_n − (Δx_n)²/Δ²x_n, which is exact for a geometric error. */
import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { indistinguishable } from './iteration';

/** Gives two terms fewer. Fails on three terms in arithmetic progression, unless they are at rest. */
export function aitkenAcceleration<T>(field: Field<T>, terms: readonly T[]): T[] {
  if (terms.length < 3) {
    throw new NumericalFailure('wrong-shape', "Aitken's process needs at least three terms.");
  }
  return terms.slice(0, -2).map((x, n) => {
    const first = field.sub(terms[n + 1], x);
    const second = field.sub(field.sub(terms[n + 2], terms[n + 1]), first);
    if (!field.isZero(second)) return field.sub(x, field.mul(first, field.div(first, second)));
    const atRest = field.exact
      ? field.isZero(first)
      : indistinguishable(field.toNumber(x), field.toNumber(terms[n + 1]));
    if (atRest) return terms[n + 2];
    throw new NumericalFailure(
      'division-by-zero',
      "A second difference in Aitken's process is zero.",
    );
  });
}

import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { requireLength } from '../matrices/shape';

/** Nodes may come in any order, but must differ and have one value each. */
export function checkNodes<T>(
  field: Field<T>,
  xs: readonly T[],
  ys: readonly unknown[] = xs,
): void {
  if (xs.length === 0) throw new NumericalFailure('wrong-shape', 'There are no nodes.');
  requireLength(ys, xs.length, 'The list of values');
  const sorted = xs.toSorted((a, b) => field.compare(a, b));
  const repeated = sorted.find((x, i) => i > 0 && field.isZero(field.sub(x, sorted[i - 1])));
  if (repeated !== undefined) {
    throw new NumericalFailure(
      'repeated-nodes',
      `The node ${field.toNumber(repeated)} is repeated.`,
    );
  }
}

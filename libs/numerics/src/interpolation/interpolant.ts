/**
 * The truth routine for Lagrange and Hermite interpolation where there is rounding: Newton's form
 * in double-double arithmetic. The nodes go in Leja's order, which keeps it stable at any degree,
 * and are scaled to a span near 4, which keeps the products in range.
 */
import { DoubleDouble, doubleDoubles, Rational } from '../arithmetic';
import type { Entry } from '../matrices/entries';
import { hermiteDifferences } from './divided-differences';
import { type NewtonForm, newtonFormPolynomial, newtonFormValue } from './newton-form';
import { checkNodes } from './nodes';

export interface Interpolant {
  /** Newton's form, rounded, with each factor x − x_k divided by `unit`. */
  form: NewtonForm<number>;
  unit: number;
  at(x: Entry): number;
  /** In powers of x − centre. Rounded to doubles, they lose digits at a high degree; `at` does not. */
  coefficients(centre: number): number[];
}

function widen(x: Entry): DoubleDouble {
  return x instanceof Rational ? DoubleDouble.fromRational(x) : DoubleDouble.of(x);
}

/** Each next node is the one farthest, by the product of distances, from those before it. */
function lejaOrder(xs: number[]): number[] {
  const left = new Map(xs.map((_, i) => [i, 0]));
  const order: number[] = [];
  let next = xs.indexOf(Math.max(...xs));
  while (left.delete(next)) {
    order.push(next);
    const taken = xs[next];
    let best = -Infinity;
    for (const [i, sum] of left) {
      const distance = sum + Math.log(Math.abs(xs[i] - taken));
      left.set(i, distance);
      if (distance >= best) [next, best] = [i, distance];
    }
  }
  return order;
}

/** `data[i]` is f, f', f'', ... at `xs[i]`. */
export function interpolant(
  xs: readonly Entry[],
  data: readonly (readonly Entry[])[],
): Interpolant {
  const nodes = xs.map(widen);
  checkNodes(doubleDoubles, nodes, data);
  const rounded = nodes.map((x) => x.toNumber());
  const span = Math.max(...rounded) - Math.min(...rounded);
  const unit = span > 0 ? 2 ** Math.round(Math.log2(span / 4)) : 1;
  const order = lejaOrder(rounded);
  const form = hermiteDifferences(
    doubleDoubles,
    order.map((i) => nodes[i].over(unit)),
    order.map((i) => data[i].map((y, k) => widen(y).times(unit ** k))),
  );
  return {
    form: {
      nodes: form.nodes.map((x) => x.toNumber() * unit),
      coefficients: form.coefficients.map((c) => c.toNumber()),
    },
    unit,
    at(x) {
      const point = widen(x);
      // A datum of zero must come back as zero, not as the rounding of the other terms.
      const hit = nodes.findIndex((node) => node.compare(point) === 0);
      if (hit >= 0) return widen(data[hit][0]).toNumber();
      return newtonFormValue(doubleDoubles, form, point.over(unit)).toNumber();
    },
    coefficients: (centre) =>
      newtonFormPolynomial(doubleDoubles, form, DoubleDouble.of(centre / unit)).map((c, k) =>
        c.toNumber() === 0 ? 0 : c.toNumber() / unit ** k,
      ),
  };
}

/** Newton's form, c_0 + c_1 (x − x_0) + c_2 (x − x_0)(x − x_1) + ..., by nested multiplication. */
import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { edgeDifferences } from '../finite-differences';
import { polynomialAdd, polynomialMultiply } from '../polynomials';

export interface NewtonForm<T> {
  nodes: T[];
  coefficients: T[];
}

export function newtonFormValue<T>(field: Field<T>, form: NewtonForm<T>, x: T): T {
  return form.coefficients.reduceRight((value, c, k) =>
    field.add(c, field.mul(value, field.sub(x, form.nodes[k]))),
  );
}

/** The same polynomial in powers of x − centre. */
export function newtonFormPolynomial<T>(
  field: Field<T>,
  { nodes, coefficients }: NewtonForm<T>,
  centre: T = field.zero,
): T[] {
  return coefficients
    .map((c) => [c])
    .reduceRight((p, constant, k) => {
      const factor = [field.sub(centre, nodes[k]), field.one];
      return polynomialAdd(field, polynomialMultiply(field, p, factor), constant);
    });
}

export interface EquidistantForm<T> {
  value: T;
  /** How many steps x lies beyond the first node (forward) or the last (backward). */
  s: T;
  differences: T[];
  /** The terms of the series; their partial sums are the interpolants of lower degree. */
  terms: T[];
}

/** On the nodes x0 + k h: Σ binomial(s, k) Δ^k y_0, or Σ binomial(s + k − 1, k) ∇^k y_n. */
export function newtonEquidistant<T>(
  field: Field<T>,
  kind: 'forward' | 'backward',
  x0: T,
  h: T,
  ys: readonly T[],
  x: T,
): EquidistantForm<T> {
  if (field.isZero(h)) throw new NumericalFailure('repeated-nodes', 'The step cannot be zero.');
  const differences = edgeDifferences(field, ys, kind);
  const [origin, direction] = kind === 'forward' ? [0, -1] : [ys.length - 1, 1];
  const s = field.sub(field.div(field.sub(x, x0), h), field.fromNumber(origin));
  let binomial = field.one;
  const terms = differences.map((difference, k) => {
    const term = field.mul(binomial, difference);
    const factor = field.add(s, field.fromNumber(direction * k));
    binomial = field.div(field.mul(binomial, factor), field.fromNumber(k + 1));
    return term;
  });
  return { value: terms.reduce((sum, term) => field.add(sum, term)), s, differences, terms };
}

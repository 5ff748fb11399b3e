/** Polynomials over any field, as arrays of coefficients with the constant term first. */
import type { Field } from '../arithmetic';

/** Drops leading zeros; the zero polynomial is `[0]`. */
export function polynomialTrim<T>(field: Field<T>, p: readonly T[]): T[] {
  const degree = p.findLastIndex((c) => !field.isZero(c));
  return degree < 0 ? [field.zero] : p.slice(0, degree + 1);
}

/** Horner's scheme. */
export function polynomialValue<T>(field: Field<T>, p: readonly T[], x: T): T {
  return p.reduceRight((value, c) => field.add(field.mul(value, x), c), field.zero);
}

export function polynomialAdd<T>(field: Field<T>, p: readonly T[], q: readonly T[]): T[] {
  return Array.from({ length: Math.max(p.length, q.length) }, (_, k) =>
    field.add(p[k] ?? field.zero, q[k] ?? field.zero),
  );
}

export function polynomialScale<T>(field: Field<T>, p: readonly T[], factor: T): T[] {
  return p.map((c) => field.mul(c, factor));
}

export function polynomialSubtract<T>(field: Field<T>, p: readonly T[], q: readonly T[]): T[] {
  return polynomialAdd(field, p, polynomialScale(field, q, field.neg(field.one)));
}

export function polynomialMultiply<T>(field: Field<T>, p: readonly T[], q: readonly T[]): T[] {
  const product = new Array<T>(Math.max(p.length + q.length - 1, 1)).fill(field.zero);
  p.forEach((a, i) =>
    q.forEach((b, j) => (product[i + j] = field.add(product[i + j], field.mul(a, b)))),
  );
  return product;
}

export function polynomialDerivative<T>(field: Field<T>, p: readonly T[]): T[] {
  if (p.length < 2) return [field.zero];
  return p.slice(1).map((c, k) => field.mul(c, field.fromNumber(k + 1)));
}

/** The antiderivative that vanishes at 0. */
export function polynomialAntiderivative<T>(field: Field<T>, p: readonly T[]): T[] {
  return [field.zero, ...p.map((c, k) => field.div(c, field.fromNumber(k + 1)))];
}

export function polynomialIntegral<T>(field: Field<T>, p: readonly T[], a: T, b: T): T {
  const primitive = polynomialAntiderivative(field, p);
  return field.sub(polynomialValue(field, primitive, b), polynomialValue(field, primitive, a));
}

/** p(q(x)). With q = [a, 1] the result holds the Taylor coefficients of p at a. */
export function polynomialCompose<T>(field: Field<T>, p: readonly T[], q: readonly T[]): T[] {
  return p
    .slice(0, -1)
    .reduceRight(
      (value, c) => polynomialAdd(field, polynomialMultiply(field, value, q), [c]),
      [p.at(-1) ?? field.zero],
    );
}

/** The monic polynomial with these zeros. */
export function polynomialFromRoots<T>(field: Field<T>, roots: readonly T[]): T[] {
  return roots.reduce(
    (p, root) => polynomialMultiply(field, p, [field.neg(root), field.one]),
    [field.one],
  );
}

/** What follows from a three-term recurrence: coefficients, values, monic forms and norms. */
import { DoubleDouble, type Field, Rational } from '../arithmetic';
import { polynomialMultiply, polynomialScale, polynomialSubtract } from '../polynomials';
import type { OrthogonalFamily, RecurrenceStep } from './families';

/** The n steps that lead to p_n, each number converted for the arithmetic that will use it. */
export function recurrenceSteps<T>(
  family: OrthogonalFamily,
  n: number,
  convert: (x: Rational) => T,
): RecurrenceStep<T>[] {
  return Array.from({ length: n }, (_, k) => {
    const { a, b, c } = family.step(k);
    return { a: convert(a), b: convert(b), c: convert(c) };
  });
}

export function extendedSteps(family: OrthogonalFamily, n: number): RecurrenceStep<DoubleDouble>[] {
  return recurrenceSteps(family, n, (x) => DoubleDouble.fromRational(x));
}

/** The same family scaled to leading coefficient 1, so that every `a` is 1. */
export function monicFamily(family: OrthogonalFamily): OrthogonalFamily {
  return {
    ...family,
    step(k) {
      const { a, b, c } = family.step(k);
      return { a: Rational.ONE, b: b.div(a), c: k === 0 ? c : c.div(a).div(family.step(k - 1).a) };
    },
  };
}

/** The coefficients of p_0, ..., p_n, each with the constant term first. */
export function recurrencePolynomials<T>(field: Field<T>, steps: RecurrenceStep<T>[]): T[][] {
  const polynomials = [[field.one]];
  steps.forEach(({ a, b, c }, k) => {
    const raised = polynomialMultiply(field, [b, a], polynomials[k]);
    const previous = polynomialScale(field, polynomials[k - 1] ?? [], c);
    polynomials.push(polynomialSubtract(field, raised, previous));
  });
  return polynomials;
}

/** p_0(x), ..., p_n(x). The recurrence is stable, where Horner's rule loses a digit every 3 degrees. */
export function recurrenceValues<T>(field: Field<T>, steps: RecurrenceStep<T>[], x: T): T[] {
  const values = [field.one];
  steps.forEach(({ a, b, c }, k) => {
    const raised = field.mul(field.add(field.mul(a, x), b), values[k]);
    values.push(field.sub(raised, field.mul(c, values[k - 1] ?? field.zero)));
  });
  return values;
}

/** The integrals of w p_k² for k = 0..n. */
export function squaredNorms(family: OrthogonalFamily, n: number): number[] {
  let norm = family.mass;
  return extendedSteps(family, n + 1).map(({ a, c }, k, steps) => {
    if (k > 0)
      norm = norm
        .mul(c)
        .mul(steps[k - 1].a)
        .div(a);
    return norm.toNumber();
  });
}

/** Summation of polynomials: if F(x + h) − F(x) = p(x), a sum of values of p telescopes. */
import type { Field } from '../arithmetic';
import {
  polynomialAdd,
  polynomialCompose,
  polynomialMultiply,
  polynomialScale,
  polynomialValue,
} from '../polynomials';
import { NumericalFailure } from '../failure';
import { edgeDifferences } from './differences';

/** The F with F(x + h) − F(x) = p(x) and F(0) = 0: the sum of Δ^k p(0) · binomial(x/h, k + 1). */
export function antidifference<T>(field: Field<T>, p: readonly T[], h: T = field.one): T[] {
  if (field.isZero(h)) throw new NumericalFailure('bad-argument', 'The step cannot be zero.');
  const values = p.map((_, k) => polynomialValue(field, p, field.mul(field.fromNumber(k), h)));
  let binomial = [field.one];
  return edgeDifferences(field, values, 'forward').reduce(
    (sum, difference, k) => {
      const factor = [field.fromNumber(-k), field.div(field.one, h)];
      const divisor = field.div(field.one, field.fromNumber(k + 1));
      binomial = polynomialScale(field, polynomialMultiply(field, binomial, factor), divisor);
      return polynomialAdd(field, sum, polynomialScale(field, binomial, difference));
    },
    [field.zero],
  );
}

/** p(first) + p(first + 1) + ... + p(n), as a polynomial in n. */
export function summationPolynomial<T>(field: Field<T>, p: readonly T[], first: T): T[] {
  const F = antidifference(field, p);
  const upper = polynomialCompose(field, F, [field.one, field.one]);
  return polynomialAdd(field, upper, [field.neg(polynomialValue(field, F, first))]);
}

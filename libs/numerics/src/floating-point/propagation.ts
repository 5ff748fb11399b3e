/** How the errors of two operands pass through + − × ÷. */
import type { Field } from '../arithmetic';
import { NumericalFailure } from '../failure';

export interface Uncertain<T> {
  value: T;
  /** A bound on the absolute error. */
  error: T;
}

export interface Propagation<T> {
  value: T;
  /** The first-order bound: absolute errors add in a sum, relative ones in a product or quotient. */
  absolute: T;
  /** `absolute` over |value|; left out when the value is zero. */
  relative?: T;
  /** The largest error that can really occur. */
  worst: T;
}

export function propagateError<T>(
  field: Field<T>,
  operator: '+' | '-' | '*' | '/',
  a: Uncertain<T>,
  b: Uncertain<T>,
): Propagation<T> {
  if ([a, b].some(({ error }) => field.compare(error, field.zero) < 0)) {
    throw new NumericalFailure('bad-argument', 'An error bound cannot be negative.');
  }
  const result = (value: T, absolute: T, worst: T): Propagation<T> => {
    const relative = field.isZero(value) ? undefined : field.div(absolute, field.abs(value));
    return { value, absolute, relative, worst };
  };
  if (operator === '+' || operator === '-') {
    const error = field.add(a.error, b.error);
    return result(field[operator === '+' ? 'add' : 'sub'](a.value, b.value), error, error);
  }
  const [sizeA, sizeB] = [field.abs(a.value), field.abs(b.value)];
  const cross = field.add(field.mul(sizeA, b.error), field.mul(sizeB, a.error));
  if (operator === '*') {
    return result(
      field.mul(a.value, b.value),
      cross,
      field.add(cross, field.mul(a.error, b.error)),
    );
  }
  if (field.compare(sizeB, b.error) <= 0) {
    throw new NumericalFailure('division-by-zero', 'Within its error, the divisor may be zero.');
  }
  const overB = field.div(cross, sizeB);
  const worst = field.div(overB, field.sub(sizeB, b.error));
  return result(field.div(a.value, b.value), field.div(overB, sizeB), worst);
}

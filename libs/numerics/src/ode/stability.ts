/** How methods act on y' = λy, with z = hλ. */
import { doubles, type Field, Rational } from '../arithmetic';
import { dotProduct, matrixProduct, matrixVectorProduct } from '../matrices/products';
import { polynomialMultiply, polynomialTrim, polynomialValue } from '../polynomials';
import { root } from '../roots';
import { adamsCoefficients, type AdamsFamily } from './adams';
import type { Tableau } from './tableau';

/** R(z) = 1 + z b'(I − zA)^−1 1, the factor of one Runge–Kutta step, as two polynomials. */
export function stabilityFunction<T>(
  field: Field<T>,
  { A, b }: Tableau<T>,
): { numerator: T[]; denominator: T[] } {
  // Newton's identities give det(I − zA) from the traces of the powers of A.
  const [denominator, series, traces]: T[][] = [[field.one], [field.one], []];
  let [power, stages] = [A, b.map(() => field.one)];
  for (let k = 1; k <= b.length; k++) {
    traces.unshift(power.reduce((sum, row, i) => field.add(sum, row[i]), field.zero));
    denominator.push(field.div(dotProduct(field, denominator, traces), field.fromNumber(-k)));
    series.push(dotProduct(field, b, stages));
    [power, stages] = [matrixProduct(field, power, A), matrixVectorProduct(field, A, stages)];
  }
  const numerator = polynomialMultiply(field, series, denominator).slice(0, b.length + 1);
  return {
    numerator: polynomialTrim(field, numerator),
    denominator: polynomialTrim(field, denominator),
  };
}

/** The left end of the real interval up to 0 on which |R| ≤ 1; −∞ if it reaches past −10^8. */
export function stabilityLimit(tableau: Tableau): number {
  const { numerator, denominator } = stabilityFunction(doubles, tableau);
  const size = (p: number[], z: number): number => Math.abs(polynomialValue(doubles, p, z));
  const growth = (z: number): number => size(numerator, z) - size(denominator, z);
  let stable = 0;
  for (let z = -1e-3; z > -1e8; z *= 1.01) {
    if (growth(z) > 1e-9 * size(denominator, z)) return root(growth, z, stable).value;
    if (growth(z) < 0) stable = z;
  }
  return -Infinity;
}

/** The same for an Adams method, where a root of the recurrence leaves the unit disc at −1. */
export function adamsStabilityLimit(family: AdamsFamily, order: number): Rational | number {
  const alternating = adamsCoefficients(family, order).reduceRight((sum, beta) => beta.sub(sum));
  const sum = family === 'moulton' ? alternating.neg() : alternating;
  return sum.numerator > 0n ? Rational.of(-2).div(sum) : -Infinity;
}

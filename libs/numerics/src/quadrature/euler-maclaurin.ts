/**
 * The trapezoid rule less the terms B_2k h^2k / (2k)! · (f^(2k-1)(b) - f^(2k-1)(a)). With m terms
 * the order is 2m + 2. The series is asymptotic: for a fixed h, more terms can make it worse.
 */
import { compensatedSum } from '../arithmetic';
import { bernoulli, gamma } from '../special';
import { compositeIntegral, compositeRules } from './composite';
import { finiteTotal, sampleAt } from './rule';

export interface EulerMaclaurin {
  value: number;
  trapezoid: number;
  /** What each term adds to the trapezoid rule. */
  corrections: number[];
}

/** `oddDerivatives` are f', f''', ..., one for each term. */
export function eulerMaclaurin(
  f: (x: number) => number,
  oddDerivatives: readonly ((x: number) => number)[],
  a: number,
  b: number,
  n: number,
): EulerMaclaurin {
  const trapezoid = compositeIntegral(compositeRules.trapezoid, f, a, b, n);
  const corrections = oddDerivatives.map((derivative, i) => {
    const power = 2 * i + 2;
    const factor = (bernoulli(power).toNumber() * ((b - a) / n) ** power) / gamma(power + 1);
    return factor * (sampleAt(derivative, a) - sampleAt(derivative, b));
  });
  return {
    value: finiteTotal(compensatedSum([trapezoid, ...corrections])),
    trapezoid,
    corrections,
  };
}

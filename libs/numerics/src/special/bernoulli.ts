import { Rational } from '../arithmetic/rational';
import { NumericalFailure } from '../failure';

const MAX_INDEX = 200;
const known = [Rational.ONE];

/** The Bernoulli number B_n, from sum_(k<=n) C(n+1, k) B_k = 0, so that B_1 = -1/2. */
export function bernoulli(n: number): Rational {
  if (!Number.isInteger(n) || n < 0 || n > MAX_INDEX) {
    throw new NumericalFailure(
      'bad-argument',
      `The index of a Bernoulli number must be a whole number from 0 to ${MAX_INDEX}, not ${n}.`,
    );
  }
  for (let m = known.length; m <= n; m++) {
    let sum = Rational.ZERO;
    let binomial = 1n;
    for (let k = 0; k < m && (m === 1 || m % 2 === 0); k++) {
      if (!known[k].isZero()) sum = sum.add(known[k].mul(Rational.of(binomial)));
      binomial = (binomial * BigInt(m + 1 - k)) / BigInt(k + 1);
    }
    known.push(sum.div(Rational.of(-m - 1)));
  }
  return known[n];
}

/** The classical families, each given by its weight and its three-term recurrence. */
import { DoubleDouble, Rational } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { extendedLogGamma } from '../special/gamma';

/** p_(k+1) = (a x + b) p_k - c p_(k-1), from p_0 = 1 and p_(-1) = 0. */
export interface RecurrenceStep<T = Rational> {
  a: T;
  b: T;
  c: T;
}

export interface OrthogonalFamily {
  interval: [number, number];
  weight(x: number): number;
  /** The integral of the weight. */
  mass: DoubleDouble;
  step(k: number): RecurrenceStep;
}

const { ZERO, ONE } = Rational;
const TWO = Rational.of(2);

function requireExponent(exponent: Rational): void {
  if (exponent.compare(ONE.neg()) > 0) return;
  throw new NumericalFailure(
    'bad-argument',
    `The weight's exponent must be greater than -1, not ${exponent.toNumber()}.`,
  );
}

/** log Γ(x + 1). */
const logFactorial = (x: Rational): DoubleDouble =>
  extendedLogGamma(DoubleDouble.fromRational(x.add(ONE)));

/** P_n, with P_n(1) = 1. */
export const legendreFamily: OrthogonalFamily = {
  interval: [-1, 1],
  weight: () => 1,
  mass: DoubleDouble.of(2),
  step: (k) => ({ a: Rational.of(2 * k + 1, k + 1), b: ZERO, c: Rational.of(k, k + 1) }),
};

/** T_n(cos t) = cos(n t). */
export const chebyshevFirstFamily: OrthogonalFamily = {
  interval: [-1, 1],
  weight: (x) => 1 / Math.sqrt((1 - x) * (1 + x)),
  mass: DoubleDouble.PI,
  step: (k) => (k === 0 ? { a: ONE, b: ZERO, c: ZERO } : { a: TWO, b: ZERO, c: ONE }),
};

/** U_n(cos t) = sin((n + 1) t) / sin t. */
export const chebyshevSecondFamily: OrthogonalFamily = {
  interval: [-1, 1],
  weight: (x) => Math.sqrt((1 - x) * (1 + x)),
  mass: DoubleDouble.PI.times(0.5),
  step: (k) => ({ a: TWO, b: ZERO, c: k === 0 ? ZERO : ONE }),
};

/** The physicists' H_n, with leading coefficient 2^n. */
export const hermiteFamily: OrthogonalFamily = {
  interval: [-Infinity, Infinity],
  weight: (x) => Math.exp(-x * x),
  mass: DoubleDouble.PI.sqrt(),
  step: (k) => ({ a: TWO, b: ZERO, c: Rational.of(2 * k) }),
};

/** L_n^(α), with leading coefficient (-1)^n / n!. */
export function laguerreFamily(alpha: Rational = ZERO): OrthogonalFamily {
  requireExponent(alpha);
  const power = alpha.toNumber();
  return {
    interval: [0, Infinity],
    weight: (x) => x ** power * Math.exp(-x),
    mass: logFactorial(alpha).exp(),
    step: (k) => ({
      a: Rational.of(-1, k + 1),
      b: alpha.add(Rational.of(2 * k + 1)).div(Rational.of(k + 1)),
      c: k === 0 ? ZERO : alpha.add(Rational.of(k)).div(Rational.of(k + 1)),
    }),
  };
}

/** P_n^(α,β), with P_n(1) = C(n + α, n) (DLMF 18.9.2). */
export function jacobiFamily(alpha: Rational, beta: Rational): OrthogonalFamily {
  requireExponent(alpha);
  requireExponent(beta);
  const [sum, difference] = [alpha.add(beta), alpha.sub(beta)];
  const [p, q] = [alpha.toNumber(), beta.toNumber()];
  const logPowerOfTwo = DoubleDouble.LN2.mul(DoubleDouble.fromRational(sum.add(ONE)));
  const logBeta = logFactorial(alpha)
    .add(logFactorial(beta))
    .sub(logFactorial(sum.add(ONE)));
  return {
    interval: [-1, 1],
    weight: (x) => (1 - x) ** p * (1 + x) ** q,
    mass: logPowerOfTwo.add(logBeta).exp(),
    step(k) {
      // The general formula is 0/0 at k = 0 when α + β is 0 or -1.
      if (k === 0) return { a: sum.div(TWO).add(ONE), b: difference.div(TWO), c: ZERO };
      const n = Rational.of(k);
      const s = sum.add(n).add(n);
      const divisor = TWO.mul(n.add(ONE)).mul(n.add(sum).add(ONE)).mul(s);
      return {
        a: s.mul(s.add(ONE)).mul(s.add(TWO)).div(divisor),
        b: s.add(ONE).mul(sum).mul(difference).div(divisor),
        c: TWO.mul(n.add(alpha)).mul(n.add(beta)).mul(s.add(TWO)).div(divisor),
      };
    },
  };
}

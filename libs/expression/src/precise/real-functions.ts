// The functions that need an order, or a series of their own.
import { MAX_TERMS, NoValue, subtract } from './arithmetic';
import type { Ball, Balls } from './balls';

/** x (x - step) (x - 2 step) ..., with `count` factors. */
function falling<T>(A: Balls<T>, x: Ball<T>, count: number, step = 1): Ball<T> {
  if (count > MAX_TERMS) throw NoValue.TOO_LARGE;
  let product = A.number(1);
  for (let k = 0; k < count; k++) product = A.mul(product, A.add(x, A.number(-k * step)));
  return product;
}

/** Adds terms, each from the last by `ratio`, which falls below 1/2 after `peak` terms. */
function series<T>(
  A: Balls<T>,
  first: Ball<T>,
  ratio: (k: number) => Ball<T>,
  peak: number,
): Ball<T> {
  let [term, sum] = [first, first];
  const { widestGap } = A;
  for (let k = 1; k <= peak || term.size > sum.size - A.floats.bits; k++) {
    term = A.mul(term, ratio(k));
    sum = A.add(sum, term);
  }
  // The last terms are meant to be negligible, and are no reason to raise the precision.
  A.widestGap = widestGap;
  return A.widened(sum, term.size);
}

/** On (1, 2), Γ(s) = N^s e^-N Σ N^k / (s (s+1) ... (s+k)), short by less than 2N e^-N. */
function gamma<T>(A: Balls<T>, x: Ball<T>): Ball<T> {
  const n = A.whole(x);
  if (n !== undefined && n <= 0) throw NoValue.UNDEFINED;
  if (n !== undefined) return falling(A, A.number(n - 1), n - 1);
  const shift = Math.floor(A.floats.toNumber(x.middle)) - 1;
  const s = A.add(x, A.number(-shift));
  const steps = falling(A, A.add(shift < 0 ? s : x, A.number(-1)), Math.abs(shift));
  const count = Math.ceil(A.floats.bits * Math.LN2) + 10;
  const N = A.number(count);
  const sum = series(A, A.div(A.number(1), s), (k) => A.div(N, A.add(s, A.number(k))), 2 * count);
  const scale = A.mul(A.pow(N, s), A.primitive('exp', A.neg(N)));
  const reduced = A.widened(A.mul(scale, sum), -A.floats.bits);
  return shift < 0 ? A.div(reduced, steps) : A.mul(reduced, steps);
}

/** erf x = 2/√π e^(-x²) Σ 2^k x^(2k+1) / (2k+1)!!. */
function erf<T>(A: Balls<T>, x: Ball<T>): Ball<T> {
  const square = A.mul(x, x);
  const size = A.floats.toNumber(square.middle);
  if (size > A.floats.bits) return A.widened(A.number(A.sign(x)), -A.floats.bits);
  const sum = series(A, x, (k) => A.div(square, A.number(k + 0.5)), 2 * size);
  const scale = A.div(A.number(2), A.primitive('sqrt', A.constant('pi')));
  return A.mul(A.mul(scale, A.primitive('exp', A.neg(square))), sum);
}

function binomial<T>(A: Balls<T>, top: Ball<T>, bottom: Ball<T>): Ball<T> {
  const rest = subtract(A, top, bottom);
  const counts = [A.whole(bottom), A.whole(rest)].filter((count) => count !== undefined);
  if (counts.length === 0) {
    const [a, b, c] = [top, bottom, rest].map((x) => A.call('factorial', [x]));
    return A.div(a, A.mul(b, c));
  }
  const k = counts.every((count) => count >= 0) ? Math.min(...counts) : counts[0];
  return k < 0 ? A.number(0) : A.div(falling(A, top, k), falling(A, A.number(k), k));
}

function atan2<T>(A: Balls<T>, y: Ball<T>, x: Ball<T>): Ball<T> {
  const pi = A.constant('pi');
  if (y.size > x.size)
    return subtract(A, A.mul(pi, A.number(A.sign(y) / 2)), A.primitive('atan', A.div(x, y)));
  if (A.sign(x) === 0) return A.number(0);
  const angle = A.primitive('atan', A.div(y, x));
  if (A.sign(x) > 0) return angle;
  return A.add(angle, A.sign(y) < 0 ? A.neg(pi) : pi);
}

/** Undefined for a function that `derivedFunction` builds from these. */
export function realFunction<T>(A: Balls<T>, name: string, args: Ball<T>[]): Ball<T> | undefined {
  const [x, y] = args;
  switch (name) {
    case 'sqrt':
    case 'exp':
    case 'ln':
    case 'sin':
    case 'cos':
    case 'atan':
      return A.primitive(name, x);
    case 'abs':
      return A.floats.isNegative(x.middle) ? A.neg(x) : x;
    case 'sign':
      return A.number(A.sign(x));
    case 'floor':
      return A.floor(x);
    case 'min':
    case 'max':
      return args.reduce((a, b) => {
        const isLess = A.floats.isNegative(subtract(A, a, b).middle);
        return { ...(isLess === (name === 'min') ? a : b), error: Math.max(a.error, b.error) };
      });
    case 're':
    case 'conj':
      return x;
    case 'im':
      return A.number(0);
    case 'arg':
      return atan2(A, A.number(0), x);
    case 'atan2':
      return atan2(A, x, y);
    case 'gamma':
      return gamma(A, x);
    case 'erf':
      return erf(A, x);
    case 'binomial':
      return binomial(A, x, y);
    case 'factorial2': {
      const n = A.whole(x);
      if (n === undefined || n < -1) throw NoValue.UNDEFINED;
      return falling(A, x, Math.ceil(n / 2), 2);
    }
    default:
      return undefined;
  }
}

// Elementary functions in terms of sqrt, exp, ln, sin, cos and atan. The error bound follows the
// formula, so cancellation here costs precision but never gives a wrong verdict.
import { NoValue, subtract, type Arithmetic } from './arithmetic';

const RECIPROCAL_OF = new Map(
  Object.entries({ sec: 'cos', csc: 'sin', sech: 'cosh', csch: 'sinh', coth: 'tanh' }),
);
const AT_RECIPROCAL = new Map(
  Object.entries({
    acot: 'atan',
    asec: 'acos',
    acsc: 'asin',
    acoth: 'atanh',
    asech: 'acosh',
    acsch: 'asinh',
  }),
);

export function derivedFunction<T>(A: Arithmetic<T>, name: string, [x, y]: T[]): T {
  const f = (inner: string, a: T): T => A.call(inner, [a]);
  const [one, two] = [A.number(1), A.number(2)];
  const reciprocal = RECIPROCAL_OF.get(name);
  if (reciprocal) return A.div(one, f(reciprocal, x));
  const inverse = AT_RECIPROCAL.get(name);
  if (inverse) return f(inverse, A.div(one, x));

  switch (name) {
    case 'tan':
      return A.div(f('sin', x), f('cos', x));
    case 'cot':
      return A.div(f('cos', x), f('sin', x));
    case 'cbrt':
      return A.pow(x, A.div(one, A.number(3)));
    case 'expm1':
      return subtract(A, f('exp', x), one);
    case 'log1p':
      return f('ln', A.add(one, x));
    case 'log10':
      return A.div(f('ln', x), f('ln', A.number(10)));
    case 'log2':
      return A.div(f('ln', x), f('ln', two));
    case 'asin':
      return A.mul(two, f('atan', A.div(x, A.add(one, f('sqrt', subtract(A, one, A.mul(x, x)))))));
    case 'acos':
      return subtract(A, A.div(A.constant('pi'), two), f('asin', x));
    case 'sinh':
      return A.div(subtract(A, f('exp', x), f('exp', A.neg(x))), two);
    case 'cosh':
      return A.div(A.add(f('exp', x), f('exp', A.neg(x))), two);
    case 'tanh':
      return subtract(A, one, A.div(two, A.add(f('exp', A.mul(two, x)), one)));
    case 'asinh':
      return f('ln', A.add(x, A.call('hypot', [x, one])));
    case 'acosh':
      return f('ln', A.add(x, A.mul(f('sqrt', A.add(x, one)), f('sqrt', subtract(A, x, one)))));
    case 'atanh':
      return A.div(subtract(A, f('log1p', x), f('log1p', A.neg(x))), two);
    case 'hypot':
      return f('sqrt', A.add(A.mul(x, x), A.mul(y, y)));
    case 'erfc':
      return subtract(A, one, f('erf', x));
    case 'factorial':
      return f('gamma', A.add(x, one));
    case 'ceil':
      return A.neg(f('floor', A.neg(x)));
    case 'round':
      return A.mul(f('sign', x), f('floor', A.add(f('abs', x), A.div(one, two))));
    case 'mod':
      return subtract(A, x, A.mul(y, f('floor', A.div(x, y))));
    default:
      throw NoValue.UNDEFINED;
  }
}

// Pairs of real balls. Unless complex values are allowed, every operation is the real one, so that
// sqrt(-1) is undefined.
import type { Budget } from '../budget';
import { NoValue, subtract, wholePower, type Arithmetic, type Literal } from './arithmetic';
import type { Ball, Balls } from './balls';
import { derivedFunction } from './derived';

/** A real value has no `im`. */
export interface ComplexBall<T> {
  readonly re: Ball<T>;
  readonly im?: Ball<T>;
}

const REAL_ONLY = /^(?:sign|floor|min|max|atan2|gamma|erf|binomial|factorial2)$/;

export class ComplexBalls<T> implements Arithmetic<ComplexBall<T>> {
  readonly budget: Budget;

  constructor(
    readonly real: Balls<T>,
    private readonly allowsComplex: boolean,
  ) {
    this.budget = real.budget;
  }

  literal(node: Literal): ComplexBall<T> {
    return { re: this.real.literal(node) };
  }

  number(x: number): ComplexBall<T> {
    return { re: this.real.number(x) };
  }

  constant(name: string): ComplexBall<T> {
    const R = this.real;
    return name === 'i' ? { re: R.number(0), im: R.number(1) } : { re: R.constant(name) };
  }

  add(a: ComplexBall<T>, b: ComplexBall<T>): ComplexBall<T> {
    const R = this.real;
    return { re: R.add(a.re, b.re), im: a.im && b.im ? R.add(a.im, b.im) : (a.im ?? b.im) };
  }

  neg({ re, im }: ComplexBall<T>): ComplexBall<T> {
    return { re: this.real.neg(re), im: im && this.real.neg(im) };
  }

  mul(a: ComplexBall<T>, b: ComplexBall<T>): ComplexBall<T> {
    const R = this.real;
    const scaled = { re: R.mul(a.re, b.re), im: a.im && R.mul(a.im, b.re) };
    if (!b.im) return scaled;
    const turned = { re: a.im ? R.neg(R.mul(a.im, b.im)) : R.number(0), im: R.mul(a.re, b.im) };
    return this.add(scaled, turned);
  }

  div(a: ComplexBall<T>, b: ComplexBall<T>): ComplexBall<T> {
    const R = this.real;
    if (!b.im) return { re: R.div(a.re, b.re), im: a.im && R.div(a.im, b.re) };
    const conjugate = this.call('conj', [b]);
    return this.div(this.mul(a, conjugate), { re: this.mul(b, conjugate).re });
  }

  pow(base: ComplexBall<T>, exponent: ComplexBall<T>): ComplexBall<T> {
    if (!base.im && !exponent.im) {
      const power = this.ifReal(() => this.real.pow(base.re, exponent.re));
      if (power) return power;
    }
    const k = exponent.im ? undefined : this.real.whole(exponent.re);
    if (k !== undefined) return wholePower(this, base, k);
    return this.call('exp', [this.mul(exponent, this.call('ln', [base]))]);
  }

  call(name: string, args: ComplexBall<T>[]): ComplexBall<T> {
    const R = this.real;
    if (REAL_ONLY.test(name)) {
      const reals = args.map((argument) => this.toReal(argument));
      return { re: R.call(name, reals) };
    }
    if (args.every(({ im }) => !im)) {
      const reals = args.map(({ re }) => re);
      const value = this.ifReal(() => R.call(name, reals));
      if (value) return value;
    }
    return this.principal(name, args[0]) ?? derivedFunction(this, name, args);
  }

  whole(a: ComplexBall<T>): number | undefined {
    return this.real.whole(this.toReal(a));
  }

  sign(a: ComplexBall<T>): number {
    return this.real.sign(this.toReal(a));
  }

  private principal(name: string, z: ComplexBall<T>): ComplexBall<T> | undefined {
    const R = this.real;
    const { re: x, im: y = R.number(0) } = z;
    const f = (inner: string, ...args: Ball<T>[]): Ball<T> => R.call(inner, args);
    switch (name) {
      case 're':
        return { re: x };
      case 'im':
        return { re: y };
      case 'conj':
        return { re: x, im: R.neg(y) };
      case 'abs':
        return { re: f('hypot', x, y) };
      case 'arg':
        return { re: f('atan2', y, x) };
      case 'ln':
        return { re: f('ln', f('hypot', x, y)), im: f('atan2', y, x) };
      case 'exp':
        return this.mul({ re: f('cos', y), im: f('sin', y) }, { re: f('exp', x) });
      case 'sqrt':
        return this.call('exp', [this.div(this.call('ln', [z]), this.number(2))]);
      case 'sin':
        return { re: R.mul(f('sin', x), f('cosh', y)), im: R.mul(f('cos', x), f('sinh', y)) };
      case 'cos':
        return {
          re: R.mul(f('cos', x), f('cosh', y)),
          im: R.neg(R.mul(f('sin', x), f('sinh', y))),
        };
      case 'atan': {
        const iz = this.mul(this.constant('i'), z);
        const logs = subtract(this, this.call('log1p', [iz]), this.call('log1p', [this.neg(iz)]));
        return this.div(logs, { re: R.number(0), im: R.number(2) });
      }
      default:
        return undefined;
    }
  }

  private toReal({ re, im }: ComplexBall<T>): Ball<T> {
    if (im && this.real.sign(im) !== 0) throw NoValue.UNDEFINED;
    return re;
  }

  /** The real result, or nothing where a complex one may be sought instead. */
  private ifReal(compute: () => Ball<T>): ComplexBall<T> | undefined {
    try {
      return { re: compute() };
    } catch (error) {
      if (error === NoValue.UNDEFINED && this.allowsComplex) return undefined;
      throw error;
    }
  }
}

// Multiplies a tree out into a polynomial in several variables.
import { bitLength, Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import type { Node } from '../tree';
import { computeIn, NoValue, wholePower, type Arithmetic, type Literal } from './arithmetic';
import { Balls, type Ball } from './balls';
import { doubleFloats } from './floats';

/** From a monomial, as its exponents joined by commas, to its coefficient. None is zero. */
type Terms = ReadonlyMap<string, Rational>;

export interface Expansion {
  terms: Terms;
  /** False where a constant such as sqrt(2) went through doubles. */
  isExact: boolean;
}

export function monomial(exponents: number[]): string {
  return exponents.join();
}

class Polynomials implements Arithmetic<Terms> {
  isExact = true;
  private readonly unit: string;
  private readonly balls: Balls<number>;

  constructor(
    variables: readonly string[],
    readonly budget: Budget,
  ) {
    this.unit = monomial(variables.map(() => 0));
    this.balls = new Balls(doubleFloats, budget);
  }

  literal({ value }: Pick<Literal, 'value'>): Terms {
    return new Map(value.isZero() ? [] : [[this.unit, value]]);
  }

  number(x: number): Terms {
    return this.literal({ value: Rational.fromDouble(x) });
  }

  constant(name: string): Terms {
    return this.fromBall(this.balls.constant(name));
  }

  add(a: Terms, b: Terms): Terms {
    const sum = new Map(a);
    for (const [key, value] of b) this.gather(sum, key, value);
    return sum;
  }

  neg(a: Terms): Terms {
    return new Map([...a].map(([key, value]) => [key, value.neg()]));
  }

  mul(a: Terms, b: Terms): Terms {
    const product = new Map<string, Rational>();
    for (const [left, p] of a) {
      const exponents = left.split(',').map(Number);
      for (const [right, q] of b) {
        const sums = right.split(',').map((exponent, k) => Number(exponent) + exponents[k]);
        this.gather(product, right === this.unit ? left : monomial(sums), p.mul(q));
      }
    }
    return product;
  }

  div(a: Terms, b: Terms): Terms {
    const divisor = this.toConstant(b);
    if (divisor.isZero()) throw NoValue.UNDEFINED;
    return this.mul(a, this.literal({ value: Rational.ONE.div(divisor) }));
  }

  pow(base: Terms, exponent: Terms): Terms {
    const k = this.whole(exponent);
    if (k !== undefined) return wholePower(this, base, k);
    return this.fromBall(this.balls.pow(this.toBall(base), this.toBall(exponent)));
  }

  call(name: string, args: Terms[]): Terms {
    const balls = args.map((argument) => this.toBall(argument));
    return this.fromBall(this.balls.call(name, balls));
  }

  whole(a: Terms): number | undefined {
    const value = this.toConstant(a);
    if (Math.abs(value.toNumber()) > 2 ** 50) throw NoValue.TOO_LARGE;
    return value.isInteger() ? value.toNumber() : undefined;
  }

  sign(a: Terms): number {
    return this.toConstant(a).compare(Rational.ZERO);
  }

  private gather(terms: Map<string, Rational>, key: string, value: Rational): void {
    const sum = terms.get(key)?.add(value) ?? value;
    // Cancelling a fraction takes time quadratic in its length.
    const words = (bitLength(sum.numerator) + bitLength(sum.denominator)) / 16;
    this.budget.charge(20 + words * words);
    if (sum.isZero()) terms.delete(key);
    else terms.set(key, sum);
  }

  private toConstant(a: Terms): Rational {
    if (a.size > (a.has(this.unit) ? 1 : 0)) throw NoValue.UNSURE;
    return a.get(this.unit) ?? Rational.ZERO;
  }

  private toBall(a: Terms): Ball<number> {
    return this.balls.literal({ kind: 'number', value: this.toConstant(a) });
  }

  private fromBall({ middle, error }: Ball<number>): Terms {
    this.isExact &&= error === -Infinity;
    return this.number(middle);
  }
}

/** `NoValue.UNSURE` where the tree is not written as a real polynomial in these variables. */
export function multiplyOut(
  node: Node,
  variables: readonly string[],
  budget: Budget,
): Expansion | NoValue {
  const polynomials = new Polynomials(variables, budget);
  const names = new Map(
    variables.map((name): [string, Terms] => {
      const key = monomial(variables.map((other) => Number(other === name)));
      return [name, new Map([[key, Rational.ONE]])];
    }),
  );
  const terms = computeIn(polynomials, node, names);
  return terms instanceof NoValue ? terms : { terms, isExact: polynomials.isExact };
}

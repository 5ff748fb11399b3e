/**
 * Taylor coefficients by arithmetic on truncated series. Differentiating a formula again and again
 * makes it grow exponentially; here only single functions are differentiated, for the chain rule.
 */
import {
  type Field,
  polynomialAdd,
  polynomialAntiderivative,
  polynomialDerivative,
  polynomialMultiply,
  polynomialScale,
  Rational,
} from '@cotes/numerics';
import { evaluate } from '../evaluation/evaluate';
import { toReal } from '../evaluation/operators';
import { binary, call, name } from '../symbolic/build';
import { derivativeOfOrder } from '../symbolic/higher-derivative';
import { asSeries, freeNames, mapChildren } from '../symbolic/walk';
import type { Node } from '../tree';
import { type Real, type Value, wholeNumber } from '../values/value';
import type { Arguments } from './arguments';
import { formulaArgument } from './derivatives';
import { mixedField } from './mixed-arithmetic';

/** Trailing zeros may be left out. */
type Series = Real[];

class Expansion {
  private readonly field: Field<Real>;

  constructor(
    private readonly args: Arguments,
    private readonly names: ReadonlyMap<string, Series>,
    private readonly terms: number,
  ) {
    this.field = mixedField(args);
  }

  of(node: Node): Series {
    const { field } = this;
    if (this.terms === 1 || !this.varies(node)) return [toReal(this.at(node))];
    if (node.kind === 'name') return (this.names.get(node.name) ?? []).slice(0, this.terms);
    if (node.kind === 'unary' && node.operator === '-') return this.negated(this.of(node.operand));
    if (node.kind === 'call' && node.callee.kind === 'name' && node.callee.name === 'if') {
      return this.of(node.args[this.at(node.args[0]) === true ? 1 : 2]);
    }
    if (node.kind !== 'binary') return this.chain(node);
    const { operator, left, right } = node;
    if (operator === '^') {
      if (this.varies(right)) return this.of(call('exp', binary('*', right, call('ln', left))));
      const exponent = wholeNumber(this.at(right));
      return exponent === undefined ? this.chain(node) : this.power(this.of(left), exponent);
    }
    const [a, b] = [this.of(left), this.of(right)];
    if (operator === '*') return this.product(a, b);
    if (operator === '/') return this.quotient(a, b);
    return polynomialAdd(field, a, operator === '-' ? this.negated(b) : b);
  }

  private varies(node: Node): boolean {
    const used = freeNames(node);
    return [...this.names.keys()].some((each) => used.has(each));
  }

  private at(node: Node): Value {
    return evaluate(node, { get: (text) => this.names.get(text)?.[0] }, this.args.budget);
  }

  private negated(a: Series): Series {
    return polynomialScale(this.field, a, Rational.of(-1));
  }

  private product(a: Series, b: Series): Series {
    return polynomialMultiply(this.field, a, b).slice(0, this.terms);
  }

  private quotient(a: Series, b: Series): Series {
    const { field } = this;
    const q: Series = [];
    for (let k = 0; k < this.terms; k++) {
      let rest = a[k] ?? field.zero;
      for (let j = 1; j <= k && j < b.length; j++)
        rest = field.sub(rest, field.mul(b[j], q[k - j]));
      q.push(field.div(rest, b[0]));
    }
    return q;
  }

  private power(a: Series, exponent: number): Series {
    if (exponent < 0) return this.quotient([this.field.one], this.power(a, -exponent));
    if (exponent === 0) return [this.field.one];
    const half = this.power(a, Math.floor(exponent / 2));
    const square = this.product(half, half);
    return exponent % 2 === 0 ? square : this.product(square, a);
  }

  /** g(u) is its value plus the integral of g'(u) u', which needs one term fewer. */
  private chain(node: Node): Series {
    const { args, field } = this;
    const bindsIndex = asSeries(node) !== undefined;
    const inner = new Map(bindsIndex ? this.names : []);
    const named = (child: Node): Node => {
      if (!this.varies(child)) return child;
      const u = `u${inner.size}`;
      inner.set(u, this.of(child));
      return name(u);
    };
    const outer = bindsIndex ? node : mapChildren(node, named);
    const shorter = new Expansion(args, inner, this.terms - 1);
    const derivative = [...inner]
      .map(([u, series]) =>
        shorter.product(
          shorter.of(derivativeOfOrder(outer, u, 1, args.budget)),
          polynomialDerivative(field, series),
        ),
      )
      .reduce((sum, part) => polynomialAdd(field, sum, part));
    return polynomialAntiderivative(field, derivative).with(0, toReal(this.at(node)));
  }
}

/** The first coefficients of a function argument in powers of x − a. */
export function taylorCoefficients(args: Arguments, index: number, a: Real, terms: number): Real[] {
  const { body, x } = formulaArgument(args, index);
  const series = new Expansion(args, new Map([[x, [a, Rational.ONE]]]), terms).of(body);
  return Array.from({ length: terms }, (_, k) => series[k] ?? Rational.ZERO);
}

/**
 * Derivatives of any order. Applying the product rule again and again doubles a tree each time,
 * so here a formula is a sum of monomials in its non-polynomial parts, and like terms are merged.
 */
import { Rational } from '@cotes/numerics';
import type { Budget } from '../budget';
import { toSource } from '../printing/source';
import type { Node } from '../tree';
import { chargeExact } from '../values/arithmetic';
import { chain, realNode } from './build';
import { differentiate } from './differentiate';
import { constantOf, over, plus, raised, times } from './tidy';
import { checkTree } from './walk';

/** A coefficient times powers of factors, which are known by their source text. */
interface Monomial {
  coefficient: Rational;
  powers: ReadonlyMap<string, Rational>;
}

const { ZERO, ONE } = Rational;
const STEPS_PER_NODE = 50;
const STEPS_PER_MONOMIAL = 100;
const constant = (coefficient: Rational): Monomial => ({ coefficient, powers: new Map() });

function once(node: Node, x: string, budget: Budget): Node {
  const result = differentiate(node, x);
  budget.charge(STEPS_PER_NODE * checkTree(result));
  return result;
}

class Monomials {
  private readonly factors = new Map<string, { node: Node; slope?: Monomial[] }>();

  constructor(
    private readonly x: string,
    private readonly budget: Budget,
  ) {}

  terms(node: Node): Monomial[] {
    if (node.kind !== 'binary' || (node.operator !== '+' && node.operator !== '-'))
      return [this.monomial(node)];
    const sign = constant(node.operator === '+' ? ONE : ONE.neg());
    return [...this.terms(node.left), ...this.terms(node.right).map((m) => this.product(sign, m))];
  }

  derivative(terms: Monomial[]): Monomial[] {
    const merged = new Map<string, Monomial>();
    for (const term of terms) {
      for (const [key, exponent] of term.powers) {
        const lowered = this.product(term, {
          coefficient: exponent,
          powers: new Map([[key, ONE.neg()]]),
        });
        for (const inner of this.slope(key)) {
          const { coefficient, powers } = this.product(lowered, inner);
          const id = [...powers]
            .map(([factor, k]) => `${factor}#${k.toString()}`)
            .sort()
            .join('#');
          merged.set(id, {
            coefficient: coefficient.add(merged.get(id)?.coefficient ?? ZERO),
            powers,
          });
        }
      }
    }
    return [...merged.values()].filter((term) => !term.coefficient.isZero());
  }

  tree(terms: Monomial[]): Node {
    const trees = terms.map(({ coefficient: { numerator, denominator }, powers }) => {
      let [top, bottom] = [realNode(Rational.of(numerator)), realNode(Rational.of(denominator))];
      for (const [key, { node }] of this.factors) {
        const exponent = powers.get(key);
        if (!exponent) continue;
        const factor = raised(node, realNode(exponent.abs()));
        if (exponent.numerator > 0n) top = times(top, factor);
        else bottom = times(bottom, factor);
      }
      return over(top, bottom);
    });
    return trees.length === 0 ? realNode(ZERO) : chain(trees, plus);
  }

  private slope(key: string): Monomial[] {
    const factor = this.factors.get(key);
    return factor ? (factor.slope ??= this.terms(once(factor.node, this.x, this.budget))) : [];
  }

  private monomial(node: Node): Monomial {
    const value = constantOf(node);
    if (value) return constant(value);
    if (node.kind === 'unary' && node.operator === '-')
      return this.product(constant(ONE.neg()), this.monomial(node.operand));
    if (node.kind !== 'binary') return this.factor(node, ONE);
    const { operator, left, right } = node;
    if (operator === '*') return this.product(this.monomial(left), this.monomial(right));
    if (operator === '/') return this.product(this.monomial(left), this.reciprocal(right));
    const exponent = operator === '^' ? constantOf(right) : undefined;
    return exponent ? this.factor(left, exponent) : this.factor(node, ONE);
  }

  private reciprocal(node: Node): Monomial {
    const { coefficient, powers } = this.monomial(node);
    const negated = [...powers].map(([key, exponent]) => [key, exponent.neg()] as const);
    return { coefficient: ONE.div(coefficient), powers: new Map(negated) };
  }

  private factor(node: Node, exponent: Rational): Monomial {
    const key = toSource(node);
    this.budget.charge(key.length);
    if (!this.factors.has(key)) this.factors.set(key, { node });
    return { coefficient: ONE, powers: new Map([[key, exponent]]) };
  }

  private product(a: Monomial, b: Monomial): Monomial {
    this.budget.charge(STEPS_PER_MONOMIAL * (1 + a.powers.size));
    chargeExact(a.coefficient, b.coefficient, this.budget);
    const powers = new Map(a.powers);
    for (const [key, exponent] of b.powers) {
      const sum = exponent.add(powers.get(key) ?? ZERO);
      if (sum.isZero()) powers.delete(key);
      else powers.set(key, sum);
    }
    return { coefficient: a.coefficient.mul(b.coefficient), powers };
  }
}

/** The derivative of this order of a tidy formula. The first keeps the shape of the rules. */
export function derivativeOfOrder(node: Node, x: string, order: number, budget: Budget): Node {
  if (order <= 1) return order === 0 ? node : once(node, x, budget);
  if (node.kind === 'list')
    return { kind: 'list', items: node.items.map((f) => derivativeOfOrder(f, x, order, budget)) };
  const monomials = new Monomials(x, budget);
  let terms = monomials.terms(node);
  for (let k = 0; k < order && terms.length > 0; k++) terms = monomials.derivative(terms);
  const result = monomials.tree(terms);
  checkTree(result);
  return result;
}

import { Rational } from '@cotes/numerics';
import { ExpressionError } from '../error';
import { parse } from '../syntax/parse';
import type { Node } from '../tree';
import { type Dialect, dialects } from './dialects';

export type EmitTarget = keyof typeof dialects;

const MAX_LENGTH = 50_000;
const MAX_TERMS = 200;

/** Functions that some or all of the languages lack, in terms of the arguments x and y. */
const definitions = new Map(
  Object.entries({
    cot: '1/tan(x)',
    sec: '1/cos(x)',
    csc: '1/sin(x)',
    coth: '1/tanh(x)',
    sech: '1/cosh(x)',
    csch: '1/sinh(x)',
    acot: 'atan(1/x)',
    asec: 'acos(1/x)',
    acsc: 'asin(1/x)',
    acoth: 'atanh(1/x)',
    asech: 'acosh(1/x)',
    acsch: 'asinh(1/x)',
    asinh: 'sign(x) * log1p(abs(x) + abs(x) * (abs(x) / (1 + hypot(1, x))))',
    acosh: 'log1p(x - 1 + sqrt(x - 1) * sqrt(x + 1))',
    atanh: '(log1p(x) - log1p(-x)) / 2',
    log2: 'ln(x) / ln(2)',
    sign: 'if(x > 0, 1, if(x < 0, -1, x))',
    round: 'sign(x) * (floor(abs(x)) + if(abs(x) - floor(abs(x)) >= 0.5, 1, 0))',
    mod: 'x - y * floor(x / y)',
    re: 'x',
    conj: 'x',
    im: '0',
    arg: 'atan2(0, x)',
  }),
);

const constants = new Map(Object.entries({ pi: Math.PI, e: Math.E, inf: Infinity }));

function refuse(what: string): never {
  throw new ExpressionError('not-a-formula', `A function handed to a program cannot use ${what}.`);
}

/** The value of a literal such as `-2/3`. */
function fraction(node: Node): Rational | undefined {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'unary' && node.operator === '-') return fraction(node.operand)?.neg();
  if (node.kind !== 'binary' || node.operator !== '/') return undefined;
  const [top, bottom] = [fraction(node.left), fraction(node.right)];
  return top && bottom && !bottom.isZero() ? top.div(bottom) : undefined;
}

/** Writes fully bracketed source, so that no language's precedence matters. */
class Emitter {
  constructor(
    private readonly dialect: Dialect,
    private readonly variables: ReadonlyMap<string, string>,
  ) {}

  write(node: Node): string {
    const source = this.translate(node);
    return source.length > MAX_LENGTH ? refuse('so long a formula') : source;
  }

  private translate(node: Node): string {
    switch (node.kind) {
      case 'number':
        return this.number(node.value.toNumber());
      case 'name':
        return (
          this.variables.get(node.name) ??
          this.number(constants.get(node.name) ?? refuse(node.name))
        );
      case 'unary':
        if (node.operator === '!' || node.operator === "'") return refuse(node.operator);
        return `(${this.dialect.operators[node.operator] ?? node.operator}${this.write(node.operand)})`;
      case 'binary':
        if (node.operator === '^') return this.power(this.write(node.left), node.right);
        return this.join(node.operator, [this.write(node.left), this.write(node.right)]);
      case 'call': {
        const name = node.callee.kind === 'name' ? node.callee.name : refuse('a computed function');
        if (name === 'sum' || name === 'prod') return this.series(name, node.args);
        return this.call(
          name,
          node.args.map((argument) => this.write(argument)),
        );
      }
      default:
        return refuse(`a value of the kind "${node.kind}"`);
    }
  }

  private number(value: number): string {
    if (value < 0) return `(-${this.number(-value)})`;
    if (value === Infinity) return this.dialect.infinity;
    const literal = /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
    return this.dialect.number?.(literal) ?? literal;
  }

  private join(operator: string, operands: string[]): string {
    return `(${operands.join(` ${this.dialect.operators[operator] ?? operator} `)})`;
  }

  /** An odd root of a negative number is real, as in the maths language. */
  private power(base: string, exponent: Node): string {
    const exact = fraction(exponent);
    const raised = (x: string): string => this.call('pow', [x, this.write(exponent)]);
    if (!exact || exact.isInteger() || exact.denominator % 2n === 0n) return raised(base);
    const size = raised(this.call('abs', [base]));
    return exact.numerator % 2n === 0n ? size : this.join('*', [this.call('sign', [base]), size]);
  }

  private series(name: 'sum' | 'prod', [term, index, ...bounds]: Node[]): string {
    const [from, to] = bounds.map((bound) => fraction(bound)?.toNumber() ?? NaN);
    if (index?.kind !== 'name' || !(to - from < MAX_TERMS)) {
      return refuse(`${name} without fixed bounds and at most ${MAX_TERMS} terms`);
    }
    const terms = Array.from({ length: to - from + 1 }, (_, k) => {
      const variables = new Map(this.variables).set(index.name, this.number(from + k));
      return new Emitter(this.dialect, variables).write(term);
    });
    if (terms.length === 0) return this.number(name === 'sum' ? 0 : 1);
    return this.join(name === 'sum' ? '+' : '*', terms);
  }

  private call(name: string, args: string[]): string {
    if (name === 'if') return this.dialect.choose(args[0], args[1], args[2]);
    const native = this.dialect.functions.get(name);
    if (native && args.length === 1) return `${native}(${args[0]})`;
    if (native) return args.reduce((left, right) => `${native}(${left}, ${right})`);
    const definition = parse(definitions.get(name) ?? refuse(name));
    const variables = new Map(args.map((source, k) => ['xy'[k], source]));
    return new Emitter(this.dialect, variables).write(definition);
  }
}

/**
 * A closed, real, scalar tree as an expression in a programming language. `variables` gives the
 * source for each free name, so no text of the tree's own reaches the result. C needs libm, and
 * Python needs NumPy as `np`. The error, gamma and factorial functions are refused in every
 * language, because some have none.
 */
export function emit(
  node: Node,
  target: EmitTarget,
  variables: ReadonlyMap<string, string>,
): string {
  return new Emitter(dialects[target], variables).write(node);
}

/** The grammar of answers. Products may be implicit; where that leaves two readings, it refuses. */
import { BINARY_FUNCTIONS } from '../elementary-names';
import type { ExpressionError } from '../error';
import { toSource } from '../printing/source';
import { binary, call, literal, name } from '../symbolic/build';
import { checkTree, freeNames } from '../symbolic/walk';
import { numberNode, type Token, TokenStream } from '../syntax/tokens';
import type { BinaryOperator, Node } from '../tree';
import { ambiguous, forbidden, missingOperator, wrongArguments } from './complaints';

const CLOSING = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '⌊': '⌋', '⌈': '⌉' }));
const PREFIXES = ['√', '∛', '∜', '\\sqrt', '\\frac', '\\binom'];
/** Letters that are as likely to continue an exponent as to follow it: x^2n. */
const COUNTERS = ['n', 'k', 'm', 'j', 'i'];

const join = (operator: BinaryOperator, left: Node, right: Node, at: number): Node => ({
  kind: 'binary',
  operator,
  left,
  right,
  at,
});

function either(first: Node, second: Node, at: number): ExpressionError {
  checkTree(first);
  return ambiguous(toSource(first), toSource(second), at);
}

export class AnswerParser extends TokenStream {
  private insideBars = false;

  constructor(
    tokens: Token[],
    private readonly forbid: ReadonlySet<string>,
  ) {
    super(tokens);
  }

  whole(): Node {
    const node = this.sum();
    if (this.peek().kind !== 'end') throw this.unexpected();
    return node;
  }

  private sum(): Node {
    let left = this.product();
    while (this.is('+') || this.is('-')) {
      const { text, at } = this.next();
      left = join(text === '+' ? '+' : '-', left, this.product(), at);
    }
    return left;
  }

  private product(): Node {
    let left = this.signed();
    for (;;) {
      const { at } = this.peek();
      if (this.accept('*')) left = join('*', left, this.signed(), at);
      else if (this.is('/')) left = this.quotient(left);
      else if (this.startsFactor()) left = join('*', left, this.implicitFactor(left), at);
      else return left;
    }
  }

  /** `1/2x` has two readings. In `1/2 x` the spacing settles it. */
  private quotient(top: Node): Node {
    const slash = this.next();
    const tight = !slash.spaced && !this.peek().spaced;
    const bottom = this.signed();
    const quotient = join('/', top, bottom, slash.at);
    const { spaced, at } = this.peek();
    if (!this.startsFactor() || (tight && spaced && bottom.kind === 'number')) return quotient;
    const factor = this.implicitFactor(bottom);
    const first = `(${toSource(quotient)})*${toSource(binary('*', name(''), factor)).slice(1)}`;
    throw ambiguous(first, toSource(binary('/', top, binary('*', bottom, factor))), at);
  }

  private startsFactor(): boolean {
    const { kind, text } = this.peek();
    if (kind !== 'symbol') return kind !== 'end';
    return CLOSING.has(text) || PREFIXES.includes(text) || (text === '|' && !this.insideBars);
  }

  /** A number may follow without `*` only as the base of a power, as in `(n-1)2^n`. */
  private implicitFactor(before: Node): Node {
    const previous = this.peek(-1);
    const { kind, text, at, spaced } = this.peek();
    if (previous.kind === 'number' && before.kind === 'number' && this.is('\\frac')) {
      const fraction = this.power();
      if (freeNames(fraction).size > 0) return fraction;
      throw either(binary('+', before, fraction), binary('*', before, fraction), at);
    }
    if (kind !== 'number') return this.power();
    const afterPower = spaced && this.is('^', -2);
    const afterName = previous.kind === 'name' && this.peek(2).kind !== 'number';
    if (this.is('^', 1) && (previous.kind === 'symbol' || afterPower || afterName))
      return this.power();
    if (previous.kind !== 'number' && !this.is('^', 1))
      throw either(binary('*', before, name(text)), this.withExponent(before, name(text)), at);
    if (!this.is('/', 1) || this.peek(2).kind !== 'number')
      throw missingOperator(previous.text, text, at);
    const fraction = `${text}/${this.peek(2).text}`;
    throw ambiguous(`(${previous.text} + ${fraction})`, `${previous.text}*${fraction}`, at);
  }

  private withExponent(node: Node, exponent: Node): Node {
    const isProduct = node.kind === 'binary' && node.operator === '*';
    return isProduct
      ? binary('*', node.left, binary('^', node.right, exponent))
      : binary('^', node, exponent);
  }

  private signed(): Node {
    const { at } = this.peek();
    if (this.accept('+')) return this.nested(() => this.signed());
    if (!this.accept('-')) return this.power();
    return { kind: 'unary', operator: '-', operand: this.nested(() => this.signed()), at };
  }

  private power(): Node {
    const base = this.postfix();
    if (!this.is('^')) return base;
    const { at } = this.next();
    const exponent = this.nested(() => this.signed());
    const result = join('^', base, exponent, at);
    const next = this.peek();
    const mayContinue = next.kind === 'name' || (this.is('(') && this.peek(-1).kind === 'number');
    if (!mayContinue || next.spaced || this.peek(-1).kind === 'symbol') return result;
    // x^2y is a monomial and 10^3x a multiple of x, but e^2x and x^ny have two readings.
    const used = freeNames(base);
    const isPlain =
      (used.size > 0 && !used.has('e')) || (base.kind === 'number' && base.text === '10');
    const isImaginary = next.text === 'i' && used.size === 0;
    const counts = COUNTERS.includes(next.text) && !isImaginary;
    if (isPlain && freeNames(exponent).size === 0 && !counts) return result;
    const factor = this.power();
    throw either(
      binary('^', base, binary('*', exponent, factor)),
      binary('*', result, factor),
      next.at,
    );
  }

  private postfix(): Node {
    const operand = this.nested(() => this.primary());
    const { at } = this.peek();
    if (this.accept('°')) return binary('/', binary('*', operand, name('pi')), literal(180));
    if (!this.accept('!')) return operand;
    if (this.forbid.has('factorial')) throw forbidden('!', at);
    const factorial: Node = { kind: 'unary', operator: '!', operand, at };
    if (!this.is('!')) return factorial;
    throw either(call('factorial2', operand), { ...factorial, operand: factorial }, at);
  }

  private primary(): Node {
    const token = this.peek();
    const { kind, text, at } = token;
    if (!this.startsFactor() && !this.is('|')) throw this.unexpected();
    if (this.opensGroup()) return this.group();
    this.next();
    if (kind === 'number') return numberNode(text, at);
    if (kind === 'name') return { kind, name: text, at };
    if (kind === 'function') {
      const isRoot = (text === 'sqrt' || text === 'cbrt') && !this.opensGroup() && !this.is('^');
      return isRoot ? this.radical(token) : this.application(token);
    }
    if (text === '\\frac') return join('/', this.group(), this.group(), at);
    if (text === '\\binom') return this.apply('binomial', [this.group(), this.group()], at);
    if (PREFIXES.includes(text)) return this.radical(token);
    const inner = this.enclosed(token, () => this.sum());
    return this.apply(text === '|' ? 'abs' : text === '⌊' ? 'floor' : 'ceil', [inner], at);
  }

  private opensGroup(): boolean {
    return this.is('(') || this.is('[') || this.is('{');
  }

  private group(): Node {
    if (!this.opensGroup()) throw this.unexpected();
    return this.enclosed(this.next(), () => this.sum());
  }

  private enclosed<T>(opening: Token, read: () => T): T {
    const outer = this.insideBars;
    this.insideBars = opening.text === '|';
    const result = read();
    this.close(CLOSING.get(opening.text) ?? '|', opening);
    this.insideBars = outer;
    return result;
  }

  private radical({ text, at }: Token): Node {
    const degree =
      text === '\\sqrt' && this.is('[') ? this.group() : text === '∜' ? literal(4) : undefined;
    const root = (u: Node): Node =>
      degree
        ? binary('^', u, binary('/', literal(1), degree))
        : this.apply(text === '∛' || text === 'cbrt' ? 'cbrt' : 'sqrt', [u], at);
    if (this.opensGroup()) return root(this.group());
    const operand = this.signed();
    const next = this.peek();
    // In 1+√3i the unit stands outside; √2x and √2π may be either.
    if (next.kind !== 'name' || next.spaced || next.text === 'i') return root(operand);
    const factor = this.power();
    throw either(binary('*', root(operand), factor), root(binary('*', operand, factor)), next.at);
  }

  private application({ text: f, at }: Token): Node {
    const exponent = this.accept('^') ? this.functionPower(f, at) : undefined;
    const args = this.opensGroup()
      ? this.enclosed(this.next(), () => this.arguments())
      : [this.bareArgument(f, at)];
    const result = this.apply(f, args, at);
    return exponent ? join('^', result, exponent, at) : result;
  }

  private functionPower(f: string, at: number): Node {
    const negative = this.accept('-');
    const exponent = this.nested(() => this.primary());
    if (!negative && exponent.kind !== 'unary') return exponent;
    const inverse = /^(sin|cos|tan|cot|sec|csc)/.test(f) ? `arc${f}(x)` : `${f}⁻¹(x)`;
    throw ambiguous(inverse, `1/${f}(x)`, at);
  }

  private arguments(): Node[] {
    const args = [this.sum()];
    while (this.accept(',') || this.accept(';')) args.push(this.sum());
    return args;
  }

  /** The argument of `sin 2x` runs to a space, an operator or the next function. */
  private bareArgument(f: string, at: number): Node {
    if (!this.startsFactor() && !this.is('-') && !this.is('|')) throw wrongArguments(`${f}(x)`, at);
    let argument = this.signed();
    while (this.peek().kind === 'name' && !this.peek().spaced)
      argument = join('*', argument, this.power(), at);
    const next = this.peek();
    const after = this.peek(1);
    const isConstant = [...freeNames(argument)].every((used) => used === 'pi');
    const glued = !next.spaced && after.kind !== 'function';
    // sin x/x and sin x*y are plain enough; sin x/2 and sin 2*x are not.
    const divides = glued && this.is('/') && (after.text !== this.peek(-1).text || isConstant);
    const multiplies = glued && this.is('*') && isConstant;
    if (!divides && !multiplies && (!this.startsFactor() || next.kind === 'function'))
      return argument;
    if (divides || multiplies) this.next();
    const [operator, rest] = [divides ? '/' : '*', this.signed()] as const;
    throw either(
      call(f, binary(operator, argument, rest)),
      binary(operator, call(f, argument), rest),
      next.at,
    );
  }

  private apply(f: string, args: Node[], at: number): Node {
    if (this.forbid.has(f)) throw forbidden(f, at);
    const node: Node = { kind: 'call', callee: { kind: 'name', name: f, at }, args, at };
    if (f === 'min' || f === 'max') return args.length === 1 ? args[0] : node;
    if (f === 'sum' || f === 'prod') {
      if (args.length !== 4 || args[1].kind !== 'name')
        throw wrongArguments(`${f}(k^2, k, 1, n)`, at);
      return node;
    }
    if (f === 'ln' && args.length === 2) {
      const [a, b] = args.map((arg) => call('ln', arg));
      throw either(binary('/', a, b), binary('/', b, a), at);
    }
    const takesTwo = f === 'pow' || (BINARY_FUNCTIONS as readonly string[]).includes(f);
    if (args.length !== (takesTwo ? 2 : 1))
      throw wrongArguments(takesTwo ? `${f}(a, b)` : `${f}(x)`, at);
    if (f === 'pow') return join('^', args[0], args[1], at);
    const base = /^log(?!2$|10$)(\d+)$/.exec(f)?.[1];
    return base
      ? join('/', this.apply('ln', args, at), call('ln', numberNode(base, at)), at)
      : node;
  }
}

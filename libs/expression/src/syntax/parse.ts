import { ExpressionError } from '../error';
import { checkTree } from '../symbolic/walk';
import type { BinaryOperator, Node } from '../tree';
import { tokenise } from './lexer';
import { checkLength, numberNode, type Token, TokenStream } from './tokens';

const MAX_LENGTH = 1_000_000;
const COMPARISONS: readonly BinaryOperator[] = ['<', '<=', '>', '>=', '==', '!='];

class Parser extends TokenStream {
  /** Directly inside square brackets, where `[1 -2]` has two entries. */
  private inRow = false;

  whole(): Node {
    const node = this.expression();
    if (this.peek().kind !== 'end') throw this.unexpected();
    return node;
  }

  override unexpected(): ExpressionError {
    const { kind, text, at } = this.peek();
    if (kind !== 'name' && kind !== 'number') return super.unexpected();
    return new ExpressionError('syntax', `An operator such as * is missing before ${text}.`, at);
  }

  private expression(): Node {
    return this.nested(
      () => this.lambda() ?? this.chain(['or'], () => this.chain(['and'], () => this.negation())),
    );
  }

  private lambda(): Node | undefined {
    const { at, kind, text } = this.peek();
    const parameters: string[] = [];
    let ahead = 1;
    if (kind === 'name') parameters.push(text);
    else if (this.is('(')) {
      while (this.peek(ahead).kind === 'name') {
        parameters.push(this.peek(ahead++).text);
        if (!this.is(',', ahead)) break;
        ahead++;
      }
      if (!this.is(')', ahead++)) return undefined;
    } else return undefined;
    if (!this.is('->', ahead)) return undefined;
    if (new Set(parameters).size < parameters.length)
      throw new ExpressionError('syntax', 'Two parameters have the same name.', at);
    for (; ahead >= 0; ahead--) this.next();
    return { kind: 'lambda', parameters, body: this.expression(), at };
  }

  private operator(operators: readonly BinaryOperator[]): BinaryOperator | undefined {
    const operator = operators.find((each) => this.is(each));
    const isSign = operator === '-' || operator === '+';
    return isSign && this.startsEntry() && !this.peek(1).spaced ? undefined : operator;
  }

  private startsEntry(): boolean {
    return this.inRow && this.peek().spaced;
  }

  private chain(operators: readonly BinaryOperator[], operand: () => Node): Node {
    let left = operand();
    for (let operator; (operator = this.operator(operators));) {
      const { at } = this.next();
      left = { kind: 'binary', operator, left, right: operand(), at };
    }
    return left;
  }

  private negation(): Node {
    const { at } = this.peek();
    if (!this.accept('not')) return this.comparison();
    return { kind: 'unary', operator: 'not', operand: this.nested(() => this.negation()), at };
  }

  /** `a < b < c` is `a < b and b < c`. */
  private comparison(): Node {
    let left = this.range();
    let all: Node | undefined;
    for (let operator; (operator = this.operator(COMPARISONS));) {
      const { at } = this.next();
      const right = this.range();
      const test: Node = { kind: 'binary', operator, left, right, at };
      all = all ? { kind: 'binary', operator: 'and', left: all, right: test, at } : test;
      left = right;
    }
    return all ?? left;
  }

  private range(): Node {
    const from = this.sum();
    const { at } = this.peek();
    return this.accept(':') ? { kind: 'range', from, to: this.sum(), at } : from;
  }

  private sum(): Node {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
  }

  private signed(): Node {
    const { at } = this.peek();
    if (this.accept('+')) return this.nested(() => this.signed());
    if (this.accept('-'))
      return { kind: 'unary', operator: '-', operand: this.nested(() => this.signed()), at };
    const left = this.postfix();
    if (!this.is('^')) return left;
    const caret = this.next();
    const right = this.nested(() => this.signed());
    return { kind: 'binary', operator: '^', left, right, at: caret.at };
  }

  private postfix(): Node {
    let node = this.primary();
    while (!this.startsEntry()) {
      const token = this.peek();
      const { at } = token;
      if (this.accept('!')) node = { kind: 'unary', operator: '!', operand: node, at };
      else if (this.accept("'")) node = { kind: 'unary', operator: "'", operand: node, at };
      else if (this.accept('('))
        node = { kind: 'call', callee: node, args: this.items(')', token), at: node.at };
      else if (this.accept('[')) {
        if (this.is(']')) throw this.unexpected();
        node = { kind: 'index', target: node, indices: this.items(']', token), at };
      } else if (this.accept('.')) {
        if (this.peek().kind !== 'name') throw super.unexpected();
        node = { kind: 'field', target: node, name: this.next().text, at };
      } else break;
    }
    return node;
  }

  private primary(): Node {
    const token = this.peek();
    const { kind, text, at } = token;
    if (this.accept('[')) return this.bracketed(true, () => this.list(token));
    if (this.accept('(')) {
      const inner = this.bracketed(false, () => this.expression());
      this.close(')', token);
      return inner;
    }
    if (kind === 'symbol' || kind === 'end') throw this.unexpected();
    this.next();
    if (kind === 'number') return numberNode(text, at);
    return kind === 'string' ? { kind, value: text, at } : { kind: 'name', name: text, at };
  }

  private bracketed<T>(inRow: boolean, read: () => T): T {
    const outer = this.inRow;
    this.inRow = inRow;
    const result = read();
    this.inRow = outer;
    return result;
  }

  private items(closing: string, opening: Token): Node[] {
    const items: Node[] = [];
    if (this.accept(closing)) return items;
    do items.push(this.bracketed(false, () => this.expression()));
    while (this.accept(','));
    this.close(closing, opening);
    return items;
  }

  private list(opening: Token): Node {
    const { at } = opening;
    const rows: Node[][] = [];
    while (!this.is(']')) {
      rows.push(this.row());
      if (!this.accept(';')) break;
    }
    this.close(']', opening);
    // Vectors have no orientation, so a single column is a vector as a single row is.
    if (rows.length === 1 || rows.every((row) => row.length === 1))
      return { kind: 'list', items: rows.flat(), at };
    return { kind: 'list', items: rows.map((items) => ({ kind: 'list', items, at })), at };
  }

  private row(): Node[] {
    const items = [this.expression()];
    let byCommas: boolean | undefined;
    while (!this.is(';') && !this.is(']') && this.peek().kind !== 'end') {
      const { at, spaced } = this.peek();
      const comma = this.accept(',');
      if (!comma && !spaced) throw this.unexpected();
      if (comma !== (byCommas ??= comma)) {
        const message = 'Separate a row by commas or by spaces, not both. Write a - b, not a -b.';
        throw new ExpressionError('ambiguous', message, at);
      }
      items.push(this.expression());
    }
    return items;
  }
}

/** Reads an expression of the authors' language. */
export function parse(text: string): Node {
  checkLength(text, MAX_LENGTH);
  const node = new Parser(tokenise(text)).whole();
  checkTree(node, MAX_LENGTH);
  return node;
}

/** What the authors' and the students' parsers share: tokens, limits and common complaints. */
import { Rational } from '@cotes/numerics';
import { ExpressionError } from '../error';
import type { Node } from '../tree';
import { tooDeep } from '../symbolic/walk';

export interface Token {
  kind: 'number' | 'name' | 'function' | 'string' | 'symbol' | 'end';
  text: string;
  /** The offset in the raw text. */
  at: number;
  /** Whether white space comes before it. */
  spaced: boolean;
}

const MAX_NESTING = 100;
const MAX_DIGITS = 2500;
const MAX_EXPONENT = 2000;

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function checkLength(text: string, limit: number): void {
  if (text.length <= limit) return;
  throw new ExpressionError(
    'too-long',
    {
      en: `An expression may have at most ${limit} characters.`,
      ro: `O expresie poate avea cel mult ${limit} de caractere.`,
    },
    limit,
  );
}

export function numberNode(text: string, at: number): Node {
  const e = text.search(/e/i);
  if (text.length > MAX_DIGITS || (e > 0 && Math.abs(Number(text.slice(e + 1))) > MAX_EXPONENT)) {
    throw new ExpressionError(
      'too-large',
      {
        en: `A number may have at most ${MAX_DIGITS} digits and an exponent within ±${MAX_EXPONENT}.`,
        ro: `Un număr poate avea cel mult ${MAX_DIGITS} de cifre și exponentul între ±${MAX_EXPONENT}.`,
      },
      at,
    );
  }
  return { kind: 'number', value: Rational.parse(text), text, at };
}

export function unexpectedCharacter(text: string, offset: number, at: number): ExpressionError {
  const code = text.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(code);
  // A control character or half a surrogate pair could not be stored or shown.
  const shown = /[\p{C}\p{M}]/u.test(character)
    ? `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
    : character;
  return new ExpressionError(
    'syntax',
    {
      en: `The character “${shown}” has no meaning here.`,
      ro: `Caracterul „${shown}” nu are sens aici.`,
    },
    at,
  );
}

/** A cursor over tokens, the last of which is `end`. */
export class TokenStream {
  private index = 0;
  private nesting = 0;

  constructor(private readonly tokens: Token[]) {
    if (tokens.length === 1)
      throw new ExpressionError('empty', { en: 'Nothing was typed.', ro: 'Nu ai scris nimic.' }, 0);
  }

  peek(ahead: number = 0): Token {
    return this.tokens[Math.max(0, Math.min(this.index + ahead, this.tokens.length - 1))];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    return token;
  }

  is(symbol: string, ahead: number = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === 'symbol' && token.text === symbol;
  }

  accept(symbol: string): boolean {
    if (!this.is(symbol)) return false;
    this.index++;
    return true;
  }

  close(symbol: string, opening: Token): void {
    if (this.accept(symbol)) return;
    if (this.peek().kind !== 'end') throw this.unexpected();
    throw new ExpressionError(
      'syntax',
      {
        en: `This “${opening.text}” is never closed: add “${symbol}”.`,
        ro: `Semnul „${opening.text}” nu este închis: adaugă „${symbol}”.`,
      },
      opening.at,
    );
  }

  nested<T>(read: () => T): T {
    if (++this.nesting > MAX_NESTING) throw tooDeep(this.peek().at);
    const result = read();
    this.nesting--;
    return result;
  }

  unexpected(): ExpressionError {
    const { kind, text, at } = this.peek();
    const message =
      kind === 'end'
        ? {
            en: `Something is missing after “${this.peek(-1).text}”.`,
            ro: `Lipsește ceva după „${this.peek(-1).text}”.`,
          }
        : kind === 'symbol' && text === ','
          ? {
              en: 'A comma cannot stand here. Give one expression, with a point for decimals.',
              ro: 'Virgula nu poate sta aici. Scrie o singură expresie, cu punct zecimal.',
            }
          : {
              en: `“${text}” cannot stand here. Check the operators and brackets around it.`,
              ro: `„${text}” nu poate sta aici. Verifică operatorii și parantezele din jur.`,
            };
    return new ExpressionError('syntax', message, at);
  }
}

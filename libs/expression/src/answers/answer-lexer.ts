import { Rational } from '@cotes/numerics';
import { type Normalised, VULGAR_FRACTION } from '../syntax/normalise';
import { matchAt, type Token, unexpectedCharacter } from '../syntax/tokens';
import { ambiguous, wrongArguments } from './complaints';
import type { Vocabulary } from './vocabulary';

/** `x =`, `f(x) =`, `y'(0) ≈`: a label for the answer, not a part of it. */
const LABEL =
  /[\s$]*(?:\\[([]\s*)?\\?\p{L}(?:[\p{L}\w]|\{[\w+,-]*\})*(?:\^\([\w*]+\)|\^?\*|'+)?(?:\([\p{L}\w\s,.]*\))?\s*(?::?=(?!=)|≈|\\approx)/uy;
const SPACE = /(?:[\s$~]|\\[,;:! ()[\]]|\\(?:q?quad|displaystyle)(?![a-z]))+|;\s*$/y;
const IGNORED =
  /\\(?:left|right|[bB]igg?[lr]?)(?![a-z])|(?:np|numpy|c?math|Math|sp|sympy|mp|mpmath)\.(?=[A-Za-z])|%(?=pi|e|i)/y;
const NUMBER = /(?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const COMMA_NUMBER = /\d+(?:,|\{,\})\d+(?:[eE][+-]?\d+)?/y;
const RECURRING = /(\d+)([.,])(\d*)\((\d{1,30})\)/y;
/** After digits, each of these may be a slip for a power of ten. */
const DOUBTFUL_EXPONENT =
  /(?:[eE]([+-])(?=[A-Za-z(])|\s+[eE]\s*([+-]?)(?=\d)|[eE]\s+([+-]?)(?=\d)|[eE]([+-])\s+(?=\d))([A-Za-z]+|\d+)?/y;
const TIMES_TEN = /[xX]\s*(?=10\s*(?:\^|\*\*))/y;
const BASE = /\\?log(?:_\{?(\d+)\}?|(2|10)(?=\s*[([{]|\s+[\p{L}\d]))/iuy;
const GLUED_BASE = /log(2|10)([A-Za-z]+)/y;
const WORD =
  /\\(?:mathrm|operatorname|text|mathit)\{([A-Za-z]+)\}|\\(?:var(?=[ept]))?([A-Za-z]+(?:_\{\w+\}|_\w)?)|([A-Za-z\u0391-\u03c9](?:_\{\w+\}|[\w\u0391-\u03c9])*)/y;
const SHORT_FRACTION = /\\[dt]?frac\s*(\d)\s*(\d)/y;
const SYMBOL =
  /\.?\*\*|\.?[*/^]|[-+!|()[\]{},;√∛∜°⌊⌋⌈⌉∞]|\\[{}]|\\(?:cdot|times|div|[dt]?frac|[dt]?binom|sqrt|[lr]?vert|[lr]floor|[lr]ceil)(?![A-Za-z])/y;
// prettier-ignore
const SYNONYMS = new Map(Object.entries({
  '**': '^', '\\cdot': '*', '\\times': '*', '\\div': '/', '\\dfrac': '\\frac', '\\tfrac': '\\frac',
  '\\dbinom': '\\binom', '\\tbinom': '\\binom', '\\vert': '|', '\\lvert': '|', '\\rvert': '|',
  '\\lfloor': '⌊', '\\rfloor': '⌋', '\\lceil': '⌈', '\\rceil': '⌉', '\\{': '{', '\\}': '}',
}));
const SEVERAL_ARGUMENTS = /^(binomial|mod|atan2|hypot|min|max|sum|prod|pow)$/;

export class AnswerLexer {
  private readonly tokens: Token[] = [];
  private readonly text: string;
  private offset = 0;
  private spaced = false;
  /** For each open bracket, whether commas in it separate arguments. */
  private readonly brackets: boolean[] = [];
  /** Where `asin` stands while `a` is a variable, and whether `bsin` stands anywhere. */
  private inverse?: Token;
  private gluedFactor = false;

  constructor(
    private readonly source: Normalised,
    private readonly vocabulary: Vocabulary,
    private readonly decimalComma: boolean,
  ) {
    this.text = source.text;
  }

  run(): Token[] {
    if (/[=≈]|\\approx/.test(this.text) && !this.take(LABEL)) this.take(/\s*[=≈]/y);
    while (this.offset < this.text.length) {
      if (this.take(SPACE)) this.spaced = true;
      else if (!this.take(IGNORED) && !this.number() && !this.symbol() && !this.word())
        throw unexpectedCharacter(this.text, this.offset, this.source.rawOffset(this.offset));
    }
    if (this.inverse && this.gluedFactor) {
      const f = this.inverse.text.slice(1);
      throw ambiguous(`arc${f}(…)`, `a*${f}(…)`, this.inverse.at);
    }
    this.push('end', '', this.offset);
    return this.tokens;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.offset);
    if (match) this.offset += match[0].length;
    return match;
  }

  private push(kind: Token['kind'], text: string, start: number): Token {
    const token = { kind, text, at: this.source.rawOffset(start), spaced: this.spaced };
    this.tokens.push(token);
    this.spaced = false;
    return token;
  }

  private fraction(top: string | bigint, bottom: string | bigint, start: number): true {
    this.push('symbol', '(', start);
    this.push('number', `${top}`, start);
    this.push('symbol', '/', start);
    this.push('number', `${bottom}`, start);
    this.push('symbol', ')', start);
    return true;
  }

  private number(): boolean {
    const start = this.offset;
    const at = this.source.rawOffset(start);
    const short = this.take(SHORT_FRACTION);
    if (short) {
      this.push('symbol', '\\frac', start);
      for (const text of ['{', short[1], '}', '{', short[2], '}'])
        this.push(/\d/.test(text) ? 'number' : 'symbol', text, start);
      return true;
    }
    if (this.vulgarFraction('0', start)) return true;
    const separates = this.brackets.at(-1) === true && !this.text.includes(';');
    const commas = (this.decimalComma && !separates) || this.text.includes('{,}');
    const recurring = matchAt(RECURRING, this.text, start);
    if (recurring && (commas || recurring[2] === '.')) {
      const [all, whole, , fixed, period] = recurring;
      const top = BigInt(whole + fixed + period) - BigInt(whole + fixed);
      const value = Rational.of(top, BigInt('9'.repeat(period.length) + '0'.repeat(fixed.length)));
      if (fixed !== '') throw ambiguous(value.toString(), `${whole}.${fixed}*${period}`, at);
      this.offset += all.length;
      return this.fraction(value.numerator, value.denominator, start);
    }
    const match = (commas ? this.take(COMMA_NUMBER) : null) ?? this.take(NUMBER);
    if (!match) return false;
    const digits = match[0].replace(/\{,\}|,/, '.');
    if (/^\d+$/.test(digits) && this.vulgarFraction(digits, start)) return true;
    const doubtful = matchAt(DOUBTFUL_EXPONENT, this.text, this.offset);
    if (doubtful) {
      const sign = doubtful.slice(1, 5).join('');
      const rest = doubtful[5] ?? '(…)';
      const scaled = /\d/.test(rest) ? `${digits}e${sign}${rest}` : `${digits}*e^(${sign}${rest})`;
      throw ambiguous(scaled, `${digits}*e ${sign || '*'} ${rest}`, at);
    }
    this.push('number', digits, start);
    return true;
  }

  /** `½`, and `2½` for two and a half. */
  private vulgarFraction(whole: string, start: number): boolean {
    const gap = whole !== '0' && this.text[this.offset] === ' ' ? 1 : 0;
    const character = this.text[this.offset + gap] ?? '';
    if (!VULGAR_FRACTION.test(character)) return false;
    this.offset += gap + 1;
    const [top, bottom] = character.normalize('NFKC').split('⁄').map(BigInt);
    return this.fraction(BigInt(whole) * bottom + top, bottom, start);
  }

  private symbol(): boolean {
    const start = this.offset;
    const previous = this.tokens.at(-1);
    const isTimes = previous?.kind === 'number' && !this.vocabulary.has(this.text[start]);
    const typed = isTimes && this.take(TIMES_TEN) ? '*' : this.take(SYMBOL)?.[0].replace('.', '');
    if (typed === undefined) return false;
    const symbol = SYNONYMS.get(typed) ?? typed;
    if ('([{'.includes(symbol)) {
      const opensArguments = previous?.kind === 'function' && SEVERAL_ARGUMENTS.test(previous.text);
      this.brackets.push(opensArguments);
    } else if (')]}'.includes(symbol)) this.brackets.pop();
    if (symbol === '∞') this.push('name', 'inf', start);
    else this.push('symbol', symbol, start);
    return true;
  }

  private word(): boolean {
    const start = this.offset;
    const at = this.source.rawOffset(start);
    const series = this.take(/\\(sum|prod)_/y);
    if (series) throw wrongArguments(`${series[1]}(k^2, k, 1, n)`, at);
    const base = this.take(BASE);
    if (base) {
      this.push('function', `log${base[1] ?? base[2]}`, start);
      return true;
    }
    const glued = matchAt(GLUED_BASE, this.text, start);
    if (glued) throw ambiguous(`log${glued[1]}(${glued[2]})`, `ln(${glued[1]}*${glued[2]})`, at);
    // With no argument after it, `log2` is the logarithm of 2.
    if (this.take(/log(?=2|10)/y)) return Boolean(this.push('function', 'ln', start));
    const match = this.take(WORD);
    if (!match) return false;
    const word = match[1] ?? match[2] ?? match[3];
    const called = matchAt(/\s*[([]/y, this.text, this.offset) !== null;
    const syllables = this.vocabulary.split(word, called, at);
    syllables.forEach(({ kind, text, start: within }, k) => {
      const token = this.push(kind, text, start + within);
      if (kind !== 'function') return;
      this.gluedFactor ||= k > 0 && syllables[k - 1].kind === 'name';
      const spelled = word.startsWith(text, within) && /^a(sin|cos|tan|cot)/.test(text);
      if (spelled && this.vocabulary.variables.includes('a')) this.inverse ??= token;
    });
    this.offset -= word.length - syllables[syllables.length - 1].end;
    return true;
  }
}

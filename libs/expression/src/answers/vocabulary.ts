/** Splits a run of letters, such as `nm`, `sinx` or `2πx₁`, into the names that a part knows. */
import { elementaryName } from '../elementary-names';
import { findEntry } from '../evaluation/library-call';
import { GREEK } from '../syntax/normalise';
import { ambiguous, notANumber, reservedName, unknownName } from './complaints';

export interface Meaning {
  kind: 'name' | 'function';
  text: string;
}

/** A meaning, and the stretch of the word that has it. */
export type Syllable = Meaning & { start: number; end: number };

const MAX_NAME = 24;
const MAX_WORD = 60;
const MAX_FREE_LETTERS = 2;
const GREEK_NAMES = new Set(GREEK.values());
const CONSTANTS = new Map(Object.entries({ pi: 'pi', e: 'e', i: 'i', j: 'i' }));
/** Spellings that count only as a whole word. */
const WHOLE_CONSTANTS = new Map(
  Object.entries({ pi: 'pi', inf: 'inf', infty: 'inf', infinity: 'inf', oo: 'inf' }),
);
const WHOLE_FUNCTIONS = new Map(
  Object.entries({ pow: 'pow', power: 'pow', product: 'prod', ncr: 'binomial' }),
);

/** `x_1`, `x_{1}` and `x1` are one name, as are `μ0` and `mu0`. */
export function spelling(word: string): string {
  if (/^[A-Za-z\d]*$/.test(word)) return word;
  return [...word.replace(/[_{}]/g, '')].map((letter) => GREEK.get(letter) ?? letter).join('');
}

export class Vocabulary {
  private readonly declared: Map<string, string>;

  constructor(
    readonly variables: readonly string[],
    indices: readonly string[],
    private readonly freeLetters: boolean,
  ) {
    this.declared = new Map([...indices, ...variables].map((name) => [spelling(name), name]));
  }

  has(name: string): boolean {
    return this.freeLetters || this.declared.has(name);
  }

  /** The word's names, up to its end or to a digit that begins a number. */
  split(word: string, called: boolean, at: number): Syllable[] {
    if (word.length > MAX_WORD) throw unknownName(word, this.variables, at);
    const whole = this.whole(spelling(word), called, at);
    if (whole) return [{ ...whole, start: 0, end: word.length }];
    const isReserved = word.length > 1 && findEntry(word) !== undefined;
    if (isReserved && (called || this.freeLetters) && !this.isProduct(word))
      throw reservedName(word, at);
    const syllables = this.from(word, 0, new Set());
    const free = syllables?.filter(
      (s) => s.kind === 'name' && !this.declared.has(s.text) && !CONSTANTS.has(s.text),
    );
    if (!syllables || (this.freeLetters && (free?.length ?? 0) > MAX_FREE_LETTERS))
      throw isReserved ? reservedName(word, at) : unknownName(word, this.variables, at);
    syllables.forEach(({ kind, text, end }, k) => {
      const hyperbolic = kind === 'function' && /^(sin|cos|tan|cot)h$/.test(text);
      if (!hyperbolic || !this.declared.has('h') || k + 1 === syllables.length) return;
      const rest = word.slice(end);
      throw ambiguous(`${text}(${rest})`, `${text.slice(0, -1)}(h*${rest})`, at);
    });
    return syllables;
  }

  private isProduct(word: string): boolean {
    return [...word].every((letter) => this.declared.has(letter));
  }

  private whole(word: string, called: boolean, at: number): Meaning | undefined {
    const variable = this.declared.get(word);
    if (variable) return { kind: 'name', text: variable };
    const lower = word.toLowerCase();
    if (lower === 'nan' && (word !== lower || !this.isProduct(word))) throw notANumber(at);
    const constant = WHOLE_CONSTANTS.get(lower);
    if (constant) return { kind: 'name', text: constant };
    if ((word === 'E' || word === 'I') && !this.freeLetters) return { kind: 'name', text: lower };
    if (word === 'C' && called) return { kind: 'function', text: 'binomial' };
    if (lower === 'gamma' && !called && this.freeLetters) return undefined;
    const f = elementaryName(lower) ?? WHOLE_FUNCTIONS.get(lower);
    if (!f) return undefined;
    // With variables t and h, `th` is their product before it is the hyperbolic tangent.
    if (word.length > 2 || lower === 'ln' || !this.isProduct(word))
      return { kind: 'function', text: f };
    if (called) throw ambiguous(`${f}(…)`, `${word[0]}*${word[1]}*(…)`, at);
    return undefined;
  }

  private meaning(piece: string): Meaning | undefined {
    const word = spelling(piece);
    const variable = this.declared.get(word);
    if (variable) return { kind: 'name', text: variable };
    const constant = word === 'j' && this.freeLetters ? undefined : CONSTANTS.get(word);
    if (constant) return { kind: 'name', text: constant };
    const isLetter =
      /^[A-Za-z](\d*|_.+)$/.test(piece.replace(/_(?=\d+$)/, '')) ||
      GREEK_NAMES.has(word.replace(/\d+$/, ''));
    if (this.freeLetters && isLetter) return { kind: 'name', text: word };
    const isShort = word.length === 2 && word !== 'ln';
    if (isShort && (this.isProduct(word) || (word !== 'tg' && word !== 'lg'))) return undefined;
    const f = elementaryName(word);
    return f && { kind: 'function', text: f };
  }

  /** Longest name first, going back where that leaves a rest that means nothing. */
  private from(word: string, start: number, failed: Set<number>): Syllable[] | undefined {
    if (start === word.length || /\d/.test(word[start])) return [];
    if (failed.has(start) || word[start] === '_') return undefined;
    for (let end = Math.min(word.length, start + MAX_NAME); end > start; end--) {
      const cutsSubscript =
        /[_{]/.test(word[end - 1]) || /^\d\d$/.test(word.slice(end - 1, end + 1));
      const meaning = cutsSubscript ? undefined : this.meaning(word.slice(start, end));
      const rest = meaning && this.from(word, end, failed);
      if (meaning && rest) return [{ ...meaning, start, end }, ...rest];
    }
    failed.add(start);
    return undefined;
  }
}

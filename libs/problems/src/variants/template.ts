import { valueToLatex, valueToSource, type Value } from '@cotes/expression';

/** An `@{expression}` in a text. */
export interface Placeholder {
  source: string;
  /** The offsets of `@` and of the character after `}`. */
  start: number;
  end: number;
  /** What surrounds it, which decides how its value is written. */
  context: 'prose' | 'maths' | 'code';
}

// Escapes come first so that \$ opens nothing. `@@{` stands for a literal `@{`.
const MARKS = /\\[\\$`]|@@\{|@\{("[^"]*"|[^}"])*\}?|\$\$?|`+/g;

/** The placeholders of a text. One that is never closed runs to the end, with its brace missing. */
export function placeholdersOf(text: string): Placeholder[] {
  const found: Placeholder[] = [];
  let open = '';
  for (const { 0: mark, index: start } of text.matchAll(MARKS)) {
    if (mark.startsWith('@{')) {
      const context = open === '' ? 'prose' : open.startsWith('$') ? 'maths' : 'code';
      const source = mark.slice(2).replace(/\}$/, '');
      found.push({ source, start, end: start + mark.length, context });
    } else if (/^[$`]/.test(mark)) {
      if (open === '') open = mark;
      else if (open === mark) open = '';
    }
  }
  return found;
}

export function fillTemplate(text: string, write: (placeholder: Placeholder) => string): string {
  const literal = (from: number, to?: number): string =>
    text.slice(from, to).replaceAll('@@{', '@{');
  let filled = '';
  let done = 0;
  for (const placeholder of placeholdersOf(text)) {
    filled += literal(done, placeholder.start);
    const value = write(placeholder);
    // `x + @{a}` with a negative a reads "x - 3", not "x + -3".
    const sign = placeholder.context === 'maths' && value.startsWith('-') && /\+\s*$/.exec(filled);
    filled = sign ? `${filled.slice(0, sign.index)}- ${value.slice(1)}` : filled + value;
    done = placeholder.end;
  }
  return filled + literal(done);
}

/** Text goes in as it is; anything else as source in a code span, and as LaTeX elsewhere. */
export function writeValue(value: Value, context: Placeholder['context']): string {
  if (typeof value === 'string') return value;
  if (context === 'code') return valueToSource(value);
  return context === 'maths' ? valueToLatex(value) : `$${valueToLatex(value)}$`;
}

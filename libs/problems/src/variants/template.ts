import { isMatrix, isVector, valueToLatex, valueToSource, type Value } from '@cotes/expression';

/** An `@{expression}` in a text. */
export interface Placeholder {
  source: string;
  /** The offsets of `@` and of the character after `}`. */
  start: number;
  end: number;
  /** What surrounds it, which decides how its value is written. */
  context: 'prose' | 'maths' | 'code';
  /** Equal for the placeholders of one formula. */
  span: number;
}

// Escapes come first so that \$ opens nothing. `@@{` stands for a literal `@{`.
const MARKS = /\\[\\$`]|@@\{|@\{("[^"]*"|[^}"])*\}?|\$\$?|`+/g;

/** The placeholders of a text. One that is never closed runs to the end, with its brace missing. */
export function placeholdersOf(text: string): Placeholder[] {
  const found: Placeholder[] = [];
  let open = '';
  let span = 0;
  for (const { 0: mark, index: start } of text.matchAll(MARKS)) {
    if (mark.startsWith('@{')) {
      const context = open === '' ? 'prose' : open.startsWith('$') ? 'maths' : 'code';
      const source = mark.slice(2).replace(/\}$/, '');
      found.push({ source, start, end: start + mark.length, context, span });
    } else if (/^[$`]/.test(mark)) {
      if (open === '') [open, span] = [mark, start];
      else if (open === mark) open = '';
    }
  }
  return found;
}

export function fillTemplate(text: string, valueOf: (placeholder: Placeholder) => Value): string {
  const filling = placeholdersOf(text).map((placeholder) => ({
    ...placeholder,
    value: valueOf(placeholder),
  }));
  const withMatrix = new Set(
    filling
      .filter(({ context, value }) => context === 'maths' && isMatrix(value))
      .map(({ span }) => span),
  );
  const literal = (from: number, to?: number): string =>
    text.slice(from, to).replaceAll('@@{', '@{');
  let filled = '';
  let done = 0;
  for (const { value: given, ...placeholder } of filling) {
    filled += literal(done, placeholder.start);
    // Beside a matrix, as in A x = b, a vector is a column.
    const isColumn =
      placeholder.context === 'maths' && withMatrix.has(placeholder.span) && isVector(given);
    const value = writeValue(isColumn ? given.map((entry) => [entry]) : given, placeholder.context);
    // `x + @{a}` with a negative a reads "x - 3", not "x + -3".
    const sign = placeholder.context === 'maths' && value.startsWith('-') && /\+\s*$/.exec(filled);
    filled = sign ? `${filled.slice(0, sign.index)}- ${value.slice(1)}` : filled + value;
    done = placeholder.end;
  }
  return filled + literal(done);
}

/** Text goes in as it is; anything else as source in a code span, and as LaTeX elsewhere. */
function writeValue(value: Value, context: Placeholder['context']): string {
  if (typeof value === 'string') return value;
  if (context === 'code') return valueToSource(value);
  return context === 'maths' ? valueToLatex(value) : `$${valueToLatex(value)}$`;
}

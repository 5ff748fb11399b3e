import { refuse } from './refusal';
import type { Span } from './text';

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}', '⟨': '⟩' };

const MAX_DEPTH = 200;

/** A pair of brackets, by the offsets of both in their span. */
export interface Group {
  open: number;
  close: number;
}

/** The outermost pairs of brackets. Refuses a text whose brackets do not match. */
export function groupsOf({ text, at }: Span): Group[] {
  const groups: Group[] = [];
  const opened: number[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}⟨⟩]/g)) {
    if (CLOSERS[bracket]) {
      if (opened.push(index) > MAX_DEPTH)
        refuse(
          'too-deep',
          at + index,
          'Too many levels of brackets.',
          'Prea multe niveluri de paranteze.',
        );
      continue;
    }
    const open = opened.pop();
    if (open === undefined || CLOSERS[text[open]] !== bracket) {
      refuse(
        'unbalanced',
        at + index,
        'This bracket has no opening bracket of its kind.',
        'Această paranteză nu are o paranteză deschisă de același fel.',
      );
    }
    if (opened.length === 0) groups.push({ open, close: index });
  }
  if (opened.length > 0) {
    refuse(
      'unbalanced',
      at + opened[opened.length - 1],
      'This bracket is never closed.',
      'Această paranteză nu este închisă.',
    );
  }
  return groups;
}

/** The stretches between those matches of a global pattern that lie outside all brackets. */
export function splitOutside(span: Span, separator: RegExp): Span[] {
  const groups = groupsOf(span);
  const pieces: Span[] = [];
  let from = 0;
  let next = 0;
  for (const { 0: match, index } of span.text.matchAll(separator)) {
    while (next < groups.length && groups[next].close < index) next++;
    if (next < groups.length && groups[next].open < index) continue;
    pieces.push({ text: span.text.slice(from, index), at: span.at + from });
    from = index + match.length;
  }
  pieces.push({ text: span.text.slice(from), at: span.at + from });
  return pieces;
}

// What programs and people put around the entries of a vector or matrix.
import { groupsOf } from './brackets';
import { blank, cut, withoutLabel, type Span } from './text';

export interface Unwrapped {
  /** The entries, without their outer brackets. */
  body: Span;
  transposed: boolean;
  /** Numbers that stand outside the brackets, as in `2*[1 2]/3`. */
  factor?: Span;
  divisor?: Span;
}

const CONSTRUCTOR = /^(?:(?:np|numpy|sp|sympy|torch)\.)?(?:array|matrix|vector|tensor|c)(?=\s*\()/i;
const DECORATION = new RegExp(
  [
    String.raw`, {0,2}\n? {0,20}(?:dtype=[\w.']+|shape=\([\d, ]+\))`,
    String.raw`\b(?:np|numpy|math|sp)\.(?:(?:float|int|complex)\d+)?`,
    String.raw`^(?:Diagonal|Permutation) Matrix`,
    String.raw`^\d+(?:×\d+|-element) [A-Za-z][^\n]{0,60}(?=\n)`,
    String.raw`\\(?:left|right)\b`,
    String.raw`\\(?:begin|end)\{(?:[pbB]?matrix|array)\}(?:\{[lcr]+\})?`,
  ].join('|'),
  'g',
);
export const TRANSPOSE = /(?<=[)\]}⟩]) ?(?:\^ ?(?:[Tt⊤]|\{[Tt]\}|\\top)|\.?'|\.?T|ᵀ|ᵗ|⊤)/;
const FINAL_TRANSPOSE = new RegExp(`${TRANSPOSE.source}$`);
/** MATLAB and Octave print a common factor on a line of its own. */
const COMMON_FACTOR = /^(?:Common scale factor is +)?(1(?:\.0+)?e[+-]\d+) +\*? *\n/;

function withoutDecoration(span: Span): Span {
  if (!/[A-Za-z]{2}/.test(span.text)) return span;
  const text = blank(span.text, DECORATION).replaceAll('\\\\', ' ;');
  const plain = cut({ text, at: span.at });
  return cut(plain, CONSTRUCTOR.exec(plain.text)?.[0].length ?? 0);
}

/** Whether the text between two brackets is a list and not one number. */
function isList(inside: string): boolean {
  return /[,;\n\t]|[\d.)] +[+-]?[\d.]/.test(inside);
}

export function unwrap(span: Span): Unwrapped {
  let body = withoutDecoration(withoutLabel(span));
  const result: Unwrapped = { body, transposed: false };
  const common = COMMON_FACTOR.exec(body.text);
  if (common) {
    result.factor = { text: common[1], at: body.at };
    body = cut(body, common[0].length);
  }
  // Round brackets may hold the real ones, as in array([1, 2]).
  for (let depth = 0, round = true; round && depth < 4; depth++) {
    const { text } = body;
    const groups = groupsOf(body);
    const lists = groups.filter(
      ({ open, close }) =>
        (open === 0 && close === text.length - 1) ||
        text[open] === '[' ||
        isList(text.slice(open + 1, close)),
    );
    if (lists.length !== 1) break;
    const [{ open, close }] = lists;
    const before = text.slice(0, open).trimEnd();
    const mark = TRANSPOSE.exec(text.slice(close, close + 8));
    const end = close + 1 + (mark?.index === 1 ? mark[0].length : 0);
    const after = text.slice(end).trimStart();
    // Anything else makes the brackets a part of one entry, as in `1, max(2, 3)`.
    if (/[a-z]{2}$/i.test(before) || isList(before) || isList(after)) break;
    if (!/^(?:$|[/*×·⋅])/.test(after) || (depth > 0 && before + after !== '')) break;
    if (before !== '' && after !== '' && after[0] !== '/') break;

    if (before === '-') result.factor = { text: '-1', at: body.at };
    else if (before !== '') result.factor = cut(body, 0, before.replace(/[*×·⋅]$/, '').length);
    if (after !== '')
      result[after[0] === '/' ? 'divisor' : 'factor'] = cut(body, text.length - after.length + 1);
    if (FINAL_TRANSPOSE.test(text.slice(close, end))) result.transposed = !result.transposed;
    round = text[open] === '(';
    body = cut(body, open + 1, close);
  }
  return { ...result, body };
}

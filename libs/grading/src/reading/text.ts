// Pasted text is made plain before it is read, and positions are mapped back afterwards.
import { attempt, refuse, Unreadable, type Reading } from './refusal';

const MAX_LENGTH = 50_000;
const PLAIN = /^[ -~\n\t]*$/;
const INVISIBLE = /[\p{Cf}\ufe00-\ufe0f]/u;
const REPLACEMENTS: [RegExp, string][] = [
  [/[\u2010-\u2015\u2212\u2796\ufe58\ufe63]/, '-'],
  [/[\r\u0085\u2028\u2029]/, '\n'],
  // The second range holds the pieces of tall brackets, as SymPy prints them.
  [/[\p{Zs}\u239b-\u23a6]/u, ' '],
  [/[\u2019\u2032\u02b9]/, "'"],
];

/** A stretch of the plain text, and where it starts. */
export interface Span {
  text: string;
  at: number;
}

/** The part of a span between two offsets, without the white space around it. */
export function cut({ text, at }: Span, from = 0, to = text.length): Span {
  const rest = text.slice(from, to).trimStart();
  return { text: rest.trimEnd(), at: at + to - rest.length };
}

/** Overwrites matches with spaces, which keeps every position. */
export function blank(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match) => ' '.repeat(match.length));
}

function plainCharacter(character: string): string {
  if (character >= ' ' && character <= '~') return character;
  if (character >= '\uff01' && character <= '\uff5e') return character.normalize('NFKC');
  if (INVISIBLE.test(character)) return '';
  return REPLACEMENTS.find(([pattern]) => pattern.test(character))?.[1] ?? character;
}

function makePlain(raw: string): { text: string; offsets?: number[] } {
  if (raw.length > MAX_LENGTH || PLAIN.test(raw)) return { text: raw };
  let text = '';
  const offsets: number[] = [];
  for (let i = 0; i < raw.length; i++) {
    const character = raw.startsWith('\r\n', i) ? '' : plainCharacter(raw[i]);
    if (character !== '') offsets.push(i);
    text += character;
  }
  return { text, offsets };
}

/** Runs a reader on the plain form of a text. */
export function readText<T>(raw: string, read: (span: Span) => Reading<T>): Reading<T> {
  const { text, offsets } = makePlain(raw);
  const result = attempt(() => {
    if (text.length > MAX_LENGTH) {
      refuse(
        'too-long',
        MAX_LENGTH,
        `An answer may have at most ${MAX_LENGTH} characters.`,
        `Un răspuns poate avea cel mult ${MAX_LENGTH} de caractere.`,
      );
    }
    const span = cut({ text, at: 0 });
    if (span.text === '') refuse('empty', 0, 'The answer is empty.', 'Răspunsul este gol.');
    return read(span);
  });
  if (!(result instanceof Unreadable)) return result;
  const position = offsets ? (offsets[result.position] ?? raw.length) : result.position;
  return { ok: false, code: result.code, position, message: result.hint };
}

const NAME = String.raw`\p{L}[\p{L}\p{N}_*'^{}]{0,20}(?:\([^()=]{0,30}\)|\[[^\]=]{0,12}\])?`;
const NAMES = String.raw`[([]\p{L}[\p{N}_]{0,3}(?:[,; ] ?\p{L}[\p{N}_]{0,3}){1,30}[)\]](?:\^T)?`;
const LABEL = new RegExp(`^(?:(?:>> ?)?(?:${NAME}|${NAMES}) {0,9})?(?::?=|≈|≅|≃|~=?)`, 'u');
/** A full stop counts only where it cannot be a decimal point. */
const FINAL_MARK = /(?:;|[)\]}]\.|\.\d+\.)$/;

/** Drops what stands around an answer: `x =` or `L(x) ≈` before it, `$` or a semicolon after it. */
export function withoutLabel(span: Span): Span {
  const { text } = span;
  if (text.length > 2 && text[0] === '$' && text.endsWith('$'))
    return withoutLabel(cut({ text: blank(text, /\$/g), at: span.at }));
  const end = FINAL_MARK.test(text.slice(-24)) ? text.length - 1 : text.length;
  return cut(span, LABEL.exec(text)?.[0].length ?? 0, end);
}

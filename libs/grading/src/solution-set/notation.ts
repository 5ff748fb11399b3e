// The ways to write a solution set, each brought to one expression for each unknown.
import type { Node } from '@cotes/expression';
import {
  blank,
  cut,
  groupsOf,
  parseSpan,
  readGrid,
  refuse,
  splitOutside,
  TRANSPOSE,
  unwrap,
  vectorShape,
  withoutLabel,
  type Span,
} from '../reading';
import { namedEntries } from './named';

const NONE = new RegExp(
  `^(?:${[
    String.raw`none|[∅⌀øφ]|\{ ?\}|\[ ?\]|\\(?:emptyset|varnothing)|(?:the )?empty(?: set)?`,
    '(?:there (?:is|are) |(?:it|the system) has )?no solutions?',
    '(?:(?:the )?system is )?(?:inconsistent|incompatible)(?: system)?',
    'nici ?una|nimic|(?:nici ?o|fara) soluti[ei]|(?:multimea? )?vida',
    '(?:sistemul )?nu (?:are|exista|admite)(?: (?:nici ?o )?soluti[ei])?',
    '(?:sistem(?:ul)? (?:este |e )?)?incompatibil',
  ].join('|')})[.!]?$`,
);

function saysNone(span: Span): boolean {
  const words = withoutLabel(span).text.normalize('NFD').replace(/\p{M}/gu, '');
  return NONE.test(words.toLowerCase().replace(/\s+/g, ' '));
}

const LETTER = String.raw`(?:\\?(?:alpha|beta|gamma|lambda|mu)|\p{L})(?:_?\p{N}{1,2})?`;
const LETTERS = String.raw`${LETTER}(?: ?(?:,|and|[sșş]i) ?${LETTER}){0,11}`;
const REALS = String.raw`(?:∈|\\in|in|din) ?(?:I?R|ℝ|\\mathbb\{R\})(?:\^?\p{N})?`;
const WORDS = String.raw`(?:(?:is|are|este|sunt) )?(?:any |an? )?(?:real[eaă]?|free|arbitrar[yeaă]?|liber[eaă]?|oarecare|parametr[ui]|parameters?)(?: (?:numbers?|reals?|real[ie]|parameters?|variables?))?`;
/** A closing remark such as `, t ∈ R` or `where s, t are real`. */
const RANGE = new RegExp(
  String.raw`(?:[,;|:\n]|(?<=[\s)\]])(?:and|[sșş]i)\b| (?=where|with|for|unde|cu|pentru|∀|\()|(?<=[)\]]) ) {0,9}\(?(?:(?:where|with|for(?: all| any| every)?|unde|cu|pentru(?: orice)?) |∀ ?)?(${LETTERS}) ?(?:${REALS}|${WORDS})\)?\.?$`,
  'u',
);
const RANGE_REACH = 120;

/** Takes off the remarks on the parameters, and gives the letters that they name. */
function withoutRanges(whole: Span): { span: Span; free: string[] } {
  let span = whole;
  const free: string[] = [];
  for (let count = 0; count < 12; count++) {
    const from = Math.max(0, span.text.length - RANGE_REACH);
    const match = RANGE.exec(span.text.slice(from));
    if (!match) break;
    free.push(...match[1].split(/ ?, ?| (?:and|[sșş]i) /));
    span = cut(span, 0, from + match.index);
  }
  return { span, free };
}

/** As parameters, these are letters and not the functions of the same name. */
const GREEK_FUNCTIONS = ['beta', 'gamma'];

function parseEntry(span: Span): Node {
  return parseSpan(span, 'decimal', { freeLetters: true, variables: GREEK_FUNCTIONS });
}

function combine(operator: '+' | '*' | '/', left: Node, right: Node): Node {
  return { kind: 'binary', operator, left, right };
}

function vectorEntries(span: Span, length: number): Node[] {
  return readGrid(unwrap(span), vectorShape(length, false), parseEntry)[0];
}

/** The brackets of a term that hold a vector, and not a factor such as (1 - t). */
function vectorIn(term: Span): { open: number; close: number } | undefined {
  const groups = groupsOf(term);
  const holds = (pattern: RegExp): (typeof groups)[number] | undefined =>
    groups.findLast(({ open, close }) => pattern.test(term.text.slice(open, close)));
  return holds(/^\[|[,;\n\t]/) ?? holds(/[\p{L}\d.)] +[+-]?[\p{L}\d.]/u);
}

/** `t(1, 2)`, `-(1, 2)/3` or `(1, 2)t`. */
function termEntries(term: Span, length: number): Node[] {
  const vector = vectorIn(term);
  if (!vector) {
    refuse(
      'not-a-vector',
      term.at,
      'Every term of this sum needs a vector, as in (1, 0) + t(2, 3).',
      'Fiecare termen al sumei trebuie să conțină un vector, ca în (1, 0) + t(2, 3).',
    );
  }
  const { open, close } = vector;
  const before = term.text.slice(0, open).replace(/[*×·⋅]? *$/, '');
  const after = cut(term, close + 1);
  const factors: Span[] = [{ text: /^[+-]? *$/.test(before) ? `${before}1` : before, at: term.at }];
  if (after.text.startsWith('/')) factors.push({ text: `1${after.text}`, at: after.at - 1 });
  else if (after.text !== '') factors.push(cut(after, /^[*×·⋅]/.test(after.text) ? 1 : 0));
  const factor = factors.map(parseEntry).reduce((a, b) => combine('*', a, b));
  const entries = vectorEntries(cut(term, open, close + 1), length);
  return entries.map((entry) => combine('*', factor, entry));
}

/** `span{u, v}`, as a combination with a new parameter for each vector. */
function spanTerms(term: Span, length: number): Node[][] | undefined {
  const opening = /^\+? *(?:span|sp|lin) *[({[]/i.exec(term.text)?.[0];
  if (opening === undefined) return undefined;
  const inside = cut(term, opening.length, term.text.length - 1);
  const vectors = /^[([]/.test(inside.text) ? splitOutside(inside, /[,;]/g) : [inside];
  return vectors.map((vector) => {
    const parameter: Node = { kind: 'name', name: `t${vector.at}` };
    return vectorEntries(cut(vector), length).map((entry) => combine('*', parameter, entry));
  });
}

const MAX_TERMS = 30;

function combinationEntries(span: Span, length: number): Node[] {
  const plain = { text: blank(span.text, new RegExp(TRANSPOSE, 'g')), at: span.at };
  const terms = splitOutside(plain, /(?<![*/^×·⋅]|\de)(?=[+-])/g)
    .map((term) => cut(term))
    .filter(({ text }) => text !== '');
  const isBareList = splitOutside(plain, /[;\t]|,(?!\d)/g).length > 1;
  const isWrapped = terms.length === 1 && /^[a-z.]{5,}[({]|^\\/i.test(span.text);
  if (isBareList || isWrapped || terms.length > MAX_TERMS || !terms.some(vectorIn))
    return vectorEntries(span, length);
  return terms
    .flatMap((term) => spanTerms(term, length) ?? [termEntries(term, length)])
    .reduce((sum, entries) => sum.map((entry, j) => combine('+', entry, entries[j])));
}

/** An expression for each unknown, or undefined for the empty set. */
export function entriesOf(whole: Span, length: number): Node[] | undefined {
  if (saysNone(whole)) return undefined;
  const set = /^(?:\p{L} ?[=∈] ?)?\{(?=.*\}$)/su.exec(whole.text)?.[0];
  const isSet = set !== undefined && groupsOf(whole).length === 1;
  const { span, free } = withoutRanges(
    isSet ? cut(whole, set.length, whole.text.length - 1) : whole,
  );
  const vector = withoutLabel(cut(span, /^\p{L} ?∈/u.exec(span.text)?.[0].length));
  const isNamed =
    span.text.includes('=') &&
    (vector.text.includes('=') || (free.length > 0 && !vectorIn(vector)));
  return isNamed
    ? namedEntries(span, free, length, parseEntry)
    : combinationEntries(vector, length);
}

// The ways in which a text can be cut into rows and cells. The shape wanted chooses among them.
import { groupsOf, splitOutside } from './brackets';
import { refuse } from './refusal';
import { cut, type Span } from './text';

interface Convention {
  /** Whether a comma between two digits belongs to a number. */
  decimalComma: boolean;
  /**
   * `separate` is MATLAB's rule: `1 -2` is two entries and `1 - 2` is one. `complex` also joins
   * NumPy's padded `1. +2.j`. With `join`, a space never separates.
   */
  spaces: 'separate' | 'complex' | 'join';
}

const ENDS_OPEN = /(?:[-+*/^×·⋅÷√±∓]|(?!pi|inf|nan)(?<![a-z])[a-z]{2,})$/i;
const CONTINUES = /^(?:[*/^×·⋅÷]|[-+±∓]\s)/;
const IMAGINARY = /^[+-] *[\d.]+(?:e[+-]?\d+)?[ij](?![a-z])/i;

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function spaceSeparates(text: string, at: number, next: number, { spaces }: Convention): boolean {
  if (spaces === 'join') return false;
  const numberBefore = isDigit(text.charCodeAt(at - 1));
  if (numberBefore && isDigit(text.charCodeAt(next))) return true;
  if (!numberBefore && ENDS_OPEN.test(text.slice(Math.max(0, at - 8), at))) return false;
  const ahead = text.slice(next, next + 40);
  return !CONTINUES.test(ahead) && !(spaces === 'complex' && IMAGINARY.test(ahead));
}

function cellsOf(row: Span, convention: Convention): Span[] {
  const { text, at } = row;
  const cells: Span[] = [];
  let from = -1;
  let depth = 0;
  let entryDue = true;
  const close = (to: number): void => {
    if (from >= 0) cells.push({ text: text.slice(from, to).trimEnd(), at: at + from });
    from = -1;
  };
  for (let i = 0; i < text.length; i++) {
    const c = text[i];
    if (depth === 0 && (c === ' ' || c === '\n')) {
      let next = i + 1;
      while (text[next] === ' ' || text[next] === '\n') next++;
      if (from >= 0 && spaceSeparates(text, i, next, convention)) close(i);
      i = next - 1;
    } else if (depth === 0 && c === '\t') {
      close(i);
    } else if (depth === 0 && (c === ',' || c === ';' || c === '&')) {
      const inNumber = isDigit(text.charCodeAt(i - 1)) && isDigit(text.charCodeAt(i + 1));
      if (c === ',' && convention.decimalComma && inNumber) continue;
      if (entryDue && c !== '&')
        refuse('missing-entry', at + i, 'An entry is missing here.', 'Aici lipsește un element.');
      close(i);
      entryDue = true;
    } else {
      if (from < 0) from = i;
      entryDue = false;
      if (c === '(' || c === '[' || c === '{') depth++;
      else if (c === ')' || c === ']' || c === '}') depth--;
    }
  }
  close(text.length);
  return cells;
}

/** Rows in brackets of their own, as in `[1, 2], [3, 4]`. */
function bracketedRows(body: Span): Span[] | undefined {
  if (!/^[[({]/.test(body.text)) return undefined;
  const groups = groupsOf(body);
  const gaps = groups.map(({ close }, i) => body.text.slice(close + 1, groups[i + 1]?.open));
  if (!gaps.every((gap) => /^[\s,;]*$/.test(gap))) return undefined;
  const rows = groups.map(({ open, close }) => cut(body, open + 1, close));
  const divided = rows.find(({ text }) => text.includes(';'));
  if (divided) {
    refuse(
      'ambiguous',
      divided.at + divided.text.indexOf(';'),
      'With a semicolon, these inner brackets can be a row or a column. Write rows as in [1 2; 3 4].',
      'Cu punct și virgulă, parantezele interioare pot fi o linie sau o coloană. Scrie liniile ca în [1 2; 3 4].',
    );
  }
  return rows;
}

function lines(body: Span, separator: RegExp): Span[] {
  return splitOutside(body, separator).filter(({ text }) => text.trim() !== '');
}

const COLUMNS = /^ *Columns? \d+(?: (?:through|and|to) \d+)?:? *$/gm;

/** Each row is a list of stretches, because a wide matrix is printed in blocks of columns. */
function* rowLayouts(body: Span): Generator<Span[][]> {
  const single = (rows: Span[]): Span[][] => rows.map((row) => [row]);
  if (body.text.startsWith('Column')) {
    const blocks = lines(body, COLUMNS).map((block) => lines(block, /\n/g));
    if (blocks.length > 0 && blocks.every((block) => block.length === blocks[0].length))
      yield blocks[0].map((_, i) => blocks.map((block) => block[i]));
  }
  const bracketed = bracketedRows(body);
  if (bracketed) yield single(bracketed);
  // Round brackets may also belong to entries, as in `(1+2j) (3+4j)`.
  if (bracketed && body.text[0] !== '(') return;
  yield single(lines(body, /[;\n]/g));
  if (!body.text.includes('\n')) return;
  // A spreadsheet's export, with semicolons between cells; then rows that wrap over lines.
  if (body.text.includes(';')) yield single(lines(body, /\n/g));
  if (/;|, *\n|^[^\n]{55}/.test(body.text)) yield single(lines(body, /;/g));
}

function* conventions(text: string): Generator<Convention> {
  const commas = /\d,\d/.test(text) ? [false, true] : [false];
  for (const decimalComma of commas) yield { decimalComma, spaces: 'separate' };
  if (/[\d.][ij]/.test(text)) yield { decimalComma: false, spaces: 'complex' };
  // With nothing else between entries, `[1 -2; 3 -4]` is never a column of two differences.
  if (/[,\t&]/.test(text) || !/[\d.)] +[+-][^ ]/.test(text))
    for (const decimalComma of commas) yield { decimalComma, spaces: 'join' };
}

/** Every way to cut the text, the most usual first. */
export function* layoutsOf(body: Span): Generator<Span[][]> {
  for (const rows of rowLayouts(body)) {
    for (const convention of conventions(body.text)) {
      yield rows.map((row) =>
        row.length === 1
          ? cellsOf(row[0], convention)
          : row.flatMap((stretch) => cellsOf(stretch, convention)),
      );
    }
  }
}

import { groupsOf, splitOutside } from './brackets';
import { readGrid } from './grid';
import { refuse, type Reading } from './refusal';
import { NumberReader, type ReadingOptions } from './scalar';
import { rowsShape, vectorShape, type Shape } from './shape';
import { cut, readText, withoutLabel, type Span } from './text';
import type { TypedNumber } from './typed-number';
import { unwrap } from './wrapping';

function readEntries(span: Span, shape: Shape, options: ReadingOptions): TypedNumber[][] {
  const reader = new NumberReader(options);
  const unwrapped = unwrap(span);
  const rows = readGrid(unwrapped, shape, (cell, comma) => reader.read(cell, comma));
  const { factor, divisor } = unwrapped;
  if (!factor && !divisor) return rows;
  const scale = reader.quotient(factor, divisor);
  return rows.map((row) => row.map((entry) => reader.product(scale, entry, span.at)));
}

function rowText(row: TypedNumber[]): string {
  return row.map(({ text }) => text).join(', ');
}

/** `x1 = 2, x2 = 3` without its names, which must be in order so that none is misread. */
function withoutEntryNames(whole: Span, unordered: boolean): Span {
  if (whole.text.indexOf('=') === whole.text.lastIndexOf('=')) return whole;
  const isEnclosed =
    /^[[({]/.test(whole.text) && groupsOf(whole)[0].close === whole.text.length - 1;
  const span = isEnclosed ? cut(whole, 1, whole.text.length - 1) : whole;
  const pieces = splitOutside(span, /[;\n]|,(?!\d)/g).filter(({ text }) => text.trim() !== '');
  const names = pieces.map(({ text }) => text.split('=')[0].trim().normalize('NFKC'));
  const ascending = names.every(
    (name, i) => i === 0 || names[i - 1].localeCompare(name, 'en', { numeric: true }) < 0,
  );
  if (pieces.length < 2 || !pieces.every(({ text }) => text.includes('='))) return whole;
  if (!ascending && !unordered) {
    refuse(
      'entry-order',
      span.at,
      'The order of these names is not clear. Write the entries in order, without names: (1, 2, 3).',
      'Ordinea acestor nume nu este clară. Scrie elementele în ordine, fără nume: (1, 2, 3).',
    );
  }
  let text = '';
  for (const piece of pieces) {
    const value = withoutLabel(cut(piece));
    text = `${text.padEnd(value.at - span.at)}${value.text};`;
  }
  return cut({ text, at: span.at });
}

/** A row or a column. In an unordered one, `1 ± 2i` stands for two entries. */
export function readVector(
  raw: string,
  length: number | undefined,
  options: ReadingOptions & { unordered?: boolean } = {},
): Reading<TypedNumber[]> {
  const { unordered = false } = options;
  return readText(raw, (span) => {
    const shape = vectorShape(length, unordered);
    const text = span.text.replace(/,? (?:and|[sșş]i) /g, (word) => ','.padEnd(word.length));
    const [value] = readEntries(
      withoutEntryNames({ text, at: span.at }, unordered),
      shape,
      options,
    );
    const latex = (): string => `\\left(${value.map((x) => x.latex()).join(',\\; ')}\\right)`;
    return { ok: true, value, readAs: `[${rowText(value)}]`, latex };
  });
}

function readRows(
  raw: string,
  lengths: readonly number[],
  options: ReadingOptions,
  environment: string,
): Reading<TypedNumber[][]> {
  return readText(raw, (span) => {
    const value = readEntries(span, rowsShape(lengths), options);
    const latex = (): string => {
      const rows = value.map((row) => row.map((entry) => entry.latex()).join(' & '));
      return `\\begin{${environment}} ${rows.join(' \\\\ ')} \\end{${environment}}`;
    };
    return { ok: true, value, readAs: `[${value.map(rowText).join('; ')}]`, latex };
  });
}

export function readMatrix(
  raw: string,
  rows: number,
  columns: number,
  options: ReadingOptions = {},
): Reading<TypedNumber[][]> {
  return readRows(raw, new Array<number>(rows).fill(columns), options, 'bmatrix');
}

export function readTable(
  raw: string,
  rowLengths: readonly number[],
  options: ReadingOptions = {},
): Reading<TypedNumber[][]> {
  return readRows(raw, rowLengths, options, 'matrix');
}

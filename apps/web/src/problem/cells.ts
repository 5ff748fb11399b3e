// Between a grid of cells and the text of an answer, which is all that the server reads.
import type { PartView } from '@cotes/contracts';

export type Cells = string[][];

/** Stands for an empty cell, so that its neighbours can never be read into its place. */
const EMPTY = '?';
const MOST_CELLS = 150;
const PLAIN_NUMBER = /^[-+−]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(\/\d+)?$/i;

/** The length of each row, for a part that is best answered in a grid. A vector is one row. */
export function rowLengthsOf({ type, shape, rowLengths, ordered }: PartView): number[] | undefined {
  if (type === 'solution-set' || ordered === false) return undefined;
  const lengths =
    rowLengths ?? (shape?.length === 2 ? new Array<number>(shape[0]).fill(shape[1]) : shape);
  return lengths && lengths.reduce((a, b) => a + b, 0) <= MOST_CELLS ? lengths : undefined;
}

export function textOfCells(cells: Cells): string {
  if (cells.flat().every((cell) => cell.trim() === '')) return '';
  return cells.map((row) => row.map((cell) => (cell.trim() ? cell : EMPTY)).join('\t')).join('\n');
}

const fits = (cells: Cells, lengths: number[]): boolean =>
  cells.length === lengths.length && cells.every((row, i) => row.length === lengths[i]);

const tabulated = (text: string): Cells => text.split(/\r\n?|\n/).map((line) => line.split('\t'));

/** Plain numbers as MATLAB or NumPy write them. Anything richer is left to the server to read. */
function plainRows(text: string): Cells {
  const rows = text
    .replace(/^\s*\[|\]\s*$/g, '')
    .split(/\]\s*,?\s*\[|[;\n]/)
    .map((row) => row.replace(/^\s*\[|\]\s*$/g, '').trim())
    .filter((row) => row !== '')
    .map((row) => row.split(/\s*,\s*|\s+/));
  return rows.flat().every((cell) => PLAIN_NUMBER.test(cell)) ? rows : [];
}

/** The cells of a text that fills the grid exactly. */
export function cellsOfText(text: string, lengths: number[]): Cells | undefined {
  if (text.trim() === '') return lengths.map((length) => new Array<string>(length).fill(''));
  const plain = plainRows(text);
  const column = plain.every((row) => row.length === 1) ? [plain.flat()] : [];
  return [tabulated(text), plain, column]
    .find((cells) => fits(cells, lengths))
    ?.map((row) => row.map((cell) => (cell === EMPTY ? '' : cell)));
}

/**
 * What a paste into one cell should do: nothing special, fill these cells, or become the whole
 * answer as text, which loses nothing that the grid cannot hold.
 */
export function pasted(
  cells: Cells,
  row: number,
  column: number,
  clip: string,
): Cells | 'cell' | 'text' {
  const text = clip.replace(/[\r\n]+$/, '');
  const isList = /[\t\r\n;[]/.test(text);
  // 1,5 is one number, and 1 -2 is one difference.
  if (!isList && !/, |\d +\d|,.*,/.test(text)) return 'cell';
  const whole =
    /^[^\t]*\d,\d[^\t]*$/.test(text) && !text.includes('[')
      ? undefined
      : cellsOfText(
          text,
          cells.map(({ length }) => length),
        );
  if (whole) return whole;
  if (!isList) return text.includes('(') && !text.startsWith('(') ? 'cell' : 'text';
  if (/[;[=]|\d +[-+]?\d/.test(text)) return 'text';
  const block = tabulated(text);
  const lines =
    cells.length === 1 && block.every(({ length }) => length === 1) ? [block.flat()] : block;
  const next = cells.map((each) => [...each]);
  for (const [i, line] of lines.entries()) {
    for (const [j, cell] of line.entries()) {
      if (next[row + i]?.[column + j] !== undefined) next[row + i][column + j] = cell.trim();
      else if (cell.trim() !== '') return 'text';
    }
  }
  return next;
}

/** The row and column in which an offset of the grid's text lies. */
export function cellAt(text: string, position: number): [row: number, column: number] {
  const lines = tabulated(text.slice(0, position));
  return [lines.length - 1, lines.at(-1)!.length - 1];
}

/** The entries of a `readAs` such as `[1, 2; max(3, 4), 5]`. */
export function cellsOfReading(readAs: string): Cells {
  const rows = [['']];
  let depth = 0;
  for (const character of readAs.slice(1, -1)) {
    const row = rows.at(-1)!;
    depth += Number('(['.includes(character)) - Number(')]'.includes(character));
    if (depth === 0 && character === ';') rows.push(['']);
    else if (depth === 0 && character === ',') row.push('');
    else row[row.length - 1] += character;
  }
  return rows.map((row) => row.map((cell) => cell.trim()));
}

import { layoutsOf } from './cells';
import type { CommaMeans } from './literals';
import { attempt, refuseAmbiguous, Unreadable } from './refusal';
import { transpose, wrongShape, type Shape } from './shape';
import type { Span } from './text';
import type { Unwrapped } from './wrapping';

/** How many cells of a misshapen answer are searched for a better reason to refuse it. */
const CELLS_SEARCHED = 200;

/** Reads the cells under the first layout that has the shape and whose cells can all be read. */
export function readGrid<T>(
  { body, transposed }: Pick<Unwrapped, 'body' | 'transposed'>,
  shape: Shape,
  readCell: (cell: Span, comma: CommaMeans) => T,
): T[][] {
  // Beside a decimal point, the comma of 1,234 may well group thousands.
  const comma = body.text.includes('.') ? 'either' : 'decimal';
  const show = (rows: Span[][]): string =>
    `(${rows[0].map(({ text }) => text.replace(',', '.').replace(/[^\d.+-]/g, '')).join('; ')})`;
  // No other layout brings so many cells down to the shape.
  const mostCells = 10 * (shape.lengths?.reduce((a, b) => a + b, 1) ?? Infinity);
  let usual: Span[][] | undefined;
  let failure: Unreadable | undefined;
  let found: { cells: Span[][]; entries: T[][] } | undefined;

  for (const layout of layoutsOf(body)) {
    const rows = (transposed && transpose(layout)) || layout;
    usual ??= rows;
    if (rows.reduce((count, row) => count + row.length, 0) > mostCells) break;
    const cells = transposed && rows === layout ? undefined : shape.fit(rows);
    if (!cells) continue;
    const entries = attempt(() => cells.map((row) => row.map((cell) => readCell(cell, comma))));
    if (entries instanceof Unreadable) {
      if (rows === usual || entries.code !== 'bad-number') failure ??= entries;
    } else if (shape.lengths) return entries;
    else if (!found) found = { cells, entries };
    else if (cells[0].length > 1 && cells[0].some(({ text }) => /^[^(]*\d,\d/.test(text))) {
      // With no length to go by, `1,5 2` has two readings.
      if (cells[0].length !== found.cells[0].length)
        refuseAmbiguous(body.at, show(found.cells), show(cells));
    }
  }
  if (found) return found.entries;
  if (failure) throw failure;
  for (const cell of (usual ?? []).flat().slice(0, CELLS_SEARCHED))
    if (!/[±∓]/.test(cell.text)) readCell(cell, comma);
  throw wrongShape(usual ?? [], shape, body);
}

import type { LocalText } from '@cotes/contracts';
import { Unreadable } from './refusal';
import type { Span } from './text';

/** The arrangement of entries that a part asks for. */
export interface Shape {
  /** The cells in that arrangement, if they have it. A vector is one row. */
  fit(rows: Span[][]): Span[][] | undefined;
  /** The lengths of its rows; none for a vector of any length. */
  lengths?: readonly number[];
}

export function transpose<T>(rows: T[][]): T[][] | undefined {
  if (rows.some((row) => row.length !== rows[0].length)) return undefined;
  return rows[0]?.map((_, j) => rows.map((row) => row[j]));
}

/** `1 ± 2i` as its two values. */
function bothSigns(cell: Span): Span[] {
  const text = cell.text.replace(/\+\/-/g, '  ±');
  if (!/[±∓]/.test(text)) return [cell];
  return ['+-', '-+'].map(([upper, lower]) => ({
    text: text.replaceAll('±', upper).replaceAll('∓', lower).trim(),
    at: cell.at,
  }));
}

export function vectorShape(length: number | undefined, unordered: boolean): Shape {
  return {
    lengths: length === undefined ? undefined : [length],
    fit(rows) {
      if (rows.length > 1 && rows.some((row) => row.length !== 1)) return undefined;
      const cells = unordered ? rows.flat().flatMap(bothSigns) : rows.flat();
      return cells.length === (length ?? (cells.length || 1)) ? [cells] : undefined;
    },
  };
}

export function rowsShape(lengths: readonly number[]): Shape {
  const width = Math.max(...lengths);
  const isPadding = ({ text }: Span): boolean => /^(?:-?0(?:[.,]0*)?(?:e\+0+)?|nan)$/i.test(text);
  return {
    lengths,
    fit(given) {
      const rows = width === 1 && given.length === 1 ? given[0].map((cell) => [cell]) : given;
      if (rows.length !== lengths.length) return undefined;
      // A program prints a triangular table as a square, filled up with zeros.
      const fits = rows.every(
        (row, i) =>
          row.length === lengths[i] ||
          (row.length === width && row.slice(lengths[i]).every(isPadding)),
      );
      return fits ? rows.map((row, i) => row.slice(0, lengths[i])) : undefined;
    },
  };
}

function describe(lengths: readonly number[]): LocalText {
  const [first = 0] = lengths;
  if (lengths.length <= 1) {
    if (first === 1) return { en: 'one entry', ro: 'un element' };
    const of = first >= 20 && (first % 100 === 0 || first % 100 >= 20) ? 'de ' : '';
    return { en: `${first} entries`, ro: `${first} ${of}elemente` };
  }
  if (lengths.every((length) => length === first)) {
    const size = `${lengths.length} × ${first}`;
    return { en: `${size} entries`, ro: `${size} elemente` };
  }
  const list = lengths.slice(0, 20).join(', ') + (lengths.length > 20 ? ', …' : '');
  return { en: `rows of ${list} entries`, ro: `linii cu ${list} elemente` };
}

/** Names the shape given and the shape wanted. */
export function wrongShape(rows: Span[][], { lengths }: Shape, body: Span): Unreadable {
  const given = describe(rows.map((row) => row.length));
  const wanted = lengths ? describe(lengths) : { en: 'one row or column', ro: 'un singur șir' };
  const odd = rows.length === lengths?.length && rows.find((row, i) => row.length !== lengths[i]);
  const hint = {
    en: `Your answer has ${given.en}, but this part asks for ${wanted.en}.`,
    ro: `Răspunsul tău are ${given.ro}, dar cerința este: ${wanted.ro}.`,
  };
  const run = /(?<![\d.,])(\d{1,20}),(\d{1,20}),(\d{1,20})(?![\d.,])/.exec(body.text);
  if (run && odd && odd.length === lengths[rows.indexOf(odd)] + 1) {
    const [, a, b, c] = run;
    hint.en += ` If one comma is a decimal comma, write ${a}.${b}, ${c} or ${a}, ${b}.${c}.`;
    hint.ro += ` Dacă o virgulă este zecimală, scrie ${a}.${b}, ${c} sau ${a}, ${b}.${c}.`;
  }
  return new Unreadable('wrong-shape', (odd ? odd[0]?.at : undefined) ?? body.at, hint);
}

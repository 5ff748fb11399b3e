import type { FieldError, RosterEncoding } from '@cotes/contracts';
import { type Listed, readCells, tidy } from './cells';
import { type Column, columnsOf, findHeader, type Header } from './columns';
import { readCsv } from './csv';
import { decodeRoster } from './decode';
import { RosterFault, rowError, type Sheet } from './sheet';
import { readXlsx } from './xlsx';

const MAX_PEOPLE = 10_000;

export interface Roster {
  people: (Listed & { row: number })[];
  ignoredColumns: string[];
}

async function sheetsOf(bytes: Buffer, encoding?: RosterEncoding): Promise<Sheet[]> {
  const magic = bytes.toString('hex', 0, 4);
  if (magic === '504b0304') return readXlsx(bytes);
  if (magic === 'd0cf11e0') {
    throw RosterFault.ofFile('this is an old or encrypted workbook; save it as plain XLSX or CSV');
  }
  return [readCsv(decodeRoster(bytes, encoding))];
}

function chooseSheet(sheets: Sheet[]): Sheet & { header: Header } {
  const rosters = sheets.flatMap((sheet) => {
    const header = findHeader(sheet.rows);
    return header ? [{ ...sheet, header }] : [];
  });
  if (rosters.length === 1) return rosters[0];
  throw RosterFault.ofFile(
    rosters.length === 0
      ? 'no row near the top names the columns; "email" and "name" are needed'
      : `the sheets ${rosters.map(({ name }) => `"${name}"`).join(' and ')} each hold a roster; keep one`,
  );
}

function checkHeader({ index, columns }: Header, headings: string[]): void {
  const fault = (message: string): RosterFault => new RosterFault([rowError(index + 1, message)]);
  for (const [i, column] of columns.entries()) {
    const first = columns.indexOf(column);
    if (column && first < i)
      throw fault(`the columns "${headings[first]}" and "${headings[i]}" mean the same; keep one`);
  }
  if (
    !columns.includes('name') &&
    !(columns.includes('firstName') && columns.includes('lastName'))
  ) {
    throw fault('there is no column "name", nor "first name" with "last name"');
  }
}

/** Throws `RosterFault`, with every row that is at fault. */
export async function readRoster(bytes: Uint8Array, encoding?: RosterEncoding): Promise<Roster> {
  const { rows, header } = chooseSheet(await sheetsOf(Buffer.from(bytes), encoding));
  const headings = rows[header.index].map(tidy);
  checkHeader(header, headings);

  const people = new Map<string, Listed & { row: number }>();
  const errors: FieldError[] = [];
  for (let row = header.index + 2; row <= rows.length && errors.length < 50; row++) {
    const cells = rows[row - 1].map(tidy);
    if (!cells.some(Boolean) || String(columnsOf(cells)) === String(header.columns)) continue;
    const named = header.columns.flatMap((column, i): [Column, string][] =>
      column ? [[column, cells[i] ?? '']] : [],
    );
    const person = cells.slice(headings.length).some(Boolean)
      ? 'there are more cells than columns; put quotation marks round a cell that holds the separator'
      : readCells(Object.fromEntries(named));
    if (typeof person === 'string') {
      errors.push(rowError(row, person));
      continue;
    }
    const earlier = people.get(person.email);
    if (!earlier) people.set(person.email, { ...person, row });
    else if (JSON.stringify({ ...person, row: earlier.row }) !== JSON.stringify(earlier)) {
      errors.push(rowError(row, `row ${earlier.row} has ${person.email} too, with other details`));
    }
    if (people.size > MAX_PEOPLE)
      throw RosterFault.ofFile(`a roster may list at most ${MAX_PEOPLE} people`);
  }
  if (errors.length > 0) throw new RosterFault(errors);
  if (people.size === 0) throw RosterFault.ofFile('nobody is listed below the header');
  const ignoredColumns = headings.filter((heading, i) => heading && !header.columns[i]);
  return { people: [...people.values()], ignoredColumns };
}

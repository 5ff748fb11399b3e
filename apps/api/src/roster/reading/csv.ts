import type { CsvError } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { findHeader } from './columns';
import { RosterFault, rowError, type Sheet } from './sheet';

const DELIMITERS = [',', ';', '\t', '|'];

function split(text: string, delimiter: string): string[][] {
  return parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
  });
}

/** The delimiter is the one that splits a row near the top into the most known column names. */
export function readCsv(text: string): Sheet {
  const top = text.slice(0, 20_000).replaceAll('"', '');
  const known = DELIMITERS.map((delimiter) => findHeader(split(top, delimiter))?.known ?? 0);
  try {
    return { rows: split(text, DELIMITERS[known.indexOf(Math.max(...known))]) };
  } catch (error) {
    const row = Number((error as CsvError).records) + 1;
    throw new RosterFault([rowError(row, 'a quotation mark opens here and is never closed')]);
  }
}

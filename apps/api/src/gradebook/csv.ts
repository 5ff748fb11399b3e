import { stringify } from 'csv-stringify/sync';
import type { Line } from './layouts';

/** The byte-order mark is what makes Excel read names as UTF-8. */
export async function* csvOf(batches: AsyncIterable<Line[]>, bom: boolean): AsyncGenerator<string> {
  if (bom) yield '\uFEFF';
  for await (const lines of batches) {
    yield stringify(lines, {
      escape_formulas: true,
      // A dash alone is no formula, and is Moodle's word for no grade.
      cast: { string: (value) => (value === '-' ? { value, escape_formulas: false } : value) },
      record_delimiter: 'windows',
      // A spreadsheet may split at either of these, and a formula could begin just after it.
      quoted_match: /[;\t\r\n]/,
    });
  }
}

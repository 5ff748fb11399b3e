import { strFromU8, strToU8, unzipSync, type Unzipped, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { RosterFault, type Sheet } from './sheet';

const MAX_INFLATED_MB = 30;

/** Each entry inflates into a buffer of its declared size, so one that lies gains nothing. */
function inflate(bytes: Uint8Array): Unzipped {
  let total = 0;
  return unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (!/\.(xml|rels)$/i.test(name)) return false;
      total += Math.max(size, originalSize);
      if (total <= MAX_INFLATED_MB * 2 ** 20) return true;
      throw RosterFault.ofFile(`the workbook unpacks to more than ${MAX_INFLATED_MB} MB`);
    },
  });
}

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];

/** A number formatted as 00000 shows zeros that its value lacks, and the reader drops formats. */
function restoreZeros(entries: Unzipped): void {
  const styles = strFromU8(entries['xl/styles.xml'] ?? new Uint8Array());
  const formats = new Map(
    styles
      .match(/<numFmt\s[^<>]*>/g)
      ?.map((tag) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]),
  );
  const widths = (styles.split('<cellXfs')[1]?.match(/<xf\s[^<>]*>/g) ?? []).map(
    (tag) => /^0{2,50}$/.exec(formats.get(attribute(tag, 'numFmtId')) ?? '')?.[0].length ?? 0,
  );
  if (!widths.some(Boolean)) return;
  for (const name of Object.keys(entries).filter((each) => each.startsWith('xl/worksheets/'))) {
    const padded = strFromU8(entries[name]).replace(
      /(<c\s[^<>]*><v>)(\d+)(?=<)/g,
      (cell, tag: string, digits: string) =>
        (attribute(tag, 't') ?? 'n') === 'n'
          ? tag + digits.padStart(widths[Number(attribute(tag, 's'))] ?? 0, '0')
          : cell,
    );
    entries[name] = strToU8(padded);
  }
}

export async function readXlsx(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const entries = inflate(bytes);
    restoreZeros(entries);
    const bounded = Buffer.from(zipSync(entries, { level: 0 }));
    const sheets = await readXlsxFile(bounded, { parseNumber: (digits) => digits });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((row) =>
        row.map((cell) => (cell instanceof Date ? cell.toISOString() : String(cell ?? ''))),
      ),
    }));
  } catch (error) {
    if (error instanceof RosterFault) throw error;
    throw RosterFault.ofFile('this is not an XLSX workbook, or it is damaged');
  }
}

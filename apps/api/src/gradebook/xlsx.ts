// A workbook of one sheet (ECMA-376), zipped as its rows arrive. Strings are inline, since a table
// of shared strings would have to be held in memory, and no cell is ever written as a formula.
import { strToU8, Zip, ZipDeflate } from 'fflate';
import type { Line } from './layouts';

const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SHEET = 'worksheets/sheet1.xml';

/** Places in `cellXfs` below. Format 49 is text, which stays text when its cell is edited. */
const TEXT_STYLE = 1;
const HEADING_STYLE = 2;

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function override(part: string, type: string): string {
  return `<Override PartName="/xl/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
}

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    ${override('workbook.xml', 'sheet.main')}${override(SHEET, 'worksheet')}${override('styles.xml', 'styles')}
    </Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: SHEET, styles: 'styles.xml' }),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}">
    <sheets><sheet name="Gradebook" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet ${MAIN}>
    <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
      <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills count="2"><fill><patternFill patternType="none"/></fill>
      <fill><patternFill patternType="gray125"/></fill></fills>
    <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
      <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
      <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
    </cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

/** The first row and column stay in view. */
const SHEET_START = `${PROLOGUE}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
  <pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>
  </sheetView></sheetViews><cols><col min="1" max="2" width="30" customWidth="1"/>
  <col min="3" max="4" width="16" customWidth="1"/></cols><sheetData>`;

/** `_xHHHH_` is the format's escape for what XML cannot hold, so text that looks like it needs one. */
function escaped(text: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase();
  return text
    .replace(/_(?=x[\da-f]{4}_)|[\p{Cc}\uFFFE\uFFFF]/giu, (c) => `_x${hex(c).padStart(4, '0')}_`)
    .replace(/[&<>]/g, (c) => `&#x${hex(c)};`);
}

function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

function rowOf(line: Line, row: number): string {
  const style = row === 1 ? HEADING_STYLE : TEXT_STYLE;
  const cells = line.map((value, column) => {
    if (value === null) return '';
    const start = `<c r="${lettersOf(column)}${row}"`;
    return typeof value === 'number'
      ? `${start}><v>${value}</v></c>`
      : `${start} s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(value)}</t></is></c>`;
  });
  return `<row r="${row}">${cells.join('')}</row>`;
}

export async function* xlsxOf(batches: AsyncIterable<Line[]>): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    written.push(chunk);
  });
  const open = (name: string): ZipDeflate => {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    return part;
  };
  for (const [name, xml] of Object.entries(FIXED_PARTS))
    open(name).push(strToU8(PROLOGUE + xml), true);

  const sheet = open(`xl/${SHEET}`);
  sheet.push(strToU8(SHEET_START));
  let row = 0;
  for await (const lines of batches) {
    sheet.push(strToU8(lines.map((line) => rowOf(line, ++row)).join('')));
    yield* written.splice(0);
  }
  sheet.push(strToU8('</sheetData></worksheet>'), true);
  zip.end();
  yield* written;
}

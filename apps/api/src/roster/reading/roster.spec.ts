import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { readRoster } from './roster';
import { RosterFault } from './sheet';

const CLEAN = `email,name,student number,section
stefan@uni.example,Ștefan Țăranu,00123,A1
ana@uni.example,Ana Pop,04567,
`;
const PEOPLE = [
  { email: 'stefan@uni.example', name: 'Ștefan Țăranu', studentNumber: '00123', section: 'A1' },
  { email: 'ana@uni.example', name: 'Ana Pop', studentNumber: '04567', section: null },
];

const read = (file: string | Uint8Array) => readRoster(Buffer.from(file));
const faults = (file: string | Uint8Array) =>
  read(file).then(
    () => [],
    ({ errors }: RosterFault) => errors.map(({ field, message }) => `${field}: ${message}`),
  );

/** Numbers get the format 00000. */
function workbook(sheets: (string | number)[][][], more: Record<string, Uint8Array> = {}) {
  const cell = (value: string | number, at: string) =>
    typeof value === 'number'
      ? `<c r="${at}" s="1"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const sheet = (rows: (string | number)[][]) =>
    rows
      .map(
        (row, i) =>
          `<row r="${i + 1}">${row.map((value, j) => cell(value, 'ABCD'[j] + (i + 1))).join('')}</row>`,
      )
      .join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (write: (n: number) => string) => sheets.map((_, i) => write(i + 1)).join('');
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each((n) => `<sheet name="S${n}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="r${n}" Type="${type}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      sheets.map((rows, i) => [
        `xl/worksheets/sheet${i + 1}.xml`,
        `<worksheet><sheetData>${sheet(rows)}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync({
    ...Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
    ...more,
  });
}
const ROWS = [
  ['Class list'],
  [],
  ['Email', 'Name', 'Student ID', 'Group'],
  ['stefan@uni.example', 'Ștefan Țăranu', 123, 'A1'],
  ['ana@uni.example', 'Ana Pop', '04567'],
];

describe('a roster', () => {
  it.each<[string, string | Uint8Array]>([
    ['clean', CLEAN],
    ['with a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
    ['in UTF-16 with tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16')],
    ['in unmarked UTF-16BE', iconv.encode(CLEAN, 'utf-16be')],
    ['in Windows-1250', iconv.encode(CLEAN.replace('Ș', 'Ş').replace('Ț', 'Ţ'), 'windows-1250')],
    ['with decomposed letters', CLEAN.normalize('NFD')],
    [
      'with a title, semicolons and empty rows',
      `Anul 2, "A"\n\n${CLEAN.replaceAll(',', ';').replaceAll('\n', '\n;;;\n')}`,
    ],
    [
      'with other case and spare space',
      CLEAN.replace(/^[^,]+/gm, (email) => email.toUpperCase()).replaceAll(',', ' ,\u00A0'),
    ],
    ['with guarded numbers', CLEAN.replace('00123', '="00123"').replace('04567', "'04567")],
    ['with a row and the header twice', CLEAN + CLEAN],
    [
      'in Romanian',
      'Nr. crt.;NUME;Prenume;Număr matricol;Grupa;Adresă de e-mail\n1;Țăranu;Ștefan;00123;A1;stefan@uni.example\n2;Pop;Ana;04567;;ana@uni.example',
    ],
    ['as a workbook', workbook([[['Notes']], ROWS])],
  ])('%s', async (_name, file) => {
    expect((await read(file)).people).toMatchObject(PEOPLE);
  });

  it.each<[string | Uint8Array, RegExp]>([
    [`${CLEAN}nobody,X,1,`, /^row 4: the email address "nobody" is not valid/],
    [`${CLEAN}\nb@uni.example,,1,`, /^row 5: the name is missing/],
    [`${CLEAN}ANA@uni.example,Ana Popa,1,`, /^row 4: row 3 has ana@uni.example too/],
    [`${CLEAN}b@uni.example,Pop, Ion,1,A1`, /^row 4: there are more cells/],
    [`${CLEAN}b@uni.example,"Pop,1,A1\nc@uni.example,C,2,A1`, /^row 4: a quotation mark/],
    [`${CLEAN}b@uni.example,B,1.23E+11,`, /^row 4: a spreadsheet has rounded/],
    [`${CLEAN}b@uni.example,?tefan,1,`, /^row 4: .* lost letters/],
    [`${CLEAN}b@uni.example,B\0C,1,`, /^row 4: .* control characters/],
    ['email,name,role\nb@uni.example,B,constructor', /^row 2: the role "constructor"/],
    ['email,name,e-mail\n', /^row 1: the columns "email" and "e-mail" mean the same/],
    ['', /^file: no row near the top/],
    [iconv.encode('email,name\nb@uni.example,João', 'windows-1252'), /^row 2: .*Joăo.*João/],
    [iconv.encode('email,name\nb@uni.example,René', 'macintosh'), /^row 2: .*garbled/],
    [workbook([ROWS, ROWS]), /^file: the sheets "S1" and "S2"/],
    [workbook([ROWS]).slice(0, 300), /^file: .*damaged/],
    [
      workbook([ROWS], { 'xl/big.xml': new Uint8Array(31 * 2 ** 20) }),
      /^file: .*unpacks to more than 30 MB/,
    ],
  ])('is refused with row and cause (%#)', async (file, cause) => {
    expect(await faults(file)).toEqual([expect.stringMatching(cause)]);
  });

  it('is read in a code page that is named', async () => {
    const file = iconv.encode('email,name\nb@uni.example,João', 'windows-1252');
    expect((await readRoster(file, 'windows-1252')).people[0].name).toBe('João');
  });

  it('meets any bytes with people or a fault', async () => {
    const files = fc.tuple(fc.constantFrom('', CLEAN, 'PK\x03\x04'), fc.uint8Array());
    const property = fc.asyncProperty(files, ([start, rest]) =>
      read(Buffer.concat([Buffer.from(start), rest])).then(
        ({ people }) => people.length > 0,
        (error) => error instanceof RosterFault,
      ),
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

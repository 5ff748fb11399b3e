import { languageOfFile, readSource } from './source-file';

const SOURCE = '# rădăcină\nx = 1\n';
const read = (bytes: Buffer | string) => readSource(new Blob([bytes]));

it.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${SOURCE}`)],
  ['Windows line ends', SOURCE.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\uFEFF${SOURCE}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(SOURCE, 'utf16le').swap16()],
  ['Windows-1250', Buffer.from(SOURCE.replaceAll('ă', '\xe3'), 'latin1')],
])('reads %s', async (_, bytes) => {
  expect(await read(bytes)).toEqual({ source: SOURCE });
});

it.each([
  ['binary', 'PK\x03\x04\x14\0\0\0'],
  ['empty', ' \n'],
  ['large', 'x'.repeat(100_001)],
])('refuses a file that is %s', async (fault, bytes) => {
  expect(await read(bytes)).toEqual({ fault });
});

it("knows a language by the file's ending", () => {
  expect(['A.PY', 'a.m', 'a.txt'].map(languageOfFile)).toEqual(['python', 'octave', undefined]);
});

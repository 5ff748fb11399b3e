import type { RosterEncoding } from '@cotes/contracts';
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { RosterFault, rowError } from './sheet';

/** A symbol or a capital in the middle of a word: what a wrong code page makes of a letter. */
const GARBLED = /\uFFFD|\p{L}[^\p{L}\p{ASCII}\s’–—]\p{L}|\p{Ll}[^\P{Lu}A-Z]/u;

/** UTF-16 and UTF-32, by the byte-order mark or by the zero bytes of plain letters. */
function wideEncoding(bytes: Buffer): 'utf-16' | 'utf-32' | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) return 'utf-32';
  const zeros = bytes.filter((byte) => byte === 0).length;
  return /^(fffe|feff)/.test(start) || zeros > bytes.length / 4 ? 'utf-16' : undefined;
}

function ambiguity(lines: string[], index: number, evidence: string): RosterFault {
  const message = `${evidence}; save the file as UTF-8, or name its encoding`;
  return new RosterFault([
    rowError(Math.min(index + 1, lines.length), message, 'ambiguous-encoding'),
  ]);
}

/**
 * A file does not say which code page it is in. Windows-1250 is taken where it reads as
 * Windows-1252 does, or where the two differ in Romanian letters. Anything else is asked about.
 */
function decodeLegacy(bytes: Buffer): string {
  const [central, western] = ['windows-1250', 'windows-1252'].map((page) =>
    iconv.decode(bytes, page),
  );
  const [lines, westernLines] = [central, western].map((text) => text.split(/\r\n?|\n/));
  // Portuguese ão and ães would read as ăo and ăes. Hungarian ő and ű count beside Romanian only.
  const isRomanian = /[ăşţ]/i.test(central) && !/ăo|ăes\b/i.test(central);
  const agrees = (line: string, i: number): boolean =>
    [...line].every(
      (letter, j) => letter === westernLines[i][j] || (isRomanian && /[ăşţőű]/i.test(letter)),
    );
  const index = lines.findIndex((line, i) => !agrees(line, i) || GARBLED.test(line));
  if (index < 0) return central;
  const [one, other] = [lines, westernLines].map((each) => each[index].slice(0, 100));
  throw ambiguity(
    lines,
    index,
    one === other
      ? `"${one}" looks garbled`
      : `this is "${one}" in windows-1250 but "${other}" in windows-1252`,
  );
}

export function decodeRoster(bytes: Buffer, named?: RosterEncoding): string {
  const encoding = wideEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : named);
  if (encoding) return iconv.decode(bytes, encoding);
  // Valid UTF-8 letters are no accident, so the rest of such a file is damaged or pasted in.
  const asUtf8 = bytes.toString();
  if (!/^\uFEFF|[\u00C0-\u021B]/.test(asUtf8)) return decodeLegacy(bytes);
  const lines = asUtf8.split(/\r\n?|\n/);
  throw ambiguity(
    lines,
    lines.findIndex((line) => line.includes('\uFFFD')),
    'this row is not UTF-8, though others are',
  );
}

import { ProblemError } from '../fault';

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** UTF-8 or UTF-16. A legacy code page is refused, because a wrong guess would garble ș and ț. */
export function decodeProblem(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\uFFFD')[0].split('\n');
    const place = { file, line: lines.length, column: lines[lines.length - 1].length + 1 };
    throw new ProblemError([
      { ...place, message: 'the file is not UTF-8; save it again as UTF-8' },
    ]);
  }
}

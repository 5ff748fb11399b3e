import type { ProgramLanguage } from '@cotes/contracts';

const MOST_SOURCE_BYTES = 100_000;

export const PROGRAM_LANGUAGES: Record<ProgramLanguage, { name: string; endings: string[] }> = {
  python: { name: 'Python', endings: ['.py'] },
  octave: { name: 'Octave / MATLAB', endings: ['.m'] },
  c: { name: 'C', endings: ['.c'] },
  java: { name: 'Java', endings: ['.java'] },
  javascript: { name: 'JavaScript', endings: ['.js', '.mjs', '.cjs'] },
  typescript: { name: 'TypeScript', endings: ['.ts'] },
};

export const LANGUAGE_IDS = Object.keys(PROGRAM_LANGUAGES) as ProgramLanguage[];

export function languageOfFile(name: string): ProgramLanguage | undefined {
  return LANGUAGE_IDS.find((id) =>
    PROGRAM_LANGUAGES[id].endings.some((ending) => name.toLowerCase().endsWith(ending)),
  );
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // What older editors on a Romanian Windows write. Only comments and strings can differ.
    return new TextDecoder('windows-1250').decode(bytes);
  }
}

export type SourceFault = 'large' | 'binary' | 'empty' | 'unreadable';

export async function readSource(file: Blob): Promise<{ source: string } | { fault: SourceFault }> {
  // UTF-16 takes twice the room of the text that is sent.
  if (file.size > 2 * MOST_SOURCE_BYTES + 2) return { fault: 'large' };
  const content = await file.arrayBuffer().catch(() => undefined);
  if (!content) return { fault: 'unreadable' };
  const source = decode(new Uint8Array(content)).replace(/\r\n?/g, '\n');
  if (source.includes('\0')) return { fault: 'binary' };
  if (source.trim() === '') return { fault: 'empty' };
  return new Blob([source]).size > MOST_SOURCE_BYTES ? { fault: 'large' } : { source };
}

import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { Program, ProgramLanguage } from '@cotes/contracts';
import { decodeProblem } from '@cotes/problems';
import { BadInput } from './input-errors';

const MAX_FILE_BYTES = 1_000_000;

const LANGUAGES = new Map<string, ProgramLanguage>([
  ['.js', 'javascript'],
  ['.mjs', 'javascript'],
  ['.cjs', 'javascript'],
  ['.ts', 'typescript'],
  ['.mts', 'typescript'],
  ['.py', 'python'],
  ['.c', 'c'],
  ['.java', 'java'],
  ['.m', 'octave'],
]);

/** Editors on Windows still save in a legacy code page, which matters in comments alone. */
function decodeSource(bytes: Buffer, file: string): string {
  try {
    return decodeProblem(bytes, file);
  } catch {
    if (bytes.includes(0)) throw new BadInput(`"${file}" is not a text file.`);
    return new TextDecoder('windows-1250').decode(bytes);
  }
}

/** The answer that a source file gives to the problem's first code part. */
export function programAnswer(
  problem: { id: string; parts: { id: string; type: string }[] },
  file: string,
): [id: string, program: Program] {
  const part = problem.parts.find(({ type }) => type === 'code');
  if (!part) throw new BadInput(`${problem.id} takes no program. Give its answers with --answer.`);
  const language = LANGUAGES.get(extname(file).toLowerCase());
  if (!language)
    throw new BadInput(
      `"${file}" must end in one of ${[...LANGUAGES.keys()].join(', ')}, to tell its language.`,
    );
  const stats = statSync(file);
  if (!stats.isFile()) throw new BadInput(`"${file}" is not a file.`);
  if (stats.size > MAX_FILE_BYTES) throw new BadInput(`"${file}" is too large to be a program.`);
  return [part.id, { language, source: decodeSource(readFileSync(file), file) }];
}

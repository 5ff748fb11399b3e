import { libraryUses } from './library-uses';
import { outline } from './outline';
import type { Token } from './tokens';

export const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export interface FunctionFile {
  text: string;
  /** The student's line on which the function begins. */
  header: number;
  /** What it takes from Octave's library. */
  uses: Token[];
}

/**
 * Makes the student's functions subfunctions of one file, whose added first line hands out the one
 * wanted. That serves function files and scripts alike, in any order, and leaves their own test
 * code out. Top-level assignments run only for a function that is anonymous or uses globals.
 */
export function asFunctionFile(source: string, name: string): FunctionFile {
  const { functions, assignments, closed, balanced } = outline(source);
  const solution = functions.findLast((each) => each.name === name);
  const shares = functions.some(({ tokens }) => tokens.some(({ text }) => text === 'global'));
  const testsIt = (statement: Token[]): boolean =>
    statement.slice(1).some(({ text }) => text === name);
  const needed =
    solution && !shares
      ? []
      : assignments.filter((each) => each[0].text === name || !testsIt(each));
  const textOf = (tokens: Token[]): string => {
    const last = tokens[tokens.length - 1];
    return source.slice(tokens[0].at, last.at + last.text.length);
  };
  const setUp = needed.map(
    (each) =>
      `eval(sprintf(${quoted(`${textOf(each).replace(/[%\\]/g, '$&$&').replaceAll('\n', '\\n')};`)}), '');`,
  );
  const handOut = solution
    ? `cotes_f = @${name};`
    : `cotes_f = 0; if exist('${name}', 'var'), cotes_f = ${name}; end;`;
  const head = `function cotes_f = cotes_solution(), ${setUp.join(' ')} ${handOut} ${closed || !balanced ? 'end' : ''}\n`;
  let [kept, line] = ['', 1];
  for (const { tokens } of functions) {
    const text = textOf(tokens);
    kept += `${'\n'.repeat(Math.max(0, tokens[0].line - line))} ${text}`;
    line = tokens[0].line + text.split('\n').length - 1;
  }
  const statements = needed.flatMap((each): Token[] => [
    ...each,
    { ...each[0], kind: 'end', text: ';' },
  ]);
  const uses = libraryUses(solution ? [solution.tokens, statements] : [statements], functions);
  return {
    text: `${head}${balanced ? kept : source}\n`,
    header: solution?.tokens[0].line ?? 0,
    uses,
  };
}

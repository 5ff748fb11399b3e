import { chapters } from '.';
import type { Entry, Json } from './entry';

const PREFACE = `# Functions of the authors' language

[The language](language.md) describes syntax and values. A parameter marked \`?\` may be left out,
and \`...\` takes any number of arguments. Try an example with \`cotes eval "EXAMPLE"\`.

\`npm run docs\` writes this page from libs/expression/src/library, and a test runs every example.`;

function shown(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(shown).join(', ')}]`;
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  if (typeof value !== 'object') return String(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${shown(field)}`);
  return `{${fields.join(', ')}}`;
}

function row({ name, parameters, summary, example, value }: Entry): string {
  const cells = [
    `\`${name}(${parameters.join(', ')})\``,
    summary,
    `\`${example}\``,
    `\`${shown(value)}\``,
  ];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ')).join(' | ')} |`;
}

/** The text of docs/functions.md. */
export function functionReference(): string {
  const anchor = (title: string): string =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-');
  const contents = chapters.map(({ title }) => `- [${title}](#${anchor(title)})`).join('\n');
  const head = '| function | gives | example | value |\n| --- | --- | --- | --- |';
  const sections = chapters.map(
    ({ title, entries }) => `## ${title}\n\n${head}\n${entries.map(row).join('\n')}`,
  );
  return `${[PREFACE, contents, ...sections].join('\n\n')}\n`;
}

import { folded } from '../../http/paging';

export type Column =
  'email' | 'name' | 'firstName' | 'lastName' | 'role' | 'section' | 'studentNumber';

/** Matched against a heading's letters alone, in lower case and without accents. */
const HEADINGS: Record<Column, RegExp> = {
  email: /^(student|adresa(de)?)?e?mail(address|institutional)?$/,
  name: /^((full|student)?name|student|nume(le)?((si)?prenume(le)?|complet|student(ului)?)?|prenume(le)?(si)?nume(le)?)$/,
  firstName: /^((first|given|fore)names?|prenume(le)?)$/,
  lastName: /^((last|family|sur)name|nume(le)?(de)?familie)$/,
  role: /^(role?|rolul)$/,
  section: /^(sections?|groups?|grupa|grup|grupuri|sectiunea?)$/,
  studentNumber:
    /^(student(number|no|nr|id)|idnumber|sisuserid|matriculation(number)?|(numar(ul)?|nr|cod)?matricol|(numar|nr|id|cod)student|numar(de)?identificare)$/,
};
const COLUMNS = Object.keys(HEADINGS) as Column[];
const ROWS_SEARCHED = 50;

export interface Header {
  index: number;
  /** For each cell of the row; undefined where the heading is not known. */
  columns: (Column | undefined)[];
  known: number;
}

export function columnsOf(row: string[]): Header['columns'] {
  const words = row.map((cell) => folded(cell).replace(/\(.*\)|[^a-z]/g, ''));
  const columns = words.map((word) => COLUMNS.find((column) => HEADINGS[column].test(word)));
  if (!columns.includes('firstName') || columns.includes('lastName')) return columns;
  // Beside "Prenume", "Nume" is the family name.
  return columns.map((column, i) => (/^(nume(le)?|name)$/.test(words[i]) ? 'lastName' : column));
}

/** Of the rows near the top that name an email column, the first with the most known headings. */
export function findHeader(rows: string[][]): Header | undefined {
  return rows
    .slice(0, ROWS_SEARCHED)
    .map(columnsOf)
    .map((columns, index) => ({ index, columns, known: columns.filter(Boolean).length }))
    .filter(({ columns }) => columns.includes('email'))
    .sort((a, b) => b.known - a.known)
    .at(0);
}

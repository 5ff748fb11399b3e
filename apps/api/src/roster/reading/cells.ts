// From a row's cells, as people and spreadsheets write them, to a member's fields.
import { type MemberFields, memberFieldsSchema, type Role } from '@cotes/contracts';
import { folded } from '../../http/paging';
import type { Column } from './columns';

/** A field is absent where the file has no column for it. */
export type Listed = Pick<MemberFields, 'email' | 'name'> & Partial<MemberFields>;

const ROLES: [Role, RegExp][] = [
  ['student', /^(studenta?|cursanta?)$/],
  ['ta', /^(ta|(teaching )?assistant|non-editing teacher|asistenta?)$/],
  ['instructor', /^(instructor|teacher|professor|lecturer|profesor|profesoara|titulara?)$/],
];
const LABELS: Record<string, string> = { email: 'email address', studentNumber: 'student number' };
const listedSchema = memberFieldsSchema.partial({ role: true, section: true, studentNumber: true });

/** Drops invisible characters, spare white space, and the guards that keep a cell as text. */
export function tidy(cell: string): string {
  return cell
    .normalize('NFC')
    .replace(/[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[-=+@\d])/, '');
}

/** Old code pages and keyboards have ş and ţ for the Romanian ș and ț. Turkish ş is its own. */
export function withCommasBelow(text: string): string {
  if (/[çğıÇĞİ]/.test(text)) return text;
  return text
    .normalize('NFD')
    .replace(/(?<=[st])\u0327/gi, '\u0326')
    .normalize('NFC');
}

/** The member, or what is wrong with the row. */
export function readCells(cells: Partial<Record<Column, string>>): Listed | string {
  const { email = '', firstName, lastName, section, studentNumber } = cells;
  const name = withCommasBelow(cells.name || [firstName, lastName].filter(Boolean).join(' '));
  const role = ROLES.find(([, words]) => words.test(folded(cells.role ?? '')))?.[0];
  if (cells.role && !role) return `the role "${cells.role}" is none of student, ta and instructor`;
  if (/\uFFFD|\p{L}\?|\?\p{L}|[ÃÄÅÈ][^\p{L}\p{ASCII}’]|Äƒ/u.test(name)) {
    return `the name "${name}" has lost letters; export the list again as UTF-8`;
  }
  if (/^\d([.,]\d+)?e\+?\d+$/i.test(studentNumber ?? '') && /[.,+]/.test(studentNumber!)) {
    return `a spreadsheet has rounded the student number to ${studentNumber}; format the column as text`;
  }
  const given: Record<string, string | null | undefined> = {
    email: email.replace(/^mailto:|^.*<|>$/gi, ''),
    name,
    role,
    section: section === '' ? null : section && withCommasBelow(section),
    studentNumber: studentNumber === '' ? null : studentNumber?.replace(/^(\d+)[.,]00?$/, '$1'),
  };
  const { data, error } = listedSchema.safeParse(given);
  if (data) return data;
  const { path, message } = error.issues[0];
  const field = String(path[0]);
  const [label, value] = [LABELS[field] ?? field, given[field]];
  return value
    ? `the ${label} "${value.slice(0, 100)}" is not valid (${message})`
    : `the ${label} is missing`;
}

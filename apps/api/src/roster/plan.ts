// What importing a roster would change, worked out without a query.
import type { FieldError, MemberFields, RosterImport, RosterMember } from '@cotes/contracts';
import { difference } from '../courses/change';
import { fieldsOf, type MemberChange } from './members';
import { withCommasBelow } from './reading/cells';
import type { Roster } from './reading/roster';
import { rowError } from './reading/sheet';

export interface Present {
  members: RosterMember[];
  sections: string[];
  /** The accounts of the listed addresses. */
  accounts: { id: string; email: string; name: string }[];
  /** The members whose names an import may change. */
  own: ReadonlySet<string>;
  importerId: string;
}

export type PlannedChange = MemberChange & Pick<RosterImport['changes'][number], 'row' | 'action'>;

export interface Plan extends Pick<RosterImport, 'unchanged' | 'newSections'> {
  changes: PlannedChange[];
  errors: FieldError[];
}

const sectionKey = (name: string): string => withCommasBelow(name).toLowerCase();

/** A spreadsheet that has dropped a number's leading zeros has not changed the number. */
function keepingZeros(listed: string | null, stored: string | null | undefined): string | null {
  return stored && stored.replace(/^0+(?=\d+$)/, '') === listed ? stored : listed;
}

export function planImport(
  people: Roster['people'],
  present: Present,
  removeMissing: boolean,
): Plan {
  const members = new Map(present.members.map((member) => [member.email, member]));
  const accounts = new Map(present.accounts.map((account) => [account.email, account]));
  const sections = new Map(present.sections.map((name) => [sectionKey(name), name]));
  const newSections: string[] = [];
  const spelt = (name: string): string => {
    if (!sections.has(sectionKey(name))) {
      sections.set(sectionKey(name), name);
      newSections.push(name);
    }
    return sections.get(sectionKey(name))!;
  };

  const listed = new Set(people.map(({ email }) => email));
  const missing = present.members.filter(({ email }) => !listed.has(email));
  const leaves = ({ role }: RosterMember): boolean => removeMissing && role === 'student';
  const holders = new Map(
    missing
      .filter((member) => !leaves(member))
      .map(({ studentNumber, email }) => [studentNumber, email]),
  );
  const changes: PlannedChange[] = [];
  const errors: FieldError[] = [];
  for (const { row, email, name, role, section, studentNumber } of people) {
    const [member, account] = [members.get(email), accounts.get(email)];
    const keepsName =
      account && (!present.own.has(account.id) || withCommasBelow(account.name) === name);
    const after: MemberFields = {
      email,
      name: keepsName ? account.name : name,
      role: role ?? member?.role ?? 'student',
      section: section === undefined ? (member?.section ?? null) : section && spelt(section),
      studentNumber:
        studentNumber === undefined
          ? (member?.studentNumber ?? null)
          : keepingZeros(studentNumber, member?.studentNumber),
    };
    const holder = after.studentNumber && holders.get(after.studentNumber);
    if (holder)
      errors.push(rowError(row, `${holder} has the student number ${after.studentNumber} too`));
    holders.set(after.studentNumber, `${email} in row ${row}`);
    if (member?.id === present.importerId && after.role !== member.role) {
      errors.push(rowError(row, 'this would take away your own role as instructor'));
    }
    const before = member ? fieldsOf(member) : null;
    if (before && !difference(before, after)) continue;
    changes.push({ action: before ? 'update' : 'add', row, userId: account?.id, before, after });
  }

  const unchanged = people.length - changes.length;
  for (const member of missing.filter(leaves)) {
    changes.push({
      action: 'remove',
      row: null,
      userId: member.id,
      before: fieldsOf(member),
      after: null,
    });
  }
  return { changes, unchanged, newSections, errors };
}

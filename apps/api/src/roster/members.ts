import { type MemberFields, Refusal, type RosterMember } from '@cotes/contracts';
import type { Prisma } from '@cotes/storage';
import { type Change, difference } from '../courses/change';

/** Without `before` it adds a member, and without `after` it removes one. */
export interface MemberChange {
  /** Absent where there is no account yet. */
  userId?: string;
  before: MemberFields | null;
  after: MemberFields | null;
}

export function fieldsOf({
  email,
  name,
  role,
  section,
  studentNumber,
}: MemberFields): MemberFields {
  return { email, name, role, section, studentNumber };
}

export function membersOf(
  prisma: Prisma.TransactionClient,
  courseId: string,
  userId: string | null = null,
): Promise<RosterMember[]> {
  return prisma.$queryRaw`
    SELECT users.id, email, users.name, role::text, sections.name AS section, "studentNumber",
      "passwordHash" IS NOT NULL AS joined
    FROM enrolments JOIN users ON users.id = "userId" LEFT JOIN sections ON sections.id = "sectionId"
    WHERE enrolments."courseId" = ${courseId}::uuid AND ("userId" = ${userId}::uuid) IS NOT FALSE
    ORDER BY email`;
}

export async function findMember(
  prisma: Prisma.TransactionClient,
  courseId: string,
  userId: string,
): Promise<RosterMember> {
  const [member] = await membersOf(prisma, courseId, userId);
  if (!member) throw Refusal.notFound('member');
  return member;
}

/**
 * The members whose accounts this course's instructors may manage: those that are no
 * administrator's and have never been in another course.
 */
export async function ownAccounts(
  prisma: Prisma.TransactionClient,
  courseId: string,
): Promise<Set<string>> {
  const own = await prisma.$queryRaw<{ id: string }[]>`
    SELECT id FROM users JOIN enrolments here ON here."userId" = id
    WHERE here."courseId" = ${courseId}::uuid AND NOT "isAdmin"
      AND NOT EXISTS (SELECT FROM enrolments WHERE "userId" = users.id AND "courseId" <> here."courseId")
      AND NOT EXISTS (SELECT FROM audit_entries
        WHERE subject = users.id::text AND action = 'member.remove' AND "courseId" <> here."courseId")`;
  return new Set(own.map(({ id }) => id));
}

export function sharedAccount(): Refusal {
  const detail =
    'This account belongs to another course too, or to an administrator. Ask an administrator.';
  return new Refusal(403, 'shared-account', detail);
}

/** Writes any number of changes in a fixed number of statements. */
export async function applyChanges(
  { prisma, course, audit }: Change,
  changes: MemberChange[],
): Promise<void> {
  const courseId = course.id;
  const staying = changes.flatMap(({ after }) => after ?? []);
  const newcomers = changes.flatMap(({ userId, after }) => (userId ? [] : [after]));
  await prisma.$executeRaw`
    INSERT INTO users (email, name)
    SELECT * FROM json_to_recordset(${JSON.stringify(newcomers)}::json) AS new (email text, name text)
    ORDER BY email ON CONFLICT DO NOTHING`;
  const edited = changes.flatMap(({ userId, before, after }) =>
    before && after && (before.name !== after.name || before.email !== after.email)
      ? [{ ...after, id: userId }]
      : [],
  );
  await prisma.$executeRaw`
    UPDATE users SET name = edited.name, email = edited.email
    FROM json_to_recordset(${JSON.stringify(edited)}::json) AS edited (id uuid, name text, email text)
    WHERE users.id = edited.id`;
  const sections = new Set(staying.flatMap(({ section }) => section ?? []));
  await prisma.section.createMany({
    data: Array.from(sections, (name) => ({ courseId, name })),
    skipDuplicates: true,
  });

  // Deleting first lets two people swap student numbers.
  const known = changes.flatMap(({ userId }) => userId ?? []);
  await prisma.$executeRaw`
    DELETE FROM enrolments WHERE "courseId" = ${courseId}::uuid AND "userId" = ANY(${known}::uuid[])`;
  await prisma.$executeRaw`
    INSERT INTO enrolments ("courseId", "userId", role, "sectionId", "studentNumber")
    SELECT ${courseId}::uuid, users.id, role, sections.id, "studentNumber"
    FROM json_to_recordset(${JSON.stringify(staying)}::json) AS member
      (email text, role "Role", section text, "studentNumber" text)
    JOIN users USING (email)
    LEFT JOIN sections ON sections.name = section AND sections."courseId" = ${courseId}::uuid`;

  const members = await membersOf(prisma, courseId);
  if (!members.some(({ role }) => role === 'instructor')) {
    throw new Refusal(409, 'last-instructor', 'A course must keep at least one instructor.');
  }
  const ids = new Map(members.map(({ email, id }) => [email, id]));
  for (const { userId, before, after } of changes) {
    const subject = userId ?? ids.get(after!.email)!;
    if (before && after) audit('member.update', subject, difference(before, after));
    else audit(after ? 'member.add' : 'member.remove', subject, (after ?? before)!);
  }
}

import type { Database, Prisma, Row } from '@cotes/storage';

/** A change to a course under way: its transaction, and the way to its audit entries. */
export interface Change {
  prisma: Prisma.TransactionClient;
  course: Row.Course;
  actorId: string | null;
  audit: (action: string, subject: string, details?: object) => void;
}

/** Null stands for Cotes itself. */
export interface Actor {
  id: string | null;
  courseId: string;
}

/** Holds the course's row, so that its changes take turns and each sees the one before. */
export async function changeWithin<Result>(
  prisma: Prisma.TransactionClient,
  { id: actorId, courseId }: Actor,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  const [course] = await prisma.$queryRaw<Row.Course[]>`
    SELECT * FROM courses WHERE id = ${courseId}::uuid FOR NO KEY UPDATE`;
  const entries: { action: string; subject: string; details: object }[] = [];
  const audit: Change['audit'] = (action, subject, details = {}) => {
    entries.push({ action, subject, details });
  };
  const result = await work({ prisma, course, actorId, audit });
  // A roster brings thousands of entries, over which Prisma's createMany holds up the event loop.
  await prisma.$executeRaw`
    INSERT INTO audit_entries ("courseId", "actorId", action, subject, details)
    SELECT ${courseId}::uuid, ${actorId}::uuid, entry.*
    FROM json_to_recordset(${JSON.stringify(entries)}::json) AS entry
      (action text, subject text, details json)`;
  return result;
}

export function changeCourse<Result>(
  database: Database,
  actor: Actor,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  return database.prisma.$transaction((prisma) => changeWithin(prisma, actor, work));
}

/** The fields of `after` whose values differ from those of `before`. */
export function changedFields<Fields extends object>(before: Fields, after: Partial<Fields>): Partial<Fields> {
  const differs = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && JSON.stringify(value) !== JSON.stringify(before[name as keyof Fields]);
  return Object.fromEntries(Object.entries(after).filter(differs)) as Partial<Fields>;
}

/** Audit details: what changed, from what to what. Undefined if nothing did. */
export function difference<Fields extends object>(before: Fields, wanted: Partial<Fields>): { before: object; after: Partial<Fields> } | undefined {
  const after = changedFields(before, wanted);
  const was = Object.entries(before).filter(([name]) => name in after);
  return was.length > 0 ? { before: Object.fromEntries(was), after } : undefined;
}

import { Prisma } from '@cotes/storage';
import { given } from '../review/places';

const { sql } = Prisma;

export interface CohortCall {
  caller: { courseId: string };
  query: { section?: string };
}

/** Selects the ids of those whom statistics count: enrolled students, and never staff. */
export function cohortOf({ caller: { courseId }, query: { section } }: CohortCall): Prisma.Sql {
  const sectionId = sql`SELECT id FROM sections WHERE "courseId" = ${courseId}::uuid AND name = ${section}`;
  return sql`SELECT "userId" FROM enrolments
    WHERE "courseId" = ${courseId}::uuid AND role = 'student'
      ${given(section, sql`"sectionId" = (${sectionId})`)}`;
}

/** A condition on `standings` or `part_results`: the cohort's work on these problems. */
export function workOn(problems: { id: string }[], call: CohortCall): Prisma.Sql {
  return sql`"setProblemId" = ANY (${problems.map(({ id }) => id)}::uuid[])
    AND "userId" IN (${cohortOf(call)})`;
}

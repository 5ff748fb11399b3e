// SQL that says whose work a row is and where it belongs. Every review route takes a student's
// identity from here, which is what keeps an anonymous set anonymous.
import { Prisma } from '@cotes/storage';

const { sql, empty } = Prisma;

/** Follows a `FROM` that has `standings`. */
export const PLACES = sql`
  JOIN set_problems ON set_problems.id = standings."setProblemId"
  JOIN sets ON sets.id = set_problems."setId"
  JOIN problems ON problems.id = set_problems."problemId"
  LEFT JOIN enrolments
    ON enrolments."courseId" = sets."courseId" AND enrolments."userId" = standings."userId"`;

export const IS_STUDENT = sql`AND enrolments.role = 'student'`;

/** The code comes from the standing, so a name learnt on one problem tells nothing of another. */
export const CANDIDATE = sql`CASE WHEN sets.anonymous
  THEN json_build_object('id', NULL, 'name', upper(left(md5(standings.id::text), 8)))
  ELSE (SELECT json_build_object('id', id, 'name', name) FROM users WHERE id = standings."userId")
  END`;

export const PLACE_COLUMNS = sql`sets.slug AS set, problems.slug AS problem, ${CANDIDATE} AS student`;

export function actor(column: Prisma.Sql): Prisma.Sql {
  return sql`(SELECT json_build_object('id', id, 'name', name) FROM users WHERE id = ${column})`;
}

/** The condition, if its filter is in use. */
export function given(filter: unknown, condition: Prisma.Sql): Prisma.Sql {
  return filter === undefined ? empty : sql`AND ${condition}`;
}

export interface PlaceFilters {
  set?: string;
  problem?: string;
  student?: string;
  section?: string;
}

/** Starts a `WHERE`. To match an anonymous set's work by person or section would unmask it. */
export function within(
  courseId: string,
  { set, problem, student, section }: PlaceFilters = {},
): Prisma.Sql {
  return sql`sets."courseId" = ${courseId}::uuid
    ${given(set, sql`sets.slug = ${set}`)}
    ${given(problem, sql`problems.slug = ${problem}`)}
    ${given(student ?? section, sql`NOT sets.anonymous`)}
    ${given(student, sql`standings."userId" = ${student}::uuid`)}
    ${given(
      section,
      sql`enrolments."sectionId" =
        (SELECT id FROM sections WHERE "courseId" = ${courseId}::uuid AND name = ${section})`,
    )}`;
}

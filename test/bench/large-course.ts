// A course of 10 sets of 8 problems, in which every student has submitted 250 times. Nine real
// gradings are copied in bulk, with triggers off and the indexes built afterwards.
import { problemRoutes } from '@cotes/contracts';
import { type Installation, TestCourse, type TestClient } from '../e2e/harness';

const SETS = 10;
const PROBLEMS = 8;
export const SUBMISSIONS_EACH = 250;

const problemText = (id: string): string => `
id: ${id}
title: Problem ${id}
statement: Give six times seven, and the square root of two.
parts:
  - {id: a, type: number, answer: 6 * 7, mistakes: [{code: added, answer: 6 + 7, message: You added.}]}
  - {id: b, type: number, answer: sqrt(2), points: 2}
`;

/** Right, diagnosed and unexplained. */
const ANSWERS = { a: ['42', '13', '7.7'], b: ['1.414214', '-1.414214', '5.5'] };

const LOADED = ['standings', 'submissions', 'gradings', 'part_results'];

/** Half of all answers are wrong, and a third of those are unexplained and mostly unlike. */
const STATEMENTS = [
  `INSERT INTO sections ("courseId", name) SELECT course, 'Group ' || i FROM wanted, generate_series(1, 20) i`,
  `WITH people AS (
     INSERT INTO users (name, email)
     SELECT 'Simulated ' || left(md5(i::text), 10), i || '@large.example'
     FROM wanted, generate_series(1, students) i RETURNING id, split_part(email, '@', 1)::int AS i)
   INSERT INTO enrolments ("courseId", "userId", role, "studentNumber", "sectionId")
   SELECT course, people.id, 'student', lpad(i::text, 6, '0'), sections.id
   FROM wanted, people JOIN sections ON name = 'Group ' || 1 + i % 20`,
  `CREATE TEMP TABLE places AS
   SELECT gen_random_uuid() AS id, set_problems.id AS "setProblemId", "userId", variants.id AS "variantId",
     (ARRAY[1, 1, 2, 2, 3, 4, 5, 7])[1 + ("studentNumber"::int + set_problems.position) % 8] AS tries,
     now() - (${SETS} - sets.position + random()) * interval '7 days' + interval '6 days' AS began
   FROM wanted JOIN sets ON "courseId" = course JOIN set_problems ON "setId" = sets.id
   JOIN variants USING ("versionId") JOIN enrolments ON enrolments."courseId" = course AND role = 'student'`,
  `CREATE TEMP TABLE tries AS
   WITH drawn AS MATERIALIZED (
     SELECT gen_random_uuid() AS id, gen_random_uuid() AS "gradingId", places.id AS "standingId",
       "setProblemId", "userId", "variantId", number, began + number * interval '2 minutes' AS at,
       (ARRAY[0, 0, 0, 1, 1, 2])[1 + floor(6 * random())] * 3
         + (ARRAY[0, 0, 0, 1, 1, 2])[1 + floor(6 * random())] AS model
     FROM places, generate_series(1, tries) number)
   SELECT drawn.*, points, points::float8 AS score FROM drawn JOIN models USING (model) ORDER BY at`,
  `INSERT INTO standings (id, "setProblemId", "userId", "variantId", submitted, attempts, graded,
     "lastSubmittedAt", "countedId", points, credit, score, "bestNumber", "bestScore")
   SELECT places.id, places."setProblemId", places."userId", places."variantId", tries, tries, tries,
     began + tries * interval '2 minutes', best.id, points, 100, score, number, score
   FROM places JOIN (SELECT DISTINCT ON ("standingId") * FROM tries
     ORDER BY "standingId", score DESC, number) best ON "standingId" = places.id ORDER BY began`,
  `INSERT INTO submissions (id, "standingId", number, "variantId", answers, "receivedAt", status, queue,
     "gradingId", points, score)
   SELECT id, "standingId", number, "variantId", (SELECT answers FROM models WHERE model = tries.model),
     at, 'graded', 'typed', "gradingId", points, score FROM tries`,
  `INSERT INTO gradings (id, "submissionId", number, kind, "variantId", report, points, parts, "createdAt")
   SELECT "gradingId", id, 1, 'automatic', "variantId", report, tries.points, parts, at + interval '50 ms'
   FROM tries JOIN models USING (model)`,
  `INSERT INTO part_results ("submissionId", "setProblemId", "userId", attempt, "partId", status, score,
     "maxScore", diagnosis, "readAs", gist)
   SELECT id, "setProblemId", "userId", number, "partId", status, part.score, "maxScore", diagnosis, typed, typed
   FROM tries JOIN (
     SELECT model, part.* FROM models, jsonb_to_recordset(parts) part
       ("partId" text, status text, score float8, "maxScore" float8, diagnosis text, "readAs" text)
   ) part USING (model), LATERAL (SELECT CASE WHEN diagnosis IS NULL
     THEN "readAs" || abs(hashtext(id::text)) % 1000 ELSE "readAs" END AS typed) varied`,
  `INSERT INTO review_tasks ("standingId", "partId", "setProblemId", "submissionId", kind, superseded, since)
   SELECT "standingId", 'b', "setProblemId", id, 'undecided', false, at FROM tries
   WHERE number = 1 AND random() < 0.025`,
  `INSERT INTO regrade_requests ("submissionId", message, "createdAt")
   SELECT id, 'Please look again.', at FROM tries WHERE random() < 0.002`,
  `INSERT INTO audit_entries ("courseId", action, subject, "createdAt")
   SELECT course, 'mark.set', id, at FROM wanted, tries WHERE random() < 0.05`,
  `INSERT INTO extensions ("setId", "userId", "extraAttempts")
   SELECT sets.id, "userId", 1 FROM wanted JOIN sets ON "courseId" = course
   JOIN enrolments USING ("courseId") WHERE role = 'student' AND random() < 0.1`,
];

export interface LargeCourse {
  slug: string;
  instructor: TestClient;
  student: TestClient;
}

async function addProblems(
  cotes: Installation,
  course: TestCourse,
  staff: TestClient,
): Promise<void> {
  for (let s = 1; s <= SETS; s++) {
    const set = await course.addSet({ slug: `set-${s}`, position: s }, problemText(`p-${s}-1`));
    for (let position = 1; position <= PROBLEMS; position++) {
      const problem = `p-${s}-${position}`;
      if (position > 1) {
        const { id: versionId, problemId } = await course.addVersion(problemText(problem));
        await cotes.database.prisma.setProblem.create({
          data: { setId: set.setId, problemId, versionId, position },
        });
      }
      await staff.call(problemRoutes.read, { params: { ...set, problem } });
    }
  }
}

export async function loadCourse(cotes: Installation, students: number): Promise<LargeCourse> {
  const course = await TestCourse.create(cotes);
  const instructor = await course.enrol('instructor');
  await addProblems(cotes, course, instructor);
  const path = { course: course.slug, set: 'set-1', problem: 'p-1-1' };
  for (const a of ANSWERS.a) for (const b of ANSWERS.b) await instructor.graded(path, { a, b });

  const client = await cotes.database.pool.connect();
  try {
    await client.query(`BEGIN; SET LOCAL session_replication_role = replica;
      SET LOCAL work_mem = '128MB'; SET LOCAL maintenance_work_mem = '128MB'; SELECT setseed(0.5);
      CREATE TEMP TABLE wanted (course uuid, students int);
      CREATE TEMP TABLE models AS
      SELECT submissions.number - 1 AS model, answers, report, gradings.points, parts
      FROM submissions JOIN gradings ON gradings.id = "gradingId"; ANALYZE models`);
    await client.query('INSERT INTO wanted VALUES ($1, $2)', [course.id, students]);
    const { rows: indexes } = await client.query<{ name: string; definition: string }>(
      `SELECT format('%I', indexname) AS name, indexdef AS definition FROM pg_indexes
       WHERE schemaname = 'public' AND tablename = ANY ($1) AND indexname NOT LIKE '%pkey'`,
      [LOADED],
    );
    for (const { name } of indexes) await client.query(`DROP INDEX ${name}`);
    for (const statement of ['ANALYZE wanted', ...STATEMENTS]) await client.query(statement);
    for (const { definition } of indexes) await client.query(definition);
    await client.query('COMMIT');
    await client.query('VACUUM ANALYZE');
  } finally {
    client.release(true);
  }

  const student = await course.enrol('student');
  await student.graded(path, { a: '42' });
  return { slug: course.slug, instructor, student };
}

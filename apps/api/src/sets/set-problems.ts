import { Refusal } from '@cotes/contracts';
import type { Change } from '../courses/change';
import type { StoredSet } from './settings';

/** Takes problems out of a set, with staff's own trials. A student's work is never discarded. */
async function dropProblems(
  { prisma, course }: Change,
  dropped: StoredSet['problems'],
): Promise<void> {
  if (dropped.length === 0) return;
  const ids = dropped.map(({ id }) => id);
  const setProblemId = { in: ids };
  // With these locks no submission can arrive between the look and the deletion.
  await prisma.$executeRaw`SELECT FROM set_problems WHERE id = ANY(${ids}::uuid[]) FOR UPDATE`;
  await prisma.$executeRaw`
    SELECT FROM standings WHERE "setProblemId" = ANY(${ids}::uuid[]) ORDER BY id FOR UPDATE`;
  const notStaff = {
    enrolments: { none: { courseId: course.id, role: { not: 'student' as const } } },
  };
  const worked = await prisma.standing.findFirst({
    where: { setProblemId, submitted: { gt: 0 }, user: notStaff },
  });
  if (worked) {
    const { slug } = dropped.find(({ id }) => id === worked.setProblemId)!.problem;
    throw Refusal.ofField(
      409,
      'has-submissions',
      'problems',
      `students have submitted to ${slug}, so it must stay in this set`,
    );
  }

  const trials = { where: { submission: { standing: { setProblemId } } } };
  await prisma.$executeRaw`SELECT set_config('cotes.discarding_trials', 'on', true)`;
  await prisma.partResult.deleteMany(trials);
  await prisma.reviewTask.deleteMany(trials);
  await prisma.mark.deleteMany({ where: { standing: { setProblemId } } });
  await prisma.regradeRequest.deleteMany(trials);
  await prisma.grading.deleteMany(trials);
  await prisma.regradeRun.deleteMany({ where: { setProblemId } });
  await prisma.submission.deleteMany({ where: { standing: { setProblemId } } });
  await prisma.standing.deleteMany({ where: { setProblemId } });
  await prisma.setProblem.deleteMany({ where: { id: setProblemId } });
}

/** Makes these the set's problems. One that stays keeps its version, and a new one takes the newest. */
export async function arrangeProblems(
  change: Change,
  set: Pick<StoredSet, 'id' | 'problems'>,
  slugs: string[],
): Promise<void> {
  const { prisma, course } = change;
  await dropProblems(
    change,
    set.problems.filter(({ problem }) => !slugs.includes(problem.slug)),
  );
  const missing = await prisma.$queryRaw<{ slug: string }[]>`
    WITH wanted AS (
      SELECT wanted.slug, position, problems.id,
        (SELECT id FROM problem_versions WHERE "problemId" = problems.id
          ORDER BY number DESC LIMIT 1) AS "versionId"
      FROM unnest(${slugs}::text[]) WITH ORDINALITY AS wanted (slug, position)
      LEFT JOIN problems ON problems.slug = wanted.slug AND "courseId" = ${course.id}::uuid
        AND NOT archived),
    placed AS (
      INSERT INTO set_problems ("setId", "problemId", "versionId", position)
      SELECT ${set.id}::uuid, id, "versionId", position FROM wanted WHERE id IS NOT NULL
      ON CONFLICT ("setId", "problemId") DO UPDATE SET position = excluded.position)
    SELECT slug FROM wanted WHERE id IS NULL`;
  if (missing.length === 0) return;
  const names = missing.map(({ slug }) => slug).join(', ');
  throw Refusal.ofField(422, 'unknown-problem', 'problems', `the problem bank has no ${names}`);
}

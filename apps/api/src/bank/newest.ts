import type { Prisma, Row } from '@cotes/storage';
import type { Version } from '../problems/versions';

export interface NewestVersion
  extends
    Version,
    Pick<Row.Problem, 'path' | 'archived'>,
    Pick<Row.ProblemVersion, 'problemId' | 'number' | 'createdAt'> {
  versionId: string;
}

/** Of one problem or of all in the course, in the order of their files. */
export function newestVersions(
  prisma: Prisma.TransactionClient,
  courseId: string,
  slug: string | null = null,
): Promise<NewestVersion[]> {
  return prisma.$queryRaw`
    SELECT slug, path, archived, newest.*
    FROM problems, LATERAL (
      SELECT id AS "versionId", "problemId", number, text, digest, title, chapter, "maxPoints",
        "createdAt"
      FROM problem_versions WHERE "problemId" = problems.id ORDER BY number DESC LIMIT 1) newest
    WHERE "courseId" = ${courseId}::uuid AND (slug = ${slug}) IS NOT FALSE
    ORDER BY path, slug`;
}

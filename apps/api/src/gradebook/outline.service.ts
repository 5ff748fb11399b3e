import { type ListedStudent, localise, type LocalText, Refusal } from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import { Database, type Row } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { byName, matches } from '../http/paging';

export interface OutlinedProblem {
  /** Of its place in the set. */
  id: string;
  slug: string;
  title: string;
  maxPoints: Rational;
}

export interface OutlinedSet extends Pick<
  Row.ProblemSet,
  'slug' | 'title' | 'dueAt' | 'anonymous'
> {
  problems: OutlinedProblem[];
}

interface StoredSet extends Omit<OutlinedSet, 'problems'> {
  titles: LocalText | null;
  problems: { id: string; slug: string; title: LocalText; maxPoints: string }[];
}

export function totalOf(items: { maxPoints: Rational }[]): Rational {
  return items.reduce((sum, { maxPoints }) => sum.add(maxPoints), Rational.ZERO);
}

/** The two axes of gradebook and dashboards: a course's problems and its students. */
@Injectable()
export class OutlineService {
  constructor(private readonly database: Database) {}

  /** The set named, or else all that are published or hold a student's work. */
  async sets(courseId: string, language: string, slug?: string): Promise<OutlinedSet[]> {
    const sets = await this.database.rows<StoredSet>`
      SELECT slug, title, titles, "dueAt", anonymous,
        (SELECT coalesce(json_agg(json_build_object('id', set_problems.id, 'slug', problems.slug,
            'title', versions.title, 'maxPoints', "maxPoints") ORDER BY set_problems.position), '[]')
          FROM set_problems JOIN problems ON problems.id = "problemId"
          JOIN problem_versions versions ON versions.id = "versionId"
          WHERE "setId" = sets.id) AS problems
      FROM sets
      WHERE "courseId" = ${courseId} AND coalesce(slug = ${slug}, published OR EXISTS (
        SELECT FROM set_problems JOIN standings ON "setProblemId" = set_problems.id
        JOIN enrolments USING ("userId")
        WHERE "setId" = sets.id AND enrolments."courseId" = sets."courseId" AND role = 'student'
          AND submitted > 0))
      ORDER BY position, slug`;
    if (slug !== undefined && sets.length === 0) throw Refusal.notFound('set');
    return sets.map(({ titles, problems, ...set }) => ({
      ...set,
      title: titles ? localise(titles, language) : set.title,
      problems: problems.map((problem) => ({
        ...problem,
        title: localise(problem.title, language),
        maxPoints: Rational.parse(problem.maxPoints),
      })),
    }));
  }

  /** By name, and namesakes by address, so that pages neither repeat nor skip anyone. */
  async students(
    courseId: string,
    { section, search }: { section?: string; search?: string },
  ): Promise<ListedStudent[]> {
    const all = await this.database.rows<ListedStudent>`
      SELECT users.id, users.name, email, "studentNumber", sections.name AS section
      FROM enrolments JOIN users ON users.id = "userId"
      LEFT JOIN sections ON sections.id = "sectionId"
      WHERE enrolments."courseId" = ${courseId} AND role = 'student'
        AND (${section}::text IS NULL OR sections.name = ${section})
      ORDER BY email`;
    return all
      .filter(({ name, email, studentNumber }) => matches(search, name, email, studentNumber))
      .sort(byName);
  }
}

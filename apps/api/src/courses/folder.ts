// A course as files. A set's or the course's file is the text that was pushed, with whatever has
// changed since written into it.
import type { CourseFile } from '@cotes/contracts';
import { parseCourseFile, parseSetFile, rewriteFields, SET_DEFAULTS } from '@cotes/problems';
import type { Prisma, Row } from '@cotes/storage';
import { digestOf } from '../accounts/secrets';
import { newestVersions } from '../bank/newest';
import { instantOf, wallTimeOf } from '../sets/course-time';
import { DATE_FIELDS, SET_ORDER, settingsOf, type StoredSet, WITH_PROBLEMS } from '../sets/settings';
import { changedFields } from './change';

export const COURSE_PATH = 'course.yaml';

/** Where the file of something that was never pushed lies. */
export const defaultPath = {
  problem: (slug: string): string => `problems/${slug}${/^(course|set)$/.test(slug) ? '-problem' : ''}.yaml`,
  set: (slug: string): string => `sets/${slug}.set.yaml`,
};

function courseText({ slug: id, title, timeZone, text }: Row.Course): string {
  const fields = { id, title, timeZone };
  return rewriteFields(text ?? '', text ? changedFields(parseCourseFile(text, COURSE_PATH), fields) : fields);
}

function means(written: string | null, instant: Date, timeZone: string): boolean {
  try {
    return written !== null && instantOf(written, timeZone, '').getTime() === instant.getTime();
  } catch {
    // The course has moved to a zone whose clocks skip or repeat this time.
    return false;
  }
}

function setText(set: StoredSet, timeZone: string): string {
  const inFile = set.text ? parseSetFile(set.text, 'set.yaml') : { id: '', title: '', ...SET_DEFAULTS };
  const fields = { id: set.slug, ...settingsOf(set) };
  for (const field of DATE_FIELDS) {
    const instant = set[field];
    if (!instant) continue;
    fields[field] = means(inFile[field], instant, timeZone) ? inFile[field] : wallTimeOf(instant, timeZone);
  }
  return rewriteFields(set.text ?? '', changedFields(inFile, fields));
}

export async function filesOf(prisma: Prisma.TransactionClient, course: Row.Course): Promise<CourseFile[]> {
  const problems = await newestVersions(prisma, course.id);
  const sets = await prisma.problemSet.findMany({ where: { courseId: course.id }, include: WITH_PROBLEMS, orderBy: SET_ORDER });
  return [
    { path: COURSE_PATH, id: course.slug, text: courseText(course) },
    ...problems
      .filter(({ archived }) => !archived)
      .map(({ path, slug, text }) => ({ path: path ?? defaultPath.problem(slug), id: slug, text })),
    ...sets.map((set) => ({ path: set.path ?? defaultPath.set(set.slug), id: set.slug, text: setText(set, course.timeZone) })),
  ].map((file) => ({ ...file, digest: digestOf(file.text) }));
}

// Between a set's settings, as requests and files give them, and its row.
import { localise, type LocalText, Refusal, type SetSettings } from '@cotes/contracts';
import { Prisma, type Row } from '@cotes/storage';
import { instantOf } from './course-time';

export const DATE_FIELDS = ['opensAt', 'dueAt', 'closesAt'] as const;

/** By position, then as their files lie in the course's folder. */
export const SET_ORDER = [
  { position: 'asc' },
  { path: 'asc' },
  { slug: 'asc' },
] satisfies Prisma.ProblemSetOrderByWithRelationInput[];

export const WITH_PROBLEMS = {
  problems: { orderBy: { position: 'asc' }, include: { problem: { select: { slug: true } } } },
} satisfies Prisma.ProblemSetInclude;
export type StoredSet = Prisma.ProblemSetGetPayload<{ include: typeof WITH_PROBLEMS }>;

export async function findSet(
  prisma: Prisma.TransactionClient,
  courseId: string,
  slug: string,
): Promise<StoredSet> {
  const set = await prisma.problemSet.findFirst({
    where: { courseId, slug },
    include: WITH_PROBLEMS,
  });
  if (!set) throw Refusal.notFound('set');
  return set;
}

export function setTitle(
  { title, titles }: Pick<Row.ProblemSet, 'title' | 'titles'>,
  language: string,
): string {
  return titles ? localise(titles as LocalText, language) : title;
}

export function settingsOf(set: StoredSet): SetSettings {
  return {
    title: (set.titles as LocalText | null) ?? set.title,
    problems: set.problems.map(({ problem }) => problem.slug),
    position: set.position,
    published: set.published,
    opensAt: set.opensAt?.toISOString() ?? null,
    dueAt: set.dueAt?.toISOString() ?? null,
    closesAt: set.closesAt?.toISOString() ?? null,
    lateCredits: set.lateCredits,
    attemptLimit: set.attemptLimit,
    counting: set.counting,
    variantMode: set.variantMode,
    feedback: set.feedback,
    fullFeedback: set.fullFeedback,
    solutions: set.solutions,
    anonymous: set.anonymous,
  };
}

export function inUtc(settings: SetSettings, timeZone: string): SetSettings {
  const resolved = { ...settings };
  for (const field of DATE_FIELDS) {
    const written = settings[field];
    resolved[field] = written && instantOf(written, timeZone, field).toISOString();
  }
  return resolved;
}

/** Takes settings in UTC, whose times sort as text. */
export function checkSettings(settings: SetSettings): void {
  const dates = DATE_FIELDS.filter((field) => settings[field]);
  for (const [i, field] of dates.slice(1).entries()) {
    if (settings[field]! >= settings[dates[i]]!) continue;
    throw Refusal.ofField(422, 'dates-out-of-order', field, `must not be before ${dates[i]}`);
  }
  const repeated = settings.problems.find((slug, i, all) => all.indexOf(slug) < i);
  if (repeated)
    throw Refusal.ofField(422, 'repeated-problem', 'problems', `${repeated} is listed twice`);
}

export function titleColumns(
  title: SetSettings['title'],
): Pick<Prisma.ProblemSetCreateInput, 'title' | 'titles'> {
  if (typeof title === 'string') return { title, titles: Prisma.DbNull };
  return { title: localise(title, 'en'), titles: title };
}

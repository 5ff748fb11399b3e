import {
  localise,
  type LocalText,
  Refusal,
  type SetDetail,
  type setRoutes as routes,
  type SetSummary,
} from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import { markOf } from '@cotes/review';
import { Database, type Row } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Call, Member, Reply } from '../http/call';
import { matches, pageFrom } from '../http/paging';
import { isClosed, type Terms, termsOf } from './policy';
import { findSet, SET_ORDER, setTitle, settingsOf } from './settings';

type Reader = Pick<Call<typeof routes.read>, 'caller' | 'language' | 'receivedAt'>;

/** A problem of a set, and where the reader stands on it. */
interface Progress {
  setId: string;
  slug: string;
  title: LocalText;
  version: number;
  newestVersion: number;
  maxPoints: string;
  attempts: number;
  points: string | null;
  credit: number | null;
}

const sum = (terms: Rational[]): number =>
  terms.reduce((total, term) => total.add(term), Rational.ZERO).toNumber();
const marksOf = ({ points, credit }: Progress): Rational[] =>
  points ? [markOf(points, credit!)] : [];
const isSolved = ({ points, maxPoints }: Progress): boolean =>
  points !== null && Rational.parse(points).compare(Rational.parse(maxPoints)) >= 0;

function stateOf(set: Row.ProblemSet, terms: Terms, at: Date): SetSummary['state'] {
  if (!set.published) return 'draft';
  if (set.opensAt && at < set.opensAt) return 'upcoming';
  if (isClosed(terms, at)) return 'closed';
  return terms.dueAt && at > terms.dueAt ? 'late' : 'open';
}

function summaryOf(
  set: Row.ProblemSet,
  extension: Row.Extension | undefined,
  problems: Progress[],
  { language, receivedAt }: Reader,
): SetSummary {
  const terms = termsOf({
    ...set,
    extendedDueAt: extension?.dueAt ?? null,
    extendedClosesAt: extension?.closesAt ?? null,
    extraAttempts: extension?.extraAttempts ?? null,
  });
  const marks = problems.flatMap(marksOf);
  return {
    slug: set.slug,
    title: setTitle(set, language),
    state: stateOf(set, terms, receivedAt),
    opensAt: set.opensAt?.toISOString() ?? null,
    dueAt: terms.dueAt?.toISOString() ?? null,
    closesAt: terms.closesAt?.toISOString() ?? null,
    attemptLimit: terms.attemptLimit,
    extended: extension !== undefined,
    problemCount: problems.length,
    attempted: problems.filter(({ attempts }) => attempts > 0).length,
    solved: problems.filter(isSolved).length,
    points: marks.length > 0 ? sum(marks) : null,
    maxPoints: sum(problems.map(({ maxPoints }) => Rational.parse(maxPoints))),
  };
}

/** Sets as one member sees them. */
@Injectable()
export class SetsService {
  constructor(private readonly database: Database) {}

  async list(call: Call<typeof routes.list>): Reply<typeof routes.list> {
    const { caller, query } = call;
    const sets = await this.database.prisma.problemSet.findMany({
      where: { courseId: caller.courseId, published: caller.role === 'student' || undefined },
      include: { extensions: { where: { userId: caller.id } } },
      orderBy: SET_ORDER,
    });
    const progress = await this.progress(caller, sets);
    const summaries = sets
      .map((set) =>
        summaryOf(
          set,
          set.extensions[0],
          progress.filter(({ setId }) => setId === set.id),
          call,
        ),
      )
      .filter(({ slug, title }) => matches(query.search, slug, title))
      .filter(({ state }) => !query.state || state === query.state);
    return pageFrom(summaries, query);
  }

  async read(reader: Reader, slug: string): Promise<SetDetail> {
    const { caller, language } = reader;
    const { prisma } = this.database;
    const isStaff = caller.role !== 'student';
    const set = await findSet(prisma, caller.courseId, slug);
    if (!isStaff && !set.published) throw Refusal.notFound('set');
    const [[extension], progress, { timeZone }] = await Promise.all([
      prisma.extension.findMany({ where: { setId: set.id, userId: caller.id } }),
      this.progress(caller, [set]),
      prisma.course.findUniqueOrThrow({ where: { id: caller.courseId } }),
    ]);
    const summary = summaryOf(set, extension, progress, reader);
    const shown = isStaff || summary.state !== 'upcoming' ? progress : [];
    return {
      ...summary,
      timeZone,
      settings: { ...settingsOf(set), problems: shown.map((problem) => problem.slug) },
      problems: shown.map((problem) => ({
        slug: problem.slug,
        title: localise(problem.title, language),
        version: problem.version,
        newestVersion: isStaff ? problem.newestVersion : undefined,
        attemptsUsed: problem.attempts,
        solved: isSolved(problem),
        points: marksOf(problem).at(0)?.toNumber() ?? null,
        maxPoints: Rational.parse(problem.maxPoints).toNumber(),
      })),
    };
  }

  private progress(caller: Member, sets: { id: string }[]): Promise<Progress[]> {
    return this.database.rows<Progress>`
      SELECT "setId", slug, title, number AS version, "maxPoints", points, credit,
        coalesce(attempts, 0) AS attempts,
        (SELECT max(number) FROM problem_versions WHERE "problemId" = problems.id) AS "newestVersion"
      FROM set_problems
      JOIN problems ON problems.id = set_problems."problemId"
      JOIN problem_versions ON problem_versions.id = "versionId"
      LEFT JOIN standings ON "setProblemId" = set_problems.id AND "userId" = ${caller.id}
      WHERE "setId" = ANY(${sets.map(({ id }) => id)}) ORDER BY position`;
  }
}

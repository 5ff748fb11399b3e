import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type BankProblem,
  type bankRoutes as routes,
  localise,
  type LocalText,
  type ProblemVersion,
  Refusal,
} from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import { shippedCourseFolder } from '@cotes/problems';
import { Database, type Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { changeCourse } from '../courses/change';
import type { Call, Member, Reply } from '../http/call';
import { matches, pageFrom } from '../http/paging';
import { SET_ORDER, setTitle } from '../sets/settings';
import { type NewestVersion, newestVersions } from './newest';
import { PublishingService } from './publishing.service';

const WITH_AUTHOR = { author: { select: { name: true } } } as const;

function presentVersion(
  version: Prisma.ProblemVersionGetPayload<{ include: typeof WITH_AUTHOR }>,
): ProblemVersion {
  return {
    number: version.number,
    maxPoints: Rational.parse(version.maxPoints).toNumber(),
    author: version.author?.name ?? null,
    publishedAt: version.createdAt.toISOString(),
  };
}

@Injectable()
export class BankService {
  private readonly syllabus = JSON.parse(
    readFileSync(join(shippedCourseFolder(), 'syllabus.json'), 'utf8'),
  ) as { id: string; title: LocalText }[];

  constructor(
    private readonly database: Database,
    private readonly publishing: PublishingService,
  ) {}

  async list({ caller, query, language }: Call<typeof routes.list>): Reply<typeof routes.list> {
    const found = (await newestVersions(this.database.prisma, caller.courseId)).filter(
      ({ archived, text }) => String(archived) === query.archived && matches(query.search, text),
    );
    const chapters = [...new Set(found.flatMap(({ chapter }) => chapter ?? []))].map((id) => ({
      id,
      title: localise(
        this.syllabus.find((chapter) => chapter.id === id)?.title ?? { en: id },
        language,
      ),
      problems: found.filter(({ chapter }) => chapter === id).length,
    }));
    const { items, total } = pageFrom(
      found.filter(({ chapter }) => !query.chapter || chapter === query.chapter),
      query,
    );
    return { items: await this.present(items, language), total, chapters };
  }

  async read({ caller, params, language }: Call<typeof routes.read>): Reply<typeof routes.read> {
    const newest = await this.find(caller, params.problem);
    const [problem] = await this.present([newest], language);
    return { ...problem, text: newest.text };
  }

  async publish({ caller, body, language }: Call<typeof routes.publish>): Promise<BankProblem> {
    const version = await this.publishing.approve(caller.courseId, body.text);
    await changeCourse(this.database, caller, async (change) => {
      const [newest] = await newestVersions(change.prisma, caller.courseId, version.slug);
      const number = newest?.number ?? 0;
      if ((body.baseVersion ?? number) !== number && newest?.digest !== version.digest) {
        const detail = newest
          ? `${version.slug} is at version ${number}, which is not the one that you edited.`
          : `There is no ${version.slug} yet, so it has no version ${body.baseVersion}.`;
        throw new Refusal(409, 'stale-version', detail);
      }
      await this.publishing.publish(change, version);
    });
    return (await this.present([await this.find(caller, version.slug)], language))[0];
  }

  async update({
    caller,
    params,
    body,
    language,
  }: Call<typeof routes.update>): Promise<BankProblem> {
    const newest = await this.find(caller, params.problem);
    const { problemId, slug } = newest;
    await changeCourse(this.database, caller, async ({ prisma, audit }) => {
      const holder = await prisma.problemSet.findFirst({
        where: { problems: { some: { problemId } } },
      });
      if (body.archived && holder)
        throw new Refusal(409, 'in-use', `Take ${slug} out of the set ${holder.slug} first.`);
      await prisma.problem.update({ where: { id: problemId }, data: body });
      audit(body.archived ? 'problem.archive' : 'problem.restore', problemId, { problem: slug });
    });
    return (await this.present([{ ...newest, ...body }], language))[0];
  }

  async versions({
    caller,
    params,
    query,
  }: Call<typeof routes.versions>): Reply<typeof routes.versions> {
    const { problemId, number: total } = await this.find(caller, params.problem);
    const versions = await this.database.prisma.problemVersion.findMany({
      where: { problemId },
      include: WITH_AUTHOR,
      orderBy: { number: 'desc' },
      skip: query.offset,
      take: query.limit,
    });
    return { items: versions.map(presentVersion), total };
  }

  async version({ caller, params }: Call<typeof routes.version>): Reply<typeof routes.version> {
    const version = await this.database.prisma.problemVersion.findFirst({
      where: {
        problem: { courseId: caller.courseId, slug: params.problem },
        number: params.version,
      },
      include: WITH_AUTHOR,
    });
    if (!version) throw Refusal.notFound('version');
    return { ...presentVersion(version), text: version.text };
  }

  private async find({ courseId }: Member, slug: string): Promise<NewestVersion> {
    const [newest] = await newestVersions(this.database.prisma, courseId, slug);
    if (!newest) throw Refusal.notFound('problem');
    return newest;
  }

  private async present(problems: NewestVersion[], language: string): Promise<BankProblem[]> {
    const uses = await this.database.prisma.setProblem.findMany({
      where: { problemId: { in: problems.map(({ problemId }) => problemId) } },
      include: { set: true, version: { select: { number: true } } },
      orderBy: SET_ORDER.map((set) => ({ set })),
    });
    return problems.map((problem) => ({
      slug: problem.slug,
      title: localise(problem.title, language),
      chapter: problem.chapter,
      maxPoints: Rational.parse(problem.maxPoints).toNumber(),
      version: problem.number,
      publishedAt: problem.createdAt.toISOString(),
      archived: problem.archived,
      sets: uses
        .filter(({ problemId }) => problemId === problem.problemId)
        .map(({ set, version }) => ({
          slug: set.slug,
          title: setTitle(set, language),
          version: version.number,
        })),
    }));
  }
}

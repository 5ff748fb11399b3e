import { Refusal, type SetSettings } from '@cotes/contracts';
import { SET_DEFAULTS } from '@cotes/problems';
import { Injectable } from '@nestjs/common';
import { type Change, difference } from '../courses/change';
import { LateCreditService } from './late-credit.service';
import { arrangeProblems } from './set-problems';
import { checkSettings, findSet, inUtc, settingsOf, titleColumns } from './settings';

/** Every change to a set, whether it comes from a request or from a file. */
@Injectable()
export class SetEditingService {
  constructor(private readonly lateCredit: LateCreditService) {}

  async create(
    change: Change,
    slug: string,
    given: Partial<SetSettings> & Pick<SetSettings, 'title'>,
    file?: { path: string; text: string },
  ): Promise<void> {
    const { prisma, course, audit } = change;
    const key = { courseId: course.id, slug };
    if (await prisma.problemSet.count({ where: key })) {
      throw Refusal.ofField(409, 'slug-taken', 'slug', `there is a set ${slug} already`);
    }
    const settings = inUtc({ ...SET_DEFAULTS, ...given }, course.timeZone);
    checkSettings(settings);
    const { title, problems, ...columns } = settings;
    const { id } = await prisma.problemSet.create({
      data: { ...key, ...columns, ...titleColumns(title), ...file },
    });
    await arrangeProblems(change, { id, problems: [] }, problems);
    audit('set.create', id, { set: slug, ...settings });
  }

  async update(change: Change, slug: string, given: Partial<SetSettings>): Promise<void> {
    const { prisma, course, audit } = change;
    const set = await findSet(prisma, course.id, slug);
    const before = settingsOf(set);
    const settings = inUtc({ ...before, ...given }, course.timeZone);
    checkSettings(settings);
    const changed = difference(before, settings);
    if (!changed) return;

    const { title, problems, counting, ...columns } = changed.after;
    const where = { id: set.id };
    await prisma.problemSet.update({
      where,
      data: { ...columns, ...(title && titleColumns(title)) },
    });
    const movesCredit = 'dueAt' in columns || 'lateCredits' in columns;
    const recredited = movesCredit ? await this.lateCredit.recompute(prisma, set.id) : 0;
    // These two lock standings, which must come after the submissions that recomputing locks.
    if (counting) await prisma.problemSet.update({ where, data: { counting } });
    if (problems) await arrangeProblems(change, set, problems);
    audit('set.update', set.id, { set: slug, ...changed, recredited });
  }

  async remove(change: Change, slug: string): Promise<void> {
    const { prisma, course, audit } = change;
    const set = await findSet(prisma, course.id, slug);
    await arrangeProblems(change, set, []);
    await prisma.extension.deleteMany({ where: { setId: set.id } });
    await prisma.problemSet.delete({ where: { id: set.id } });
    audit('set.delete', set.id, { set: slug, ...settingsOf(set) });
  }

  async useVersion(
    { prisma, course, audit }: Change,
    path: { set: string; problem: string },
    number: number,
  ): Promise<void> {
    const set = await findSet(prisma, course.id, path.set);
    const held = set.problems.find(({ problem }) => problem.slug === path.problem);
    if (!held) throw Refusal.notFound('problem in this set');
    const version = await prisma.problemVersion.findFirst({
      where: { problemId: held.problemId, number },
    });
    if (!version) throw Refusal.notFound('version');
    if (version.id === held.versionId) return;
    await prisma.setProblem.update({ where: { id: held.id }, data: { versionId: version.id } });
    audit('set.version', set.id, { set: set.slug, problem: path.problem, version: number });
  }
}

import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Change } from '../courses/change';
import { AuthoringService } from '../problems/authoring.service';
import type { Version } from '../problems/versions';
import { refusalOfFaults, refuseFaultyFile } from './faults';
import { newestVersions } from './newest';

@Injectable()
export class PublishingService {
  constructor(
    private readonly database: Database,
    private readonly authoring: AuthoringService,
  ) {}

  /** Refuses a text that fails its self-tests. They are slow, so call this outside a transaction. */
  async approve(courseId: string, text: string): Promise<Version> {
    const version = await this.authoring.forEditing
      .run('readProblem', text)
      .catch(refuseFaultyFile);
    const [newest] = await newestVersions(this.database.prisma, courseId, version.slug);
    if (newest?.digest === version.digest) return version;
    const { faults } = await this.authoring.forSelfTests.run('check', text).catch(refuseFaultyFile);
    if (faults.length > 0) throw refusalOfFaults('self-test-failed', faults);
    return version;
  }

  /**
   * Stores a version unless the newest has the same text. Sets in which no student has opened the
   * problem move to it; the slugs of those that stay behind are returned.
   */
  async publish(change: Change, { slug, ...columns }: Version, path?: string): Promise<string[]> {
    const { prisma, course, actorId: authorId, audit } = change;
    const [newest] = await newestVersions(prisma, course.id, slug);
    const key = { courseId: course.id, slug };
    const { id: problemId } = await prisma.problem.upsert({
      where: { courseId_slug: key },
      create: { ...key, path },
      update: { archived: false, path },
    });
    let versionId = newest?.versionId;
    if (newest?.digest !== columns.digest) {
      const number = (newest?.number ?? 0) + 1;
      ({ id: versionId } = await prisma.problemVersion.create({
        data: { ...columns, problemId, number, authorId },
      }));
      const student = {
        enrolments: { none: { courseId: course.id, role: { not: 'student' as const } } },
      };
      await prisma.setProblem.updateMany({
        // A set that was held on an older version on purpose stays there.
        where: { problemId, versionId: newest?.versionId, standings: { none: { user: student } } },
        data: { versionId },
      });
      audit('problem.publish', problemId, { problem: slug, version: number });
    } else if (newest.archived) audit('problem.restore', problemId, { problem: slug });

    const behind = await prisma.problemSet.findMany({
      where: { problems: { some: { problemId, versionId: { not: versionId } } } },
      orderBy: { slug: 'asc' },
    });
    return behind.map((set) => set.slug);
  }
}

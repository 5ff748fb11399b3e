import {
  parseProblem,
  ProblemError,
  problemFiles,
  readProblemText,
  shippedCourseFolder,
} from '@cotes/problems';
import { Database, type Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { digestOf } from '../accounts/secrets';
import { versionOf } from '../problems/versions';
import { Settings } from '../settings';
import { type DemoAccounts, DemoAccountsService } from './demo-accounts.service';

/** The course `demo`, whose set `practice` holds every shipped problem. */
@Injectable()
export class DemoService {
  constructor(
    private readonly database: Database,
    private readonly accounts: DemoAccountsService,
    private readonly settings: Settings,
  ) {}

  /** Safe to repeat: it adds what is missing and keeps all work. */
  async install(accountsFile: string): Promise<DemoAccounts> {
    const courseId = await this.database.prisma.$transaction(async (prisma) => {
      const course = { slug: 'demo', title: 'Numerical analysis (demo)' };
      const { id } = await prisma.course.upsert({
        where: { slug: 'demo' },
        create: course,
        update: { slug: 'demo' },
      });
      const key = { courseId: id, slug: 'practice' };
      const set = await prisma.problemSet.upsert({
        where: { courseId_slug: key },
        create: { ...key, title: 'Practice', published: true },
        update: {},
      });
      await this.addShippedProblems(prisma, id, set.id);
      return id;
    });
    return this.accounts.provide(courseId, accountsFile);
  }

  /** Parses only the files whose text is new, so that a later start costs little more than reading. */
  private async addShippedProblems(
    prisma: Prisma.TransactionClient,
    courseId: string,
    setId: string,
  ): Promise<void> {
    const shipped = await prisma.$queryRaw<{ digest: string; problemId: string }[]>`
      SELECT DISTINCT ON ("problemId") digest, "problemId"
      FROM problem_versions JOIN problems ON problems.id = "problemId"
      WHERE "courseId" = ${courseId}::uuid AND "authorId" IS NULL
      ORDER BY "problemId", number DESC`;
    const known = new Map(shipped.map(({ digest, problemId }) => [digest, problemId]));
    const order: string[] = [];
    for (const file of problemFiles(shippedCourseFolder())) {
      try {
        const text = readProblemText(file);
        order.push(
          known.get(digestOf(text)) ?? (await this.addVersion(prisma, courseId, setId, text, file)),
        );
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        this.settings.log.error({ faults: error.faults }, 'a shipped problem was left out');
      }
    }
    if (order.every((id) => shipped.some(({ problemId }) => problemId === id))) return;
    await prisma.$executeRaw`
      UPDATE set_problems SET position = wanted.position
      FROM unnest(${order}::uuid[]) WITH ORDINALITY AS wanted (id, position)
      WHERE "setId" = ${setId}::uuid AND "problemId" = wanted.id`;
  }

  /** Returns the problem's id. */
  private async addVersion(
    prisma: Prisma.TransactionClient,
    courseId: string,
    setId: string,
    text: string,
    file: string,
  ): Promise<string> {
    const problem = parseProblem(text, file);
    const { digest, title, chapter, maxPoints } = versionOf(problem);
    const [{ problemId }] = await prisma.$queryRaw<{ problemId: string }[]>`
      WITH problem AS (
        INSERT INTO problems ("courseId", slug) VALUES (${courseId}::uuid, ${problem.id})
        ON CONFLICT ("courseId", slug) DO UPDATE SET slug = excluded.slug RETURNING id),
      version AS (
        INSERT INTO problem_versions ("problemId", number, text, digest, title, chapter, "maxPoints")
        SELECT id, 1 + (SELECT count(*) FROM problem_versions WHERE "problemId" = problem.id),
          ${text}, ${digest}, ${JSON.stringify(title)}::json, ${chapter}, ${maxPoints}
        FROM problem RETURNING id, "problemId")
      INSERT INTO set_problems ("setId", "problemId", "versionId", position)
      SELECT ${setId}::uuid, "problemId", id, 0 FROM version
      ON CONFLICT ("setId", "problemId") DO UPDATE SET "versionId" = excluded."versionId"
      RETURNING "problemId"`;
    return problemId;
  }
}

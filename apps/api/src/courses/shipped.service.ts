import { relative, sep } from 'node:path';
import type { SetSettings } from '@cotes/contracts';
import { courseFiles, kindOfFile, parseSetFile, readProblemText, shippedCourseFolder } from '@cotes/problems';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { digestOf } from '../accounts/secrets';
import { faultsOf } from '../bank/faults';
import { AuthoringService } from '../problems/authoring.service';
import type { Version } from '../problems/versions';
import { SetEditingService } from '../sets/set-editing.service';
import { Settings } from '../settings';
import type { Change } from './change';

interface ShippedFile {
  path: string;
  text: string;
}

export interface ShippedContent {
  problems: (Version & ShippedFile)[];
  sets: ShippedFile[];
}

/** Copies the shipped course into a course. Its self-tests have run before it was shipped. */
@Injectable()
export class ShippedService {
  constructor(
    private readonly database: Database,
    private readonly authoring: AuthoringService,
    private readonly editing: SetEditingService,
    private readonly settings: Settings,
  ) {}

  /** Parses only the problems whose text no course has yet. */
  async read(): Promise<ShippedContent> {
    const folder = shippedCourseFolder();
    const files = courseFiles(folder).map((file) => ({ path: relative(folder, file).replaceAll(sep, '/'), text: readProblemText(file) }));
    const stored = await this.database.rows<Omit<Version, 'text'>>`
      SELECT DISTINCT ON (digest) digest, slug, title, chapter, "maxPoints"
      FROM problem_versions JOIN problems ON problems.id = "problemId" WHERE "authorId" IS NULL`;
    const known = new Map(stored.map((version) => [version.digest, version]));
    const problems: ShippedContent['problems'] = [];
    // One at a time: a second thread costs more to warm up than it saves.
    for (const file of files.filter(({ path }) => kindOfFile(path) === 'problem')) {
      const version = known.get(digestOf(file.text)) ?? (await this.parse(file));
      if (version) problems.push({ ...version, ...file });
    }
    return { problems, sets: files.filter(({ path }) => kindOfFile(path) === 'set') };
  }

  /** Adds what is new, and leaves what instructors have changed. Returns the problems' slugs. */
  async install(change: Change, { problems, sets }: ShippedContent, overrides: Partial<SetSettings> = {}): Promise<string[]> {
    const added = await this.addVersions(change, problems);
    if (added > 0) change.audit('course.import', change.course.id, { from: 'shipped', versions: added });
    const { prisma, course } = change;
    const inBank = await prisma.problem.findMany({ where: { courseId: course.id, archived: false } });
    const slugs = new Set(inBank.map(({ slug }) => slug));
    const existing = await prisma.problemSet.findMany({ where: { courseId: course.id } });
    for (const file of sets) {
      const { id, ...settings } = parseSetFile(file.text, file.path);
      if (existing.some(({ slug }) => slug === id)) continue;
      const listed = settings.problems.filter((slug) => slugs.has(slug));
      await this.editing.create(change, id, { ...settings, problems: listed, ...overrides }, file);
    }
    return problems.map(({ slug }) => slug).filter((slug) => slugs.has(slug));
  }

  private parse({ path, text }: ShippedFile): Promise<Version | void> {
    return this.authoring.forStudents.run('readProblem', text).catch((error: unknown) => {
      this.settings.log.error({ path, faults: faultsOf(error) }, 'a shipped problem was left out');
    });
  }

  /** A set that is on a shipped version moves to the newer shipped one. Returns how many are new. */
  private async addVersions({ prisma, course }: Change, problems: ShippedContent['problems']): Promise<number> {
    await prisma.problem.createMany({
      data: problems.map(({ slug, path }) => ({ courseId: course.id, slug, path })),
      skipDuplicates: true,
    });
    const [{ added }] = await prisma.$queryRaw<{ added: number }[]>`
      WITH added AS (
        INSERT INTO problem_versions ("problemId", number, text, digest, title, chapter, "maxPoints")
        SELECT problems.id, coalesce(newest.number, 0) + 1, text, file.digest, title, chapter, "maxPoints"
        FROM json_to_recordset(${JSON.stringify(problems)}::json) AS file
          (slug text, text text, digest text, title json, chapter text, "maxPoints" text)
        JOIN problems ON problems.slug = file.slug AND "courseId" = ${course.id}::uuid
        LEFT JOIN LATERAL (SELECT number, digest, "authorId" FROM problem_versions
          WHERE "problemId" = problems.id ORDER BY number DESC LIMIT 1) newest ON true
        WHERE newest."authorId" IS NULL AND newest.digest IS DISTINCT FROM file.digest
        RETURNING id, "problemId"),
      moved AS (
        UPDATE set_problems SET "versionId" = added.id FROM added
        WHERE set_problems."problemId" = added."problemId")
      SELECT count(*)::int AS added FROM added`;
    return added;
  }
}

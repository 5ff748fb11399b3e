// Rows written straight to the database, so that a test has a course of its own in milliseconds.
import { createHash, randomUUID } from 'node:crypto';
import type { Role } from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import { maxPointsOf, parseProblem } from '@cotes/problems';
import type { Prisma } from '@cotes/storage';
import { TestClient } from './client';
import type { Installation } from './installation';

/** One part, `x`, whose key is 42. */
export const SIMPLE_PROBLEM = `
id: simple
title: Simple
statement: What is six times seven?
parts:
  - {id: x, type: number, answer: 6 * 7}
`;

type Served = Pick<Installation, 'database' | 'origin'>;

const digestOf = (text: string) => createHash('sha256').update(text).digest('hex');

export class TestCourse {
  static async create(cotes: Served, timeZone = 'UTC') {
    const data = { slug: randomUUID(), title: 'A test course', timeZone };
    const { id, slug } = await cotes.database.prisma.course.create({ data });
    return new TestCourse(cotes, id, slug);
  }

  private constructor(
    private readonly cotes: Served,
    readonly id: string,
    readonly slug: string,
  ) {}

  /** A new person in the course, as a client that carries their id. */
  async enrol(role: Role, name = 'A simulated person', studentNumber?: string) {
    const token = randomUUID();
    const { id, email } = await this.cotes.database.prisma.user.create({
      data: {
        email: `${randomUUID()}@test.example`,
        name,
        enrolments: { create: { courseId: this.id, role, studentNumber } },
        credentials: { create: { kind: 'token', digest: digestOf(token) } },
      },
    });
    return Object.assign(new TestClient({ origin: this.cotes.origin, token }), { id, email });
  }

  /** A published set of one problem. The result serves as the problem's path parameters. */
  async addSet(settings: Partial<Prisma.ProblemSetCreateManyInput> = {}, text = SIMPLE_PROBLEM) {
    const { prisma } = this.cotes.database;
    const { id: versionId, problemId, problem } = await this.addVersion(text);
    const set = await prisma.problemSet.create({
      data: {
        courseId: this.id,
        slug: randomUUID(),
        title: 'A test set',
        published: true,
        ...settings,
        problems: { create: { problemId, versionId, position: 1 } },
      },
    });
    return { course: this.slug, set: set.slug, problem: problem.slug, setId: set.id };
  }

  async addVersion(text: string) {
    const { prisma } = this.cotes.database;
    const { id: slug, title, parts } = parseProblem(text, 'test.yaml');
    const key = { courseId: this.id, slug };
    const { id: problemId } = await prisma.problem.upsert({
      where: { courseId_slug: key },
      create: key,
      update: {},
    });
    return prisma.problemVersion.create({
      include: { problem: true },
      data: {
        problemId,
        number: 1 + (await prisma.problemVersion.count({ where: { problemId } })),
        text,
        digest: digestOf(text),
        title,
        maxPoints: String(parts.map(maxPointsOf).reduce((a, b) => a.add(b), Rational.ZERO)),
      },
    });
  }
}

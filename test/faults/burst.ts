import { setTimeout as sleep } from 'node:timers/promises';
import { type Answers, Refusal } from '@cotes/contracts';
import { eventually, type ProblemPath, type TestClient, TestCourse } from '../e2e/harness';
import type { Cluster } from './cluster';

export const LAB = `
id: twice
title: Twice
statement: Double a number.
parts:
  - id: code
    type: code
    seconds: 1
    signature: {name: twice, parameters: [{name: x, type: real}], results: [{name: y, type: real}]}
    answer: 2*x
    cases: [{id: all, title: All, each: [{x: 3}]}]
    solutions: {javascript: 'function twice(x) { return 2 * x; }'}
`;

export const program = (body: string): Answers => ({
  code: { language: 'javascript', source: `function twice(x) { ${body} }` },
});

const STUDENTS = 8;
const PAUSE_MS = 50;
const MOST_EACH = 1000;

type Student = TestClient & { id: string };

interface Acknowledged {
  id: string;
  userId: string;
  answers: Answers;
  /** Null where it must fail. */
  points: string | null;
}

/** Students who keep submitting, and who repeat a request under its key until it is acknowledged. */
export class Burst {
  readonly acknowledged: Acknowledged[] = [];
  /** What a server answered other than 202 and 503. */
  private readonly surprises: string[] = [];
  private sending: Promise<void>[] = [];
  private isOver = false;

  static async start(cluster: Cluster, origins = [cluster.origin]) {
    const course = await TestCourse.create(cluster);
    const burst = new Burst(cluster, course, await course.addSet(), await course.addSet({}, LAB));
    for (let i = 0; i < STUDENTS; i++) {
      const student = await course.enrol('student');
      const client = Object.assign(student.at(origins[i % origins.length]), { id: student.id });
      burst.sending.push(burst.keepSending(client, i === 0));
    }
    await burst.goesOn();
    return burst;
  }

  private constructor(
    private readonly cluster: Cluster,
    readonly course: TestCourse,
    readonly typed: ProblemPath,
    readonly lab: ProblemPath,
  ) {}

  /** Waits until some more submissions have been acknowledged. */
  async goesOn() {
    const wanted = this.acknowledged.length + 2 * STUDENTS;
    await eventually(() => this.acknowledged.length >= wanted);
  }

  /** One more submission, by a student of its own. */
  async add(params: ProblemPath, answers: Answers, points: string | null) {
    const student = await this.course.enrol('student');
    return { student, id: (await this.send(student, params, answers, points, 'only'))! };
  }

  abandon() {
    this.isOver = true;
    this.sending = [];
  }

  /** Ends the burst, and checks that all that was acknowledged, and nothing else, is settled once. */
  async check() {
    const { sending } = this;
    this.isOver = true;
    await Promise.all(sending);
    expect(this.surprises).toEqual([]);
    const stored = await eventually(async () => {
      const rows = await this.stored();
      return rows.every(({ status }) => status === 'graded' || status === 'failed') && rows;
    }, 120);
    expect(stored).toEqual(
      this.acknowledged
        .toSorted((a, b) => (a.id < b.id ? -1 : 1))
        .map((sent) => ({
          ...sent,
          status: sent.points === null ? 'failed' : 'graded',
          gradings: sent.points === null ? 0 : 1,
        })),
    );

    const standings = await this.cluster.database.prisma.standing.findMany({
      where: { setProblem: { set: { courseId: this.course.id } } },
    });
    for (const { userId, attempts, graded } of standings) {
      const due = this.acknowledged.filter(
        (sent) => sent.userId === userId && sent.points !== null,
      );
      expect({ attempts, graded }).toEqual({ attempts: due.length, graded: due.length });
    }
  }

  private stored() {
    return this.cluster.database.rows<{ status: string }>`
      SELECT submissions.id, "userId", answers, submissions.points, status,
        (SELECT count(*)::int FROM gradings WHERE "submissionId" = submissions.id) AS gradings
      FROM submissions JOIN standings ON standings.id = "standingId" JOIN enrolments USING ("userId")
      WHERE "courseId" = ${this.course.id} ORDER BY submissions.id`;
  }

  /** Right and wrong by turns. */
  private async keepSending(student: Student, isProgrammer: boolean) {
    for (let i = 0; i < MOST_EACH && !this.isOver; i++) {
      const off = i % 2 === 0 ? 0 : i;
      const answers = isProgrammer ? program(`return 2 * x + ${off};`) : { x: String(42 + off) };
      await this.send(
        student,
        isProgrammer ? this.lab : this.typed,
        answers,
        off ? '0' : '1',
        `${i}`,
      );
      // Ever slower, so that a slow machine is not also given more to do.
      await sleep(PAUSE_MS + 20 * i);
    }
  }

  private async send(
    student: Student,
    params: ProblemPath,
    answers: Answers,
    points: string | null,
    key: string,
  ) {
    do {
      try {
        const { id } = await student.submit(params, answers, key);
        this.acknowledged.push({ id, userId: student.id, answers, points });
        return id;
      } catch (error) {
        if (error instanceof Refusal && error.status !== 503) this.surprises.push(error.message);
        await sleep(PAUSE_MS);
      }
    } while (this.sending.length > 0);
  }
}

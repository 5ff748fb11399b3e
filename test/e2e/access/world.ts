// A course with one of everything, and the people who try its routes.
import { randomUUID } from 'node:crypto';
import { problemRoutes, regradeRequestRoutes, regradeRoutes, tokenRoutes } from '@cotes/contracts';
import {
  eventually,
  type Installation,
  SIMPLE_PROBLEM,
  TestCourse,
  type TestClient,
} from '../harness';

/** Each is in the problem below in a form that only evaluation or release would show. */
export const SECRETS = {
  key: '7391.582',
  'formula key': '86243',
  'hidden case': '5926.417',
  solution: 'worked-solution-text',
  'model proof': 'model-proof-text',
  rubric: 'rubric-criterion-text',
  'model program': 'model-program-text',
};

export const PROBLEM = `
id: guarded
title: Guarded
parameters: {n: {printed: 2, draw: 'random_integer(2, 9)'}}
statement: Guess, with @{n} in mind.
parts:
  - {id: x, type: number, answer: 7391.582, mistakes: [{code: one, answer: 1, message: Not one.}]}
  - {id: f, type: formula, variables: {t: real}, answer: 86243 * t}
  - {id: proof, type: written, model: model-proof-text, rubric: [{id: all, text: rubric-criterion-text, points: 1}]}
  - id: code
    type: code
    signature: {name: twice, parameters: [{name: v, type: real}], results: [{name: w, type: real}]}
    answer: 2 * v
    cases:
      - {id: examples, title: Examples, visible: true, each: [{v: 1}]}
      - {id: others, title: Others, each: [{v: 5926.417}]}
    solutions: {javascript: 'function twice(v) { return 2 * v; } // model-program-text'}
solution: worked-solution-text
`;

/** All wrong. The program tries to bring its argument out by printing it and by throwing it. */
export const ANSWERS = {
  x: '1',
  f: 't',
  proof: 'It is clear.',
  code: {
    language: 'javascript',
    source: 'function twice(v) { console.log(v); throw new Error(String(v)); }',
  },
} as const;

export const PEOPLE = [
  'stranger',
  'student',
  'otherStudent',
  'ta',
  'instructor',
  'otherInstructor',
] as const;
export type Person = (typeof PEOPLE)[number];

export const unique = () => `x${randomUUID().slice(0, 8)}`;

export async function buildWorld(cotes: Installation) {
  const [course, otherCourse] = [await TestCourse.create(cotes), await TestCourse.create(cotes)];
  const [student, instructor] = [await course.enrol('student'), await course.enrol('instructor')];
  const people: Record<Person, TestClient & { id?: string; email?: string }> = {
    stranger: cotes.as(),
    student,
    otherStudent: await course.enrol('student'),
    ta: await course.enrol('ta'),
    instructor,
    otherInstructor: await otherCourse.enrol('instructor'),
  };
  const { setId, ...path } = await course.addSet({ variantMode: 'practice' }, PROBLEM);
  const submission = await student.graded(path, ANSWERS);
  for (const person of [people.otherStudent, people.ta, instructor])
    await person.call(problemRoutes.read, { params: path });
  const ofCourse = (id: string) => ({ params: { course: course.slug, id } });

  return {
    cotes,
    course,
    otherCourse,
    people,
    student,
    instructor,
    setId,
    path,
    submission,

    /** A set of its own, for a route that changes or deletes it. */
    spareSet: () => course.addSet({}, SIMPLE_PROBLEM.replace('simple', unique())),

    async spareSection() {
      const data = { courseId: course.id, name: unique() };
      return (await cotes.database.prisma.section.create({ data })).id;
    },

    async token(owner: TestClient) {
      return (await owner.call(tokenRoutes.create, { body: { name: 'spare' } })).id;
    },

    async request() {
      const { id } = await student.graded(await this.spareSet(), { x: '1' });
      return (
        await student.call(regradeRequestRoutes.create, {
          ...ofCourse(id),
          body: { message: 'Why?' },
        })
      ).id;
    },

    /** A problem with a submission and a newer version. */
    async outdated() {
      const set = await this.spareSet();
      await student.graded(set, { x: '1' });
      await course.addVersion(SIMPLE_PROBLEM.replace('simple', set.problem).replace('6 * 7', '1'));
      return set;
    },

    async regrade() {
      const { id } = await instructor.call(regradeRoutes.start, {
        params: await this.outdated(),
        body: {},
      });
      await eventually(
        async () =>
          (await instructor.call(regradeRoutes.read, ofCourse(id))).status === 'previewed',
      );
      return id;
    },
  };
}

export type World = Awaited<ReturnType<typeof buildWorld>>;

import { regradeRequestRoutes, submissionRoutes } from '@cotes/contracts';
import { type Installation, TestCourse } from '../../e2e/harness';
import { MARKUP } from '../harness';

const PROBLEM = String.raw`
id: sevens
title: { en: Six sevens, ro: De șase ori șapte }
statement: What is $6 \cdot 7$, and why?
parts:
  - { id: x, type: number, answer: 6 * 7, points: 2 }
  - id: why
    type: written
    prompt: Explain.
    model: Add seven $6$ times.
    rubric:
      - { id: idea, text: Uses sevens, points: 6 }
      - { id: rigour, text: Is rigorous, points: 4 }
`;

export const CLASS_SIZE = 2000;

/**
 * A course of simulated students, of whom ten have worked. Two hand in proofs, one is stuck on a
 * sign and asks for a regrade, and seven agree on a wrong answer. One grading has failed.
 */
export async function arrangeClass(cotes: Installation) {
  const { prisma } = cotes.database;
  const course = await TestCourse.create(cotes);
  const { setId, ...params } = await course.addSet({ title: 'Homework' }, PROBLEM);
  for (const role of ['ta', 'instructor'] as const) {
    const user = { connect: { email: cotes.accounts[role].email } };
    await prisma.enrolment.create({ data: { role, user, course: { connect: { id: course.id } } } });
  }
  async function student(name: string, ...attempts: Record<string, string>[]) {
    const client = await course.enrol('student', name);
    let id = '';
    for (const answers of attempts) {
      ({ id } = await client.call(submissionRoutes.create, { params, body: { answers } }));
      await client.settled(id);
    }
    return { client, id };
  }
  const ana = await student('Ana Pop', { x: '42', why: `Six times $7$. ${MARKUP}` });
  const bogdan = await student('Bogdan Ionescu', { x: '42', why: 'It is well known.' });
  const stuck = await student(MARKUP, { x: '-42' }, { x: '-42.0' }, { x: '-6*7' });
  await stuck.client.call(regradeRequestRoutes.create, {
    params: { course: course.slug, id: stuck.id },
    body: { part: 'x', message: `Only the sign is off. ${MARKUP}` },
  });
  const dana = await student('Dana Marin', { x: '17.3' });
  const { id: standingId, variantId } = await prisma.standing.findFirstOrThrow({
    where: { userId: dana.client.id },
  });
  await prisma.submission.create({
    data: {
      ...{ standingId, variantId, number: 2, answers: { x: '42' }, queue: 'typed', tries: 6 },
      status: 'failed',
      failure: 'A worker died on it.',
    },
  });
  await prisma.standing.update({ where: { id: standingId }, data: { submitted: 2 } });
  for (let i = 0; i < 6; i++) await student(`Simulated Friend ${i}`, { x: '17.3' });
  const others = await prisma.user.createManyAndReturn({
    data: Array.from({ length: CLASS_SIZE - 10 }, (_, i) => ({
      email: `${i}.${setId}@test.example`,
      name: `Simulated Student ${String(i + 1).padStart(4, '0')}`,
    })),
  });
  await prisma.enrolment.createMany({
    data: others.map(({ id }) => ({ userId: id, courseId: course.id, role: 'student' as const })),
  });
  return {
    course: course.slug,
    colleague: await course.enrol('ta', 'Second TA'),
    ana,
    bogdan,
    stuck,
  };
}

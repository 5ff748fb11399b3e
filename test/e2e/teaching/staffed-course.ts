import { type Installation, TestCourse } from '../harness';

/** Its key is twice a number that each seed draws, and 42 in the printed variant. */
export const DOUBLING = `id: doubling
title: { en: Doubling, ro: Dublare }
chapter: errors
parameters:
  n: { printed: 21, draw: 'random_integer(100, 1000000)' }
statement: Double @{n}.
parts:
  - { id: x, type: integer, answer: 2 * n }
solution: It is @{2 * n}.
tests:
  - { name: right, answers: { x: 42 }, expect: { x: correct } }
`;

export async function staffedCourse(cotes: Installation, timeZone?: string) {
  const course = await TestCourse.create(cotes, timeZone);
  const audited = async () => {
    const entries = await cotes.database.prisma.auditEntry.findMany({
      where: { courseId: course.id },
      orderBy: { id: 'asc' },
    });
    return entries.map(({ action }) => action);
  };
  return {
    course,
    params: { course: course.slug },
    instructor: await course.enrol('instructor'),
    student: await course.enrol('student'),
    audited,
  };
}

import { linkRoutes } from '@cotes/contracts';
import { loadProblem } from '@cotes/problems';
import { type Installation, TestCourse } from '../../e2e/harness';

const EVERY_KIND = String.raw`
id: every-kind
title: { en: Every kind of part, ro: Toate tipurile de puncte }
statement: |
  Let $A = \begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}$, and recall that
  $$\int_0^1 x^n \, dx = \frac{1}{n + 1}.$$
parts:
  - { id: root, type: number, prompt: The positive root of $x^2 = 2$., answer: sqrt(2) }
  - { id: square, type: matrix, prompt: The matrix $A$., answer: '[1, 2; 3, 4]' }
  - { id: counting, type: vector, prompt: The first three positive integers., answer: '[1, 2, 3]' }
  - { id: double, type: formula, prompt: The derivative of $\sin^2 x$., variables: { x: real }, answer: sin(2*x) }
  - id: order
    type: choice
    prompt: The order of Newton's method at a simple root.
    options: [{ id: one, text: $p = 1$ }, { id: two, text: $p = 2$ }]
    answer: '"two"'
  - { id: line, type: solution-set, prompt: All solutions of $x + y = 1$., system: { matrix: '[[1, 1]]', rhs: '[1]' } }
  - { id: differences, type: table, prompt: 'The differences of $1, 3$.', answer: '[[1], [3, 2]]' }
  - id: why
    type: written
    prompt: Why has $x^2 + 1$ no real root?
    rubric: [{ id: sign, text: Squares are not negative, points: 1 }]
solution: { en: Square both sides., ro: Ridică la pătrat ambii membri. }
`;

/** A course with a homework and a lab, and a simulated student who has yet to join. */
export async function enrolStudent(cotes: Installation, name: string) {
  const course = await TestCourse.create(cotes, 'Europe/Bucharest');
  const [client, teacher] = [await course.enrol('student', name), await course.enrol('instructor')];
  const dueAt = new Date(Date.now() + 5 * 86_400_000);
  const { set, problem } = await course.addSet(
    { title: 'Homework', dueAt, attemptLimit: 3, solutions: 'always' },
    EVERY_KIND,
  );
  const lab = await course.addSet(
    { title: 'Integration', dueAt, attemptLimit: 5 },
    loadProblem('lab-simpson').text,
  );
  const { url } = await teacher.call(linkRoutes.forMember, {
    params: { course: course.slug, user: client.id },
  });
  return {
    client,
    teacher,
    course: course.slug,
    path: `/courses/${course.slug}/sets/${set}/problems/${problem}`,
    invitation: url,
    labPath: `/courses/${lab.course}/sets/${lab.set}/problems/${lab.problem}`,
  };
}

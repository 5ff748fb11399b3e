// The simulated class, and what each of its students will send.
import { type Answers, API_PREFIX, problemRoutes } from '@cotes/contracts';
import { prepare, type PreparedVariant, readAnswers, viewOf } from '@cotes/grading';
import { Random } from '@cotes/numerics';
import { loadProblem, type VariantValues } from '@cotes/problems';
import { repertoireOf } from '../../../apps/api/src/simulation/repertoire';
import { type ProblemPath, TestCourse } from '../../e2e/harness';
import type { Server } from './servers';

/** Numbers, sequences, vectors, matrices, factorisations, choices and formulas. */
const MIX = [
  ['cubic-root', 'seeded'],
  ['newton-system', 'printed'],
  ['secant-and-order', 'printed'],
  ['lu-with-exchanges', 'seeded'],
  ['tridiagonal-sweep', 'seeded'],
  ['telescoping-sum', 'printed'],
  ['natural-spline-by-moments', 'printed'],
  ['euler-three-ways', 'seeded'],
] as const;
const RIGHT_SHARE = 0.75;
const TRIES_EACH = 4;

export interface Student {
  token: string;
  path: string;
  /** Sent in turn, over and over. */
  bodies: string[];
}

const pathOf = ({ course, set, problem }: ProblemPath) =>
  `${API_PREFIX}/courses/${course}/sets/${set}/problems/${problem}/submissions`;

/** Every part that needs no marker is answered: rightly, or by a known mistake or a slip. */
function bodiesFor(prepared: PreparedVariant, random: Random): string[] {
  const view = viewOf(prepared);
  const parts = [...prepared.parts]
    .filter(([, { part }]) => part.type !== 'written')
    .map(([id, part]) => {
      const { right, mistakes, slips } = repertoireOf(part);
      const isRead = (answer) => readAnswers(view, { [id]: answer }).parts[0].status === 'read';
      return { id, right: right!, wrong: [...mistakes, ...slips].filter(isRead) };
    });
  return Array.from({ length: TRIES_EACH }, () => {
    const answers: Answers = {};
    for (const { id, right, wrong } of parts) {
      const isRight = wrong.length === 0 || random.real(0, 1) < RIGHT_SHARE;
      answers[id] = isRight ? right : wrong[Math.floor(random.real(0, wrong.length))];
    }
    return JSON.stringify({ answers });
  });
}

/** Each student has opened one problem of the mix. */
export async function enrolStudents(cotes: Server, count: number): Promise<Student[]> {
  const course = await TestCourse.create(cotes);
  const random = new Random(1);
  const students: Student[] = [];
  const prepared = new Map<string, PreparedVariant>();
  await Promise.all(
    MIX.map(async ([id, variantMode], first) => {
      const problem = loadProblem(id);
      const params = await course.addSet({ variantMode }, problem.text);
      for (let i = first; i < count; i += MIX.length) {
        const client = await course.enrol('student');
        const { variantId } = await client.call(problemRoutes.read, { params });
        if (!prepared.has(variantId)) {
          const [{ values }] = await cotes.database.rows<{ values: VariantValues }>`
            SELECT "values" FROM variants WHERE id = ${variantId}`;
          prepared.set(variantId, prepare(problem, values));
        }
        const bodies = bodiesFor(prepared.get(variantId)!, random);
        students[i] = { token: client.settings.token!, path: pathOf(params), bodies };
      }
    }),
  );
  return students;
}

/** They send a lab's model solutions, in JavaScript and Python by turns. */
export async function enrolProgrammers(cotes: Server, count: number): Promise<Student[]> {
  const course = await TestCourse.create(cotes);
  const { text, parts } = loadProblem('lab-simpson');
  const { solutions } = parts.find((part) => part.type === 'code')!;
  const path = pathOf(await course.addSet({}, text));
  const bodies = (['javascript', 'python'] as const).map((language) =>
    JSON.stringify({ answers: { code: { language, source: solutions[language] } } }),
  );
  const clients = await Promise.all(Array.from({ length: count }, () => course.enrol('student')));
  return clients.map(({ settings }) => ({ token: settings.token!, path, bodies }));
}

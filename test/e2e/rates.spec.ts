import { problemRoutes, workRoutes } from '@cotes/contracts';
import { eventually, TestCourse, useInstallation } from './harness';

const LIMITS = {
  COTES_RATE_SUBMISSIONS: '5',
  COTES_RATE_PREVIEWS: '100',
  COTES_RATE_DRAFTS: '3',
  COTES_RATE_READS: '4',
  COTES_RATE_CHANGES: '2',
};
const cotes = useInstallation('postgres', LIMITS);
const body = { answers: { x: '42' } };
let course: TestCourse;
let params;
let otherOrigin: string;

beforeAll(async () => {
  otherOrigin = await cotes.run(['api', '--port', '0'], LIMITS).origin();
  course = await TestCourse.create(cotes);
  params = await course.addSet({ attemptLimit: 10 });
});

/** How many requests in a row get through. */
async function admitted(request: (index: number) => Promise<unknown>) {
  for (let count = 0; count < 200; count++) {
    const refusal = await request(count).then(
      () => undefined,
      (error) => error,
    );
    if (refusal?.status === 429) return count;
  }
  return Infinity;
}

it('counts each kind of request and each account apart', async () => {
  const [student, other] = [await course.enrol('student'), await course.enrol('student')];
  expect([
    await admitted(() => student.submit(params, body.answers)),
    await admitted(() => student.call(problemRoutes.preview, { params, body })),
    await admitted(() => student.call(workRoutes.saveDraft, { params, body })),
    await admitted(() => student.call(problemRoutes.read, { params })),
    await admitted(() => student.raw('PATCH', '/me', {}).then((answer) => Promise.reject(answer))),
  ]).toEqual([5, 100, 3, 4, 2]);
  expect((await other.graded(params, body.answers)).status).toBe('graded');
});

it('says when to come back, and takes no attempt for a refusal or a repeat', async () => {
  const student = await course.enrol('student');
  expect(await admitted(() => student.submit(params, body.answers, 'one key'))).toBe(5);
  const path = `/courses/${params.course}/sets/${params.set}/problems/${params.problem}/submissions`;
  const refusal = await student.raw('POST', path, body);
  expect(await refusal.json()).toMatchObject({ status: 429, code: 'too-many-requests' });
  expect(refusal.headers.get('retry-after')).toMatch(/^([1-9]|[1-5]\d|60)$/);
  expect((await student.call(problemRoutes.read, { params })).attemptsUsed).toBe(1);
});

it('holds across processes, to within a twentieth for each', async () => {
  const student = await course.enrol('student');
  const both = [student, student.at(otherOrigin)];
  const previews = await admitted((i) => both[i % 2].call(problemRoutes.preview, { params, body }));
  expect(previews).toBeGreaterThanOrEqual(100);
  expect(previews).toBeLessThanOrEqual(110);
  expect(await admitted((i) => both[i % 2].submit(params, body.answers))).toBe(5);
});

it('starts afresh when the minute is over', async () => {
  const student = await course.enrol('student');
  await cotes.database.rows`
    INSERT INTO throttles VALUES (${`submissions ${student.id}`}, 5, now() + interval '2 seconds')`;
  await eventually(() => student.submit(params, body.answers).catch(() => false), 30);
  expect(await admitted(() => student.submit(params, body.answers))).toBe(4);
});
